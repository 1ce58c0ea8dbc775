import { decimal } from '../common/units.js';
import { DURATION } from '../form/values.js';

/** @import { Member, MemberRule, Settings } from '../types.js' */

/**
 * What the people at one activity need to know.
 *
 * @typedef {{ activity: string, rule: string, usually: string[], urgent: string }} Instruction
 */

/**
 * @param {Member} member
 * @param {Settings} settings
 * @returns {Instruction[]}
 */
export function instructions({ rules, policy }, settings) {
  return rules.map((rule) => ({
    activity: rule.activity,
    rule: `${rule.description[0].toUpperCase()}${rule.description.slice(1)}.`,
    usually: usually(rule, entryOf(rule, settings.batching?.activities)?.maxSize),
    urgent: settings.urgent ? forUrgentWork(entryOf(rule, policy) ?? []) : 'Nothing is urgent. Take the oldest first.',
  }));
}

/**
 * Such as “service is express or rush”; empty if nothing is urgent.
 *
 * @param {Settings} settings
 */
export function urgentCases({ urgent }) {
  return Object.entries(urgent ?? {})
    .map(([attribute, values]) => `${attribute} is ${[values].flat().join(' or ')}`)
    .join(' and ');
}

/**
 * @param {MemberRule} rule
 * @param {object | null | undefined} byActivity
 * @returns {any}
 */
function entryOf({ activity, activityId }, byActivity) {
  const entries = Object.entries(byActivity ?? {});
  const exact = entries.find(([name]) => name === activity || name === activityId);
  return (exact ?? entries.find(([name]) => name.toLowerCase() === activity.toLowerCase()))?.[1];
}

/**
 * @param {MemberRule} rule
 * @param {number | undefined} maxSize
 */
function usually({ batchSize, batchesPerDay }, maxSize) {
  const limit = maxSize === undefined ? [] : [`never more than ${decimal(maxSize)}`];
  if (typeof batchSize !== 'number' || typeof batchesPerDay !== 'number') {
    return ['not measured until the search has ended', ...limit];
  }
  return batchesPerDay === 0
    ? ['no batch was simulated', ...limit]
    : [`about ${decimal(batchSize)} in a batch`, ...limit, pace(batchesPerDay)];
}

/** @param {number} perDay */
function pace(perDay) {
  const [batches, days] = [Math.round(perDay), Math.round(2 / perDay) / 2];
  if (batches > 1) {
    return `about ${decimal(batches)} batches a day`;
  }
  return days <= 1 ? 'about 1 batch a day' : `a batch about every ${days} days`;
}

/** @param {Record<string, unknown>[]} groups */
function forUrgentWork(groups) {
  const own = groups.filter((group) => 'sinceUrgent' in group);
  if (own.length === 0) {
    return 'Put it in first, but do not start early for it.';
  }
  const { sinceUrgent, resourceFree, ...others } = own[0];
  if (own.length > 1 || Object.keys(others).length > 0) {
    return 'Put it in first, and start early for it as the rule says.';
  }
  const when = sinceUrgent === 'PT0S' ? 'at once' : `after ${DURATION.write(sinceUrgent)}`;
  return `Put it in first. Start for it ${when}${resourceFree ? ', or as soon after as you can' : ''}, however small the batch.`;
}
