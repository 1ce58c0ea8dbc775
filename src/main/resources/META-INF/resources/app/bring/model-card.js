import { fill, h } from '../common/dom.js';
import { button, card, iconButton, notice } from '../common/widgets.js';
import { errorNotice } from '../pages/page.js';
import { EXAMPLES, acceptDrops, dropZone } from './drop-zone.js';
import { lacking, modelFiles, withFile } from './held-files.js';
import { logColumns } from './log-columns.js';
import { confirmed, inPageWords } from './log-options.js';
import { processFileEditor, processForm } from './process-form.js';
import { earlierRun, exampleFiles, preview, startingSettings, storeModel } from './sources.js';

/** @import { Settings } from '../types.js' */
/** @import { HeldFile } from './held-files.js' */
/** @import { Source } from './sources.js' */

const KINDS = {
  diagram: 'Diagram',
  parameters: 'Parameters',
  process: 'Process file',
  settings: 'Settings',
  log: 'Event log',
};

/**
 * Where the model comes in. Files may come together or one after the other, in any order.
 *
 * @param {(source: Source | null) => void} onSource
 * @param {() => void} onStartOver
 */
export function modelCard(onSource, onStartOver) {
  /** @type {HeldFile[]} */
  let held = [];
  /** @type {Settings | undefined} how to read the log, once the user has said anything */
  let discovery;
  /** @type {Source | undefined} a run whose settings, and perhaps whose model, are taken over */
  let earlier;
  /** @type {string | undefined} */
  let title;
  /** @type {HTMLElement | undefined} */
  let form;
  let queue = Promise.resolve();

  const input = h('input', { type: 'file', multiple: true, hidden: true });
  input.addEventListener('change', () => {
    bring([...(input.files ?? [])]);
    input.value = '';
  });
  const zone = dropZone({ choose: () => input.click(), describe, example });
  const [files, detail, mishap] = [
    h('div', { class: 'stack' }),
    h('div', { class: 'stack' }),
    h('div', { class: 'stack' }),
  ];
  const busy = h('p', { class: 'busy muted', role: 'status' });
  const element = card({ title: 'Bring your process', class: 'step' }, zone, files, detail, mishap, busy, input);
  acceptDrops(element, bring);

  /** @param {HeldFile['kind']} kind */
  const heldOf = (kind) => held.find((one) => one.kind === kind);
  const stated = () => heldOf('settings')?.settings ?? earlier?.settings ?? {};
  const options = () => discovery ?? stated().discovery;

  /**
   * One change at a time, so that a slow answer cannot overtake a later one.
   *
   * @param {() => Promise<unknown>} change
   */
  function apply(change) {
    queue = queue.then(async () => {
      fill(mishap);
      busy.textContent = 'Reading. A model from a large log can take a minute.';
      element.ariaBusy = 'true';
      try {
        await change();
        showFiles();
        onSource(await source().catch(withdraw));
      } catch (error) {
        showFiles();
        fill(mishap, errorNotice('The process could not be read', error, inPageWords));
      }
      busy.textContent = '';
      element.ariaBusy = null;
    });
  }

  /** @type {(error: unknown) => never} */
  const withdraw = (error) => {
    onSource(null);
    throw error;
  };

  /** @returns {Promise<Source | null>} */
  async function source() {
    const chosen = modelFiles(held);
    if (earlier && chosen.length === 0) {
      return { ...earlier, settings: startingSettings(earlier.model, stated()) };
    }
    const log = heldOf('log')?.log;
    const advice = held.length > 0 && lacking(held);
    fill(mishap, advice && notice('info', advice));
    if (held.length === 0 || advice || log?.problems.length || log?.dateOrderInDoubt) {
      return null;
    }
    const reading = log && confirmed(options(), log.columns);
    const model = await storeModel(chosen, reading);
    const settings = { ...startingSettings(model, stated()), discovery: reading };
    return { name: model.name ?? title ?? chosen[0].name.replace(/\.\w+(\.gz)?$/, ''), model, settings };
  }

  /** @param {File[]} added */
  function bring(added) {
    if (added.length > 0) {
      apply(() => hold(added));
    }
  }

  /**
   * A file that is refused does not keep the others out.
   *
   * @param {File[]} added
   */
  async function hold(added, keepsForm = false) {
    const faults = [];
    for (const file of added) {
      try {
        const summary = await preview(file, stated().discovery);
        held = withFile(held, { ...summary, file });
        if (summary.kind !== 'settings') {
          [discovery, title, form] = [undefined, undefined, keepsForm ? form : undefined];
        }
      } catch (error) {
        faults.push(error);
      }
    }
    if (faults.length > 0) {
      await showDetail();
      throw faults[0];
    }
    await (options() ? readLogAgain() : showDetail());
  }

  async function readLogAgain() {
    const file = heldOf('log')?.file;
    if (file) {
      held = withFile(held, { ...(await preview(file, options())), file });
    }
    await showDetail();
  }

  async function showDetail() {
    const [log, process] = [heldOf('log')?.log, heldOf('process')?.file];
    /** @param {(current: Settings) => Settings} change */ function reread(change) {
      discovery = change(options() ?? {});
      apply(readLogAgain);
    }
    if (!form?.isConnected) {
      fill(
        detail,
        form,
        log && logColumns(log, options() ?? {}, reread),
        process && processFileEditor(await process.text(), process.name, (file) => bring([file])),
      );
    }
  }

  function showFiles() {
    const chips = held.map((one) =>
      h(
        'li',
        {},
        h('p', {}, h('strong', {}, one.file.name), h('span', { class: 'muted small' }, KINDS[one.kind])),
        iconButton('close', `Remove ${one.file.name}`, () => remove(one)),
      ),
    );
    const before =
      earlier &&
      h('li', {}, h('p', {}, h('strong', {}, earlier.name), h('span', { class: 'muted small' }, 'An earlier run')));
    zone.hidden = Boolean(held.length > 0 || earlier || form);
    fill(
      files,
      zone.hidden &&
        h(
          'div',
          { class: 'source' },
          h('ul', { class: 'held' }, before, chips),
          h(
            'div',
            { class: 'tools' },
            button('Add or replace a file', () => input.click()),
            button('Start over', startOver, { kind: 'quiet' }),
          ),
        ),
    );
  }

  /** @param {HeldFile} removed */
  function remove({ file }) {
    apply(() => {
      held = held.filter((one) => one.file !== file);
      return readLogAgain();
    });
  }

  function startOver() {
    apply(() => {
      [held, discovery, earlier, form] = [[], undefined, undefined, undefined];
      onStartOver();
      return showDetail();
    });
  }

  function describe() {
    form = processForm((file) => apply(() => hold([file], true)));
    fill(detail, form);
    showFiles();
    form.querySelector('input')?.focus();
  }

  /** @param {string} key */
  function example(key) {
    apply(async () => {
      await hold(await exampleFiles(key));
      title = EXAMPLES.get(key);
    });
  }

  return {
    element,
    example,
    /** @param {string} id */
    repeat: (id) => apply(async () => (earlier = await earlierRun(id))),
  };
}
