import { h } from '../common/dom.js';
import { monthly } from '../common/money.js';
import { roughAmount, signed } from '../common/units.js';
import { column } from '../common/widgets.js';
import { verdict } from '../result/figures.js';

/** @import { Kpi } from '../common/kpis.js' */
/** @import { View } from '../result/explorer.js' */

/**
 * The chosen policy's changes from today, each with what it adds to those before it. Without steps, its rules.
 *
 * @param {View} view
 */
export function stepsTable({ update, chosen, baseline, timeKpi, costKpi }) {
  const { steps, rules } = chosen;
  const isMonthly = costKpi.isMoney && typeof update.casesPerMonth === 'number';
  const perCase = costKpi.key === 'cost' ? chosen.kpis.instancesPerCase : 1;

  /** @type {(side: 'time' | 'cost', kpi: Kpi, index: number) => HTMLElement} */
  function gain(side, kpi, index) {
    const [before, after] = [(index === 0 ? baseline : steps[index - 1])?.[side], steps[index][side]];
    const cell = h('td', { class: 'number', 'data-label': heads[side] });
    if (after === null || typeof before !== 'number') {
      cell.append(after === null ? 'still overloaded' : `to ${kpi.format(after)}`);
      return cell;
    }
    const difference = after - before;
    const text =
      side === 'cost' && isMonthly
        ? `${difference > 0 ? 'costs ' : ''}${monthly(update, Math.abs(difference) * perCase)}`
        : signed(difference, kpi.isTime ? kpi.formatMargin : kpi.format);
    cell.append(h('b', { class: verdict(kpi, difference) }, difference === 0 ? 'same' : text));
    return cell;
  }

  const heads = { batches: 'Batches a day', cost: isMonthly ? 'Saves a month' : costKpi.label, time: timeKpi.label };
  const hasSteps = steps.length > 0;
  const rows = (hasSteps ? steps : rules).map(({ activity, activityId, description }, index) => {
    const perDay = rules.find((rule) => rule.activityId === activityId)?.batchesPerDay;
    return h(
      'tr',
      {},
      h('th', { scope: 'row' }, h('b', {}, `${hasSteps ? `${index + 1}. ` : ''}${activity}`), `: ${description}.`),
      h('td', { class: 'number', 'data-label': heads.batches }, perDay ? roughAmount(perDay) : '–'),
      hasSteps && [gain('cost', costKpi, index), gain('time', timeKpi, index)],
    );
  });
  const figures = hasSteps ? Object.values(heads) : [heads.batches];
  const head = [
    column(hasSteps ? 'What to change, in the best order' : 'Its rules'),
    ...figures.map((label) => column(label, { class: 'number' })),
  ];
  return rows.length > 0
    ? h('table', { class: 'steps' }, h('thead', {}, h('tr', {}, head)), h('tbody', {}, rows))
    : h('p', {}, 'Batch nothing: start each task as soon as it can start.');
}
