import { scaleFor } from './scale.js';

/** @import { Member } from '../types.js' */
/** @import { View } from './explorer.js' */
/** @import { Scale } from './scale.js' */

/** @typedef {{ x: Scale, y: Scale, width: number, at: (member: Member) => number[] }} Plane */

const PIXELS_PER_TICK = 80;

/**
 * An overloaded policy has no place on the chart.
 *
 * @param {View} view
 */
export function drawnMembers({ front, baseline, update }) {
  return [...front, ...(baseline ? [baseline] : []), ...update.alternatives.filter((member) => !member.overload)];
}

/**
 * Both axes run from 0 to 1, and the scales place points and grid lines on them: ECharts's own ticks know neither round
 * times nor a logarithmic axis of less than a decade.
 *
 * @param {View} view
 * @param {number} width
 * @returns {Plane}
 */
export function planeFor(view, width) {
  const { timeKpi, costKpi, logarithmic } = view;
  const members = drawnMembers(view);
  const times = members.flatMap((member) => interval(member.time, member.timeCi95));
  const costs = members.flatMap((member) => interval(member.cost, member.costCi95));
  const x = scaleFor(times, { isTime: timeKpi.isTime, logarithmic, maxTicks: Math.max(4, width / PIXELS_PER_TICK) });
  const y = scaleFor(costs, { isTime: costKpi.isTime, logarithmic, maxTicks: 7 });
  return { x, y, width, at: (member) => [x.place(member.time), y.place(member.cost)] };
}

/**
 * An interval that reaches zero is cut off at a tenth of its mean, so that it fits a logarithmic axis.
 *
 * @param {number} mean
 * @param {number | null | undefined} halfWidth
 */
export function interval(mean, halfWidth) {
  return [Math.max(mean - (halfWidth ?? 0), mean / 10), mean + (halfWidth ?? 0)];
}
