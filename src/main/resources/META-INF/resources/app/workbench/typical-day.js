import { DAY } from '../common/units.js';

/** @import { Timeline } from '../types.js' */

const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

/**
 * The beginning of the day that has the median load among those on which batches leave.
 *
 * @param {Timeline['activities'][number]['batches']} batches
 * @param {number} from
 */
export function typicalDay(batches, from) {
  /** @type {Map<number, number>} */
  const loads = new Map();
  for (const { at, size } of batches) {
    loads.set(at - (at % DAY), (loads.get(at - (at % DAY)) ?? 0) + size);
  }
  const days = [...loads].sort((one, other) => one[1] - other[1]);
  return days[Math.floor(days.length / 2)]?.[0] ?? from - (from % DAY);
}

/** @param {number} seconds since a Monday at 00:00 */
export function weekday(seconds) {
  return WEEKDAYS[Math.floor(seconds / DAY) % WEEKDAYS.length];
}

/** @param {number} seconds since any midnight */
export function timeOfDay(seconds) {
  return new Date(1000 * seconds).toISOString().slice(11, 16);
}
