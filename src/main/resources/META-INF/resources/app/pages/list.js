import { fill, h } from '../common/dom.js';
import { icon } from '../common/icons.js';
import { isRunning, progressBar, statusBadge } from '../common/status.js';
import { counted, dateAndTime, decimal } from '../common/units.js';
import { column, emptyState } from '../common/widgets.js';
import { callJson } from '../service/client.js';
import { pause, persistently } from '../service/retry.js';
import { LIST_LINK, NEW_LINK, optimizationLink, pageHead } from './page.js';

/** @import { Summary, SummaryPage } from '../types.js' */
/** @import { Page } from './page.js' */

const PAGE_SIZE = 20;
const REFRESH_MS = 2000;

/**
 * All optimizations, newest first, kept up to date.
 *
 * @param {Page} page
 */
export async function listPage({ root, query, session, onConnection, signal }) {
  const page = Math.max(Number.parseInt(query.get('page') ?? '1') || 1, 1);
  const content = h('div', { class: 'stack' }, h('div', { class: 'spinner', role: 'status', 'aria-label': 'Loading' }));
  const create = h('a', { class: 'button primary', href: NEW_LINK }, icon('plus'), 'New optimization');
  fill(root, pageHead('Optimizations', { tools: session.canSubmit && create }), content);

  const load = () => callJson(`optimizations?page=${page - 1}&size=${PAGE_SIZE}`, { signal });
  let shown = '';
  for (;;) {
    /** @type {SummaryPage} */
    const list = await persistently(load, onConnection, signal);
    if (JSON.stringify(list) !== shown) {
      shown = JSON.stringify(list);
      fill(content, list.total === 0 ? nothingYet(session.canSubmit) : [table(list.items), pager(page, list.total)]);
    }
    do {
      await pause(REFRESH_MS, signal);
    } while (document.hidden);
  }
}

/** @param {boolean} canSubmit */
function nothingYet(canSubmit) {
  if (!canSubmit) {
    return emptyState(
      'front',
      'No optimizations yet',
      'Your token can read results. They appear here once someone starts a search.',
    );
  }
  return emptyState(
    'front',
    'Find out what batching would save',
    'Give Batchfront a process model or an event log. It finds the rules that trade time against cost best, and you choose among them.',
    h('a', { class: 'button primary', href: `${NEW_LINK}?example` }, 'Try the example'),
    h('a', { class: 'button', href: NEW_LINK }, 'Use my own process'),
  );
}

/** @param {Summary[]} items */
function table(items) {
  const head = ['Name', 'Status', 'Policies tried', 'Result', 'Created'].map((label) => column(label));
  return h(
    'div',
    { class: 'card flush' },
    h('table', { class: 'optimizations' }, h('thead', {}, h('tr', {}, head)), h('tbody', {}, items.map(row))),
  );
}

/** @param {Summary} item */
function row(item) {
  const { requestId, evaluated, budget, members, createdAt } = item;
  const tried = isRunning(item) ? `${decimal(evaluated)} of ${decimal(budget)}` : decimal(evaluated);
  return h(
    'tr',
    {},
    h('th', { scope: 'row' }, h('a', { href: optimizationLink(requestId), 'data-key': requestId }, requestId)),
    h('td', {}, statusBadge(item)),
    h('td', { class: 'tried' }, h('span', {}, tried), isRunning(item) && progressBar(item)),
    h('td', {}, members > 0 ? counted(members, 'policy', 'policies') : '–'),
    h('td', { class: 'muted' }, dateAndTime(createdAt)),
  );
}

/**
 * @param {number} page from 1
 * @param {number} total
 */
function pager(page, total) {
  const last = Math.ceil(total / PAGE_SIZE);
  /** @type {(label: string, target: number) => HTMLElement} */
  const link = (label, target) =>
    h('a', { class: 'button', href: `${LIST_LINK}?page=${target}`, 'data-key': label }, label);
  return (
    (last > 1 || page > 1) &&
    h(
      'nav',
      { class: 'pager', 'aria-label': 'Pages' },
      h('span', { class: 'muted' }, `Page ${page} of ${last}`),
      page > 1 && link('Newer', Math.min(page - 1, last)),
      page < last && link('Older', page + 1),
    )
  );
}
