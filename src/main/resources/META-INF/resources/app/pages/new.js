import { modelCard } from '../bring/model-card.js';
import { checkCard } from '../check/check-card.js';
import { fill, h } from '../common/dom.js';
import { emptyState, linkButton } from '../common/widgets.js';
import { activitiesCard, batchesNothing } from '../form/activities.js';
import { Draft } from '../form/draft.js';
import { textField } from '../form/fields.js';
import { isCalled } from '../form/names.js';
import { promisesCard } from '../form/promises.js';
import { searchCard } from '../form/search.js';
import { todayCard } from '../form/today.js';
import { TEXT } from '../form/values.js';
import { Problem, postJson } from '../service/client.js';
import { errorNotice, faultList, optimizationLink, pageHead } from './page.js';

/** @import { Source } from '../bring/sources.js' */
/** @import { Path } from '../form/draft.js' */
/** @import { Model } from '../types.js' */
/** @import { Page } from './page.js' */

const CONFLICT = 409;

/**
 * From a model to a request.
 *
 * @param {Page} page
 */
export function newPage({ root, query, session, signal }) {
  const head = pageHead('New optimization', { back: true });
  if (!session.canSubmit) {
    const advice = 'Your token can read results only. Sign out, and sign in with a token that has the submitter role.';
    return fill(root, head, emptyState('lock', 'You may not start optimizations', advice));
  }
  const rest = h('div', { class: 'stack' });
  /** @type {Draft | undefined} */
  let draft;
  let shown = new AbortController();

  /** @param {Source | null} source */
  function show(source) {
    shown.abort();
    shown = new AbortController();
    if (source) {
      const { name, model, settings } = source;
      const next = new Draft({ ...settings, id: `${name} ${timestamp()}`, model: { ref: model.ref } });
      next.takeOver(draft, (path) => concerns(model, path));
      draft = next;
    }
    fill(rest, source && draft && requestForm(draft, source.model, AbortSignal.any([signal, shown.signal])));
  }

  const picker = modelCard(show, () => (draft = undefined));
  fill(root, head, picker.element, rest);
  const from = query.get('from');
  if (from !== null) {
    picker.repeat(from);
  } else if (query.has('example')) {
    picker.example('laboratory');
  }
}

/**
 * Whether the step or the team that a setting is about, if any, is in this model.
 *
 * @param {Model} model
 * @param {Path} path
 */
function concerns({ activities, teams }, [part, first, second]) {
  const activity = part === 'policy' ? first : part === 'batching' && first === 'activities' ? second : undefined;
  return part === 'teams'
    ? teams.some((team) => isCalled(team, first))
    : activity === undefined || activities.some((known) => isCalled(known, activity));
}

/**
 * @param {Draft} draft
 * @param {Model} model
 * @param {AbortSignal} signal
 */
function requestForm(draft, model, signal) {
  const mishap = h('div', { class: 'stack' });
  const start = h('button', { class: 'button primary large' }, 'Start optimization');
  const form = h(
    'form',
    { class: 'stack', novalidate: true, onsubmit: submit, oninput: () => fill(mishap) },
    h(
      'p',
      { class: 'skip' },
      linkButton('Skip to Start', () => start.focus()),
    ),
    checkCard(draft, model, signal),
    activitiesCard(draft, model),
    h('div', { class: 'pair even' }, promisesCard(draft, model.attributes), todayCard(draft, model.activities)),
    searchCard(draft, model.defaultObjectives),
    mishap,
    h('div', { class: 'card start' }, textField(draft, ['id'], { label: 'Name', value: TEXT }), start),
  );
  draft.refresh();

  /** @param {SubmitEvent} event */
  async function submit(event) {
    event.preventDefault();
    if (start.ariaDisabled === 'true') {
      return;
    }
    if (batchesNothing(draft, model.activities)) {
      fill(
        mishap,
        errorNotice('The optimization was not started', 'Tick at least one step that can be done together.'),
      );
      return;
    }
    // Not `disabled`, which would drop the keyboard focus.
    start.ariaDisabled = 'true';
    fill(mishap);
    try {
      const { id } = await postJson('optimizations', draft.over(model.settings ?? {}));
      location.hash = optimizationLink(id);
    } catch (error) {
      explain(error);
    } finally {
      start.ariaDisabled = null;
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
