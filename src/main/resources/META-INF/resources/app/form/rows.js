import { fill, h } from '../common/dom.js';
import { button, iconButton } from '../common/widgets.js';

/** @import { Child } from '../common/dom.js' */
/** @import { Draft, Path } from './draft.js' */

/**
 * A list in the draft, to which rows are added and from which they are removed.
 *
 * @param {Draft} draft
 * @param {Path} path
 * @param {string} noun
 * @param {(path: Path, of: string) => Child[]} fields of one row
 */
export function rowList(draft, path, noun, fields) {
  const element = h('div', { class: 'row-list' });
  /** @returns {object[]} */
  const items = () => [draft.get(path) ?? []].flat();

  /** @param {object[]} changed */
  function replace(changed) {
    draft.set(path, changed);
    draw();
  }

  function add() {
    replace([...items(), {}]);
    /** @type {HTMLElement | null} */ (element.querySelector('.row:last-of-type :is(input, select)'))?.focus();
  }

  function draw() {
    const rows = items().map((_, index) =>
      h(
        'div',
        { class: 'row' },
        h('div', { class: 'fields' }, fields([...path, String(index)], `${noun} ${index + 1}`)),
        iconButton('close', `Remove ${noun} ${index + 1}`, () => replace(items().filter((item, at) => at !== index))),
      ),
    );
    fill(element, rows, button(`Add a ${noun}`, add, { icon: 'plus' }));
    draft.refresh();
  }

  // A single value stands for a list of one.
  if (draft.get(path) && !Array.isArray(draft.get(path))) {
    draft.set(path, items());
  }
  draw();
  return element;
}
