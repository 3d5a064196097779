// Tests against predictions, for a validation and for a calibration.
// A group is {name, colour, points}; a point is {test, predicted, ratio, lines, row}.

const RATIO = 'test ÷ predicted';
const TRENDS = [
  ['concrete_strength', 'fc_mpa', 'concrete strength (MPa)'],
  ['steel_ratio', 'steel_ratio_percent', 'steel ratio (%)'],
  ['size', 'size_mm', 'size √(b·h) (mm)'],
];
const NICE = [1, 2, 5];

/** All the rows that the page holds of a result file: its random share, and then the outliers that the share missed. */
const held = kept => [...kept.rows, ...kept.outliers.map(outlier => ({ ...outlier, outsideShare: true }))];

const isThinned = kept => kept.rows.length + kept.outliers.length < kept.of;

/** The caption of a chart of such rows. */
const captionOf = (kept, caption) => [caption, isThinned(kept) && 'The points are thinned to a random share, with the lowest and the highest added.']
  .filter(Boolean).join(' ') || undefined;

function noteShare(parent, kept, things) {
  if (isThinned(kept)) {
    note(parent, `To keep the page small, it holds a random ${whole(kept.rows.length)} of the ${whole(kept.of)} ${things}, `,
      `and ${whole(kept.outliers.length)} more that are the lowest and the highest. Every figure in the tables is of all, and the result files hold them all.`);
  }
}

/** The round numbers just outside some positive values. */
function logRange(values) {
  const steps = range(61).flatMap(power => NICE.map(step => Number(`${step}e${power - 30}`)));
  const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  return [steps.findLast(step => step < low), steps.find(step => step > high)];
}

/** Logarithmic over whole powers of ten where the values span more than one, or else linear. */
function spanAxis(values) {
  const [low, high] = logRange(values);
  if (high / low <= 20) return { type: 'value', min: 0, max: high };
  return { type: 'log', min: 10 ** Math.floor(Math.log10(low)), max: 10 ** Math.ceil(Math.log10(high)) };
}

function scatter(groups, position) {
  return groups.map(group => ({
    type: 'scatter',
    name: group.name,
    progressive: 0,
    symbolSize: group.points.length > 1000 ? 4 : 7,
    itemStyle: { color: group.colour, opacity: 0.7 },
    data: group.points.map(position),
  }));
}

const pointTooltip = groups => tooltip(({ seriesIndex, dataIndex }) => {
  const point = groups[seriesIndex].points[dataIndex];
  return [...point.lines, `${RATIO}: ${fixed(point.ratio, 3)}`];
});

const groupLegend = groups => (groups.length > 1 ? groups.map(group => [group.name, group.colour]) : undefined);

function testAgainstPredicted(parent, figure, groups) {
  const measures = distinct(groups.flatMap(group => group.points.map(point => point.row.measure)));
  const title = measures.length === 1 ? titleOf(measures[0])
    : `load (${distinct(measures.map(measure => nameAndUnit(measure)[1])).join(' or ')})`;
  const span = spanAxis(groups.flatMap(group => group.points.flatMap(point => [point.test, point.predicted])));
  const caption = captionOf(data.predictions, 'The dashed line is a perfect prediction.');
  chart(parent, { height: 400, legend: groupLegend(groups), caption, ...figure }, {
    xAxis: xAxis(`predicted ${title}`, span),
    yAxis: yAxis(`test ${title}`, span),
    tooltip: pointTooltip(groups),
    series: [...scatter(groups, point => [point.predicted, point.test]), {
      type: 'line', silent: true, symbol: 'none', lineStyle: { color: INK, type: 'dashed', width: 1 },
      data: [[span.min, span.min], [span.max, span.max]],
    }],
  });
}

/** The sample's distribution of test ÷ predicted. */
function ratioSpread(parent, figure, groups) {
  const thinned = isThinned(data.predictions);
  const ratios = points => points.filter(point => !(thinned && point.row.outsideShare)).map(point => point.ratio).sort((a, b) => a - b);
  const caption = thinned ? 'Of a random share of the tests, so its tails are cut short.' : undefined;
  chart(parent, { height: 400, legend: groupLegend(groups), caption, ...figure }, {
    xAxis: xAxis(RATIO, { scale: true }),
    yAxis: yAxis('tests at or below it (%)', { max: 100 }),
    series: [...groups.map(({ name, colour: fill, points }) => ({
      type: 'line', name, color: fill, step: 'end', symbol: 'none',
      data: ratios(points).map((ratio, rank, all) => [ratio, 100 * (rank + 1) / all.length]),
    })), rule({ xAxis: 1 })],
  });
}

function residualTrend(parent, figure, groups, column, title) {
  const known = groups.map(group => ({ ...group, points: group.points.filter(point => column in point.row) }));
  chart(parent, { height: 270, legend: groupLegend(groups), ...figure, caption: captionOf(data.predictions, figure.caption) }, {
    grid: { left: 52, right: 16, top: 14, bottom: 46 },
    xAxis: xAxis(title, { scale: true }),
    yAxis: yAxis(RATIO, { nameGap: 36, min: 0, max: ({ max }) => Math.max(1.5, Math.ceil(2 * max) / 2) }),
    tooltip: pointTooltip(known),
    series: [...scatter(known, point => [point.row[column], point.ratio]), rule({ yAxis: 1 })],
  });
}

/** The columns of a table of statistics of test ÷ predicted. */
const RATIO_COLUMNS = [
  numberColumn('Tests', statistics => whole(statistics.count)),
  numberColumn('Mean', statistics => fixed(statistics.mean, 3)),
  numberColumn('CoV', statistics => percent(statistics.cov)),
  numberColumn('5 % fractile', statistics => fixed(statistics.fractile_5, 3)),
  numberColumn('Below 1', statistics => percent(statistics.share_below_1)),
  numberColumn('Lowest', statistics => fixed(statistics.min, 3)),
  numberColumn('Highest', statistics => fixed(statistics.max, 3)),
];

/** The tests on the page that were not assessed, as [name, reason], gathered by reason. */
function omissionTable(parent, omitted) {
  const MOST_NAMED = 30;
  const reasons = distinct(omitted.map(([, reason]) => reason))
    .map(reason => ({ reason, names: omitted.filter(test => test[1] === reason).map(([name]) => name) }));
  add(parent, 'h3', {}, isThinned(data.predictions) ? 'Not assessed, of the random share that this page holds' : 'Not assessed');
  table(parent, 'omitted', [
    numberColumn('Tests', ({ names }) => whole(names.length)),
    textColumn('Reason', ({ reason }) => reason),
    textColumn('Which', ({ names }) => names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ', …' : '')),
  ], reasons);
}
