import { h } from '../common/dom.js';
import { change } from '../common/units.js';

/** @import { Kpi } from '../common/kpis.js' */
/** @import { FrontUpdate, Member } from '../types.js' */

/**
 * @param {Kpi} kpi
 * @param {number} difference
 */
export function verdict(kpi, difference) {
  return !kpi.lowerIsBetter || difference === 0 ? 'neutral' : difference < 0 ? 'better' : 'worse';
}

/**
 * A figure's change against today.
 *
 * @param {Kpi} kpi
 * @param {number | undefined} today
 * @param {number} value
 */
export function changeBadge(kpi, today, value) {
  if (today === undefined) {
    return null;
  }
  const text = change(today, value, kpi.format);
  return h('span', { class: `change ${verdict(kpi, text ? value - today : 0)}` }, text ?? 'same');
}

/**
 * A whole policy as running text.
 *
 * @param {Member} member
 */
export function policyWords({ rules }) {
  const parts = rules.map((rule) => h('span', {}, h('b', {}, rule.activity), `: ${rule.description}. `));
  return h('span', {}, parts.length > 0 ? parts : 'No batching.');
}

/**
 * What a policy is called: by its number on the front, by its own name, or today.
 *
 * @param {FrontUpdate} update
 * @param {Member} member
 */
export function titleOf({ front }, member) {
  const position = front.findIndex(({ id }) => id === member.id);
  return member.name ?? (position < 0 ? 'Today' : `Policy ${position + 1}`);
}
