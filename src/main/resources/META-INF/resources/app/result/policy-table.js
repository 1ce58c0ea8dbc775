import { fill, h } from '../common/dom.js';
import { card, column } from '../common/widgets.js';
import { changeBadge } from './figures.js';

/** @import { Kpi } from '../common/kpis.js' */
/** @import { Member } from '../types.js' */
/** @import { View } from './explorer.js' */

/**
 * The whole front as rows.
 *
 * @param {(member: Member) => void} choose
 */
export function policyTable(choose) {
  /** @type {Member[] | undefined} */
  let shown;
  const head = h('tr');
  const rows = h('tbody');

  /** @type {(kpi: Kpi, today: number | undefined, value: number) => HTMLElement} */
  const figure = (kpi, today, value) =>
    h('td', { class: 'figure' }, h('span', {}, kpi.format(value)), changeBadge(kpi, today, value));

  /** @type {(member: Member, index: number, view: View) => HTMLElement} */
  const row = (member, index, { baseline, timeKpi, costKpi }) =>
    h(
      'tr',
      { onclick: () => choose(member) },
      h(
        'td',
        {},
        h('label', {}, h('input', { type: 'radio', name: 'policy', 'data-key': member.id }), String(index + 1)),
      ),
      figure(timeKpi, baseline?.time, member.time),
      figure(costKpi, baseline?.cost, member.cost),
      h(
        'td',
        { class: 'words' },
        h('p', {}, member.suggested && h('span', { class: 'tag' }, 'Suggested'), words(member)),
      ),
    );

  /** @param {View} view */
  function show(view) {
    if (shown !== view.front) {
      shown = view.front;
      fill(
        head,
        ['Policy', view.timeKpi.label, view.costKpi.label, 'Rules'].map((label) => column(label)),
      );
      fill(
        rows,
        view.front.map((member, index) => row(member, index, view)),
      );
    }
    rows.querySelectorAll('input')[view.front.indexOf(view.chosen)].checked = true;
  }

  return {
    element: card(
      {
        title: 'All policies',
        lead: 'From the fastest to the cheapest, with the change against today.',
        class: 'policies',
      },
      h('div', { class: 'scroller' }, h('table', {}, h('thead', {}, head), rows)),
    ),
    show,
  };
}

/** @param {Member} member */
function words({ rules }) {
  const parts = rules.map((rule) => h('span', {}, h('b', {}, rule.activity), `: ${rule.description}. `));
  return h('span', {}, parts.length > 0 ? parts : 'No batching.');
}
