import { h } from '../common/dom.js';
import { icon } from '../common/icons.js';
import { decimal, duration, fixed } from '../common/units.js';

/** @import { Attainment, Fit, FrontUpdate, Member } from '../types.js' */

/** As in `simulation.Overload`: the activity hardly ever starts. */
const HIGHEST_LOAD = 100;

/** @param {NonNullable<Member['overload']>} overload */
export function overloadWords({ activity, load }) {
  const cause = load >= HIGHEST_LOAD ? 'hardly ever starts' : `has a load of ${decimal(100 * Math.max(1.01, load))}%`;
  return `Overloaded: “${activity}” ${cause}, so waits grow without bound.`;
}

/**
 * Rounded down, so that a share that falls short never looks as if it sufficed.
 *
 * @param {Attainment} attainment
 */
export function attainmentWords({ share, met }) {
  return share === null
    ? 'no case matches'
    : `${met ? 'met' : 'not met'}, ${fixed(Math.floor(1000 * share + 1e-9) / 10, 1)}%`;
}

/** @param {Member} member */
export function missesRequirement({ requirements }) {
  return requirements.some(({ share, met }) => share !== null && !met);
}

/**
 * @param {FrontUpdate} update
 * @param {Member} member
 */
export function requirementList({ requirements }, member) {
  const items = member.requirements.map((attainment, index) =>
    h(
      'li',
      {},
      h('span', { class: attainment.met ? 'better' : 'worse' }, icon(attainment.met ? 'check' : 'close')),
      h('span', {}, `${requirements[index]?.description}: `, h('b', {}, attainmentWords(attainment))),
    ),
  );
  return items.length > 0 && h('ul', { class: 'promises' }, items);
}

/** @param {Fit} fit */
export function fitWords({ caseSpan: { mean } }) {
  return `Cases take ${duration(mean.model)} in the model and ${duration(mean.log)} in the log, from first start to last end.`;
}
