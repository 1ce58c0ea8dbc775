import { fill, h, uniqueId } from '../common/dom.js';
import { durationResolution } from '../common/units.js';
import { scaleFor } from './scale.js';

/** @import { View } from './explorer.js' */

const STEPS = 200;

/**
 * Asks for the cheapest policy within a time.
 *
 * @param {(limit: number) => void} onLimit
 */
export function limitSlider(onLimit) {
  /** @type {View} */
  let view;
  const id = uniqueId();
  const label = h('label', { for: id });
  const input = h('input', { id, type: 'range', min: 0, max: STEPS, oninput: slide });
  const element = h('div', { class: 'limit' }, label, input);

  /** The chart's kind of scale, from the fastest policy to the slowest. */
  function track() {
    const times = view.front.map((member) => member.time);
    const scale = scaleFor(times, { isTime: view.timeKpi.isTime, logarithmic: view.logarithmic, maxTicks: 1 });
    const start = scale.place(times[0]);
    const length = scale.place(times[times.length - 1]) - start;
    return {
      timeAt: (/** @type {number} */ step) => scale.value(start + (length * step) / STEPS),
      stepAt: (/** @type {number} */ time) => (STEPS * (scale.place(time) - start)) / length,
    };
  }

  /**
   * Rounded up to what is shown, so that the words are true of the answer.
   *
   * @param {number} time
   */
  function shownLimit(time) {
    const resolution = view.timeKpi.isTime ? durationResolution(time) : 0.01;
    return (Math.floor(time / resolution) + 1) * resolution;
  }

  /** The last limit that the slider itself set. Its thumb stays where the reader left it, however that was rounded. */
  let ownLimit = NaN;

  function slide() {
    ownLimit = shownLimit(track().timeAt(input.valueAsNumber));
    onLimit(ownLimit);
  }

  /** @param {View} next */
  function show(next) {
    const isSameTrack = view?.front === next.front && view.logarithmic === next.logarithmic;
    view = next;
    const { front, chosen, limit, timeKpi } = view;
    element.hidden = front.length < 2;
    if (limit !== ownLimit || !isSameTrack) {
      input.value = String(Math.round(track().stepAt(limit ?? chosen.time)));
    }
    const shown = timeKpi.format(limit ?? chosen.time);
    input.ariaValueText = shown;
    fill(label, `Cheapest policy within a ${timeKpi.label.toLowerCase()} of `, h('strong', {}, shown));
  }

  return { element, show };
}
