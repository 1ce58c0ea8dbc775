import { fill, h } from '../common/dom.js';
import { focusOn } from '../common/focus.js';
import { button, card } from '../common/widgets.js';
import { Draft } from '../form/draft.js';
import { textField } from '../form/fields.js';
import { editable, ruleEditor } from '../form/rule-editor.js';
import { TEXT } from '../form/values.js';
import { errorNotice, faultList } from '../pages/page.js';
import { titleOf } from '../result/figures.js';
import { Problem } from '../service/client.js';

/** @import { View } from '../result/explorer.js' */
/** @import { Activity, Member, Settings } from '../types.js' */

/**
 * A policy of the user's own, made from any other.
 *
 * @param {Activity[]} activities
 * @param {object} actions
 * @param {(own: Settings, origin: Member) => Promise<void>} actions.keep
 * @param {(member: Member) => boolean} actions.isKept
 * @param {(member: Member) => unknown} actions.discard
 */
export function policyEditor(activities, { keep, isKept, discard }) {
  /** @type {View} */
  let view;
  const body = h('div');
  const element = card(
    {
      title: 'Try your own rules',
      lead: 'They are simulated on the same random numbers as the others, and kept under their name. Today stays today.',
      tools: [button('Close', () => (element.hidden = true), { kind: 'quiet' })],
      class: 'editor',
    },
    body,
  );
  element.hidden = true;

  /** @param {Member} origin */
  function open(origin) {
    const name = isKept(origin) ? origin.name : freeName(`${titleOf(view.update, origin)}, edited`);
    const draft = new Draft({ name, policy: editable(origin.policy ?? {}) });
    const mishap = h('div', { class: 'stack' });
    const submit = h('button', { class: 'button primary' }, 'Simulate and compare');
    const remove = () => Promise.resolve(discard(origin)).then(() => (element.hidden = true));
    const form = h(
      'form',
      { class: 'stack', novalidate: true, onsubmit: simulate },
      ruleEditor(draft, activities),
      mishap,
      h(
        'div',
        { class: 'submit-row' },
        textField(draft, ['name'], { label: 'Name of this policy', value: TEXT }),
        submit,
        isKept(origin) && button('Discard this policy', remove, { kind: 'danger' }),
      ),
    );

    /** @param {SubmitEvent} event */
    async function simulate(event) {
      event.preventDefault();
      if (submit.ariaDisabled === 'true') {
        return;
      }
      submit.ariaDisabled = 'true';
      draft.showErrors([]);
      fill(mishap);
      try {
        await keep({ policy: {}, ...draft.request }, origin);
      } catch (error) {
        const faults = error instanceof Problem ? error.errors : [];
        const unplaced = draft.showErrors(faults);
        const summary = errorNotice('It was not simulated', faults.length > 0 ? 'Correct the rules.' : error);
        summary.lastElementChild?.append(faultList(unplaced));
        fill(mishap, summary);
        /** @type {HTMLElement | null} */ (form.querySelector('[aria-invalid="true"]'))?.focus();
      } finally {
        submit.ariaDisabled = null;
      }
    }

    draft.refresh();
    fill(body, form);
    element.hidden = false;
    focusOn(element);
  }

  /** @param {string} wanted */
  function freeName(wanted) {
    const taken = view.update.alternatives.map(({ name }) => name);
    const names = [wanted, ...taken.map((_, index) => `${wanted} ${index + 2}`)];
    return names.find((name) => !taken.includes(name));
  }

  return { element, open, show: (/** @type {View} */ next) => void (view = next) };
}
