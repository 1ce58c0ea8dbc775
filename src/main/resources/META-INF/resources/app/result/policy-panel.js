import { fill, h } from '../common/dom.js';
import { counted, signed } from '../common/units.js';
import { button, iconButton } from '../common/widgets.js';
import { changeBadge, verdict } from './figures.js';

/** @import { Kpi } from '../common/kpis.js' */
/** @import { Member, MemberRule } from '../types.js' */
/** @import { PolicyDownload, View } from './explorer.js' */

/**
 * The chosen policy: what it achieves, and what to do.
 *
 * @param {{ step: (by: number) => void, suggest: () => void, downloads: PolicyDownload[] }} actions
 */
export function policyPanel({ step, suggest, downloads }) {
  /** @type {Member} */
  let chosen;
  const title = h('h2');
  const tag = h('span', { class: 'tag' }, 'Suggested');
  const back = h('button', { type: 'button', class: 'link', onclick: suggest }, 'Show suggested');
  const faster = iconButton('left', 'Faster policy', () => step(-1));
  const cheaper = iconButton('right', 'Cheaper policy', () => step(1));
  const heading = h('h3');
  const objectives = h('div', { class: 'objectives' });
  const rules = h('div', { class: 'rules', tabindex: 0, role: 'group', 'aria-label': 'Rules' });
  const note = h('p', { class: 'muted small' });
  const saveButtons = downloads.map(({ label, save }, index) =>
    button(label, () => save(chosen), { icon: 'download', kind: index === 0 ? 'primary' : undefined }),
  );
  const element = h(
    'section',
    { class: 'card policy' },
    h('header', {}, h('div', { class: 'heading' }, title, tag, back), h('div', { class: 'tools' }, faster, cheaper)),
    objectives,
    heading,
    rules,
    h('footer', {}, note, h('div', { class: 'tools' }, saveButtons)),
  );

  /** @param {View} view */
  function show(view) {
    const { front, baseline, timeKpi, costKpi } = view;
    chosen = view.chosen;
    const position = front.indexOf(chosen);
    title.textContent = `Policy ${position + 1} of ${front.length}`;
    tag.hidden = !chosen.suggested;
    back.hidden = chosen.suggested || !front.some((member) => member.suggested);
    // Not `disabled`, which would drop the keyboard focus at either end.
    faster.ariaDisabled = String(position === 0);
    cheaper.ariaDisabled = String(position === front.length - 1);
    fill(
      objectives,
      objective(timeKpi, chosen.time, chosen.timeCi95, baseline?.time),
      objective(costKpi, chosen.cost, chosen.costCi95, baseline?.cost),
    );
    heading.textContent =
      chosen.rules.length > 0 ? `Batch ${counted(chosen.rules.length, 'activity', 'activities')}` : 'Batch nothing';
    const items = chosen.rules.map((rule, index) => ruleItem(rule, index + 1, view));
    fill(rules, items.length > 0 ? h('ol', {}, items) : h('p', {}, 'Start each task as soon as it can start.'));
    saveButtons.forEach((saveButton) => (saveButton.disabled = chosen.policy === null));
    note.textContent = noteOn(view);
  }

  return { element, show };
}

/** @param {View} view */
function noteOn({ confirmed, update }) {
  if (!confirmed) {
    return update.status === 'running'
      ? 'Provisional. Intervals and each rule’s effect follow when the search ends.'
      : 'Not confirmed on fresh simulations, so these figures may be optimistic.';
  }
  return 'Confirmed on fresh simulations; ± is the 95% interval.';
}

/**
 * @param {Kpi} kpi
 * @param {number} value
 * @param {number | null | undefined} halfWidth
 * @param {number | undefined} today
 */
function objective(kpi, value, halfWidth, today) {
  return h(
    'div',
    { class: 'objective' },
    h('span', { class: 'muted', title: kpi.meaning }, kpi.label),
    h(
      'p',
      {},
      h('strong', {}, kpi.format(value)),
      typeof halfWidth === 'number' && h('span', { class: 'muted small' }, `± ${kpi.formatMargin(halfWidth)}`),
    ),
    today !== undefined &&
      h('p', {}, changeBadge(kpi, today, value), h('span', { class: 'muted small' }, `today ${kpi.format(today)}`)),
  );
}

/**
 * @param {MemberRule} rule
 * @param {number} number as on the diagram
 * @param {View} view
 */
function ruleItem({ activity, description, timeEffect, costEffect }, number, { timeKpi, costKpi }) {
  /** @type {(kpi: Kpi, difference: number) => HTMLElement} */
  const buys = (kpi, difference) =>
    h(
      'span',
      {},
      `${kpi.label} `,
      h('b', { class: verdict(kpi, difference) }, difference === 0 ? 'same' : signed(difference, kpi.format)),
    );
  return h(
    'li',
    {},
    h('span', { class: 'rule-number' }, String(number)),
    h(
      'div',
      {},
      h('strong', {}, activity),
      h('p', { class: 'sentence' }, description),
      typeof timeEffect === 'number' &&
        typeof costEffect === 'number' &&
        h(
          'p',
          { class: 'effect muted small', title: 'Compared with the same policy without this rule' },
          buys(timeKpi, timeEffect),
          buys(costKpi, costEffect),
        ),
    ),
  );
}
