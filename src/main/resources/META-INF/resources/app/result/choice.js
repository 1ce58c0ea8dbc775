/** @import { Member } from '../types.js' */

/**
 * What the reader asked for. It outlives the front that it was made on: a growing front drops members all the time.
 *
 * @typedef {{ by: 'suggestion' } | { by: 'limit', time: number } | { by: 'member', id: string, time: number }} Choice
 */

/**
 * @param {Member[]} front sorted by time, and not empty
 * @param {Choice} choice
 * @returns {Member}
 */
export function chosenMember(front, choice) {
  switch (choice.by) {
    case 'suggestion':
      return front.find((member) => member.suggested) ?? front[Math.floor((front.length - 1) / 2)];
    case 'limit':
      return front.findLast((member) => member.time <= choice.time) ?? front[0];
    case 'member':
      return (
        front.find((member) => member.id === choice.id) ?? least(front, ({ time }) => Math.abs(time - choice.time))
      );
  }
}

/**
 * @template T
 * @param {T[]} items not empty
 * @param {(item: T) => number} measure
 */
export function least(items, measure) {
  return items.reduce((best, item) => (measure(item) < measure(best) ? item : best));
}
