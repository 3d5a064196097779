// The report of a calibration.

const STAGE_COLOURS = { before: '#8a94a3', after: COLOURS[0], cross_validated: COLOURS[1] };
const stageName = stage => stage.replace('_', '-');
const estimates = data.coefficients.rows;
const fitted = estimates.filter(estimate => estimate.kind === 'coefficient');
const safety = counts.reliability;
const safetyStages = ['before', 'after'].filter(stage => safety?.[stage]);
const things = study.against ? 'case' : 'test';

function conclusion({ name, value, low, high, status, before, kind }) {
  const was = ` (before: ${shown(before)})`;
  if (value === undefined) return `${name} ${status === 'not_converged' ? 'did not converge' : 'is not determined'}${was}.`;
  if (status === 'at_bound') return `${name} ended on a bound, ${shown(value)}${was}, so it is no estimate.`;
  if (kind === 'partial_factor') return `${name} = ${shown(value)}${was}.`;
  const interval = low !== undefined && high !== undefined ? `95\u00a0% interval ${shown(low)} to ${shown(high)}`
    : low !== undefined ? `at least ${shown(low)}, with no upper limit`
      : high !== undefined ? `at most ${shown(high)}, with no lower limit` : 'no interval';
  return `${name} = ${shown(value)}${was}; ${interval}.`;
}

function summary() {
  const code = study.reliability?.design_by;
  const top = header(code ? `The safety of ${code}, as ${study.model} predicts it`
    : `Calibration of ${study.model}${study.against ? ` against ${study.against}` : ''}`);
  if (estimates.length) answer(top, estimates.map(conclusion).join(' '));
  const [first] = data.accuracy.rows;
  const scatters = data.accuracy.rows.filter(({ quantity }) => quantity === first.quantity);
  tiles(top, [
    ...scatters.map(({ quantity, stage, mean, cov }) => [percent(cov),
      `CoV of ${quantity}, ${stageName(stage)}; mean ${fixed(mean, 2)}`]),
    ...safetyStages.map(stage => [`β = ${fixed(safety[stage].beta_mean, 2)}`,
      `weighted mean ${stage}; least ${fixed(safety[stage].beta_min, 2)}, target ${shown(study.reliability.target)}`]),
  ]);
  if (study.against) note(top, `The “test” is the prediction of ${study.against}, so nothing here speaks of real beams.`);
}

function resampleChart(parent, estimate) {
  const BINS = 30;
  const column = estimate.name.replace('.', '_');
  const values = data.resamples.rows.filter(resample => column in resample).map(resample => resample[column]);
  if (values.length === 0) return;
  const marks = [estimate.low, estimate.high, estimate.before].filter(mark => mark !== undefined);
  const [low, high] = [Math.min(...values, ...marks), Math.max(...values, ...marks)];
  const width = (high - low || 1) / BINS;
  const bins = range(BINS).map(bin => [low + (bin + 0.5) * width, 0]);
  values.forEach(value => bins[Math.min(BINS - 1, Math.floor((value - low) / width))][1]++);
  const lines = [['low', 'low'], ['value', 'fitted'], ['high', 'high'], ['before', 'before']].filter(([key]) => key in estimate);
  chart(parent, {
    id: `resamples-${column}`,
    height: 250,
    caption: `${whole(values.length)} of ${whole(data.resamples.rows.length)} bootstrap resamples bear on it. `
      + 'Where few groups of tests do, the interval is made wider than the resamples.',
  }, {
    xAxis: xAxis(estimate.name, { scale: true }),
    yAxis: yAxis('resamples', { splitNumber: 3 }),
    series: [{ type: 'bar', barWidth: '90%', color: '#9db8d2', data: bins }, ...lines.map(([key, label]) => rule({ xAxis: estimate[key] }, label))],
  });
}

function coefficients() {
  if (estimates.length === 0) return;
  const part = section(main, 'coefficients', 'Coefficients and their intervals');
  table(part, 'coefficient-table', [
    textColumn('Name', estimate => estimate.name),
    numberColumn('Before', estimate => estimate.before),
    numberColumn('Value', estimate => estimate.value),
    numberColumn('95 % low', estimate => estimate.low),
    numberColumn('95 % high', estimate => estimate.high),
    textColumn('Status', estimate => spaced(estimate.status)),
    textColumn('Note', estimate => estimate.note ?? ''),
  ], estimates, estimate => estimate.status !== 'fitted');
  const charts = row(part);
  fitted.forEach(estimate => resampleChart(charts, estimate));
  noteThinning(part, data.resamples, 'resamples');
  const correlations = data.correlations.rows.filter(pair => 'correlation' in pair);
  if (correlations.length) {
    table(part, 'correlation-table', [
      textColumn('Between the resamples of', pair => `${pair.first} and ${pair.second}`),
      numberColumn('Correlation', pair => fixed(pair.correlation, 2)),
    ], correlations);
  }
}

function stageGroup(rows, stage) {
  const key = { before: 'ratio_before', after: 'ratio', cross_validated: 'ratio_cross_validated' }[stage];
  const points = rows.filter(test => key in test).map(test => ({
    test: test.test,
    predicted: test.test / test[key],
    ratio: test[key],
    row: test,
    lines: [test.test_name, test.test_series, stageName(stage),
      `${titleOf(test.measure)}: test ${shown(test.test)}, predicted ${shown(test.test / test[key])}`],
  }));
  return { name: stageName(stage), colour: STAGE_COLOURS[stage], points };
}

function residuals(body, { quantity }) {
  const rows = held(data.predictions).filter(test => test.quantity === quantity);
  const groups = data.accuracy.rows.filter(found => found.quantity === quantity)
    .map(({ stage }) => stageGroup(rows, stage)).filter(group => group.points.length);
  if (groups.length) {
    const drawn = groups.filter(group => group.name !== 'cross-validated');
    const pair = row(body);
    testAgainstPredicted(pair, { id: 'parity-chart', title: 'Test against predicted' }, drawn);
    ratioSpread(pair, { id: 'ratio-chart', title: `How ${RATIO} is spread` }, groups);
    add(body, 'h3', {}, 'Trends in the residuals');
    const trends = row(body);
    TRENDS.forEach(([key, column, title]) => residualTrend(trends, { id: `trend-${key}` }, drawn, column, title));
  }
  const omitted = rows.filter(test => !('ratio_before' in test));
  if (omitted.length) omissionTable(body, omitted.map(test => [test.test_name, test.reason]));
}

function leftOut() {
  const groups = `${whole(counts.groups)} ${study.group_by ? 'group' : things}s`;
  return counts.folds === counts.groups ? ` Cross-validation left out each of the ${groups} in turn.`
    : ` Cross-validation dealt the ${groups} at random into ${whole(counts.folds)} folds, and left out each fold in turn.`;
}

function accuracy() {
  const { rows } = data.accuracy;
  if (rows.length === 0) return;
  const part = section(main, 'accuracy', `The model against the ${things}s`);
  const figure = (title, key) => numberColumn(title, found => fixed(found[key], 3));
  table(part, 'accuracy-table', [
    textColumn(capital(RATIO), found => `${found.quantity}, ${stageName(found.stage)}`),
    numberColumn('Count', found => whole(found.count) + (found.lost ? ` (${found.lost} lost)` : '')),
    figure('Mean', 'mean'),
    numberColumn('CoV', found => percent(found.cov)),
    figure('b', 'b'), figure('Vδ', 'v_delta'), figure('Characteristic', 'characteristic'), figure('Design', 'design'),
    figure('Design, of the ratios', 'design_of_ratios'),
  ], rows);
  note(part, `${whole(counts.assessed)} of ${whole(counts.observations)} assessed. The columns from b on are those of EN 1990 `,
    'Annex D, as factors on the prediction.', counts.folds > 0 && leftOut());
  selectable(part, 'accuracy', { quantity: { label: 'Quantity', options: distinct(rows.map(found => found.quantity)) } }, residuals);
  noteShare(part, data.predictions, 'predictions');
}

const situationName = situation => [situation.id ?? `case ${situation.case_id}`,
  ...data.varying.slice(0, 5).filter(name => name in situation).map(name => stated(name, situation[name]))].join(', ');

function indexChart(parent, across) {
  const rows = held(data.reliability);
  const values = distinct(rows.map(situation => situation[across] ?? 'none'));
  const few = values.length <= 30 || values.some(value => typeof value === 'string');
  if (values.every(value => typeof value === 'number')) values.sort((first, second) => first - second);
  const assessed = safetyStages.map(stage => rows.filter(situation => `beta_${stage}` in situation));
  const { target } = study.reliability;
  chart(parent, {
    id: 'beta-chart',
    legend: safetyStages.map(stage => [stage, STAGE_COLOURS[stage]]),
    caption: captionOf(data.reliability, 'A point is one case at one load ratio, Qk ÷ (Gk + Qk), loaded to exactly its design resistance.'),
  }, {
    xAxis: xAxis(titleOf(across), few ? categories(values.map(value => shown(value))) : { scale: true }),
    yAxis: yAxis('reliability index β, by FORM', {
      min: ({ min }) => Math.floor(2 * Math.min(min, target) - 0.2) / 2,
      max: ({ max }) => Math.ceil(2 * Math.max(max, target) + 0.2) / 2,
    }),
    tooltip: tooltip(({ seriesIndex, dataIndex, value }) => {
      const situation = assessed[seriesIndex][dataIndex];
      return [situationName(situation), `load ratio ${shown(situation.load_ratio)}`, `β = ${fixed(value[1], 2)}`];
    }),
    series: [...safetyStages.map((stage, index) => ({
      type: 'scatter',
      name: stage,
      progressive: 0,
      symbolSize: 7,
      symbolOffset: [few ? 12 * index - 6 * (safetyStages.length - 1) : 0, 0],
      itemStyle: { color: STAGE_COLOURS[stage], opacity: 0.7 },
      data: assessed[index].map(situation => [few ? values.indexOf(situation[across] ?? 'none') : situation[across], situation[`beta_${stage}`]]),
    })), rule({ yAxis: target }, `target ${shown(target)}`)],
  });
}

/** The values of an input in order, as labels, with the place of each analysis among them. Many numbers go into bins. */
function levelsOf(rows, name) {
  const BINS = 10;
  const valueOf = situation => situation[name] ?? 'none';
  const values = distinct(rows.map(valueOf));
  const numeric = values.every(value => typeof value === 'number');
  if (numeric) values.sort((first, second) => first - second);
  if (!numeric || values.length <= BINS) {
    return { labels: values.map(value => shown(value)), of: situation => values.indexOf(valueOf(situation)) };
  }
  const width = (values.at(-1) - values[0]) / BINS;
  return {
    labels: range(BINS).map(bin => `${shown(values[0] + bin * width, 3)} to ${shown(values[0] + (bin + 1) * width, 3)}`),
    of: situation => Math.min(BINS - 1, Math.floor((valueOf(situation) - values[0]) / width)),
  };
}

function leastSafeMap(parent, { stage, across, up }) {
  const index = situation => situation[`beta_${stage}`];
  const rows = held(data.reliability).filter(situation => index(situation) !== undefined);
  if (rows.length === 0) return;
  const [columns, lines] = [across, up].map(name => levelsOf(rows, name));
  const least = new Map();
  for (const situation of rows) {
    const place = `${columns.of(situation)} ${lines.of(situation)}`;
    if (!least.has(place) || index(situation) < index(least.get(place))) least.set(place, situation);
  }
  const cells = [...least.values()];
  const { target } = study.reliability;
  const reach = Math.max(0.5, ...cells.map(situation => Math.abs(index(situation) - target)));
  const nameGap = labelWidth(lines.labels) + 6;
  chart(parent, {
    id: 'beta-map',
    height: Math.min(600, 90 + 44 * lines.labels.length),
    caption: captionOf(data.reliability, `The least β in each cell: red below the target of ${shown(target)}, blue above it.`),
  }, {
    grid: { left: nameGap + 18, right: 14, top: 8, bottom: 46 },
    xAxis: xAxis(titleOf(across), categories(columns.labels)),
    yAxis: yAxis(titleOf(up), { ...categories(lines.labels), nameGap }),
    visualMap: { show: false, min: target - reach, max: target + reach, inRange: { color: ['#e8806f', '#f7f7f7', '#6fa8d6'] } },
    tooltip: tooltip(({ dataIndex }) => {
      const situation = cells[dataIndex];
      const [designed, failed] = ['design', 'failure'].map(kind => situation[`${kind}_mode_${stage}`]);
      return [situationName(situation), `load ratio ${shown(situation.load_ratio)}`,
        designed && `designed for ${spaced(designed)}`, failed && `fails by ${spaced(failed)}`];
    }),
    series: [{
      type: 'heatmap',
      progressive: 0,
      itemStyle: { borderColor: '#fff', borderWidth: 1 },
      label: { show: cells.length <= 200, color: INK, formatter: ({ value }) => fixed(value[2], 2) },
      data: cells.map(situation => ({ value: [columns.of(situation), lines.of(situation), index(situation)] })),
    }],
  });
}

function modeTable(parent) {
  const figure = (title, key, decimals) => numberColumn(title, line => fixed(line[key], decimals));
  add(parent, 'h3', {}, 'By mode of failure');
  table(parent, 'mode-table', [
    textColumn('Factors', line => line.stage), textColumn('Mode', line => spaced(line.mode || 'not named')),
    numberColumn('Analyses', line => whole(line.assessed)), figure('Weighted mean β', 'beta_mean', 2), figure('Least', 'beta_min', 2),
    figure('Reserve', 'reserve', 2), figure('Bias', 'bias', 3), figure('CoV', 'cov', 3), textColumn('Model error from', line => line.source),
  ], safety.by_mode);
  note(parent, `The reserve is the resistance by ${study.model}, at median strengths and sizes, ÷ the design resistance.`);
}

function sensitivities(parent, stage) {
  const assessed = data.reliability.rows.filter(situation => `beta_${stage}` in situation);
  const ending = `_${stage}`;
  const keys = distinct(assessed.flatMap(Object.keys)).filter(key => key.startsWith('alpha_') && key.endsWith(ending));
  const items = keys.map(key => {
    const known = assessed.filter(situation => key in situation);
    const value = sum(known.map(situation => situation.weight * situation[key])) / sum(known.map(situation => situation.weight));
    return { label: nameOf(key.slice('alpha_'.length, -ending.length)), value, text: fixed(value, 2) };
  }).sort((first, second) => second.value - first.value);
  if (items.length === 0) return;
  const share = data.reliability.rows.length < data.reliability.of ? ' The means are of a random share of the analyses.' : '';
  bars(parent, { id: 'alpha-chart', title: `What the index rests on, ${stage}`, caption: `Positive for a resistance, negative for a load.${share}` },
    items, xAxis('sensitivity factor α, weighted mean', { min: -1, max: 1 }));
}

function reliability() {
  if (!safety) return;
  const part = section(main, 'reliability', 'The reliability index before and after');
  const figure = (title, key) => numberColumn(title, stage => fixed(safety[stage][key], 2));
  table(part, 'beta-table', [
    textColumn('Factors', stage => stage), figure('Weighted mean β', 'beta_mean'), figure('Least', 'beta_min'), figure('Greatest', 'beta_max'),
    textColumn('Analyses', stage => Object.entries(safety[stage].statuses).map(([status, count]) => `${whole(count)} ${spaced(status)}`).join(', ')),
  ], safetyStages);
  if (fitted.some(estimate => estimate.value === undefined)) {
    warn(part, 'These indices rest on a coefficient that the fit did not determine.');
  }
  for (const stage of safetyStages.filter(name => safety[name].sampling_disagrees > 0)) {
    warn(part, `${capital(stage)}: importance sampling disagrees with FORM in ${counted(safety[stage].sampling_disagrees, 'analysis', 'analyses')}.`);
  }
  const inputs = ['load_ratio', ...data.varying.filter(name => distinct(data.reliability.rows.map(situation => situation[name])).length > 1)];
  selectable(part, 'beta', { across: { label: 'Across', options: inputs, text: titleOf } }, (body, { across }) => indexChart(body, across));
  if (inputs.length > 1) {
    add(part, 'h3', {}, 'Where it is least safe');
    const ratioLast = [...inputs.slice(1), inputs[0]];
    selectable(part, 'least', {
      stage: { label: 'Factors', options: safetyStages },
      across: { label: 'Across', options: ratioLast, text: titleOf },
      up: { label: 'Up', options: ({ across }) => ratioLast.filter(name => name !== across), text: titleOf },
    }, leastSafeMap);
  }
  if (safety.by_mode) modeTable(part);
  for (const stage of safetyStages) {
    add(part, 'h3', {}, `Least safe, ${stage}`);
    table(part, `least-safe-${stage}`, [
      textColumn('Case', situationName),
      numberColumn('Load ratio', situation => situation.load_ratio),
      numberColumn('β', situation => fixed(situation[`beta_${stage}`], 2)),
      numberColumn('β, sampled', situation => fixed(situation[`beta_sampled_${stage}`], 2)),
      textColumn('Fails by', situation => spaced(situation[`failure_mode_${stage}`] ?? '–')),
    ], data.leastSafe[stage]);
  }
  sensitivities(part, safetyStages.at(-1));
  noteShare(part, data.reliability, 'analyses');
}

summary();
coefficients();
accuracy();
reliability();
studySection();
