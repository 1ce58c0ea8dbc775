import { explorer } from '../result/explorer.js';
import { call, callJson, optimizationRoute, postJson } from '../service/client.js';
import { latestOnly } from '../service/latest.js';
import { policyEditor } from './policy-editor.js';
import { timelineCard } from './timeline.js';

/** @import { Host, View } from '../result/explorer.js' */
/** @import { FrontUpdate, Inputs, Member, Model, Simulation, Step } from '../types.js' */

const STEPPING_PAUSE_MS = 500;

/**
 * The explorer, with all that needs the service's workers: the user's own policies, steps and timelines.
 *
 * @param {Inputs & { model: Model, kept: Member[] }} inputs
 * @param {Host & { canEdit: boolean, attempt: (failure: string, action: () => Promise<unknown>) => Promise<void> }} host
 * @param {AbortSignal} signal
 */
export function workbench(inputs, host, signal) {
  const route = optimizationRoute(host.name);
  let { kept } = inputs;
  /** @type {FrontUpdate} */
  let latest;
  /** @type {Map<string, Step[]>} by member */
  const steps = new Map();
  const schedule = latestOnly(STEPPING_PAUSE_MS, signal);
  let stepsAsked = '';

  /** @type {(member: Member, signal?: AbortSignal) => Promise<Simulation>} */
  const simulate = ({ id }, own = signal) => callJson(`${route}/members/${id}/simulation`, { signal: own });

  /** @param {FrontUpdate} update */
  function show(update) {
    latest = update;
    /** @param {Member} member */
    const withSteps = (member) => ({ ...member, steps: steps.get(member.id) ?? member.steps });
    view.show({
      ...update,
      front: update.front.map(withSteps),
      alternatives: [...update.alternatives, ...kept].map(withSteps),
    });
  }

  async function reloadKept() {
    ({ alternatives: kept } = await callJson(`${route}/alternatives`, { signal }));
    show(latest);
  }

  /** @param {View} current */
  function askForSteps({ update, chosen }) {
    const lacksSteps = chosen.steps.length === 0 && chosen.policy !== null && chosen.id !== update.baseline?.id;
    if (update.status === 'completed' && lacksSteps && chosen.id !== stepsAsked) {
      stepsAsked = chosen.id;
      schedule(
        (current) => callJson(`${route}/members/${chosen.id}/steps`, { signal: current }),
        (answer) => {
          steps.set(chosen.id, answer.steps);
          show(latest);
        },
        // The answer then keeps the policy's rules, without their order.
        () => {},
      );
    }
  }

  const editor = policyEditor(inputs.model.activities, {
    isKept: ({ name }) => kept.some((own) => own.name === name),
    async keep(own, origin) {
      const member = await postJson(`${route}/alternatives`, own, signal);
      await reloadKept();
      const isReplaced = origin.id === member.id || origin.name === member.name;
      view.contrast(isReplaced ? (latest.baseline ?? origin) : origin, member);
    },
    discard: ({ id }) =>
      host.attempt('It could not be discarded', async () => {
        await call(`${route}/alternatives/${id}`, { method: 'DELETE' });
        await reloadKept();
      }),
  });
  const parts = { editor, timeline: timelineCard(simulate, signal), steps: { show: askForSteps } };
  const view = explorer(inputs, { ...host, simulate, parts, edit: host.canEdit ? editor.open : undefined }, signal);

  return { element: view.element, show, chosen: view.chosen };
}
