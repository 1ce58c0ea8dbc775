import { DAY, HOUR, MINUTE, duration, fixed, placesOf } from '../common/units.js';

/**
 * Maps values to places from 0 to 1 along an axis.
 *
 * @typedef {object} Scale
 * @property {(value: number) => number} place
 * @property {(place: number) => number} value
 * @property {{ place: number, label: string }[]} ticks
 */

const MARGIN = 0.07;

/** Clock-like steps up to a day; decimal steps of seconds and of days continue the series on either side. */
const CLOCK_STEPS = [
  ...[1, 2, 5, 10, 15, 30],
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE),
  ...[1, 2, 3, 4, 6, 8, 12, 24].map((hours) => hours * HOUR),
];

/**
 * An axis that holds all values, with ticks at round numbers or round times. It stays linear where a value is zero.
 *
 * @param {number[]} values not empty
 * @param {{ isTime: boolean, logarithmic: boolean, maxTicks: number }} options
 * @returns {Scale}
 */
export function scaleFor(values, { isTime, logarithmic, maxTicks }) {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const isLog = logarithmic && low > 0;
  const [forth, back] = isLog ? [Math.log, Math.exp] : [Number, Number];
  const margin = MARGIN * (forth(high) - forth(low) || (isLog ? 1 : high) || 1);
  const [start, end] = [forth(low) - margin, forth(high) + margin];
  /** @param {number} value */
  const place = (value) => (forth(value) - start) / (end - start);

  const [from, to] = [Math.max(back(start), 0), back(end)];
  const ticks =
    isLog && to / from > 4 ? spreadTicks(from, to, isTime, place, maxTicks) : evenTicks(from, to, isTime, maxTicks);
  return {
    place,
    value: (at) => back(start + at * (end - start)),
    ticks: ticks.map(({ value, step }) => ({ place: place(value), label: tickLabel(value, step, isTime) })),
  };
}

/**
 * The least round step that is no less than `size`.
 *
 * @param {number} size
 * @param {boolean} isTime
 * @returns {number}
 */
function roundStep(size, isTime) {
  if (isTime && size >= 1) {
    return CLOCK_STEPS.find((step) => step >= size) ?? DAY * roundStep(size / DAY, false);
  }
  const power = 10 ** Math.floor(Math.log10(size));
  return power * ([1, 2, 5].find((digit) => digit * power >= size) ?? 10);
}

/**
 * @param {number} from
 * @param {number} to
 * @param {boolean} isTime
 * @param {number} maxTicks
 */
function evenTicks(from, to, isTime, maxTicks) {
  const step = roundStep((to - from) / maxTicks, isTime);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, index) => ({
    value: (first + index) * step,
    step,
  }));
}

/**
 * The round steps themselves, as far apart as their labels need.
 *
 * @param {number} from
 * @param {number} to
 * @param {boolean} isTime
 * @param {(value: number) => number} place
 * @param {number} maxTicks
 */
function spreadTicks(from, to, isTime, place, maxTicks) {
  const ticks = [];
  let lastPlace = -Infinity;
  for (let value = roundStep(from, isTime); value <= to; value = roundStep(value * 1.01, isTime)) {
    if (place(value) - lastPlace >= 0.8 / maxTicks) {
      ticks.push({ value, step: value });
      lastPlace = place(value);
    }
  }
  return ticks;
}

/**
 * @param {number} value
 * @param {number} step
 * @param {boolean} isTime
 */
function tickLabel(value, step, isTime) {
  if (value === 0) {
    return '0';
  }
  return isTime ? duration(value, step) : fixed(value, placesOf(step));
}
