import { fill, h } from '../common/dom.js';
import { KPIS, kpi as kpiNamed } from '../common/kpis.js';
import { card, column } from '../common/widgets.js';
import { changeBadge, policyWords } from './figures.js';

/** @import { View } from './explorer.js' */

/** Every KPI of the chosen policy, beside today's. */
export function kpiTable() {
  const rows = h('tbody');
  const today = h('span');
  const number = { class: 'number' };
  const head = h(
    'tr',
    {},
    column('Figure'),
    column('Today', number),
    column('Chosen', number),
    column('Change', number),
  );
  return {
    element: card(
      { title: 'Compared with today', lead: today, class: 'kpis' },
      h('table', {}, h('thead', {}, head), rows),
    ),
    /** @param {View} view */
    show({ chosen, baseline, update }) {
      fill(
        today,
        baseline &&
          (baseline.rules.length > 0
            ? [h('span', { class: 'status' }, 'Today'), ' ', policyWords(baseline)]
            : 'Today, nothing is batched.'),
      );
      fill(
        rows,
        KPIS.filter(({ key, isTime }) => key in chosen.kpis && !(isTime && chosen.overload))
          .map(({ key }) => kpiNamed(key, update.currency))
          .map((kpi) =>
            h(
              'tr',
              {},
              h('th', { scope: 'row' }, h('abbr', { title: kpi.meaning }, kpi.label)),
              h(
                'td',
                { class: 'number muted' },
                baseline && kpi.key in baseline.kpis ? kpi.format(baseline.kpis[kpi.key]) : '–',
              ),
              h('td', number, kpi.format(chosen.kpis[kpi.key])),
              h('td', number, changeBadge(kpi, baseline?.kpis[kpi.key], chosen.kpis[kpi.key])),
            ),
          ),
      );
    },
  };
}
