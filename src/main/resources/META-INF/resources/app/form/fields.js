import { h, refiller, uniqueId } from '../common/dom.js';
import { currencyIn } from './values.js';

/** @import { Child } from '../common/dom.js' */
/** @import { Model } from '../types.js' */
/** @import { Draft, Path } from './draft.js' */
/** @import { ValueKind } from './values.js' */

export const DAYS = new Map(
  ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'].map((day) => [
    day.toUpperCase(),
    day.slice(0, 3),
  ]),
);

/**
 * @typedef {object} Field
 * @property {string} label
 * @property {string} [of] whose field it is, for those who cannot see the row
 * @property {string | (() => string)} [hint]
 * @property {() => unknown} [inherited] what holds while the field is empty
 */

/**
 * Label, control, hint and error, bound to one path of the draft.
 *
 * @param {Draft} draft
 * @param {Path} path
 * @param {Field} field
 * @param {HTMLElement} control
 * @param {() => void} refreshControl
 */
function bound(draft, path, { label, of, hint }, control, refreshControl) {
  const error = h('p', { class: 'field-error', id: uniqueId() });
  const help = h('p', { class: 'muted small hint', id: uniqueId() });
  control.id = uniqueId();
  control.ariaLabel = of ? `${label}, ${of}` : label;
  control.setAttribute('aria-describedby', `${error.id} ${help.id}`);
  const element = h('div', { class: 'field' }, h('label', { for: control.id }, label), control, error, help);
  draft.watch(() => {
    refreshControl();
    help.textContent = typeof hint === 'function' ? hint() : (hint ?? '');
  });
  draft.onError(path, (message) => {
    error.textContent = message;
    control.ariaInvalid = message ? 'true' : null;
    if (message) {
      element.dispatchEvent(new Event('reveal', { bubbles: true }));
    }
  });
  return element;
}

/**
 * @param {Draft} draft
 * @param {Path} path
 * @param {Field & { value: ValueKind, empty?: string, required?: boolean }} field `empty` names the lack of any value
 */
export function textField(draft, path, field) {
  const { read, write, keyboard } = field.value;
  const input = h('input', { type: 'text', inputmode: keyboard, autocomplete: 'off', spellcheck: 'false' });
  /** @type {unknown} */
  let typed;
  input.addEventListener('input', () => {
    typed = input.value.trim() ? read(input.value.trim()) : field.required ? '' : undefined;
    draft.set(path, typed);
    const currency = typeof typed === 'number' && currencyIn(input.value);
    if (currency && draft.get(['currency']) === undefined) {
      draft.set(['currency'], currency);
    }
  });
  return bound(draft, path, field, input, () => {
    const [value, inherited] = [draft.get(path), field.inherited?.()];
    input.placeholder = inherited === undefined ? (field.empty ?? '') : write(inherited);
    if (value !== typed) {
      typed = value;
      input.value = value === undefined ? '' : write(value);
    }
  });
}

/**
 * @param {Draft} draft
 * @param {Path} path
 * @param {Field & { choices: Map<string, string> | (() => Map<string, string>) }} field
 */
export function selectField(draft, path, field) {
  const select = h('select');
  const offer = refiller(select);
  select.addEventListener('change', () =>
    draft.set(path, select.value === field.inherited?.() ? undefined : select.value),
  );
  return bound(draft, path, field, select, () => {
    const choices = [...(field.choices instanceof Map ? field.choices : field.choices())];
    offer(choices, () => choices.map(([value, label]) => h('option', { value }, label)));
    select.value = draft.get(path) ?? field.inherited?.();
    select.classList.toggle('inherited', draft.get(path) === undefined);
  });
}

/**
 * @param {Draft} draft
 * @param {Path} path
 * @param {Field} field
 */
export function checkField(draft, path, field) {
  const input = h('input', { type: 'checkbox' });
  input.addEventListener('change', () =>
    draft.set(path, input.checked === field.inherited?.() ? undefined : input.checked),
  );
  return bound(draft, path, field, input, () => (input.checked = draft.get(path) ?? field.inherited?.()));
}

/**
 * Any of a few values, such as weekdays. With none picked, the inherited ones hold.
 *
 * @param {Draft} draft
 * @param {Path} path
 * @param {Field & { choices: Map<string | number, string> }} field
 */
export function setField(draft, path, field) {
  const values = [...field.choices.keys()];
  const boxes = values.map(() => h('input', { type: 'checkbox' }));
  const chips = [...field.choices.values()].map((label, index) => h('label', { class: 'chip' }, boxes[index], label));
  const group = h('div', { class: 'chips', role: 'group', tabindex: -1 }, chips);
  group.addEventListener('change', () => {
    const picked = values.filter((_, index) => boxes[index].checked);
    draft.set(path, picked.length > 0 ? picked : undefined);
  });
  return bound(draft, path, field, group, () => {
    const picked = [draft.get(path) ?? field.inherited?.() ?? []].flat().map((value) => String(value).toUpperCase());
    boxes.forEach((box, index) => (box.checked = picked.some((value) => isSame(value, values[index]))));
  });
}

/**
 * Settings may have `MON` for `MONDAY`, and `08:00` for 8.
 *
 * @param {string} given
 * @param {string | number} choice
 */
function isSame(given, choice) {
  return typeof choice === 'number'
    ? Number.parseInt(given) === choice
    : choice.toUpperCase() === given || DAYS.get(choice)?.toUpperCase() === given;
}

/**
 * A case filter of one value. One that says more, from a file, stays on offer.
 *
 * @param {Draft} draft
 * @param {Path} path
 * @param {Field & { attributes: Model['attributes'], none: string }} field
 */
export function filterField(draft, path, field) {
  /** @param {object} filter */
  const words = (filter) =>
    Object.entries(filter)
      .map(([name, value]) => `${name}: ${[value].flat().join(' or ')}`)
      .join(', ');
  const offered = field.attributes.flatMap(({ name, values }) => values.map((value) => ({ [name]: value })));
  const filters = new Map([draft.get(path) ?? [], offered].flat().map((filter) => [words(filter), filter]));
  const select = h(
    'select',
    {},
    h('option', { value: '' }, field.none),
    [...filters.keys()].map((value) => h('option', { value }, value)),
  );
  select.addEventListener('change', () => draft.set(path, filters.get(select.value)));
  return bound(draft, path, field, select, () => (select.value = words(draft.get(path) ?? {})));
}

/**
 * Fields that most people leave alone. It opens when one of them has an error.
 *
 * @param {string} summary
 * @param {...Child} fields
 */
export function moreFields(summary, ...fields) {
  const details = h('details', {}, h('summary', {}, summary), h('div', { class: 'fields' }, fields));
  details.addEventListener('reveal', () => (details.open = true));
  return details;
}
