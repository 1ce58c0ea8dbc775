import { fill, h, refiller } from '../common/dom.js';
import { DAY, HOUR, counted, decimal } from '../common/units.js';
import { card } from '../common/widgets.js';
import { messageOf } from '../pages/page.js';
import { responsiveChart, tooltipLook } from '../result/chart.js';
import { titleOf } from '../result/figures.js';
import { latestOnly } from '../service/latest.js';
import { timeOfDay, typicalDay, weekday } from './typical-day.js';

/** @import { EChartsOption } from 'echarts' */
/** @import { Palette } from '../result/chart.js' */
/** @import { View } from '../result/explorer.js' */
/** @import { Member, Simulation, Timeline } from '../types.js' */

/** @typedef {{ from: number, to: number, waiting: number[][], batches: number[][] }} Stretch */

/** Someone who steps through a front asks for no policy that they pass. */
const STEPPING_PAUSE_MS = 300;

/**
 * A day or a week at one batch step of the chosen policy: what waits, and when batches leave.
 *
 * @param {(member: Member, signal: AbortSignal) => Promise<Simulation>} simulate
 * @param {AbortSignal} signal
 */
export function timelineCard(simulate, signal) {
  /** @type {Timeline | undefined} */
  let timeline;
  /** @type {Stretch} */
  let stretch;
  let asked = '';
  const step = h('select', { 'aria-label': 'Batch step', onchange: draw });
  const showSteps = refiller(step);
  const spans = [h('option', { value: 'week' }, 'A week'), h('option', { value: 'day' }, 'A typical day')];
  const span = h('select', { 'aria-label': 'Time span', onchange: draw }, spans);
  const canvas = h('div', { class: 'timeline-chart', role: 'img' });
  const chart = responsiveChart(canvas, (colours, width) => option(stretch, colours, width), signal);
  const [lead, note] = [h('span'), h('p', { class: 'muted small' })];
  const legend = h(
    'ul',
    { class: 'legend' },
    h('li', { class: 'key-line-1' }, 'Waiting'),
    h('li', { class: 'key-batch' }, 'A batch leaves, with its size'),
  );
  const controls = h(
    'div',
    { class: 'tools' },
    [step, span].map((select) => h('div', { class: 'field' }, select)),
  );
  const figure = h('figure', { hidden: true }, controls, canvas, legend);
  const element = card({ title: 'What it looks like on the floor', lead, class: 'timeline' }, figure, note);
  const schedule = latestOnly(STEPPING_PAUSE_MS, signal);

  function draw() {
    const own = timeline?.activities.find(({ activity }) => activity === step.value);
    figure.hidden = !own;
    if (!timeline || !own) {
      return;
    }
    const { from, interval } = timeline;
    const isDay = span.value === 'day';
    const begin = isDay ? typicalDay(own.batches, from) : from - (from % DAY);
    const end = isDay ? begin + DAY : DAY * Math.ceil((from + interval * own.waiting.length) / DAY);
    const within = (/** @type {number[]} */ [at]) => at >= begin && at < end;
    const waiting = own.waiting.map((count, index) => [from + index * interval, count]).filter(within);
    const batches = own.batches.map(({ at, size }) => [at, size]).filter(within);
    stretch = { from: begin, to: end, waiting, batches };
    const most = Math.max(0, ...waiting.map(([, count]) => count));
    const words = `${counted(batches.length, 'batch leaves', 'batches leave')}, and at most ${decimal(most)} wait.`;
    note.textContent =
      canvas.ariaLabel = `${own.activity}, ${isDay ? `on a ${weekday(begin)}` : 'in this stretch'}: ${words}`;
    chart.draw();
  }

  /** @param {Simulation} simulation */
  function arrive(simulation) {
    timeline = simulation.timeline;
    const names = timeline.activities.map(({ activity }) => activity);
    const before = step.value;
    showSteps(names, () => names.map((name) => h('option', { value: name, selected: name === before }, name)));
    element.ariaBusy = null;
    draw();
  }

  /** @param {unknown} error */
  function fail(error) {
    figure.hidden = true;
    element.ariaBusy = null;
    fill(note, `It could not be simulated: ${messageOf(error)}`);
  }

  /** @param {View} view */
  function show({ update, chosen, isSettled }) {
    element.hidden = !isSettled || chosen.rules.length === 0 || chosen.policy === null;
    lead.textContent = `${titleOf(update, chosen)}, in one simulated run.`;
    if (!element.hidden && chosen.id !== asked) {
      asked = chosen.id;
      element.ariaBusy = 'true';
      schedule((current) => simulate(chosen, current), arrive, fail);
    }
  }

  return { element, show };
}

/**
 * @param {Stretch} stretch
 * @param {Palette} colours
 * @param {number} width
 * @returns {EChartsOption}
 */
function option({ from, to, waiting, batches }, colours, width) {
  const isDay = to - from <= DAY;
  const axis = {
    type: /** @type {const} */ ('value'),
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: colours.line } },
  };
  return {
    grid: { left: 40, right: 24, top: 14, bottom: 28 },
    tooltip: {
      ...tooltipLook(colours),
      formatter(point) {
        const [at, size] = /** @type {{ value: number[] }} */ (point).value;
        return `${weekday(at)} ${timeOfDay(at)}: a batch of ${size}`;
      },
    },
    xAxis: {
      ...axis,
      min: from,
      max: to,
      interval: isDay ? (width < 600 ? 6 : 2) * HOUR : DAY,
      axisLabel: {
        color: colours.muted,
        align: isDay ? 'center' : 'left',
        showMaxLabel: false,
        formatter: isDay ? timeOfDay : weekday,
      },
    },
    yAxis: { ...axis, minInterval: 1, axisLabel: { color: colours.muted } },
    series: [
      {
        type: 'line',
        step: 'end',
        silent: true,
        showSymbol: false,
        color: colours.accent,
        lineStyle: { width: 1.5 },
        areaStyle: { opacity: 0.12 },
        data: waiting,
      },
      { type: 'scatter', symbolSize: batches.length > 200 ? 4 : 8, color: colours.suggested, data: batches },
    ],
  };
}
