import { fill, h } from '../common/dom.js';
import { card, column } from '../common/widgets.js';
import { changeBadge, policyWords } from './figures.js';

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
  const scroller = h('div', { class: 'scroller' }, h('table', {}, h('thead', {}, head), rows));
  let chosenId = '';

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
        h('p', {}, member.suggested && h('span', { class: 'tag' }, 'Suggested'), policyWords(member)),
      ),
    );

  /**
   * Scrolls the table alone; `scrollIntoView` would move the page away from the chart.
   *
   * @param {HTMLElement | undefined} target
   */
  function reveal(target) {
    const top = (target?.offsetTop ?? 0) - scroller.scrollTop;
    if (top < head.offsetHeight || top + (target?.offsetHeight ?? 0) > scroller.clientHeight) {
      scroller.scrollTop += top - scroller.clientHeight / 3;
    }
  }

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
    const position = view.front.indexOf(view.chosen);
    rows.querySelectorAll('input').forEach((input, index) => (input.checked = index === position));
    if (view.chosen.id !== chosenId && position >= 0) {
      chosenId = view.chosen.id;
      requestAnimationFrame(() => reveal(rows.rows[position]));
    }
  }

  return {
    element: card(
      {
        title: 'All policies',
        lead: 'From the fastest to the cheapest, with the change against today.',
        class: 'policies',
      },
      scroller,
    ),
    show,
  };
}
