import { h } from '../common/dom.js';
import { icon } from '../common/icons.js';
import { button, linkButton } from '../common/widgets.js';

export const EXAMPLES = new Map([
  ['laboratory', 'Laboratory'],
  ['parcel-depot', 'Parcel depot'],
  ['sterile-supply', 'Sterile supply'],
  ['payment-run', 'Payment run'],
]);

/**
 * The three ways in: files, a form and the examples.
 *
 * @param {{ choose: () => void, describe: () => void, example: (key: string) => unknown }} ways
 */
export function dropZone({ choose, describe, example }) {
  return h(
    'div',
    { class: 'drop-zone' },
    h('span', { class: 'emblem' }, icon('upload')),
    h('strong', {}, 'Drop an event log, a process file or a model here'),
    h(
      'p',
      { class: 'muted' },
      'A log as CSV, XES, Excel or Parquet, a process file, or a BPMN diagram with its parameters. Add a settings file if you have one.',
    ),
    h(
      'div',
      { class: 'tools' },
      button('Choose files', choose, { kind: 'primary' }),
      button('I have no file', describe),
    ),
    h(
      'div',
      { class: 'tools small' },
      h('span', { class: 'muted' }, 'Or take an example:'),
      [...EXAMPLES].map(([key, label]) => linkButton(label, () => example(key))),
    ),
  );
}

/**
 * @param {HTMLElement} element
 * @param {(files: File[]) => unknown} take
 */
export function acceptDrops(element, take) {
  /** @param {DragEvent} event */
  function hover(event) {
    if (event.dataTransfer?.types.includes('Files')) {
      event.preventDefault();
      element.classList.toggle('hovered', event.type === 'dragover');
    }
  }
  element.addEventListener('dragover', hover);
  element.addEventListener('dragleave', hover);
  element.addEventListener('drop', (event) => {
    hover(event);
    take([...(event.dataTransfer?.files ?? [])]);
  });
}
