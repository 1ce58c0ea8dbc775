import { fill, h } from '../common/dom.js';
import { emptyState, warningsNotice } from '../common/widgets.js';
import { activitiesCard } from '../form/activities.js';
import { Draft } from '../form/draft.js';
import { textField } from '../form/fields.js';
import { effortCard, objectivesCard } from '../form/goals.js';
import { modelCard } from '../form/model-card.js';
import { earlierRun, example } from '../form/sources.js';
import { TEXT } from '../form/values.js';
import { Problem, callJson } from '../service/client.js';
import { errorNotice, faultList, optimizationLink, pageHead } from './page.js';

/** @import { Source } from '../form/sources.js' */
/** @import { Page } from './page.js' */

const CONFLICT = 409;

/**
 * From a model to a request.
 *
 * @param {Page} page
 */
export async function newPage({ root, query, session }) {
  const head = pageHead('New optimization', { back: true });
  if (!session.canSubmit) {
    const advice = 'Your token can read results only. Sign out, and sign in with a token that has the submitter role.';
    return fill(root, head, emptyState('lock', 'You may not start optimizations', advice));
  }
  const rest = h('div', { class: 'stack' });
  const picker = modelCard((source) =>
    fill(rest, source && [warningsNotice(source.model.warnings), requestForm(source)]),
  );
  fill(root, head, picker.element, rest);

  const from = query.get('from');
  if (from !== null) {
    await picker.open(() => earlierRun(from));
  } else if (query.has('example')) {
    await picker.open(example);
  }
}

/** @param {Source} source */
function requestForm({ name, model, settings }) {
  const draft = new Draft({ ...settings, id: `${name} ${timestamp()}`, model: { ref: model.ref } });
  const mishap = h('div', { class: 'stack' });
  const start = h('button', { class: 'button primary large' }, 'Start optimization');
  const form = h(
    'form',
    { class: 'stack', novalidate: true, onsubmit: submit },
    activitiesCard(draft, model.activities),
    h('div', { class: 'pair even' }, objectivesCard(draft, model.defaultObjectives), effortCard(draft)),
    mishap,
    h('div', { class: 'card start' }, textField(draft, ['id'], { label: 'Name', value: TEXT }), start),
  );
  draft.refresh();

  /** @param {SubmitEvent} event */
  async function submit(event) {
    event.preventDefault();
    start.disabled = true;
    fill(mishap);
    try {
      const { id } = await callJson('optimizations', {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(draft.over(model.settings ?? {})),
      });
      location.hash = optimizationLink(id);
    } catch (error) {
      explain(error);
    } finally {
      start.disabled = false;
    }
  }

  /** @param {unknown} error */
  function explain(error) {
    const taken = [{ path: 'id', message: 'Another optimization has this name. Choose a different one.' }];
    const faults = error instanceof Problem ? (error.status === CONFLICT ? taken : error.errors) : [];
    const unplaced = draft.showErrors(faults);
    const marked = faults.length - unplaced.length;
    const summary = errorNotice('The optimization was not started', marked > 0 ? 'Correct the marked fields.' : error);
    summary.lastElementChild?.append(marked > 0 ? faultList(unplaced) : '');
    fill(mishap, summary);
    /** @type {HTMLElement | null} */ (form.querySelector('[aria-invalid="true"]'))?.focus();
  }

  return form;
}

/** Local time to the second, which keeps suggested names apart. */
function timestamp() {
  return new Date().toLocaleString('sv-SE');
}
