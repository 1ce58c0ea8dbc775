import { h } from '../common/dom.js';
import { KPIS, kpi } from '../common/kpis.js';
import { decimal } from '../common/units.js';

import { STRATEGIES } from '../result/run-facts.js';
import { DEFAULTS } from './defaults.js';
import { checkField, moreFields, selectField, textField } from './fields.js';
import { DURATION, NUMBER, TEXT } from './values.js';

/** @import { Objectives } from '../types.js' */
/** @import { Draft } from './draft.js' */

const BUDGET = ['search', 'budget'];
/** Without a budget the search decides when to stop. */
const EFFORTS = { Automatic: undefined, Quick: 300, Thorough: 10_000 };

/**
 * @param {Draft} draft
 * @param {Objectives} defaults the model's
 */
function objectiveFields(draft, defaults) {
  const choices = new Map(KPIS.map(({ key, label }) => [key, label]));
  /** @param {keyof Objectives} side */
  const inherited = (side) => (side === 'cost' && statesCost(draft) ? 'cost' : defaults[side]);
  /** @type {(side: keyof Objectives, label: string) => HTMLElement} */
  const objective = (side, label) =>
    selectField(draft, ['objectives', side], {
      label,
      choices,
      inherited: () => inherited(side),
      hint: () => kpi(draft.get(['objectives', side]) ?? inherited(side)).meaning,
    });
  return [objective('time', 'Time objective'), objective('cost', 'Cost objective')];
}

/**
 * A model without any cost is judged by its processing time, until a cost is typed in.
 *
 * @param {Draft} draft
 */
function statesCost(draft) {
  const rows = [draft.get(['batching', 'default']), ...Object.values(draft.get(['batching', 'activities']) ?? {})];
  return [...rows, ...Object.values(draft.get(['teams']) ?? {})]
    .flatMap((row) => [row?.fixedCost, row?.costPerInstance, row?.costPerHour, row?.costPerDay])
    .flatMap((cost) => (cost instanceof Object ? Object.values(cost) : [cost]))
    .some((cost) => Number(cost) > 0);
}

/**
 * All that has a good default.
 *
 * @param {Draft} draft
 * @param {Objectives} objectives the model's
 */
export function searchCard(draft, objectives) {
  /** @type {(part: 'search' | 'simulation', key: string, field: Parameters<typeof textField>[2]) => HTMLElement} */
  const setting = (part, key, field) =>
    textField(draft, [part, key], { ...field, inherited: () => Reflect.get(DEFAULTS[part], key) });

  return h(
    'div',
    { class: 'card' },
    moreFields(
      'Search and simulation settings',
      effortPresets(draft),
      ...objectiveFields(draft, objectives),
      setting('search', 'budget', { label: 'Policies to try', value: NUMBER, empty: 'automatic' }),
      setting('search', 'maxRules', { label: 'Most rules to change', value: NUMBER, empty: 'no limit' }),
      setting('search', 'timeLimit', { label: 'Time limit', value: DURATION, empty: 'no limit' }),
      selectField(draft, ['search', 'strategy'], {
        label: 'Strategy',
        choices: STRATEGIES,
        inherited: () => DEFAULTS.search.strategy,
      }),
      setting('simulation', 'cases', { label: 'Cases per simulation', value: NUMBER }),
      setting('simulation', 'replications', { label: 'Replications', value: NUMBER }),
      setting('simulation', 'seed', { label: 'Seed', value: NUMBER }),
      setting('simulation', 'start', { label: 'Simulation starts', value: TEXT }),
      checkField(draft, ['simulation', 'longRun'], {
        label: 'In the long run',
        hint: 'If not, a run starts empty and drains.',
        inherited: () => DEFAULTS.simulation.longRun,
      }),
    ),
  );
}

/**
 * A budget that came with the settings stays on offer.
 *
 * @param {Draft} draft
 */
function effortPresets(draft) {
  const current = () => draft.get(BUDGET);
  const isPreset = Object.values(EFFORTS).includes(current());
  const efforts = Object.entries(isPreset ? EFFORTS : { ...EFFORTS, 'As given': current() });
  const presets = efforts.map(([label, budget]) => {
    const input = h('input', { type: 'radio', name: 'effort', onchange: () => draft.set(BUDGET, budget) });
    draft.watch(() => (input.checked = budget === current()));
    const size = budget === undefined ? 'as many as help' : `${decimal(budget)} policies`;
    return h('label', {}, input, h('strong', {}, label), h('span', { class: 'muted small' }, size));
  });
  return h('div', { class: 'presets', role: 'radiogroup', 'aria-label': 'Effort' }, presets);
}
