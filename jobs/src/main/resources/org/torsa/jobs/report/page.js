// What every report is made of: words for names and numbers, and the parts of the page.
// Text enters the page only as text nodes, so nothing that a user wrote can become markup.

const data = JSON.parse(document.getElementById('data').textContent);
const { study, counts } = data.manifest;
const main = document.querySelector('main');

const UNITS = Object.entries({ ...data.units, _m: 'm', _kg: 'kg', _percent: '%' })
  .sort(([first], [second]) => second.length - first.length);

const sum = values => values.reduce((total, value) => total + value, 0);
const distinct = values => [...new Set(values)];
const range = length => Array.from({ length }, (_, index) => index);
const highest = (items, of) => items.reduce((best, item) => (of(item) > of(best) ? item : best));
const spaced = word => word.replaceAll('_', ' ');
const capital = text => text.charAt(0).toUpperCase() + text.slice(1);
const whole = count => count.toLocaleString('en-US');
const counted = (count, one, many = `${one}s`) => `${whole(count)} ${count === 1 ? one : many}`;
const listed = words => new Intl.ListFormat('en-GB').format(words);

/** A column's name as words, and its unit. */
function nameAndUnit(column) {
  const [suffix, unit] = UNITS.find(([ending]) => column.endsWith(ending)) ?? ['', ''];
  return [spaced(column.slice(0, column.length - suffix.length)), unit];
}

const nameOf = column => nameAndUnit(column)[0];

function titleOf(column) {
  const [name, unit] = nameAndUnit(column);
  return unit ? `${name} (${unit})` : name;
}

const stated = (column, value) => `${nameOf(column)} ${shown(value)} ${nameAndUnit(column)[1]}`.trim();

/** A value for a reader. What was not computed is a dash. */
function shown(value, digits = 4) {
  if (value === undefined || value === null || Number.isNaN(value)) return '–';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'number') return value;
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';
  const size = Math.abs(value);
  let text = Number(value.toPrecision(digits)).toString();
  if (size >= 1e9 || (size > 0 && size < 1e-5)) text = value.toExponential(digits - 1);
  else if (size >= 10 ** digits) text = size >= 1e4 ? whole(Math.round(value)) : String(Math.round(value));
  return text.replace(/^-/, '−');
}

function fixed(value, decimals) {
  return Number.isFinite(value) && Math.abs(value) < 1e6 ? value.toFixed(decimals).replace('-', '−') : shown(value);
}

/** A utilization just over 1 is never shown as 1. */
const utilization = value => fixed(value > 1 ? Math.max(value, 1.001) : value, 3);

/** A share that is nearly none or all is never shown as none or all. */
function percent(share) {
  if (!Number.isFinite(share)) return '–';
  if (share > 0 && share < 0.001) return '< 0.1\u00a0%';
  if (share < 1 && share > 0.999) return '> 99.9\u00a0%';
  return `${fixed(100 * share, 1)}\u00a0%`;
}

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.flat().filter(child => child !== undefined && child !== false));
  return node;
}

function add(parent, tag, properties, ...children) {
  return parent.appendChild(element(tag, properties, ...children));
}

const note = (parent, ...text) => add(parent, 'p', { className: 'note' }, ...text);
const warn = (parent, ...text) => add(parent, 'p', { className: 'warning' }, ...text);
const answer = (parent, ...text) => add(parent, 'p', { className: 'answer' }, ...text);
const row = (parent, kind = '') => add(parent, 'div', { className: `row ${kind}` });

function header(title) {
  document.title = `${title} · Torsa`;
  return add(main, 'header', {}, element('div', { className: 'product' }, 'Torsa'), element('h1', {}, title));
}

function section(parent, id, title) {
  return add(parent, 'section', { id }, element('h2', {}, title));
}

/** Headline figures, each as [figure, what it is]. */
function tiles(parent, figures) {
  add(parent, 'div', { className: 'tiles' },
    figures.map(([figure, label]) => element('div', {}, element('b', {}, figure), element('span', {}, label))));
}

const textColumn = (title, of) => ({ title, of });
const numberColumn = (title, of) => ({ title, of, className: 'number' });

function table(parent, id, columns, rows, isBad = () => false) {
  const cell = (tag, column, text) => element(tag, { className: column.className ?? '' }, text);
  add(parent, 'div', { className: 'scroll' }, element('table', { id },
    element('thead', {}, element('tr', {}, columns.map(column => cell('th', column, column.title)))),
    element('tbody', {}, rows.map(item => element('tr', { className: isBad(item) ? 'bad' : '' },
      columns.map(column => cell('td', column, shown(column.of(item)))))))));
}

/** The models' cautions, with how many cases or searches have each. Results of the first release have no such count. */
function modelNotes(things) {
  if (!counts.notes?.length) return;
  table(section(main, 'notes', 'Notes from the models'), 'note-table', [
    textColumn('Model', caution => caution.model),
    numberColumn(things, caution => whole(caution.count)),
    textColumn('First case', caution => String(caution.firstCases[0])),
    textColumn('Note', caution => caution.text),
  ], counts.notes);
}

/** Says so if the page holds only some of a file's rows. */
function noteThinning(parent, kept, things) {
  if (kept.rows.length < kept.of) {
    note(parent, `To keep the page small, it holds a random ${whole(kept.rows.length)} of the ${whole(kept.of)} `,
      `${things}. The result files hold them all.`);
  }
}

/**
 * Selectors, and under them what `draw(body, chosen)` makes of their choices, anew at each change.
 * A selector is {label, options, text, first}; `options` may be a function of the choices before it.
 */
function selectable(parent, id, selectors, draw) {
  const controls = add(parent, 'div', { className: 'controls' });
  const body = add(parent, 'div', {});
  const chosen = {};
  const parts = Object.entries(selectors).map(([key, selector]) => {
    const select = element('select', { id: `${id}-${key}` });
    const part = { key, selector, select, label: add(controls, 'label', {}, selector.label, select), options: [] };
    select.addEventListener('change', () => {
      chosen[key] = part.options[select.selectedIndex];
      update();
    });
    return part;
  });
  function update() {
    for (const part of parts) {
      const { options, first, text = String } = part.selector;
      part.options = typeof options === 'function' ? options(chosen) : options;
      chosen[part.key] = [chosen[part.key], first, part.options[0]].find(option => part.options.includes(option));
      part.select.replaceChildren(...part.options.map(option => new Option(text(option))));
      part.select.selectedIndex = part.options.indexOf(chosen[part.key]);
      part.label.style.display = part.options.length > 1 ? '' : 'none';
    }
    // Holding the height keeps the page from jumping while the body is empty.
    body.style.minHeight = `${body.offsetHeight}px`;
    clearCharts(body);
    body.replaceChildren();
    draw(body, chosen);
    body.style.minHeight = '';
  }
  update();
}

function written(value) {
  if (Array.isArray(value) && value.length > 4 && typeof value[0] === 'object') return 'listed in manifest.json';
  if (Array.isArray(value)) return value.map(written).join(typeof value[0] === 'object' ? '; ' : ', ');
  if (value === null || typeof value !== 'object') return String(value);
  const nested = inner => (inner !== null && typeof inner === 'object' ? `(${written(inner)})` : written(inner));
  return Object.entries(value).map(([key, inner]) => `${key}: ${nested(inner)}`).join(', ');
}

/** The last section of every report: what was run, and by what. */
function studySection() {
  const { product_version: version, product_build: build, code_editions: editions } = data.manifest;
  const part = section(main, 'study', 'The study');
  const { case: fields, ...keys } = study;
  const entries = Object.entries({ ...keys, ...fields, ...editions }).filter(([, value]) => written(value) !== '');
  const item = ([key, value]) => element('div', {}, element('dt', {}, key), element('dd', {}, written(value)));
  const isLong = ([, value]) => written(value).length > 70;
  add(part, 'dl', { className: 'brief' }, entries.filter(entry => !isLong(entry)).map(item));
  add(part, 'dl', {}, entries.filter(isLong).map(item));
  note(part, `Computed by Torsa ${version}, build ${build}. Coefficients that are not stated have the defaults listed `,
    'in manifest.json. Charts by Apache ECharts, whose licence is in the source of this page.');
}
