import { h } from './dom.js';

/** @import { Progress } from '../types.js' */

/** @type {Record<string, string>} */
const LABELS = {
  waiting: 'Waiting',
  searching: 'Searching',
  simplifying: 'Simplifying',
  confirming: 'Confirming',
  running: 'Running',
  completed: 'Completed',
  cancelled: 'Cancelled',
  failed: 'Failed',
  rejected: 'Rejected',
};

/** @param {Progress} progress */
export function isRunning(progress) {
  return progress.status === 'running';
}

/** @param {Progress} progress */
export function statusBadge(progress) {
  const state = isRunning(progress) && progress.phase && progress.phase in LABELS ? progress.phase : progress.status;
  return h('span', { class: `status ${progress.status} ${state}` }, LABELS[state] ?? state);
}

/** @param {Progress} progress */
export function progressBar(progress) {
  return h('progress', {
    max: Math.max(progress.budget, 1),
    value: progress.evaluated,
    'aria-label': 'Policies tried',
  });
}
