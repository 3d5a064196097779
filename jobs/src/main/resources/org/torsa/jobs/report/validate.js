// The report of `torsa validate`.

const GROUPINGS = { by_series: 'series', by_shape: 'shape', by_mode: 'predicted mode', by_measured_mode: 'measured mode' };

/** For each quantity that some model was compared on, the statistics of each such model. */
const comparisons = ['strength', 'twist', 'curvature'].map(quantity => ({
  quantity,
  models: data.models.map(({ model, ...own }) => ({ model, ...(quantity === 'strength' ? own : own[quantity]) }))
    .filter(found => found.count > 0 || found.not_assessed > 0),
})).filter(({ models }) => models.length > 0);

/** Null unless several models assessed several tests. */
function leastScattered({ models }) {
  const spread = models.filter(found => found.cov !== null && found.model !== 'demyanov');
  return spread.length ? highest(spread, found => -found.cov) : null;
}

function summary() {
  const top = header(`Validation against ${counted(counts.tests, 'test')}`);
  if (comparisons.every(({ models }) => models.every(found => found.count === 0))) {
    warn(top, 'No model could assess any of the tests.');
  }
  for (const comparison of comparisons) {
    const { quantity, models } = comparison;
    const best = leastScattered(comparison);
    if (best) {
      answer(top, `On ${quantity}, ${best.model} ${models.length > 1 ? 'scatters least' : 'is compared'}: ${RATIO} has a mean of `,
        `${fixed(best.mean, 2)} and a coefficient of variation of ${percent(best.cov)} over ${counted(best.count, 'test')}.`,
        distinct(models.map(found => found.count)).length > 1 && ' The models did not all assess the same tests.');
    }
    table(top, `${quantity}-table`, [textColumn(capital(quantity), found => found.model), ...RATIO_COLUMNS,
      numberColumn('Not assessed', found => whole(found.not_assessed))], models);
  }
  note(top, `The figures are of ${RATIO}, on the nominal basis. A strength ratio below 1 is a beam that failed before `,
    'the model says it would. The fractile is the sample’s own.');
}

function trendCaption(trend) {
  if (!trend) return 'The tests are too few or too alike for a trend.';
  const change = value => (value > 0 ? '+' : '') + `${fixed(100 * value, 1)}\u00a0%`;
  return `${change(trend.per_doubling)} for each doubling; `
    + (trend.low === null ? 'no interval can be given.' : `95\u00a0% interval ${change(trend.low)} to ${change(trend.high)}.`);
}

function oneModel(body, { comparison: { quantity }, found }) {
  const rows = held(data.predictions).filter(test => test.quantity === quantity && test.model === found.model);
  const points = rows.filter(test => 'ratio' in test).map(test => ({
    ...test,
    row: test,
    lines: [test.test_name, test.test_series, test.predicted_mode && spaced(test.predicted_mode),
      `${titleOf(test.measure)}: test ${shown(test.test)}, predicted ${shown(test.predicted)}`],
  }));
  if (points.length) {
    const measures = distinct(points.map(point => point.measure)).sort();
    const groups = measures.map((measure, index) => ({
      name: titleOf(measure), colour: colour(index), points: points.filter(point => point.measure === measure),
    }));
    const pair = row(body);
    testAgainstPredicted(pair, { id: 'parity-chart', title: `Test against predicted: ${found.model}` }, groups);
    ratioSpread(pair, { id: 'ratio-chart', title: `How ${RATIO} is spread` }, [{ name: found.model, colour: colour(0), points }]);
    add(body, 'h3', {}, 'Trends in the residuals');
    const trends = row(body);
    for (const [key, column, title] of TRENDS) {
      residualTrend(trends, { id: `trend-${key}`, caption: found.trends && trendCaption(found.trends[key]) }, groups, column, title);
    }
  }
  noteShare(body, data.predictions, 'predictions');
  for (const [key, title] of Object.entries(GROUPINGS)) {
    if (found[key]?.of > 1) {
      table(body, key, [textColumn(`By ${title}`, group => (key === 'by_mode' ? spaced(group.group) : group.group)), ...RATIO_COLUMNS], found[key].rows);
      noteThinning(body, found[key], 'groups');
    }
  }
  const omitted = rows.filter(test => !('ratio' in test));
  if (omitted.length) omissionTable(body, omitted.map(test => [test.test_name, test.reason]));
}

summary();
if (comparisons.length) {
  selectable(section(main, 'model', 'One model in detail'), 'model', {
    comparison: { label: 'Quantity', options: comparisons, text: ({ quantity }) => quantity },
    found: { label: 'Model', options: ({ comparison }) => comparison.models, first: leastScattered(comparisons[0]), text: ({ model }) => model },
  }, oneModel);
}
studySection();
