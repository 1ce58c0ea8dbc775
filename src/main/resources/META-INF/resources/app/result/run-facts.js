import { h } from '../common/dom.js';
import { decimal } from '../common/units.js';

/** @import { Settings } from '../types.js' */

/** The search strategies, by their names in settings. */
export const STRATEGIES = new Map([
  ['auto', 'Automatic'],
  ['hillClimbing', 'Hill climbing'],
  ['simulatedAnnealing', 'Simulated annealing'],
  ['reinforcementLearning', 'Reinforcement learning'],
  ['nsga2', 'NSGA-II'],
  ['sizeSweep', 'One size for all activities'],
]);

/**
 * The settings that decide a run's size and random numbers.
 *
 * @param {Settings} settings with their defaults spelled out
 */
export function runFacts({ simulation, search }) {
  const facts = {
    Seed: JSON.stringify(simulation.seed),
    Cases: decimal(simulation.cases),
    Replications: decimal(simulation.replications),
    Start: simulation.start,
    Figures: simulation.longRun ? 'In the long run' : 'From an empty start',
    Strategy: STRATEGIES.get(search.strategy) ?? search.strategy,
    Budget: search.budget === undefined ? 'Automatic' : `${decimal(search.budget)} policies`,
  };
  return h(
    'dl',
    { class: 'facts' },
    Object.entries(facts).map(([name, value]) => h('div', {}, h('dt', {}, name), h('dd', {}, value))),
  );
}
