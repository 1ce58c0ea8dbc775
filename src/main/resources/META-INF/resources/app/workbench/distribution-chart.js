import { fill, h } from '../common/dom.js';
import { duration } from '../common/units.js';
import { responsiveChart } from '../result/chart.js';
import { scaleFor } from '../result/scale.js';

/** @import { EChartsOption } from 'echarts' */
/** @import { Palette } from '../result/chart.js' */

/** @typedef {{ name: string, points: { percent: number, time: number }[] }} Distribution */

const PIXELS_PER_TICK = 90;
/** Medians this many times apart would press one curve against the axis. */
const FAR_APART = 10;

/**
 * Two distributions of a time, each as the share of cases that have ended by then.
 *
 * @param {string} timeName
 * @param {AbortSignal} signal
 */
export function distributionChart(timeName, signal) {
  /** @type {Distribution[]} */
  let shown = [];
  const canvas = h('div', { class: 'distribution-chart', role: 'img' });
  const legend = h('ul', { class: 'legend' });
  const chart = responsiveChart(canvas, (colours, width) => option(shown, colours, width), signal);
  const element = h(
    'figure',
    { hidden: true },
    h('p', { class: 'axis-name' }, '↑ Cases that have ended'),
    canvas,
    h('div', { class: 'chart-foot' }, legend, h('p', { class: 'axis-name' }, `${timeName} →`)),
  );
  return {
    element,
    /** @param {Distribution[]} distributions */
    show(distributions) {
      shown = distributions;
      element.hidden = shown.every(({ points }) => points.length === 0);
      const drawn = shown.filter(({ points }) => points.length > 0);
      fill(
        legend,
        shown.map(({ name, points }, index) => points.length > 0 && h('li', { class: `key-line-${index}` }, name)),
      );
      canvas.ariaLabel = `${timeName}. ${drawn.map((one) => `${one.name}: half within ${duration(median(one))}`).join('. ')}`;
      chart.draw();
    },
  };
}

/**
 * @param {Record<string, number>} figures among which are percentiles, with names such as `p50`
 * @returns {Distribution['points']}
 */
export function percentilesIn(figures) {
  return Object.entries(figures)
    .map(([name, time]) => ({ percent: Number(/p(\d+)$/i.exec(name)?.[1]), time }))
    .filter(({ percent }) => percent > 0)
    .sort((one, other) => one.percent - other.percent);
}

/** @param {Distribution} distribution */
function median({ points }) {
  return points.find(({ percent }) => percent >= 50)?.time ?? 0;
}

/**
 * @param {Distribution[]} distributions
 * @param {Palette} colours
 * @param {number} width
 * @returns {EChartsOption}
 */
function option(distributions, colours, width) {
  const times = distributions.flatMap(({ points }) => points.map(({ time }) => time));
  const medians = distributions.filter(({ points }) => points.length > 0).map(median);
  const logarithmic = Math.max(...medians) > FAR_APART * Math.min(...medians);
  const x = scaleFor(times, { isTime: true, logarithmic, maxTicks: Math.max(3, width / PIXELS_PER_TICK) });
  return {
    grid: { left: 44, right: 28, top: 12, bottom: 28 },
    xAxis: { type: 'value', min: 0, max: 1, show: false },
    yAxis: {
      type: 'value',
      min: 0,
      max: 100,
      interval: 25,
      axisLine: { show: false },
      axisTick: { show: false },
      axisLabel: { color: colours.muted, formatter: '{value}%' },
      splitLine: { lineStyle: { color: colours.line } },
    },
    series: [
      {
        type: 'line',
        data: [],
        markLine: {
          silent: true,
          symbol: 'none',
          precision: 6,
          lineStyle: { color: colours.line, type: 'solid', width: 1 },
          label: { position: 'start', distance: 8, color: colours.muted, fontSize: 12, formatter: '{b}' },
          data: x.ticks.map((tick) => ({ xAxis: tick.place, name: tick.label })),
        },
      },
      ...distributions.map(({ points }, index) => ({
        type: /** @type {const} */ ('line'),
        z: 6,
        silent: true,
        showSymbol: points.length < 10,
        color: index === 0 ? colours.text : colours.accent,
        lineStyle: { width: 2, type: index === 0 ? [6, 4] : /** @type {const} */ ('solid') },
        data: points.map(({ percent, time }) => [x.place(time), percent]),
      })),
    ],
  };
}
