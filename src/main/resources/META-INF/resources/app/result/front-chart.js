import { missesRequirement } from '../answer/goal-words.js';
import { fill, h } from '../common/dom.js';
import { responsiveChart } from './chart.js';
import { least } from './choice.js';
import { titleOf } from './figures.js';
import { frontOption } from './front-option.js';
import { drawnMembers, planeFor } from './plane.js';

/** @import { Member } from '../types.js' */
/** @import { View } from './explorer.js' */

/** How far from a point a click or a fingertip may land, in pixels. */
const REACH = 48;

/** @type {Record<string, number>} */
const KEY_STEPS = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

/**
 * The front as a chart. To assistive technology it is a slider over the policies, from fastest to cheapest.
 *
 * @param {{ choose: (member: Member) => void, step: (by: number) => void }} actions
 * @param {AbortSignal} signal
 */
export function frontChart({ choose, step }, signal) {
  /** @type {View} */
  let view;
  const canvas = h('div', {
    class: 'front-chart',
    tabindex: 0,
    role: 'slider',
    'aria-label': 'Policies on the front',
    'aria-valuemin': 1,
    onclick: pick,
    onkeydown: move,
  });
  const costAxis = h('p', { class: 'axis-name' });
  const timeAxis = h('p', { class: 'axis-name' });
  const required = h('p', { class: 'muted small' });
  const legend = h('ul', { class: 'legend' });
  const chart = responsiveChart(canvas, (colours, width) => frontOption(view, planeFor(view, width), colours), signal);

  /** @param {MouseEvent} event */
  function pick(event) {
    const { left, top } = canvas.getBoundingClientRect();
    const plane = planeFor(view, canvas.clientWidth);
    /** @param {Member} member */
    const distance = (member) => {
      const [x, y] = chart.pixelsOf(plane.at(member));
      return Math.hypot(left + x - event.clientX, top + y - event.clientY);
    };
    const nearest = least(drawnMembers(view), distance);
    if (distance(nearest) <= REACH) {
      choose(nearest);
    }
  }

  /** @param {KeyboardEvent} event */
  function move(event) {
    if (event.key in KEY_STEPS && !event.altKey && !event.metaKey) {
      event.preventDefault();
      step(KEY_STEPS[event.key]);
    }
  }

  /** @param {View} next */
  function show(next) {
    view = next;
    const { front, chosen, timeKpi, costKpi } = view;
    costAxis.textContent = `↑ ${costKpi.label}`;
    timeAxis.textContent = `${timeKpi.label} →`;
    fill(
      legend,
      h('li', { class: 'key-policy' }, 'Policy'),
      h('li', { class: 'key-chosen' }, 'Chosen'),
      view.update.alternatives.length > 0 && h('li', { class: 'key-own' }, 'Your own'),
      drawnMembers(view).some(missesRequirement) && h('li', { class: 'key-missed' }, 'Misses a requirement'),
      view.confirmed && h('li', { class: 'key-interval' }, '95% interval'),
    );
    const asked = view.update.requirements.map(({ description }) => description).join('; ');
    required.textContent = asked && `Required: ${asked}. Filled marks meet this.`;
    canvas.ariaValueMax = String(front.length);
    canvas.ariaValueNow = String(Math.max(front.indexOf(chosen), 0) + 1);
    canvas.ariaValueText = `${titleOf(view.update, chosen)}: ${timeKpi.label} ${timeKpi.format(chosen.time)}, ${costKpi.label} ${costKpi.format(chosen.cost)}`;
    chart.draw();
  }

  return {
    element: h('figure', {}, costAxis, canvas, h('div', { class: 'chart-foot' }, legend, timeAxis), required),
    show,
  };
}
