import { answerCard } from '../answer/answer.js';
import { h, refiller } from '../common/dom.js';
import { fileName, save } from '../common/files.js';
import { focusOn } from '../common/focus.js';
import { prettyJson } from '../common/json.js';
import { kpi } from '../common/kpis.js';
import { card, warningsNotice } from '../common/widgets.js';
import { comparison } from '../workbench/comparison.js';
import { chosenMember } from './choice.js';
import { policyDiagram } from './diagram.js';
import { titleOf } from './figures.js';
import { floorSheet } from './floor-sheet.js';
import { frontChart } from './front-chart.js';
import { historyChart } from './history-chart.js';
import { kpiTable } from './kpi-table.js';
import { limitSlider } from './limit-slider.js';
import { policyPanel } from './policy-panel.js';
import { policyTable } from './policy-table.js';

/** @import { Child } from '../common/dom.js' */
/** @import { Kpi } from '../common/kpis.js' */
/** @import { FrontUpdate, Inputs, Member, Settings, Simulation } from '../types.js' */
/** @import { Choice } from './choice.js' */

/**
 * All that the explorer's parts show.
 *
 * @typedef {object} View
 * @property {FrontUpdate} update
 * @property {Settings} settings
 * @property {Member[]} front not empty
 * @property {Member | null} baseline null while today has no figures to compare with
 * @property {Member} chosen
 * @property {Member[]} pinned at most two
 * @property {Kpi} timeKpi
 * @property {Kpi} costKpi
 * @property {boolean} confirmed
 * @property {boolean} logarithmic
 * @property {boolean} isSettled whether the choice will outlast the next update
 * @property {number | null} limit the slider's, if it made the choice
 */

/** @typedef {{ label: string, save: (member: Member, name: (extension: string) => string) => unknown }} PolicyDownload */
/** @typedef {{ element?: HTMLElement, show: (view: View) => void }} Part */

/**
 * What the page around the explorer gives it. A report has no service, and so none of the optional ones.
 *
 * @typedef {object} Host
 * @property {string} name the run's
 * @property {URLSearchParams} selection the `policy`, `pin` and `scale` to open on
 * @property {(selection: URLSearchParams) => void} onSelection
 * @property {PolicyDownload[]} [downloads] on offer besides the policy as settings
 * @property {Child} [remedy] a way to correct an assumption
 * @property {(member: Member) => void} [edit]
 * @property {(member: Member) => Promise<Simulation>} [simulate]
 * @property {{ editor: Part, timeline: Part, steps: Part }} [parts]
 */

/** A front whose slowest policy takes this many times its fastest is shown on the logarithmic scale. */
const WIDE_FRONT = 10;

/**
 * The answer, and a front to explore and choose from: the heart of both the dashboard and the report.
 *
 * @param {Inputs} inputs
 * @param {Host} host
 * @param {AbortSignal} signal ends its life
 */
export function explorer({ bpmn, settings }, host, signal) {
  /** @type {View} */
  let view;
  const opening = host.selection.get('policy');
  /** @type {Choice} */
  let choice = opening === null ? { by: 'suggestion' } : { by: 'member', id: opening };
  let pins = host.selection.getAll('pin').slice(-2);
  let scale = host.selection.get('scale');
  /** @type {Map<string, Member>} a pinned policy outlives its place on a growing front */
  const seen = new Map();

  // The drawings have a size in pixels, so the page takes the paper's width before they redraw for printing.
  addEventListener('beforeprint', () => document.documentElement.classList.add('printing'), { signal });
  addEventListener('afterprint', () => document.documentElement.classList.remove('printing'), { signal });

  /** @type {PolicyDownload} */
  const asSettings = {
    label: 'Policy as settings',
    save: ({ policy }, name) => save(name('settings.json'), prettyJson({ ...settings, policy })),
  };
  /** @type {(member: Member) => (extension: string) => string} */
  const namer = (member) => (extension) =>
    fileName([host.name, member.name ?? titleOf(view.update, member).toLowerCase()], extension);
  const logScale = h('input', { type: 'checkbox', role: 'switch', onchange: rescale });
  const answer = answerCard(choose, host.remedy);
  const warnings = h('div', { class: 'stack' });
  const showWarnings = refiller(warnings);
  const chart = frontChart({ choose, step }, signal);
  const slider = limitSlider((time) => decide({ by: 'limit', time }));
  const panel = policyPanel({
    step,
    suggest: () => decide({ by: 'suggestion' }),
    togglePin,
    edit: host.edit,
    downloads: [asSettings, ...(host.downloads ?? [])].map((download) => ({
      label: download.label,
      save: (member) => download.save(member, namer(member)),
    })),
  });
  const sideBySide = comparison(
    { unpin: togglePin, simulate: host.simulate, saveSettings: (member) => asSettings.save(member, namer(member)) },
    signal,
  );
  const process = policyDiagram(bpmn, signal);
  const sheet = floorSheet({ bpmn, settings }, (member) => namer(member)('sheet.html'));
  const kpis = kpiTable();
  const history = historyChart(signal);
  const table = policyTable(choose);
  const parts = [answer, chart, slider, panel, sideBySide, process, sheet, kpis, history, table];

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
  function choose({ id, time, name }) {
    decide({ by: 'member', id, time, isOwn: name !== undefined });
  }

  /** @param {number} by */
  function step(by) {
    const { front, chosen } = view;
    const from = front.indexOf(chosenMember(front, { by: 'member', id: chosen.id, time: chosen.time }));
    choose(front[Math.min(Math.max(from + by, 0), front.length - 1)]);
  }

  /** @param {Choice} next */
  function decide(next) {
    choice = next;
    render(view.update);
  }

  /** @param {Member} member */
  function togglePin({ id }) {
    pins = pins.includes(id) ? pins.filter((pin) => pin !== id) : [...pins, id].slice(-2);
    render(view.update);
  }

  function rescale() {
    scale = logScale.checked ? 'log' : 'linear';
    render(view.update);
  }

  /** @param {FrontUpdate} update */
  function viewOf(update) {
    const { front, baseline, alternatives, currency } = update;
    const objectives = update.objectives ?? { time: 'caseCycleTime', cost: 'cost' };
    const others = baseline ? [...alternatives, baseline] : alternatives;
    const members = [...front, ...others];
    const pinned = pins.flatMap((id) => {
      const gone = update.status === 'running' ? seen.get(id) : undefined;
      return (
        members.find((member) => member.id === id) ?? (gone ? { ...gone, name: gone.name ?? 'An earlier policy' } : [])
      );
    });
    pinned.forEach((member) => seen.set(member.id, member));
    return {
      update,
      settings,
      front,
      baseline: baseline?.overload ? null : baseline,
      chosen: chosenMember(front, choice, others),
      pinned,
      timeKpi: kpi(objectives.time, currency),
      costKpi: kpi(objectives.cost, currency),
      confirmed: front.some((member) => typeof member.timeCi95 === 'number'),
      logarithmic: scale === null ? front[front.length - 1].time > WIDE_FRONT * front[0].time : scale === 'log',
      isSettled: update.status !== 'running' || choice.by === 'member',
      limit: choice.by === 'limit' ? choice.time : null,
    };
  }

  /** @param {FrontUpdate} update with at least one member */
  function render(update) {
    // The answer above changes its height with the policy, and must not push a control from under the pointer.
    const anchor = element.contains(document.activeElement) && !answer.element.contains(document.activeElement);
    const top = tradeOff.getBoundingClientRect().top;
    view = viewOf(update);
    logScale.checked = view.logarithmic;
    showWarnings(update.warnings, () => warningsNotice(update.warnings));
    [...parts, ...Object.values(host.parts ?? {})].forEach((part) => part?.show(view));
    if (anchor) {
      scrollBy(0, tradeOff.getBoundingClientRect().top - top);
    }
    host.onSelection(
      new URLSearchParams([
        ...(choice.by === 'suggestion' ? [] : [['policy', view.chosen.id]]),
        ...view.pinned.map(({ id }) => ['pin', id]),
        ...(scale === null ? [] : [['scale', scale]]),
      ]),
    );
  }

  const element = h(
    'div',
    { class: 'explorer' },
    answer.element,
    warnings,
    h('div', { class: 'pair' }, tradeOff, panel.element),
    host.parts?.editor.element,
    sideBySide.element,
    host.parts?.timeline.element,
    process.element,
    sheet.element,
    h('div', { class: 'pair' }, kpis.element, history.element),
    table.element,
  );

  return {
    element,
    show: render,
    chosen: () => view.chosen,
    /**
     * Chooses a policy, and pins it beside another.
     *
     * @param {Member} other
     * @param {Member} member
     */
    contrast(other, member) {
      pins = [...new Set([other.id, member.id])];
      seen.set(other.id, other);
      choose(member);
      focusOn(sideBySide.element);
    },
  };
}
