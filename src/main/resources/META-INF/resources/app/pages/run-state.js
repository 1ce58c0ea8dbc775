import { h } from '../common/dom.js';
import { isRunning, progressBar } from '../common/status.js';
import { decimal } from '../common/units.js';
import { emptyState, notice } from '../common/widgets.js';
import { faultList } from './page.js';

/** @import { FrontUpdate } from '../types.js' */

/**
 * The line under the title: how far the search has come.
 *
 * @param {FrontUpdate} update
 */
export function progressLine(update) {
  const tried = decimal(update.evaluated);
  const text = {
    waiting: 'Accepted',
    searching: `${tried} of at most ${decimal(update.budget)} policies tried`,
    simplifying: `${tried} policies tried. Removing conditions that make no difference`,
    confirming: `${tried} policies tried. Checking the best on fresh simulations`,
    finished: update.evaluated > 0 && `${tried} policies tried, ${update.front.length} worth choosing from`,
  }[update.phase];
  return [isRunning(update) && progressBar(update), h('span', {}, text)];
}

/**
 * Why a run ended early, and what to do about it.
 *
 * @param {FrontUpdate} update
 */
export function endNotice({ status, error, front }) {
  const cause = error?.errors?.length ? faultList(error.errors) : h('p', {}, error?.message);
  const partial = front.length > 0 ? 'Below are the policies found until then. ' : '';
  switch (status) {
    case 'rejected':
      return notice(
        'error',
        'This request was rejected',
        cause,
        h('p', {}, 'Correct it, and send it under a new name.'),
      );
    case 'failed':
      return notice(
        'error',
        'This optimization failed',
        cause,
        h('p', {}, `${partial}Run it again; if it fails again, give this message to whoever runs the service.`),
      );
    case 'cancelled':
      return notice(
        'info',
        'This optimization was cancelled',
        h('p', {}, `${partial}Run it again for confirmed figures.`),
      );
    default:
      return null;
  }
}

/**
 * What stands in for a front that has no member yet.
 *
 * @param {FrontUpdate} update
 */
export function beforeResults(update) {
  if (!isRunning(update)) {
    return null;
  }
  return update.phase === 'waiting'
    ? emptyState(
        'wait',
        'Waiting for its turn',
        'It starts as soon as the service has room. You can leave this page and come back.',
      )
    : emptyState(
        'wait',
        'Simulating the process as it runs today',
        'The first policies appear in a moment. If none do, ask whoever runs the service to check that a worker is up.',
      );
}
