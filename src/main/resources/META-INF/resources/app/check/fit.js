import { fitWords } from '../answer/goal-words.js';
import { poorFitNotice } from '../answer/premises.js';
import { h } from '../common/dom.js';
import { duration } from '../common/units.js';
import { column, notice } from '../common/widgets.js';
import { distributionChart, percentilesIn } from '../workbench/distribution-chart.js';
import { fitVerdict, furthestSteps } from './fit-verdict.js';

/** @import { Fit } from '../types.js' */

/**
 * A model beside its log.
 *
 * @param {Fit} fit
 * @param {AbortSignal} signal
 */
export function fitSection(fit, signal) {
  const chart = distributionChart('From first start to last end', signal);
  /** @param {'log' | 'model'} side */
  const points = (side) =>
    percentilesIn(Object.fromEntries(Object.entries(fit.caseSpan).map(([key, figure]) => [key, figure[side]])));
  chart.show([
    { name: 'Log', points: points('log') },
    { name: 'Model', points: points('model') },
  ]);
  const rows = furthestSteps(fit).map(({ name, log, model }) =>
    h(
      'tr',
      {},
      h('th', { scope: 'row' }, name),
      [log, model].map((time) => h('td', { class: 'number' }, duration(time))),
    ),
  );
  const head = [
    column('Steps that differ most'),
    ...['Log', 'Model'].map((label) => column(label, { class: 'number' })),
  ];
  const steps =
    rows.length > 0 &&
    h(
      'div',
      {},
      h('table', {}, h('thead', {}, h('tr', {}, head)), h('tbody', {}, rows)),
      h('p', { class: 'muted small note' }, 'The time that an average case spends on a step, with the wait before it.'),
    );
  return [verdict(fit), h('div', { class: 'pair' }, chart.element, steps)];
}

/** @param {Fit} fit */
function verdict(fit) {
  switch (fitVerdict(fit)) {
    case 'poor':
      return poorFitNotice(fit, h('p', {}, 'Check the columns above, and the teams’ sizes and hours below.'));
    case 'rough':
      return notice(
        'warning',
        'The model matches its log only roughly',
        h('p', {}, `${fitWords(fit)} Trust it to rank policies, but not to the hour.`),
      );
    case 'close':
      return notice('info', 'The model matches its log', h('p', {}, fitWords(fit)));
  }
}
