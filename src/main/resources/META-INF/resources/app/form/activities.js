import { h } from '../common/dom.js';
import { card, column, iconButton } from '../common/widgets.js';
import { DEFAULTS } from './defaults.js';
import { DAYS, checkField, selectField, setField, textField } from './fields.js';
import { keyOf } from './names.js';
import { DURATION, NUMBER, STEPS } from './values.js';

/** @import { Child } from '../common/dom.js' */
/** @import { Activity, Model } from '../types.js' */
/** @import { Draft, Path } from './draft.js' */

const EVERY_ACTIVITY = ['batching', 'default'];

const EXECUTIONS = new Map([
  ['parallel', 'All at once'],
  ['sequential', 'One by one'],
  ['hybrid', 'Overlapping'],
]);

const HOURS = new Map(Array.from({ length: 24 }, (_, hour) => [hour, String(hour).padStart(2, '0')]));

const COLUMNS = [
  { key: 'maxSize', label: 'How many at once', value: NUMBER },
  { key: 'fixedCost', label: 'Cost per run', value: NUMBER },
];
const FURTHER = [
  { key: 'maxWait', label: 'Longest wait', value: DURATION, empty: 'no limit' },
  { key: 'costPerInstance', label: 'Cost per item', value: STEPS },
  { key: 'setupTime', label: 'Set-up time', value: DURATION },
  { key: 'teardownTime', label: 'Busy afterwards', value: DURATION, hint: 'Such as cleaning, or a van’s way back.' },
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

const FOLDED = [...FURTHER.map(({ key }) => key), 'allowedDays', 'allowedHours', 'groupBy', 'interruptible'];

/**
 * What can be batched, how, at what cost and within which limits.
 *
 * @param {Draft} draft
 * @param {Model} model
 */
export function activitiesCard(draft, { activities, attributes }) {
  const labels = ['Batch', 'Step', 'Items run', ...COLUMNS.map(({ label }) => label)];
  const groups = new Map(attributes.map(({ name }) => [name, name]));
  const head = h(
    'tr',
    {},
    labels.map((label) => column(label)),
    column('More'),
  );
  /** @param {string} key */
  const builtIn = (key) => Reflect.get(DEFAULTS.batching, key);
  const rows = activities.map((activity) => {
    const { id, name, options, rule } = activity;
    const path = pathOf(draft, activity);
    const today = draft.get(['policy']) ? (draft.get(['policy', name]) ?? draft.get(['policy', id])) : rule;
    const badge = today?.length > 0 && h('span', { class: 'status' }, 'batched today');
    return rowGroup(
      draft,
      path,
      name,
      (key) => options[key] ?? draft.get([...EVERY_ACTIVITY, key]) ?? builtIn(key),
      groups,
      badge,
    );
  });
  return card(
    {
      title: 'Which steps can really be done together?',
      lead: 'Tick them, and say how many fit in a run and what a run costs. Grey values are assumed.',
      class: 'step',
    },
    h(
      'table',
      { class: 'activities' },
      h('thead', {}, head),
      rows,
      rowGroup(draft, EVERY_ACTIVITY, 'Default for all steps', builtIn, groups),
    ),
  );
}

/**
 * @param {Draft} draft
 * @param {Activity[]} activities
 */
export function batchesNothing(draft, activities) {
  const byDefault = draft.get([...EVERY_ACTIVITY, 'batchable']) ?? DEFAULTS.batching.batchable;
  return !activities.some((activity) => draft.get([...pathOf(draft, activity), 'batchable']) ?? byDefault);
}

/**
 * @param {Draft} draft
 * @param {Activity} activity
 */
function pathOf(draft, activity) {
  return ['batching', 'activities', keyOf(activity, draft.get(['batching', 'activities']))];
}

/**
 * One activity's row, and the row of further options that unfolds below it.
 *
 * @param {Draft} draft
 * @param {Path} path
 * @param {string} name
 * @param {(key: string) => unknown} inherit
 * @param {Map<string, string>} groups the attributes to group by
 * @param {Child} [badge]
 */
function rowGroup(draft, path, name, inherit, groups, badge) {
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
        checkField(draft, [...path, 'interruptible'], { label: 'Pauses at closing time', ...common('interruptible') }),
        groups.size > 0 &&
          setField(draft, [...path, 'groupBy'], {
            label: 'Never mix different',
            choices: groups,
            ...common('groupBy'),
          }),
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
    { class: badge && 'today', onreveal: (event) => event.target.checkVisibility() || unfold(true) },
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
