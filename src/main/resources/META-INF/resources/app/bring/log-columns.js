import { h } from '../common/dom.js';
import { bullets, notice } from '../common/widgets.js';
import { moreFields } from '../form/fields.js';
import { OPTION_LABELS, ROLES, inPageWords, withRole } from './log-options.js';

/** @import { LogSummary, Settings } from '../types.js' */

const ROWS = 5;
const DATE_ORDERS = { dayFirst: 'Day first: 31/12', monthFirst: 'Month first: 12/31', yearFirst: 'Year first' };
const ENCODINGS = {
  'UTF-8': 'Unicode (UTF-8)',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1257': 'Baltic',
  GBK: 'Chinese',
  Shift_JIS: 'Japanese',
};
const UNITS = { milliseconds: 'Milliseconds', seconds: 'Seconds', minutes: 'Minutes', hours: 'Hours', days: 'Days' };

/**
 * A log's first rows, with a choice of what each column holds.
 *
 * @param {LogSummary} log
 * @param {Settings} discovery
 * @param {(change: (discovery: Settings) => Settings) => void} onChange
 */
export function logColumns(log, discovery, onChange) {
  const heads = log.columns.map((column, index) => {
    const select = choice(
      { '': column.role === 'attribute' ? 'Describes the case' : 'Not used', ...Object.fromEntries(ROLES) },
      ROLES.has(column.role) ? column.role : '',
    );
    select.ariaLabel = `Column ${column.name}`;
    select.dataset.key = `column ${index}`;
    select.classList.toggle('inherited', select.value === '');
    select.addEventListener('change', () => onChange((current) => withRole(current, column, select.value)));
    return h('th', { scope: 'col', title: column.note }, h('b', {}, column.name), h('div', { class: 'field' }, select));
  });
  const rows = log.rows.slice(0, ROWS).map((row) =>
    h(
      'tr',
      {},
      row.map((cell) => h('td', {}, cell)),
    ),
  );

  /** @type {(key: string, control: HTMLInputElement | HTMLSelectElement) => HTMLElement} */
  function option(key, control) {
    control.id = control.dataset.key = `log-${key}`;
    control.addEventListener('change', () =>
      onChange((current) => ({ ...current, [key]: control.value.trim() || undefined })),
    );
    return h('div', { class: 'field' }, h('label', { for: control.id }, OPTION_LABELS[key]), control);
  }
  /** @type {(key: string, choices: Record<string, string>, isInDoubt: boolean) => { field: HTMLElement, inView: boolean }} */
  const chosen = (key, choices, isInDoubt) => ({
    field: option(key, choice({ '': isInDoubt ? 'Choose…' : 'Automatic', ...choices }, discovery[key] ?? '')),
    inView: isInDoubt || discovery[key] !== undefined,
  });
  /** @type {(key: string, placeholder: string) => { field: HTMLElement, inView: boolean }} */
  const typed = (key, placeholder) => ({
    field: option(key, h('input', { type: 'text', placeholder, value: discovery[key] })),
    inView: discovery[key] !== undefined,
  });
  const options = [
    chosen('dateOrder', DATE_ORDERS, log.dateOrderInDoubt),
    chosen('encoding', ENCODINGS, log.encodingInDoubt),
    chosen(
      'durationUnit',
      UNITS,
      log.problems.some((problem) => problem.includes('discovery.durationUnit')),
    ),
    typed('timeZone', 'such as Europe/Berlin'),
    ...(log.table ? [typed('sheet', log.table)] : []),
  ];
  const fields = (/** @type {boolean} */ shown) =>
    options.filter(({ inView }) => inView === shown).map(({ field }) => field);

  return h(
    'div',
    { class: 'stack' },
    question(log),
    h(
      'div',
      { class: 'log-rows', tabindex: 0, role: 'group', 'aria-label': 'The first rows of the log' },
      h('table', {}, h('thead', {}, h('tr', {}, heads)), h('tbody', {}, rows)),
    ),
    fields(true).length > 0 && h('div', { class: 'fields narrow' }, fields(true)),
    fields(false).length > 0 && moreFields('More about the file', ...fields(false)),
  );
}

/** @param {LogSummary} log */
function question({ columns, problems, dateOrderInDoubt, encodingInDoubt }) {
  const missing = ['case', 'activity', 'end'].filter(
    (role) => columns.every((column) => column.role !== role) && problems.some((text) => text.includes(`--${role}-`)),
  );
  if (missing.length > 0) {
    const roles = new Intl.ListFormat('en').format(missing.map((role) => `“${ROLES.get(role)}”`));
    return notice('info', 'Say what the columns hold', h('p', {}, `Choose ${roles} above the right columns.`));
  }
  if (problems.length > 0) {
    return notice('info', 'Say what the columns hold', bullets(problems.map(inPageWords)));
  }
  if (dateOrderInDoubt) {
    return notice('info', 'Does the day or the month come first?', h('p', {}, 'These dates can be read either way.'));
  }
  const advice = encodingInDoubt ? ' If names look garbled, choose the encoding.' : '';
  return h('p', { class: 'muted' }, `This is how the log is read. Correct any column that is wrong.${advice}`);
}

/**
 * @param {Record<string, string>} choices
 * @param {string} current also offered if it is none of them
 */
function choice(choices, current) {
  const options = Object.entries({ ...choices, [current]: choices[current] ?? current });
  return h(
    'select',
    {},
    options.map(([value, label]) => h('option', { value, selected: value === current }, label)),
  );
}
