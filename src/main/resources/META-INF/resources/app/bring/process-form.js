import { fill, h } from '../common/dom.js';
import { save } from '../common/files.js';
import { button } from '../common/widgets.js';
import { Draft } from '../form/draft.js';
import { selectField, textField } from '../form/fields.js';
import { rowList } from '../form/rows.js';
import { NUMBER, TEXT } from '../form/values.js';
import { processText } from './process-text.js';

/** @import { Path } from '../form/draft.js' */
/** @import { Outline } from './process-text.js' */

const FILE = 'process.yaml';

/**
 * Arrivals, teams and steps in a row, as a process file.
 *
 * @param {(file: File) => void} use
 */
export function processForm(use) {
  const draft = new Draft({ teams: [{}], steps: [{}, {}] });
  const written = () => processText(/** @type {Outline} */ (draft.request));
  /** @type {(path: Path, label: string, empty: string, of?: string) => HTMLElement} */
  const text = (path, label, empty, of) => textField(draft, path, { label, of, empty, value: TEXT });
  const teamNames = () => draft.get(['teams']).flatMap((/** @type {{ name?: string }} */ { name }) => name ?? []);

  const teams = rowList(draft, ['teams'], 'team', (path, of) => [
    text([...path, 'name'], 'Team or machine', 'such as Bakers', of),
    textField(draft, [...path, 'size'], { label: 'How many', of, empty: '1', value: NUMBER }),
    text([...path, 'hours'], 'Hours', 'such as Mon-Fri 8-17', of),
    textField(draft, [...path, 'costPerHour'], { label: 'Cost an hour', of, empty: '0', value: NUMBER }),
  ]);
  const steps = rowList(draft, ['steps'], 'step', (path, of) => [
    text([...path, 'name'], 'Step', 'such as Bake', of),
    selectField(draft, [...path, 'by'], {
      label: 'Done by',
      of,
      choices: () =>
        new Map([['', 'Nobody: a wait'], ...teamNames().map((/** @type {string} */ name) => [name, name])]),
      inherited: () => '',
    }),
    text([...path, 'takes'], 'Takes', 'such as 5 min, or 3 to 8 min', of),
  ]);
  const fields = h(
    'div',
    { class: 'stack' },
    h(
      'div',
      { class: 'fields' },
      text(['name'], 'Name of the process', 'such as Bakery'),
      text(['arrivals', 'rate'], 'Cases that arrive', 'such as 40 per day'),
      text(['arrivals', 'hours'], 'When they arrive', 'such as Mon-Fri 8-16'),
    ),
    h('h3', {}, 'Teams and machines'),
    teams,
    h('h3', {}, 'Steps, in order'),
    steps,
  );

  // The form cannot show all that the text can say, so once the text is edited it alone counts.
  const editor = processEditor(written(), () => {
    fields.hidden = editor.area.value !== written();
    fill(back, fields.hidden && button('Back to the form, without my changes to the text', reset, { kind: 'quiet' }));
  });
  const back = h('div');
  function reset() {
    editor.area.value = written();
    fields.hidden = false;
    fill(back);
  }
  draft.watch(reset);
  draft.refresh();

  const submit = button('Use this process', () => use(editor.file()), { kind: 'primary' });
  return h('div', { class: 'stack process-form' }, fields, editor.element, back, h('div', { class: 'tools' }, submit));
}

/**
 * A process file that was brought, to be changed in place.
 *
 * @param {string} content
 * @param {string} name
 * @param {(file: File) => void} use
 */
export function processFileEditor(content, name, use) {
  const editor = processEditor(content, () => {}, name);
  editor.tools.prepend(button('Use this text', () => use(editor.file())));
  return editor.element;
}

/**
 * @param {string} content
 * @param {() => void} onInput
 * @param {string} [name]
 */
function processEditor(content, onInput, name = FILE) {
  const area = h(
    'textarea',
    { rows: 14, spellcheck: 'false', 'aria-label': 'The process file', oninput: onInput },
    content,
  );
  const tools = h(
    'div',
    { class: 'tools' },
    button(`Save ${name}`, () => save(name, area.value), { icon: 'download' }),
  );
  const advice = 'The text can also say choices, rework, parallel work and attributes of cases.';
  const element = h(
    'details',
    {},
    h('summary', {}, 'The file’s text'),
    h('div', { class: 'stack' }, h('p', { class: 'muted' }, advice), area, tools),
  );
  return { element, area, tools, file: () => new File([area.value], name) };
}
