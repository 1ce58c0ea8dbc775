import { overloadWords } from '../answer/goal-words.js';
import { inPageWords } from '../bring/log-options.js';
import { fill, h } from '../common/dom.js';
import { duration } from '../common/units.js';
import { card, notice, warningsNotice } from '../common/widgets.js';
import { messageOf } from '../pages/page.js';
import { diagram } from '../result/diagram.js';
import { Problem, call, postJson } from '../service/client.js';
import { latestOnly } from '../service/latest.js';
import { fitSection } from './fit.js';
import { teamsTable } from './teams.js';

/** @import { Model, Simulation } from '../types.js' */
/** @import { Draft } from '../form/draft.js' */

/** The parts of the settings that change how today's process runs. */
const PARTS = ['simulation', 'batching', 'policy', 'urgent', 'teams', 'demand'];
const TYPING_PAUSE_MS = 500;

/**
 * The model before any search: whether it can be trusted, its diagram, and its teams under today's rules.
 *
 * @param {Draft} draft
 * @param {Model} model
 * @param {AbortSignal} signal
 */
export function checkCard(draft, model, signal) {
  const teams = teamsTable(draft, model.teams);
  const today = h('div', { class: 'today', role: 'status' }, h('p', { class: 'muted' }, 'Simulating today …'));
  const drawing = h('div', { class: 'stack' });
  const schedule = latestOnly(TYPING_PAUSE_MS, signal);
  let asked = '';

  draft.watch(() => {
    const settings = draft.over(model.settings ?? {});
    const request = { ...Object.fromEntries(PARTS.map((part) => [part, settings[part]])), model: { ref: model.ref } };
    if (JSON.stringify(request) !== asked) {
      asked = JSON.stringify(request);
      schedule((current) => postJson('simulations', request, current), show, explain);
    }
  });

  /** @param {Simulation} simulation */
  function show({ member: { overload, kpis }, teams: loads }) {
    teams.show(loads);
    const times = [
      `a case takes ${duration(kpis.caseCycleTime)} on average`,
      `95% end within ${duration(kpis.caseCycleTimeP95)}`,
    ];
    fill(
      today,
      overload
        ? notice('warning', 'Under today’s rules, the process cannot keep up', h('p', {}, overloadWords(overload)))
        : h(
            'p',
            {},
            `Under today’s rules, ${times.join(', and ')}. `,
            !model.fit && 'If that is not what you see, correct the model first.',
          ),
    );
  }

  /** @param {unknown} error */
  function explain(error) {
    teams.show([]);
    const cause = error instanceof Problem && error.errors.length > 0 ? error.errors[0] : null;
    fill(
      today,
      h(
        'p',
        { class: 'worse' },
        `Today cannot be simulated: ${cause ? `${cause.path}: ${cause.message}` : messageOf(error)}`,
      ),
    );
  }

  call(`models/${model.ref}/diagram`, { signal })
    .then((response) => response.text())
    .then((bpmn) => {
      const { tools, body } = diagram(bpmn, signal);
      fill(
        drawing,
        h('div', { class: 'heading spread' }, h('h3', {}, 'Its steps'), h('div', { class: 'tools' }, tools)),
        body[0],
      );
    })
    .catch((error) => fill(drawing, h('p', { class: 'muted' }, `The diagram is missing: ${messageOf(error)}`)));

  const cause = model.fit?.likeliestCause;
  const warnings = model.warnings.filter((text) => !cause || !text.includes(cause));
  return card(
    { title: 'Check the model', lead: 'The advice is only as true as this.', class: 'step check' },
    model.fit && fitSection(model.fit, signal),
    warningsNotice(warnings.map(inPageWords)),
    drawing,
    h('h3', {}, 'Its teams'),
    today,
    teams.element,
  );
}
