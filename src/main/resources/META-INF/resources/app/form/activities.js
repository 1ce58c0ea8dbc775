import { h } from '../common/dom.js';
import { card, column, iconButton } from '../common/widgets.js';
import { DEFAULTS } from './defaults.js';
import { checkField, selectField, setField, textField } from './fields.js';
import { DURATION, NUMBER, STEPS } from './values.js';

/** @import { Child } from '../common/dom.js' */
/** @import { Activity } from '../types.js' */
/** @import { Draft, Path } from './draft.js' */

const EVERY_ACTIVITY = ['batching', 'default'];

const EXECUTIONS = new Map([
  ['parallel', 'All at once'],
  ['sequential', 'One by one'],
  ['hybrid', 'Overlapping'],
]);

const DAYS = new Map(
  ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'].map((day) => [
    day.toUpperCase(),
    day.slice(0, 3),
  ]),
);

const HOURS = new Map(Array.from({ length: 24 }, (_, hour) => [hour, String(hour).padStart(2, '0')]));

const COLUMNS = [
  { key: 'fixedCost', label: 'Cost per batch', value: NUMBER },
  { key: 'costPerInstance', label: 'Cost per item', value: STEPS },
  { key: 'setupTime', label: 'Set-up time', value: DURATION },
  { key: 'maxSize', label: 'Largest batch', value: NUMBER },
  { key: 'maxWait', label: 'Longest wait', value: DURATION, empty: 'no limit' },
];

const FURTHER = [
  {
    key: 'factor',
    label: 'Overlap factor',
    value: NUMBER,
    hint: 'An overlapping batch takes at least this share of its items’ total time.',
  },
  {
    key: 'durationScale',
    label: 'Duration multiplier',
    value: STEPS,
    hint: 'A number, or steps by batch size such as “1: 1, 10: 0.8”. Cost per item takes steps too.',
  },
];

const FOLDED = [...FURTHER.map(({ key }) => key), 'allowedDays', 'allowedHours'];

/**
 * What can be batched, how, at what cost and within which limits.
 *
 * @param {Draft} draft
 * @param {Activity[]} activities
 */
export function activitiesCard(draft, activities) {
  const labels = ['Batch', 'Activity', 'Items run', ...COLUMNS.map(({ label }) => label)];
  const head = h(
    'tr',
    {},
    labels.map((label) => column(label)),
    column('', { 'aria-label': 'More' }),
  );
  /** @param {string} key */
  const builtIn = (key) => Reflect.get(DEFAULTS.batching, key);
  const rows = activities.map(({ id, name, options, rule }) => {
    const byId = ['batching', 'activities', id];
    const path = draft.get(byId) ? byId : ['batching', 'activities', name];
    const today = draft.get(['policy']) ? (draft.get(['policy', name]) ?? draft.get(['policy', id])) : rule;
    const badge = today?.length > 0 && h('span', { class: 'status' }, 'batched today');
    return rowGroup(
      draft,
      path,
      name,
      (key) => options[key] ?? draft.get([...EVERY_ACTIVITY, key]) ?? builtIn(key),
      badge,
    );
  });
  return card(
    {
      title: 'Activities',
      lead: 'Tick what may be batched. Grey values are defaults; write times like “45 min” or “2 d”.',
      class: 'step',
    },
    h(
      'table',
      { class: 'activities' },
      h('thead', {}, head),
      rowGroup(draft, EVERY_ACTIVITY, 'Default for all activities', builtIn),
      rows,
    ),
  );
}

/**
 * One activity's row, and the row of further options that unfolds below it.
 *
 * @param {Draft} draft
 * @param {Path} path
 * @param {string} name
 * @param {(key: string) => unknown} inherit
 * @param {Child} [badge]
 */
function rowGroup(draft, path, name, inherit, badge) {
  /** @param {string} key */
  const common = (key) => ({ of: name, inherited: () => inherit(key) });
  /** @param {Parameters<typeof textField>[2] & { key: string }} option */
  const text = (option) => textField(draft, [...path, option.key], { ...option, ...common(option.key) });
  /** @type {(key: string, label: string, choices: Map<string | number, string>) => HTMLElement} */
  const schedule = (key, label, choices) =>
    setField(draft, [...path, key], { label, choices, hint: 'With none picked, any is allowed.', ...common(key) });

  const further = h(
    'tr',
    { class: 'further', hidden: true },
    h(
      'td',
      { colspan: COLUMNS.length + 4 },
      h(
        'div',
        { class: 'fields' },
        FURTHER.map(text),
        schedule('allowedDays', 'Days for scheduled batches', DAYS),
        schedule('allowedHours', 'Hours for scheduled batches', HOURS),
      ),
    ),
  );
  const toggle = iconButton('down', `More options, ${name}`, () => unfold(Boolean(further.hidden)));
  toggle.ariaExpanded = 'false';
  draft.watch(() =>
    toggle.classList.toggle(
      'holds-values',
      FOLDED.some((key) => draft.get([...path, key]) !== undefined),
    ),
  );

  /** @param {boolean} isOpen */
  function unfold(isOpen) {
    further.hidden = !isOpen;
    toggle.ariaExpanded = String(isOpen);
  }

  const execution = { label: 'Items run', choices: EXECUTIONS, ...common('execution') };
  return h(
    'tbody',
    { onreveal: (event) => event.target.checkVisibility() || unfold(true) },
    h(
      'tr',
      {},
      h(
        'td',
        { class: 'batchable' },
        checkField(draft, [...path, 'batchable'], { label: 'Batch', ...common('batchable') }),
      ),
      h('th', { scope: 'row' }, name, badge),
      h('td', { class: 'execution' }, selectField(draft, [...path, 'execution'], execution)),
      COLUMNS.map((option) => h('td', {}, text(option))),
      h('td', { class: 'unfold' }, toggle),
    ),
    further,
  );
}
