import { h } from './dom.js';
import { icon } from './icons.js';

/** @import { Attributes, Child } from './dom.js' */
/** @import { IconName } from './icons.js' */

/**
 * @param {string} label
 * @param {() => unknown} action
 * @param {{ icon?: IconName, kind?: 'primary' | 'quiet' | 'danger' }} [look]
 */
export function button(label, action, look = {}) {
  const attributes = { type: 'button', class: `button ${look.kind ?? ''}`, 'data-key': label, onclick: () => action() };
  return h('button', attributes, look.icon && icon(look.icon), label);
}

/**
 * An action that reads as part of a sentence.
 *
 * @param {string} label
 * @param {() => unknown} action
 */
export function linkButton(label, action) {
  return h('button', { type: 'button', class: 'link', 'data-key': label, onclick: () => action() }, label);
}

/**
 * @param {IconName} name
 * @param {string} label
 * @param {() => unknown} action
 */
export function iconButton(name, label, action) {
  const attributes = { type: 'button', class: 'button square', title: label, 'aria-label': label };
  return h('button', { ...attributes, 'data-key': label, onclick: () => action() }, icon(name));
}

/**
 * @param {{ title: Child, lead?: Child, tools?: Child[], class?: string }} head
 * @param {...(Child | Child[])} body
 */
export function card(head, ...body) {
  return h(
    'section',
    { class: `card ${head.class ?? ''}` },
    h(
      'header',
      {},
      h('h2', {}, head.title),
      head.tools && h('div', { class: 'tools' }, head.tools),
      head.lead && h('p', { class: 'muted' }, head.lead),
    ),
    ...body,
  );
}

/**
 * @param {'info' | 'warning' | 'error'} kind
 * @param {string} title
 * @param {...(Child | Child[])} body
 */
export function notice(kind, title, ...body) {
  return h(
    'div',
    { class: `notice ${kind}`, role: kind === 'error' ? 'alert' : 'status' },
    icon(kind === 'info' ? 'info' : 'alert'),
    h('div', {}, h('strong', {}, title), ...body),
  );
}

/** @param {Child[]} lines */
export function bullets(lines) {
  const items = lines.map((line) => h('li', {}, line));
  return h('ul', {}, items);
}

const WARNINGS_IN_VIEW = 3;
const WARNING_LENGTH = 150;

/**
 * A long warning gives its point first, and then a list of elements that would push the results off the screen.
 *
 * @param {string} text
 */
function abridged(text) {
  const cut = text.lastIndexOf(' ', WARNING_LENGTH);
  if (text.length < 1.5 * WARNING_LENGTH || cut < 0) {
    return text;
  }
  const more = h('button', { type: 'button', class: 'link' }, 'Show all');
  const line = h('span', {}, `${text.slice(0, cut)} … `, more);
  more.addEventListener('click', () => line.replaceChildren(text));
  return line;
}

/** @param {string[]} warnings */
export function warningsNotice(warnings) {
  const distinct = [...new Set(warnings)];
  const rest = distinct.slice(WARNINGS_IN_VIEW);
  return (
    distinct.length > 0 &&
    notice(
      'warning',
      distinct.length === 1 ? 'One thing to know' : `${distinct.length} things to know`,
      bullets(distinct.slice(0, WARNINGS_IN_VIEW).map(abridged)),
      rest.length > 0 && h('details', {}, h('summary', {}, `Show ${rest.length} more`), bullets(rest)),
    )
  );
}

/**
 * What stands in place of content that is not there, with the next step.
 *
 * @param {IconName} name
 * @param {string} title
 * @param {string} advice
 * @param {...Child} actions
 */
export function emptyState(name, title, advice, ...actions) {
  return h(
    'section',
    { class: `card empty ${name}` },
    h('span', { class: 'emblem' }, icon(name)),
    h('h2', {}, title),
    h('p', { class: 'muted' }, advice),
    actions.some(Boolean) && h('div', { class: 'tools' }, actions),
  );
}

/**
 * @param {string} label
 * @param {Attributes} [attributes]
 */
export function column(label, attributes = {}) {
  return h('th', { scope: 'col', ...attributes }, label);
}
