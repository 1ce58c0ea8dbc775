import { attainmentWords, overloadWords } from '../answer/goal-words.js';
import { fill, h } from '../common/dom.js';
import { KPIS, kpi } from '../common/kpis.js';
import { costPerCase, monthly } from '../common/money.js';
import { card, column, iconButton, linkButton } from '../common/widgets.js';
import { changeBadge, titleOf } from '../result/figures.js';
import { distributionChart, percentilesIn } from './distribution-chart.js';

/** @import { Child } from '../common/dom.js' */
/** @import { View } from '../result/explorer.js' */
/** @import { FrontUpdate, Member, Simulation } from '../types.js' */

/** Those that only a specialist asks for are left to the table of all figures. */
const LEFT_OUT = ['batchCycleTime', 'waitingAndIdleTime', 'instancesPerCase', 'caseSpan'];

/**
 * Two policies side by side. With one pinned, the chosen policy is the other, or else today.
 *
 * @param {object} actions
 * @param {(member: Member) => void} actions.unpin
 * @param {(member: Member) => unknown} actions.saveSettings
 * @param {(member: Member) => Promise<Simulation>} [actions.simulate] without it, the front's own figures are shown
 * @param {AbortSignal} signal
 */
export function comparison({ unpin, saveSettings, simulate }, signal) {
  const [table, note] = [h('table'), h('div', { class: 'muted small', role: 'status' })];
  const chart = distributionChart('Cycle time', signal);
  const lead = h('span');
  const element = card(
    { title: 'Side by side', lead, class: 'comparison' },
    h('div', { class: 'pair' }, table, h('div', { class: 'stack' }, chart.element, note)),
  );
  let shown = '';

  /**
   * @param {View} view
   * @param {Member[]} pair
   * @param {Simulation[]} [simulations]
   */
  function draw({ update, pinned }, pair, simulations) {
    const titles = pair.map((member) => titleOf(update, member));
    const members = simulations?.map(({ member }) => member) ?? pair;
    const heads = pair.map((member, index) =>
      h(
        'th',
        { scope: 'col' },
        h(
          'div',
          { class: 'heading' },
          h('strong', {}, titles[index]),
          pinned.includes(member) && iconButton('close', `Unpin ${titles[index]}`, () => unpin(member)),
        ),
      ),
    );
    fill(
      table,
      h('thead', {}, h('tr', {}, column('Rule or figure'), heads)),
      ruleRows(members),
      figureRows(update, members),
    );
    chart.show(
      members.map((member, index) => ({
        name: titles[index],
        // The slowest case of all would squeeze the others into a corner.
        points: member.overload
          ? []
          : (simulations?.[index].cycleTimes.slice(0, -1).map((time, rank) => ({ percent: rank + 1, time })) ??
            percentilesIn(member.kpis)),
      })),
    );
    const downloads = pair.map((member, index) =>
      h(
        'p',
        {},
        linkButton(`Settings of ${titles[index]}`, () => saveSettings(member)),
      ),
    );
    const isRepeatable = members.every((member) => typeof member.timeCi95 === 'number');
    fill(
      note,
      isRepeatable && [
        h(
          'p',
          {},
          'Both ran on the same random numbers. ',
          h('code', {}, 'batchfront simulate MODEL --settings FILE --as-confirmed'),
          ' repeats these figures.',
        ),
        ...downloads,
      ],
    );
  }

  /** @param {View} view */
  async function show(view) {
    const { pinned, chosen, update } = view;
    const candidates = [...pinned, chosen, update.baseline ?? chosen];
    const pair = candidates
      .filter(({ id }, index) => candidates.findIndex((one) => one.id === id) === index)
      .slice(0, 2);
    const facts = JSON.stringify([pinned.length, pair.map((member) => [member.id, titleOf(update, member)])]);
    element.hidden = pinned.length === 0;
    if (element.hidden || facts === shown) {
      shown = facts;
      return;
    }
    shown = facts;
    lead.textContent = pinned.length === 1 ? 'Choose another policy to compare it with, and pin it to keep both.' : '';
    draw(view, pair);
    try {
      const simulations = simulate && (await Promise.all(pair.map((member) => simulate(member))));
      if (simulations && facts === shown) {
        draw(view, pair, simulations);
      }
    } catch (error) {
      if (facts === shown) {
        note.append(`The full distributions are missing: ${error instanceof Error ? error.message : error}`);
      }
    }
  }

  return { element, show: (/** @type {View} */ view) => void show(view) };
}

/** @type {(label: string, cells: Child[][], kind?: string) => HTMLElement} */
const row = (label, cells, kind) =>
  h(
    'tr',
    { class: kind },
    h('th', { scope: 'row' }, label),
    cells.map((cell) => h('td', {}, cell)),
  );

/** @param {Member[]} members */
function ruleRows(members) {
  const activities = new Map(members.flatMap(({ rules }) => rules.map((rule) => [rule.activityId, rule.activity])));
  const rows = [...activities].map(([id, name]) => {
    const words = members.map(
      ({ rules }) => rules.find((rule) => rule.activityId === id)?.description ?? 'not batched',
    );
    const cells = words.map((text) => [h('p', { class: 'sentence' }, text)]);
    return row(name, cells, new Set(words).size > 1 ? 'differs' : undefined);
  });
  return h('tbody', {}, rows);
}

/**
 * @param {FrontUpdate} update
 * @param {Member[]} members
 */
function figureRows(update, members) {
  const [first] = members;
  /** @type {(label: string, cell: (member: Member) => Child[]) => HTMLElement} */
  const each = (label, cell) => row(label, members.map(cell));
  const objectives = Object.values(update.objectives ?? {});
  const kpis = KPIS.filter(({ key }) => !LEFT_OUT.includes(key) || objectives.includes(key))
    .filter(({ key }) => members.every((member) => key in member.kpis))
    .map(({ key }) => kpi(key, update.currency))
    .map((shown) =>
      each(shown.label, (member) =>
        member.overload && shown.isTime
          ? ['–']
          : [
              h('span', { class: 'value' }, shown.format(member.kpis[shown.key])),
              member !== first && !first.overload && changeBadge(shown, first.kpis[shown.key], member.kpis[shown.key]),
            ],
      ),
    );
  return h(
    'tbody',
    { class: 'figures' },
    members.some((member) => member.overload) &&
      each('Keeps up', ({ overload }) => [overload ? overloadWords(overload) : 'Yes']),
    update.requirements.map(({ description }, index) =>
      each(description, ({ requirements }) => [
        h('b', { class: requirements[index].met ? 'better' : 'worse' }, attainmentWords(requirements[index])),
      ]),
    ),
    costPerCase(first) > 0 &&
      update.casesPerMonth !== null &&
      each('Cost a month', (member) => [monthly(update, costPerCase(member))]),
    kpis,
  );
}
