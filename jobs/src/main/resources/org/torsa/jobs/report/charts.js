// Charts in one style, drawn by ECharts as SVG so that they print sharply.

// Okabe and Ito's colours first, which readers with a colour deficiency can tell apart.
const COLOURS = ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#56b4e9', '#d55e00', '#8c6d31', '#6a51a3', '#b5bd22',
  '#525252', '#17becf', '#7b1e3c'];
const INK = '#1c2430';
const QUIET = '#566070';
const BAD = '#b3261e';
/** Past the list, hues a golden angle apart. */
const colour = index => COLOURS[index] ?? `#${echarts.color.toHex(`hsl(${index * 137.5 % 360}, 85%, ${index % 2 ? 22 : 62}%)`)}`;

const resizing = new ResizeObserver(entries => entries.forEach(({ target }) => {
  const drawn = echarts.getInstanceByDom(target);
  if (drawn && drawn.getWidth() !== target.clientWidth) drawn.resize();
}));

function clearCharts(parent) {
  for (const node of parent.querySelectorAll('.chart')) {
    resizing.unobserve(node);
    echarts.dispose(node);
  }
}

/** A figure: its chart is `option`, over a title, legend and caption that are each optional. */
function chart(parent, { id, title, height = 340, legend, caption }, option) {
  const node = element('div', { id, className: 'chart' });
  node.style.height = `${height}px`;
  node.setAttribute('role', 'img');
  node.setAttribute('aria-label', title ?? caption ?? id);
  add(parent, 'figure', {}, title && element('h3', {}, title), node, legend && legendOf(legend),
    caption && element('figcaption', {}, caption));
  echarts.init(node, null, { renderer: 'svg' }).setOption({
    animation: false,
    color: COLOURS,
    textStyle: { fontFamily: getComputedStyle(main).fontFamily },
    grid: { left: 74, right: 20, top: 14, bottom: 46 },
    ...option,
  });
  resizing.observe(node);
}

/** Of [text, colour] pairs. */
function legendOf(entries) {
  return element('div', { className: 'legend' }, entries.map(([text, fill]) => {
    const swatch = element('i', {});
    swatch.style.background = fill;
    return element('span', {}, swatch, text);
  }));
}

/** A tooltip with the lines that `linesOf` gives for a point. As elements, since ECharts takes a string for HTML. */
function tooltip(linesOf) {
  return {
    confine: true,
    textStyle: { fontSize: 12 },
    extraCssText: 'max-width: 340px; white-space: normal',
    formatter: point => element('div', {}, linesOf(point).filter(Boolean).map(line => element('div', {}, line))),
  };
}

function axis(name, nameGap, more) {
  return {
    type: 'value',
    name,
    nameGap,
    nameLocation: 'middle',
    nameTextStyle: { color: INK, fontSize: 13 },
    axisLine: { show: true, onZero: false, lineStyle: { color: '#8a94a3' } },
    splitLine: { lineStyle: { color: '#edf0f4' } },
    ...more,
    axisLabel: { color: QUIET, hideOverlap: true, formatter: value => shown(value), ...more.axisLabel },
  };
}

const xAxis = (name, more = {}) => axis(name, 28, more);
const yAxis = (name, more = {}) => axis(name, 58, more);
const categories = labels => ({ type: 'category', data: labels, splitLine: { show: false }, axisTick: { alignWithLabel: true } });

/** Room for the longest of some axis labels, in the widest of the usual fonts. */
const labelWidth = labels => 14 + 7.6 * Math.max(...labels.map(label => label.length));

/** A dashed line across a chart, as a series, at {xAxis: value} or {yAxis: value}. */
function rule(position, label = '') {
  return {
    type: 'line',
    data: [],
    markLine: {
      precision: 20, // ECharts would round the position to two decimals.
      silent: true,
      symbol: 'none',
      lineStyle: { color: INK, type: 'dashed', width: 1 },
      label: { show: label !== '', position: 'insideEndTop', color: INK, formatter: () => label },
      data: [position],
    },
  };
}

/** Horizontal bars from the top down, each as {label, value, text}. */
function bars(parent, figure, items, valueAxis) {
  chart(parent, { height: 62 + 26 * items.length, ...figure }, {
    grid: { left: labelWidth(items.map(item => item.label)), right: 48, top: 6, bottom: 46 },
    xAxis: valueAxis,
    yAxis: yAxis('', { ...categories(items.map(item => item.label)), inverse: true, axisLabel: { color: INK } }),
    series: [{
      type: 'bar',
      barMaxWidth: 16,
      data: items.map(item => item.value),
      label: { show: true, position: 'right', color: INK, formatter: point => items[point.dataIndex].text },
    }],
  });
}
