/** @import { Member } from '../types.js' */

/**
 * What the reader asked for. It outlives the front that it was made on: a growing front drops members all the time.
 *
 * @typedef {{ by: 'suggestion' } | { by: 'limit', time: number } | { by: 'member', id: string, time?: number, isOwn?: boolean }} Choice
 */

/**
 * @param {Member[]} front sorted by time, and not empty
 * @param {Choice} choice
 * @param {Member[]} [others] today and the user's own policies
 * @returns {Member}
 */
export function chosenMember(front, choice, others = []) {
  switch (choice.by) {
    case 'suggestion':
      return front.find((member) => member.suggested) ?? front[Math.floor((front.length - 1) / 2)];
    case 'limit':
      return front.findLast((member) => member.time <= choice.time) ?? front[0];
    case 'member':
      return (
        (choice.isOwn ? [...others, ...front] : [...front, ...others]).find((member) => member.id === choice.id) ??
        (choice.time === undefined ? chosenMember(front, { by: 'suggestion' }) : nearest(front, choice.time))
      );
  }
}

/**
 * @param {Member[]} front
 * @param {number} time
 */
function nearest(front, time) {
  return least(front, (member) => Math.abs(member.time - time));
}

/**
 * @template T
 * @param {T[]} items not empty
 * @param {(item: T) => number} measure
 */
export function least(items, measure) {
  return items.reduce((best, item) => (measure(item) < measure(best) ? item : best));
}
