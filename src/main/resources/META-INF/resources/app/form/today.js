import { fill, h } from '../common/dom.js';
import { counted } from '../common/units.js';
import { card } from '../common/widgets.js';
import { editable, ruleEditor } from './rule-editor.js';

/** @import { Activity } from '../types.js' */
/** @import { Draft } from './draft.js' */

/**
 * The baseline.
 *
 * @param {Draft} draft
 * @param {Activity[]} activities
 */
export function todayCard(draft, activities) {
  const ofModel = Object.fromEntries(
    activities.filter(({ rule }) => rule.length > 0).map(({ name, rule }) => [name, rule]),
  );
  const [summary, body] = [h('summary'), h('div')];
  const details = h('details', {}, summary, body);
  details.addEventListener('reveal', () => (details.open = true));
  details.addEventListener('toggle', () => {
    if (body.childElementCount === 0) {
      draft.assume(['policy'], editable(draft.get(['policy']) ?? ofModel));
      fill(body, ruleEditor(draft, activities));
    }
  });
  draft.watch(() => {
    const count = Object.keys(draft.get(['policy']) ?? ofModel).length;
    summary.textContent = `Today’s rules: ${count > 0 ? `${counted(count, 'step is', 'steps are')} batched` : 'nothing is batched'}`;
  });
  return card(
    { title: 'How do you batch today?', lead: 'Every saving is measured against this.', class: 'step' },
    details,
  );
}
