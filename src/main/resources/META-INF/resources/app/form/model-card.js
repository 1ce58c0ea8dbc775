import { fill, h } from '../common/dom.js';
import { icon } from '../common/icons.js';
import { counted } from '../common/units.js';
import { button, card } from '../common/widgets.js';
import { errorNotice } from '../pages/page.js';
import { example, uploaded } from './sources.js';

/** @import { Source } from './sources.js' */

/**
 * Where the model comes in.
 *
 * @param {(source: Source | null) => void} onSource
 */
export function modelCard(onSource) {
  /**
   * Files that were refused stay, so that a diagram and its parameters may come one after the other.
   *
   * @type {File[]}
   */
  let held = [];
  const input = h('input', { type: 'file', multiple: true, hidden: true });
  input.addEventListener('change', () => add(input.files));
  const zone = h(
    'div',
    { class: 'drop-zone', ondragover: hover, ondragleave: hover, ondrop: drop },
    h('span', { class: 'emblem' }, icon('upload')),
    h('strong', {}, 'Drop a process file, a model or an event log here'),
    h(
      'p',
      { class: 'muted' },
      'A process file (YAML), a BPMN diagram with its simulation parameters (JSON), or a log as CSV, XES, Excel or Parquet, zipped or not. Add a settings file if you have one.',
    ),
    h(
      'div',
      { class: 'tools' },
      button('Choose files', () => input.click(), { kind: 'primary' }),
      button('Take the example', () => open(example)),
    ),
  );
  const body = h('div', { class: 'stack' }, zone);

  /** @param {DragEvent} event */
  function hover(event) {
    event.preventDefault();
    zone.classList.toggle('hovered', event.type === 'dragover');
  }

  /** @param {DragEvent} event */
  function drop(event) {
    hover(event);
    add(event.dataTransfer?.files);
  }

  /** @param {FileList | null | undefined} list */
  function add(list) {
    const added = [...(list ?? [])];
    input.value = '';
    if (added.length > 0) {
      held = [...held.filter((file) => added.every(({ name }) => name !== file.name)), ...added];
      void open(() => uploaded(held));
    }
  }

  function startOver() {
    held = [];
    fill(body, zone);
    onSource(null);
  }

  /** @param {() => Promise<Source>} load */
  async function open(load) {
    const advice = 'Reading the process. Discovering a model from a large log can take a minute.';
    fill(
      body,
      h(
        'div',
        { class: 'drop-zone', role: 'status' },
        h('div', { class: 'spinner' }),
        h('p', { class: 'muted' }, advice),
      ),
    );
    try {
      const source = await load();
      const activities = counted(source.model.activities.length, 'activity', 'activities');
      fill(body, summary(source.origin, activities, button('Change', startOver)));
      onSource(source);
    } catch (error) {
      const names = held.map((file) => file.name).join(', ');
      const files =
        held.length > 0 && summary(names, 'Add what is missing, or drop a corrected file.', button('Clear', startOver));
      fill(body, errorNotice('The process could not be read', error), files, zone);
    }
  }

  return { element: card({ title: 'Process', class: 'step' }, body, input), open };
}

/**
 * @param {string} title
 * @param {string} detail
 * @param {HTMLElement} action
 */
function summary(title, detail, action) {
  return h(
    'div',
    { class: 'source' },
    h('p', {}, h('strong', {}, title), h('span', { class: 'muted' }, detail)),
    action,
  );
}
