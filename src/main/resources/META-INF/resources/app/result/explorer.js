import { h } from '../common/dom.js';
import { save } from '../common/files.js';
import { prettyJson } from '../common/json.js';
import { kpi } from '../common/kpis.js';
import { card } from '../common/widgets.js';
import { chosenMember } from './choice.js';
import { diagram } from './diagram.js';
import { floorSheet } from './floor-sheet.js';
import { frontChart } from './front-chart.js';
import { historyChart } from './history-chart.js';
import { kpiTable } from './kpi-table.js';
import { limitSlider } from './limit-slider.js';
import { policyPanel } from './policy-panel.js';
import { policyTable } from './policy-table.js';

/** @import { Kpi } from '../common/kpis.js' */
/** @import { FrontUpdate, Inputs, Member } from '../types.js' */
/** @import { Choice } from './choice.js' */

/**
 * All that the explorer's parts show.
 *
 * @typedef {object} View
 * @property {FrontUpdate} update
 * @property {Member[]} front not empty
 * @property {Member | null} baseline
 * @property {Member} chosen
 * @property {Kpi} timeKpi
 * @property {Kpi} costKpi
 * @property {boolean} confirmed
 * @property {boolean} logarithmic
 * @property {number | null} limit the slider's, if it made the choice
 */

/** @typedef {{ label: string, save: (member: Member) => unknown }} PolicyDownload */

/** A finished front whose slowest policy takes this many times its fastest opens on the logarithmic scale. */
const WIDE_FRONT = 10;

/**
 * A front to explore and choose from: the heart of both the dashboard and the report.
 *
 * @param {Inputs} inputs
 * @param {PolicyDownload[]} downloads on offer besides the policy as settings
 * @param {AbortSignal} signal ends its life
 */
export function explorer({ bpmn, settings }, downloads, signal) {
  /** @type {View} */
  let view;
  /** @type {Choice} */
  let choice = { by: 'suggestion' };

  // The drawings have a size in pixels, so the page takes the paper's width before they redraw for printing.
  addEventListener('beforeprint', () => document.documentElement.classList.add('printing'), { signal });
  addEventListener('afterprint', () => document.documentElement.classList.remove('printing'), { signal });

  /** @type {PolicyDownload} */
  const asSettings = {
    label: 'Policy as settings',
    save: ({ id, policy }) => save(`policy-${id}.settings.json`, prettyJson({ ...settings, policy })),
  };
  const logScale = h('input', { type: 'checkbox', role: 'switch', onchange: () => render(view.update) });
  const chart = frontChart({ choose, step }, signal);
  const slider = limitSlider((time) => decide({ by: 'limit', time }));
  const panel = policyPanel({
    step,
    suggest: () => decide({ by: 'suggestion' }),
    downloads: [asSettings, ...downloads],
  });
  const process = diagram(bpmn, signal);
  const sheet = floorSheet({ bpmn, settings });
  const kpis = kpiTable();
  const history = historyChart(signal);
  const table = policyTable(choose);

  const tradeOff = card(
    {
      title: 'The trade-off',
      lead: 'No policy found is both faster and cheaper than these. Click one, or use the arrow keys.',
      tools: [h('label', { class: 'switch' }, logScale, 'Log scale')],
      class: 'trade-off',
    },
    chart.element,
    slider.element,
  );

  /** @param {Member} member */
  function choose({ id, time }) {
    decide({ by: 'member', id, time });
  }

  /** @param {number} by */
  function step(by) {
    const { front, chosen } = view;
    choose(front[Math.min(Math.max(front.indexOf(chosen) + by, 0), front.length - 1)]);
  }

  /** @param {Choice} next */
  function decide(next) {
    choice = next;
    render(view.update);
  }

  /** @param {FrontUpdate} update */
  function render(update) {
    const { front, baseline } = update;
    const objectives = update.objectives ?? { time: 'caseCycleTime', cost: 'cost' };
    view = {
      update,
      front,
      baseline,
      chosen: chosenMember(front, choice),
      timeKpi: kpi(objectives.time),
      costKpi: kpi(objectives.cost),
      confirmed: front.some((member) => typeof member.timeCi95 === 'number'),
      logarithmic: logScale.checked,
      limit: choice.by === 'limit' ? choice.time : null,
    };
    [chart, slider, panel, process, sheet, kpis, history, table].forEach((part) => part.show(view));
  }

  return {
    element: h(
      'div',
      { class: 'explorer' },
      h('div', { class: 'pair' }, tradeOff, panel.element),
      process.element,
      sheet.element,
      h('div', { class: 'pair' }, kpis.element, history.element),
      table.element,
    ),
    /** @param {FrontUpdate} update with at least one member */
    show(update) {
      if (view === undefined) {
        const { front, status } = update;
        logScale.checked = status !== 'running' && front[front.length - 1].time > WIDE_FRONT * front[0].time;
      }
      render(update);
    },
  };
}
