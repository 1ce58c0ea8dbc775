import { missesRequirement } from '../answer/goal-words.js';
import { h } from '../common/dom.js';
import { decimal, duration } from '../common/units.js';
import { tooltipLook } from './chart.js';
import { titleOf } from './figures.js';
import { drawnMembers, interval } from './plane.js';

/** @import { EChartsOption, LineSeriesOption, ScatterSeriesOption } from 'echarts' */
/** @import { Member } from '../types.js' */
/** @import { Palette } from './chart.js' */
/** @import { View } from './explorer.js' */
/** @import { Plane } from './plane.js' */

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

const LONGEST_LABEL = 24;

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
    data: members.map((member) => ({
      value: plane.at(member),
      itemStyle:
        missesRequirement(member) && !look.silent
          ? { color: colours.surface, borderColor: String(look.itemStyle?.color), borderWidth: 2 }
          : {},
    })),
    clip: false,
    tooltip: { formatter: ({ dataIndex }) => tooltip(view, members[dataIndex]) },
    ...look,
  });
  /** @type {(text: string, color: string, place: ScatterSeriesOption['label']) => ScatterSeriesOption['label']} */
  const label = (text, color, place) => ({
    show: true,
    formatter: () => (text.length > LONGEST_LABEL ? `${text.slice(0, LONGEST_LABEL - 1)}…` : text),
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
      intervals(drawnMembers(view), plane, colours),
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
      ...view.update.alternatives
        .filter((member) => !member.overload)
        .map((member, index) =>
          points(`own-${index}`, [member], {
            z: ABOVE_GRID + 2,
            symbol: 'rect',
            symbolSize: 12,
            itemStyle: { ...edge, color: colours.own },
            label: label(member.name ?? '', colours.own, across(member) > 0.7 ? PLACES.upperLeft : PLACES.upperRight),
            labelLayout: { moveOverlap: 'shiftY' },
          }),
        ),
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
      points('chosen', chosen.overload ? [] : [chosen], {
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
function gridLines({ limit, update, settings, timeKpi }, { x, y }, colours) {
  // What is asked for some cases only says nothing about a time of all cases.
  const promises = update.requirements.filter(
    ({ within }, index) =>
      !settings.requirements?.[index]?.cases &&
      timeKpi.key.startsWith('caseCycleTime') &&
      x.place(within) > 0 &&
      x.place(within) < 1,
  );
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
        ...promises.map(({ within, share }) => ({
          xAxis: x.place(within),
          name: `${decimal(100 * share, 1)}% within ${duration(within)}`,
          label: { position: /** @type {const} */ ('insideEndTop'), color: colours.bad, distance: 4 },
          lineStyle: { color: colours.bad, type: /** @type {const} */ ('dotted') },
        })),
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
function tooltip({ update, timeKpi, costKpi }, member) {
  return h(
    'div',
    { class: 'tooltip' },
    h('strong', {}, titleOf(update, member)),
    h('span', {}, timeKpi.label),
    h('b', {}, timeKpi.format(member.time)),
    h('span', {}, costKpi.label),
    h('b', {}, costKpi.format(member.cost)),
  );
}
