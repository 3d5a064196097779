// The aggregates of a sweep, and maps of them over two inputs.

const STAGES = { uncracked: '#c6dbef', normal_cracks: '#4292c6', spatial_cracks: '#f0a830', failed: '#a61c2c' };
const RISING = ['#fde725', '#7ad151', '#22a884', '#2a788e', '#414487', '#440154'];
/** Bands of utilization by their upper ends, with a plain step at 1. */
const BANDS = [[0.2, '#f0f6fc'], [0.4, '#cfe2f3'], [0.6, '#9ecae1'], [0.8, '#5ba3d0'], [1, '#2b7bba'],
  [1.2, '#fdbf6f'], [1.5, '#f07f3c'], [2, '#cf3427'], [Infinity, '#7f0f1c']];
const NO_VALUE = '#d5d8dc';

/** The numbers of Packed.java, as a function of their position. */
function unpack(text) {
  const bytes = Uint8Array.from(atob(text.slice(1)), character => character.charCodeAt(0));
  const values = new { b: Uint8Array, s: Uint16Array, i: Uint32Array, f: Float32Array, d: Float64Array }[text[0]](bytes.buffer);
  return position => values[values.length === 1 ? 0 : position];
}

/** What an output's cells hold in a view ('all', 'effects' or 'maps'), as a function of the cell. */
function cellsOf(output, view) {
  const cases = view === 'all' ? () => data.cases.all : unpack(data.cases[view]);
  const { words, ...figures } = output[view];
  if (words) {
    const unpacked = words.map(unpack);
    return cell => ({ cases: cases(cell), words: unpacked.map(count => count(cell)) });
  }
  const unpacked = Object.entries({ min: figures.mean, max: figures.mean, ...figures })
    .map(([name, packed]) => [name, unpack(packed)]);
  return cell => ({ cases: cases(cell), ...Object.fromEntries(unpacked.map(([name, of]) => [name, of(cell)])) });
}

const isOwnColumn = input => Object.hasOwn(study.columns ?? {}, input.name);
const mappedInputs = data.inputs.filter(input => input.mapped);

/** The cell of a pair of bins. Maps follow each other as in Layout.java. */
function mapCells(across, up) {
  let first = 0;
  for (const [index, slow] of mappedInputs.entries()) {
    for (const fast of mappedInputs.slice(index + 1)) {
      const width = fast.labels.length;
      if (slow === across && fast === up) return (x, y) => first + x * width + y;
      if (slow === up && fast === across) return (x, y) => first + y * width + x;
      first += slow.labels.length * width;
    }
  }
  throw new Error(`no map over ${across.name} and ${up.name}`);
}

const valued = cell => (cell.words ? sum(cell.words) : cell.finite + cell.infinite);

// What a cell can show. `leftOut` counts its cases that the figure is not made from.
const MEAN = {
  name: 'mean',
  of: cell => (cell.finite ? cell.mean : cell.infinite ? Infinity : NaN),
  leftOut: cell => cell.cases - (cell.finite || cell.infinite),
};
const HIGHEST = {
  name: 'highest',
  of: cell => (cell.infinite ? Infinity : cell.finite ? cell.max : NaN),
  leftOut: cell => cell.cases - valued(cell),
};
const LOWEST = {
  name: 'lowest',
  of: cell => (cell.finite ? cell.min : cell.infinite ? Infinity : NaN),
  leftOut: HIGHEST.leftOut,
};
const share = (name, part) => ({ name, isShare: true, of: cell => 100 * part(cell) / cell.cases, leftOut: () => 0 });
const PASSING = share('share at most 1', cell => cell.passing);
const WITHOUT_VALUE = share('share with no value', cell => cell.cases - valued(cell));
const COMMONEST = { name: 'commonest' };

function statisticsOf(output) {
  output.statistics ??= output.words
    ? [COMMONEST, ...output.words.map((word, index) => share(`share ${spaced(word)}`, cell => cell.words[index]))]
    : [MEAN, HIGHEST, LOWEST, ...(output.all.passing ? [PASSING] : []), WITHOUT_VALUE];
  return output.statistics;
}

function describe(output, cell) {
  const lacking = cell.cases - valued(cell);
  const lines = output.words
    ? output.words.map((word, index) => cell.words[index] > 0 && `${spaced(word)}: ${whole(cell.words[index])}`)
    : [cell.finite > 1 && `mean ${shown(cell.mean)}, from ${shown(cell.min)} to ${shown(cell.max)}`,
      cell.finite === 1 && shown(cell.mean),
      cell.passing !== undefined && `at most 1: ${whole(cell.passing)}`,
      cell.infinite > 0 && `infinite: ${whole(cell.infinite)}`];
  return [counted(cell.cases, 'case'), ...lines, lacking > 0 && `no value: ${whole(lacking)}`];
}

/** Says which cases share a cell of these inputs. */
function casesOfCell(inputs) {
  const free = data.inputs.filter(input => !isOwnColumn(input));
  const others = free.filter(input => !inputs.includes(input)).map(input => nameOf(input.name));
  if (study.table?.rows > 1 && free.every(input => input.swept)) others.push('row of the table');
  return `the cases with its ${listed(inputs.map(input => nameOf(input.name)))}`
    + (others.length ? `, whatever their ${listed(others)}` : '');
}

const MODES = distinct(data.outputs.filter(output => output.name.endsWith('_mode')).flatMap(output => output.words ?? []));

/** A stage or a mode has one colour throughout the page, whichever model gives it. */
function wordColour(words, index) {
  const word = words[index];
  if (Object.hasOwn(STAGES, word)) return STAGES[word];
  return colour(words.every(each => MODES.includes(each)) ? MODES.indexOf(word) : index);
}

function wordLegend(words, present) {
  const order = index => Object.keys(STAGES).indexOf(words[index]);
  const entries = range(words.length).filter(index => present.includes(index))
    .sort((first, second) => order(first) - order(second))
    .map(index => [spaced(words[index]), wordColour(words, index)]);
  return present.includes(-1) ? [...entries, ['no value', NO_VALUE]] : entries;
}

/** Cells as {value: [x, y, figure], lines, …}; one that has its own colour ignores the scale. */
function heatmap(parent, figure, across, up, cells, scale) {
  const nameGap = labelWidth(up.labels) + 6;
  chart(parent, figure, {
    grid: { left: nameGap + 18, right: scale ? 120 : 14, top: 8, bottom: 46 },
    xAxis: xAxis(titleOf(across.name), categories(across.labels)),
    yAxis: yAxis(titleOf(up.name), { ...categories(up.labels), nameGap }),
    tooltip: tooltip(({ value: [x, y], dataIndex }) => [
      `${stated(across.name, across.labels[x])}, ${stated(up.name, up.labels[y])}`, ...cells[dataIndex].lines()]),
    visualMap: scale ?? { show: false, seriesIndex: [] },
    series: [{
      type: 'heatmap',
      progressive: 0,
      itemStyle: { borderColor: '#fff', borderWidth: cells.length > 2500 ? 0 : 0.5 },
      data: cells.map(({ value, fill, opacity = 1, text }) => ({
        value,
        ...(fill && { visualMap: false, itemStyle: { color: fill, opacity } }),
        ...(text && { label: { show: true, fontSize: cells.length > 2500 ? 7 : 11, formatter: () => text } }),
      })),
    }],
  });
}

function everyCell(across, up, make) {
  return range(across.labels.length).flatMap(x => range(up.labels.length).map(y => make(x, y)));
}

function filledCells(output, across, up) {
  const [cells, position] = [cellsOf(output, 'maps'), mapCells(across, up)];
  return everyCell(across, up, (x, y) => ({ x, y, ...cells(position(x, y)) })).filter(cell => cell.cases > 0);
}

/** The commonest word of each cell, where having no value counts as a word. */
function wordMap(parent, figure, output, across, up) {
  const cells = filledCells(output, across, up).map(cell => {
    const count = index => (index < 0 ? cell.cases - valued(cell) : cell.words[index]);
    const word = highest([...range(output.words.length), -1], count);
    return {
      value: [cell.x, cell.y, word],
      fill: word < 0 ? NO_VALUE : wordColour(output.words, word),
      text: count(word) < cell.cases ? '·' : '',
      lines: () => describe(output, cell),
    };
  });
  heatmap(parent, { ...figure, legend: wordLegend(output.words, cells.map(cell => cell.value[2])) }, across, up, cells);
}

const aboutWordMaps = (across, up) => `A cell shows what is commonest among ${casesOfCell([across, up])}. `
  + 'A dot marks a cell whose cases differ.';

const utilizationScale = () => ({
  type: 'piecewise',
  itemGap: 2,
  pieces: BANDS.map(([end, fill], band) => ({
    ...(band > 0 && { gt: BANDS[band - 1][0] }),
    ...(end < Infinity && { lte: end }),
    label: end < Infinity ? `≤ ${end}` : `> ${BANDS[band - 1][0]}`,
    color: fill,
  })),
});

function risingScale(values, unit) {
  const [min, max] = values.length ? [Math.min(...values), Math.max(...values)] : [0, 0];
  const end = value => `${shown(value, 3)} ${unit}`.trim();
  return {
    min,
    max: max > min ? max : min + 1,
    show: values.length > 0,
    text: [end(max), end(min)],
    inRange: { color: max > min ? RISING : [RISING[2], RISING[2]] },
    formatter: end,
    itemHeight: 220,
    itemWidth: 14,
  };
}

/** Three digits, but that a share short of all, or a utilization just over 1, is not rounded to its limit. */
function cellLabel(value, isShare) {
  const text = shown(value, 3);
  if (isShare) return text === '100' && value < 100 ? '<100' : text;
  return text === '1' && value > 1 ? '>1' : text;
}

function numberMap(parent, figure, output, statistic, across, up) {
  const found = filledCells(output, across, up);
  const labelled = across.labels.length <= 16 && up.labels.length <= 24;
  const cells = found.map(cell => {
    const value = statistic.of(cell);
    const partial = statistic.leftOut(cell) > 0 && !Number.isNaN(value);
    return {
      value: [cell.x, cell.y, Number.isFinite(value) ? value : 0],
      fill: Number.isNaN(value) ? NO_VALUE : Number.isFinite(value) ? undefined : '#000',
      text: (labelled ? cellLabel(value, statistic.isShare) : '') + (partial ? '*' : ''),
      lines: () => describe(output, cell),
    };
  });
  const finite = cells.filter(cell => !cell.fill).map(cell => cell.value[2]);
  const aboutOne = Boolean(output.all?.passing) && !statistic.isShare;
  const scale = aboutOne ? utilizationScale() : risingScale(finite, statistic.isShare ? '%' : nameAndUnit(output.name)[1]);
  const leftOut = sum(found.map(statistic.leftOut));
  const infinite = statistic === MEAN && sum(found.map(cell => (cell.finite ? cell.infinite : 0)));
  const caption = [
    statistic.isShare
      ? `A cell is a share of all ${casesOfCell([across, up])}; invalid cases count in the whole.`
      : found.every(cell => cell.cases === 1) ? 'A cell is one case.'
        : `A cell is the ${statistic.name} over ${casesOfCell([across, up])}.`,
    aboutOne && 'Blue is at most 1.',
    leftOut > 0 && `Cases with no ${statistic === MEAN ? 'finite ' : ''}value are left out: ${whole(leftOut)} of `
      + `${whole(data.cases.all)}${infinite ? `, ${whole(infinite)} of them infinite` : ''}. A star marks a cell that lacks some, and a grey cell has no value at all.`,
    cells.some(cell => cell.fill === '#000') && 'A black cell is infinite.',
    found.length < across.labels.length * up.labels.length && 'A blank cell has no case.',
    data.help[output.name] && `${output.name}: ${data.help[output.name]}.`,
  ].filter(Boolean).join(' ');
  heatmap(parent, { ...figure, caption }, across, up, cells, { ...scale, hoverLink: false, right: 0, top: 'middle' });
}
