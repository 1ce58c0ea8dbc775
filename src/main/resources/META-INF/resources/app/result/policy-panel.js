import { overloadWords } from '../answer/goal-words.js';
import { fill, h } from '../common/dom.js';
import { counted, signed } from '../common/units.js';
import { button, iconButton } from '../common/widgets.js';
import { changeBadge, titleOf, verdict } from './figures.js';

/** @import { Kpi } from '../common/kpis.js' */
/** @import { Member, MemberRule } from '../types.js' */
/** @import { View } from './explorer.js' */

/**
 * The chosen policy: what it achieves, and what to do.
 *
 * @param {object} actions
 * @param {(by: number) => void} actions.step
 * @param {() => void} actions.suggest
 * @param {(member: Member) => void} actions.togglePin
 * @param {(member: Member) => void} [actions.edit]
 * @param {{ label: string, save: (member: Member) => unknown }[]} actions.downloads
 */
export function policyPanel({ step, suggest, togglePin, edit, downloads }) {
  /** @type {Member} */
  let chosen;
  const title = h('h2');
  const tag = h('span', { class: 'tag' }, 'Suggested');
  const back = h('button', { type: 'button', class: 'link', onclick: suggest }, 'Show suggested');
  const faster = iconButton('left', 'Faster policy', () => step(-1));
  const cheaper = iconButton('right', 'Cheaper policy', () => step(1));
  const heading = h('div', { class: 'rules-head' });
  const objectives = h('div', { class: 'objectives' });
  const rules = h('div', { class: 'rules', tabindex: 0, role: 'group', 'aria-label': 'Rules' });
  const note = h('p', { class: 'muted small' });
  const saveButtons = downloads.map(({ label, save }, index) =>
    button(label, () => save(chosen), { icon: 'download', kind: index === 0 ? 'primary' : undefined }),
  );
  const pin = button('Pin to compare', () => togglePin(chosen), { icon: 'pin' });
  const editButton = edit && button('Edit the rules', () => edit(chosen), { icon: 'edit' });
  const element = h(
    'section',
    { class: 'card policy' },
    h('header', {}, h('div', { class: 'heading' }, title, tag, back), h('div', { class: 'tools' }, faster, cheaper)),
    objectives,
    heading,
    rules,
    h('footer', {}, note, h('div', { class: 'tools' }, editButton, pin), h('div', { class: 'tools' }, saveButtons)),
  );

  /** @param {View} view */
  function show(view) {
    const { front, baseline, timeKpi, costKpi } = view;
    chosen = view.chosen;
    const position = front.indexOf(chosen);
    title.textContent = titleOf(view.update, chosen) + (position < 0 ? '' : ` of ${front.length}`);
    pin.ariaPressed = String(view.pinned.some(({ id }) => id === chosen.id));
    tag.hidden = !chosen.suggested;
    back.hidden = chosen.suggested || !front.some((member) => member.suggested);
    // Not `disabled`, which would drop the keyboard focus at either end.
    faster.ariaDisabled = String(position === 0);
    cheaper.ariaDisabled = String(position === front.length - 1);
    fill(
      objectives,
      chosen.overload
        ? h('p', { class: 'worse overload' }, overloadWords(chosen.overload))
        : [
            objective(timeKpi, chosen.time, chosen.timeCi95, baseline?.time),
            objective(costKpi, chosen.cost, chosen.costCi95, baseline?.cost),
          ],
    );
    const count = chosen.rules.length;
    fill(
      heading,
      h('h3', {}, count > 0 ? `Batch ${counted(count, 'activity', 'activities')}` : 'Batch nothing'),
      chosen.rules.some((rule) => typeof rule.timeEffect === 'number') &&
        h('span', { class: 'muted small' }, 'Effects: against this policy without that one rule'),
    );
    const items = chosen.rules.map((rule, index) => ruleItem(rule, index + 1, view));
    fill(rules, items.length > 0 ? h('ol', {}, items) : h('p', {}, 'Start each task as soon as it can start.'));
    [...saveButtons, editButton ?? []].flat().forEach((control) => (control.disabled = chosen.policy === null));
    note.textContent = noteOn(view);
  }

  return { element, show };
}

/** @param {View} view */
function noteOn({ chosen, confirmed, update }) {
  if (!confirmed && typeof chosen.timeCi95 !== 'number') {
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
  return h(
    'li',
    {},
    h('span', { class: 'rule-number' }, String(number)),
    h('strong', {}, activity),
    effect(timeKpi, timeEffect),
    effect(costKpi, costEffect),
    h('p', { class: 'sentence' }, description),
  );
}

/**
 * @param {Kpi} kpi
 * @param {number | null | undefined} difference
 */
function effect(kpi, difference) {
  if (typeof difference !== 'number') {
    return null;
  }
  const text = difference === 0 ? 'same' : signed(difference, kpi.isTime ? kpi.formatMargin : kpi.format);
  const title = `${kpi.label} with this rule, against the same policy without it: ${text}`;
  return h('b', { class: `effect ${verdict(kpi, difference)}`, title }, text);
}
