import { h } from '../common/dom.js';
import { tooltipLook } from './chart.js';
import { scaleFor } from './scale.js';

/** @import { EChartsOption, LineSeriesOption, ScatterSeriesOption } from 'echarts' */
/** @import { Member } from '../types.js' */
/** @import { Palette } from './chart.js' */
/** @import { View } from './explorer.js' */
/** @import { Scale } from './scale.js' */

/** @typedef {{ x: Scale, y: Scale, width: number, at: (member: Member) => number[] }} Plane */

const PIXELS_PER_TICK = 80;

/**
 * Places for a label. To the lower left of the front there is never a point.
 *
 * @type {Record<string, ScatterSeriesOption['label']>}
 */
const PLACES = {
  upperRight: { position: 'right', offset: [2, -14] },
  upperLeft: { position: 'left', offset: [-2, -14] },
  lowerLeft: { position: 'left', offset: [-2, 14] },
};

/** ECharts draws mark lines at level 5. */
const ABOVE_GRID = 6;

/**
 * Both axes run from 0 to 1, and the scales place points and grid lines on them: ECharts's own ticks know neither round
 * times nor a logarithmic axis of less than a decade.
 *
 * @param {View} view
 * @param {number} width
 * @returns {Plane}
 */
export function planeFor({ front, baseline, timeKpi, costKpi, logarithmic }, width) {
  const members = baseline ? [...front, baseline] : front;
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
function interval(mean, halfWidth) {
  return [Math.max(mean - (halfWidth ?? 0), mean / 10), mean + (halfWidth ?? 0)];
}

/**
 * @param {View} view
 * @param {Plane} plane
 * @param {Palette} colours
 * @returns {EChartsOption}
 */
export function frontOption(view, plane, colours) {
  const { front, baseline, chosen } = view;
  const axis = { type: /** @type {const} */ ('value'), min: 0, max: 1, show: false };
  const longestLabel = Math.max(0, ...plane.y.ticks.map((tick) => tick.label.length));
  const suggested = front.filter((member) => member.suggested);

  /** @type {(id: string, members: Member[], look: ScatterSeriesOption) => ScatterSeriesOption} */
  const points = (id, members, look) => ({
    id,
    type: 'scatter',
    data: members.map(plane.at),
    clip: false,
    tooltip: { formatter: ({ dataIndex }) => tooltip(view, members[dataIndex]) },
    ...look,
  });
  /** @type {(text: string, color: string, place: ScatterSeriesOption['label']) => ScatterSeriesOption['label']} */
  const label = (text, color, place) => ({
    show: true,
    formatter: text,
    color,
    fontSize: 13,
    fontWeight: 600,
    textBorderColor: colours.surface,
    textBorderWidth: 3,
    ...place,
  });
  /** @param {Member | null | undefined} member */
  const across = (member) => (member ? plane.at(member)[0] : 0);
  const edge = { opacity: 1, borderColor: colours.surface, borderWidth: 1 };

  return {
    grid: { left: 14 + 7 * longestLabel, right: 32, top: 12, bottom: 28 },
    xAxis: axis,
    yAxis: axis,
    tooltip: { trigger: 'item', ...tooltipLook(colours) },
    series: [
      gridLines(view, plane, colours),
      intervals(baseline ? [...front, baseline] : front, plane, colours),
      {
        id: 'steps',
        z: ABOVE_GRID,
        type: 'line',
        step: 'end',
        data: front.map(plane.at),
        silent: true,
        showSymbol: false,
        lineStyle: { color: colours.accent, width: 1.5, opacity: 0.5 },
      },
      points('front', front, {
        z: ABOVE_GRID + 1,
        symbolSize: front.length > 40 ? 8 : 10,
        itemStyle: { ...edge, color: colours.accent },
      }),
      points('today', baseline ? [baseline] : [], {
        z: ABOVE_GRID + 2,
        symbol: 'diamond',
        symbolSize: 17,
        itemStyle: { ...edge, color: colours.text },
        label: label('Today', colours.text, across(baseline) > 0.85 ? PLACES.upperLeft : PLACES.upperRight),
      }),
      points('suggested', suggested, {
        z: ABOVE_GRID + 3,
        symbolSize: 14,
        itemStyle: { ...edge, color: colours.suggested },
        label: label(
          'Suggested',
          colours.suggested,
          across(suggested[0]) * plane.width > 100 ? PLACES.lowerLeft : PLACES.upperRight,
        ),
      }),
      points('chosen', [chosen], {
        z: ABOVE_GRID + 4,
        silent: true,
        symbolSize: 23,
        itemStyle: { opacity: 1, color: 'transparent', borderColor: colours.text, borderWidth: 2 },
      }),
    ],
  };
}

/**
 * @param {View} view
 * @param {Plane} plane
 * @param {Palette} colours
 * @returns {LineSeriesOption}
 */
function gridLines({ limit }, { x, y }, colours) {
  const limits = limit === null ? [] : [Math.min(Math.max(x.place(limit), 0), 1)];
  return {
    id: 'grid',
    type: 'line',
    data: [],
    markLine: {
      silent: true,
      symbol: 'none',
      precision: 6,
      lineStyle: { color: colours.line, type: 'solid', width: 1 },
      label: { position: 'start', distance: 8, color: colours.muted, fontSize: 12, formatter: '{b}' },
      data: [
        ...x.ticks.map((tick) => ({ xAxis: tick.place, name: tick.label })),
        ...y.ticks.map((tick) => ({ yAxis: tick.place, name: tick.label })),
        ...limits.map((place) => ({
          xAxis: place,
          label: { show: false },
          lineStyle: { color: colours.text, type: /** @type {const} */ ('dashed') },
        })),
      ],
    },
  };
}

/**
 * A cross on each confirmed member, drawn as one line with gaps.
 *
 * @param {Member[]} members
 * @param {Plane} plane
 * @param {Palette} colours
 * @returns {LineSeriesOption}
 */
function intervals(members, { x, y }, colours) {
  const gap = [NaN, NaN];
  const data = members
    .filter((member) => typeof member.timeCi95 === 'number')
    .flatMap(({ time, cost, timeCi95, costCi95 }) => [
      ...interval(time, timeCi95).map((end) => [x.place(end), y.place(cost)]),
      gap,
      ...interval(cost, costCi95).map((end) => [x.place(time), y.place(end)]),
      gap,
    ]);
  const lineStyle = { color: colours.muted, width: 1, opacity: 0.55 };
  return { id: 'intervals', z: ABOVE_GRID, type: 'line', data, silent: true, showSymbol: false, lineStyle };
}

/**
 * @param {View} view
 * @param {Member} member
 */
function tooltip({ front, timeKpi, costKpi }, member) {
  const position = front.indexOf(member);
  return h(
    'div',
    { class: 'tooltip' },
    h('strong', {}, position < 0 ? 'Today' : `Policy ${position + 1}`),
    h('span', {}, timeKpi.label),
    h('b', {}, timeKpi.format(member.time)),
    h('span', {}, costKpi.label),
    h('b', {}, costKpi.format(member.cost)),
  );
}
