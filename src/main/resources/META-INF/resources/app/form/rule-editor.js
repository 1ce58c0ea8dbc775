import { fill, h } from '../common/dom.js';
import { iconButton, linkButton } from '../common/widgets.js';
import { DAYS, setField, textField } from './fields.js';
import { isCalled } from './names.js';
import { DURATION, LIST, NUMBER } from './values.js';

/** @import { Activity } from '../types.js' */
/** @import { Draft, Path } from './draft.js' */
/** @import { ValueKind } from './values.js' */

/** @typedef {Record<string, unknown>} Group */
/** @typedef {{ label: string, words: string[], first: unknown, value?: ValueKind }} Condition */

/** @type {Record<string, Condition>} the words stand before and after the field */
const CONDITIONS = {
  minSize: { label: 'Enough are waiting', words: ['at least', 'are waiting'], first: 5, value: NUMBER },
  at: { label: 'A time of day', words: ['it is'], first: ['10:00', '15:00'], value: LIST },
  resourceFree: { label: 'A resource is free', words: ['a resource is free'], first: true },
  sinceFirst: { label: 'The oldest has waited', words: ['the oldest has waited'], first: 'PT2H', value: DURATION },
  sinceUrgent: {
    label: 'An urgent one has waited',
    words: ['an urgent one has waited'],
    first: 'PT0S',
    value: DURATION,
  },
  sinceLast: { label: 'Nothing new has come', words: ['nothing new has come for'], first: 'PT30M', value: DURATION },
  days: { label: 'A day of the week', words: ['the day is'], first: ['FRIDAY'] },
  hours: { label: 'During certain hours', words: ['the hour is one of'], first: [8, 9], value: LIST },
};

/**
 * The draft's `policy` as sentences, with fields for the numbers.
 *
 * @param {Draft} draft whose policy has a list of groups for each activity
 * @param {Activity[]} activities
 */
export function ruleEditor(draft, activities) {
  const element = h('div', { class: 'rule-editor' });
  /** @returns {Record<string, Group[]>} */
  const policy = () => draft.get(['policy']) ?? {};
  /** @param {string} key */
  const nameOf = (key) => activities.find((activity) => isCalled(activity, key))?.name ?? key;

  /**
   * @param {string} key
   * @param {Group[]} groups
   */
  function replace(key, groups) {
    const rules = Object.entries({ ...policy(), [key]: groups.filter((group) => Object.keys(group).length > 0) });
    draft.set(['policy'], Object.fromEntries(rules.filter(([, rule]) => rule.length > 0)));
    draw();
  }

  /** @type {(key: string, index: number, change: (group: Group) => Group) => void} */
  const edit = (key, index, change) =>
    replace(
      key,
      policy()[key].map((group, at) => (at === index ? change(group) : group)),
    );

  /**
   * @param {string} key
   * @param {number} index
   */
  function sentence(key, index) {
    const kinds = Object.keys(policy()[key][index]).filter((kind) => kind in CONDITIONS);
    const of = index === 0 ? nameOf(key) : `${nameOf(key)}, reason ${index + 1}`;
    /** @type {(kind: string) => (group: Group) => Group} */
    const without = (kind) => (group) => Object.fromEntries(Object.entries(group).filter(([own]) => own !== kind));
    const clauses = kinds.map((kind, place) =>
      h(
        'div',
        { class: 'clause' },
        h('span', { class: 'muted' }, place > 0 ? 'and' : index > 0 ? 'or when' : 'when'),
        clause(draft, ['policy', key, String(index), kind], CONDITIONS[kind], of),
        iconButton('close', `Remove: ${CONDITIONS[kind].label}, ${of}`, () => edit(key, index, without(kind))),
      ),
    );
    const more = adder('and …', `Add a condition, ${of}`, conditionsBut(kinds), (kind) =>
      edit(key, index, (group) => ({ ...group, [kind]: CONDITIONS[kind].first })),
    );
    return h('div', { class: 'reason' }, clauses, more);
  }

  /** @param {string} key */
  function rule(key) {
    const name = nameOf(key);
    const stop = linkButton('Do not batch', () => replace(key, []));
    stop.ariaLabel = `Do not batch ${name}`;
    return h(
      'div',
      { class: 'rule', role: 'group', 'aria-label': name },
      h('div', { class: 'heading' }, h('p', {}, h('strong', {}, name), ' starts'), stop),
      policy()[key].map((_, index) => sentence(key, index)),
      adder('or when …', `Add a reason to start, ${name}`, conditionsBut([]), (kind) =>
        replace(key, [...policy()[key], { [kind]: CONDITIONS[kind].first }]),
      ),
    );
  }

  function draw() {
    const keys = Object.keys(policy());
    const others = activities.map(({ name }) => name).filter((name) => !keys.map(nameOf).includes(name));
    fill(
      element,
      keys.length > 0
        ? keys.map(rule)
        : h('p', { class: 'muted' }, 'Nothing is batched: each task starts as soon as it can.'),
      others.length > 0 &&
        adder(
          'Batch a step …',
          'Batch a step',
          others.map((name) => [name, name]),
          (name) => replace(name, [{ minSize: CONDITIONS.minSize.first }]),
        ),
    );
    draft.refresh();
  }

  draw();
  return element;
}

/**
 * A policy in the form that the editor takes.
 *
 * @param {object} policy
 */
export function editable(policy) {
  return Object.fromEntries(Object.entries(policy).flatMap(([key, rule]) => (rule ? [[key, [rule].flat()]] : [])));
}

/**
 * @param {Draft} draft
 * @param {Path} path
 * @param {Condition} condition
 * @param {string} of
 */
function clause(draft, path, { label, words: [before, after], value }, of) {
  const field =
    path.at(-1) === 'days'
      ? setField(draft, path, { label, of, choices: DAYS })
      : value && textField(draft, path, { label, of, value, required: true });
  field?.classList.add(path[3]);
  return [h('span', {}, before), field, after && h('span', {}, after)];
}

/** @param {string[]} present */
function conditionsBut(present) {
  return Object.entries(CONDITIONS)
    .filter(([kind]) => !present.includes(kind))
    .map(([kind, { label }]) => [kind, label]);
}

/**
 * @param {string} prompt
 * @param {string} label
 * @param {string[][]} choices values with their words
 * @param {(value: string) => void} add
 */
function adder(prompt, label, choices, add) {
  const options = [['', prompt], ...choices].map(([value, words]) => h('option', { value }, words));
  const select = h('select', { 'aria-label': label, 'data-key': label }, options);
  // On a closed list, an arrow key would add the first choice at once.
  select.addEventListener('keydown', (event) => {
    if (event.key.startsWith('Arrow') && 'showPicker' in select) {
      event.preventDefault();
      select.showPicker();
    }
  });
  select.addEventListener('change', () => select.value && add(select.value));
  return h('div', { class: 'field adder' }, select);
}
