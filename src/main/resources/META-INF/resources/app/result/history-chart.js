import { h } from '../common/dom.js';
import { decimal, fixed } from '../common/units.js';
import { card } from '../common/widgets.js';
import { responsiveChart, tooltipLook } from './chart.js';

/** @import { EChartsOption } from 'echarts' */
/** @import { FrontUpdate } from '../types.js' */
/** @import { Palette } from './chart.js' */
/** @import { View } from './explorer.js' */

/**
 * Hypervolume over evaluations.
 *
 * @param {AbortSignal} signal
 */
export function historyChart(signal) {
  /** @type {FrontUpdate} */
  let update;
  const canvas = h('div', { class: 'history-chart', role: 'img' });
  const chart = responsiveChart(canvas, (colours) => historyOption(update, colours), signal);
  return {
    element: card(
      {
        title: 'Progress of the search',
        lead: 'Hypervolume scores the whole front from 0 to 1. Once it levels off, more effort gains little.',
        class: 'history',
      },
      h('p', { class: 'axis-name' }, '↑ Hypervolume'),
      canvas,
      h('div', { class: 'chart-foot' }, h('p', { class: 'axis-name' }, 'Policies tried →')),
    ),
    /** @param {View} view */
    show(view) {
      update = view.update;
      canvas.ariaLabel = `Hypervolume ${decimal(update.hypervolume, 3)} after ${decimal(update.evaluated)} policies`;
      chart.draw();
    },
  };
}

/**
 * @param {FrontUpdate} update
 * @param {Palette} colours
 * @returns {EChartsOption}
 */
function historyOption({ history, evaluated: tried }, colours) {
  const axisLabel = { color: colours.muted, hideOverlap: true };
  const axis = {
    type: /** @type {const} */ ('value'),
    axisTick: { show: false },
    axisLine: { show: false },
    axisLabel,
  };
  return {
    grid: { left: 40, right: 24, top: 12, bottom: 26 },
    xAxis: { ...axis, min: 0, max: Math.max(tried, 1), splitNumber: 4, minInterval: 1, splitLine: { show: false } },
    yAxis: {
      ...axis,
      scale: true,
      minInterval: 0.01,
      splitNumber: 4,
      axisLabel: { ...axisLabel, formatter: (/** @type {number} */ value) => fixed(value, 2) },
      splitLine: { lineStyle: { color: colours.line } },
    },
    tooltip: {
      trigger: 'axis',
      ...tooltipLook(colours),
      formatter: (points) => {
        const { evaluated, hypervolume } = history[[points].flat()[0].dataIndex];
        return h('span', {}, `${decimal(hypervolume, 3)} after ${decimal(evaluated)} policies`);
      },
    },
    series: {
      type: 'line',
      data: history.map((milestone) => [milestone.evaluated, milestone.hypervolume]),
      showSymbol: history.length === 1,
      color: colours.accent,
      lineStyle: { width: 2 },
    },
  };
}
