import { h } from '../common/dom.js';
import { bullets, notice } from '../common/widgets.js';
import { Problem } from '../service/client.js';

/** @import { Child } from '../common/dom.js' */
/** @import { Session } from '../types.js' */

/**
 * @typedef {object} Page
 * @property {HTMLElement} root to be filled
 * @property {URLSearchParams} query
 * @property {Session} session
 * @property {(isConnected: boolean) => void} onConnection
 * @property {AbortSignal} signal aborts when the reader leaves
 */

export const LIST_LINK = '#/';
export const NEW_LINK = '#/new';

/**
 * @param {string} id
 * @param {URLSearchParams} [selection] the policy to open on, and those to compare
 */
export function optimizationLink(id, selection) {
  return `#/optimization?${new URLSearchParams({ id })}${selection?.size ? `&${selection}` : ''}`;
}

/**
 * Also names the browser's tab.
 *
 * @param {string} title
 * @param {{ back?: boolean, beside?: Child, below?: Child, tools?: Child }} parts
 */
export function pageHead(title, { back, beside, below, tools }) {
  document.title = `${title} · Batchfront`;
  return h(
    'div',
    { class: 'page-head' },
    h(
      'div',
      {},
      back && h('a', { class: 'back', href: LIST_LINK }, '← Optimizations'),
      h('div', { class: 'heading' }, h('h1', {}, title), beside),
      below,
    ),
    tools,
  );
}

/**
 * @param {string} title
 * @param {unknown} error
 * @param {(message: string) => string} [reword]
 */
export function errorNotice(title, error, reword = String) {
  const faults =
    error instanceof Problem ? error.errors.map(({ path, message }) => ({ path, message: reword(message) })) : [];
  return notice('error', title, faults.length > 0 ? faultList(faults) : h('p', {}, reword(messageOf(error))));
}

/** @param {import('../types.js').FieldError[]} faults */
export function faultList(faults) {
  return bullets(faults.map(({ path, message }) => (path ? `${path}: ${message}` : message)));
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
