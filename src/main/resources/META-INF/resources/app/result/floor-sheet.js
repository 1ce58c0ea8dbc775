import { fill, h } from '../common/dom.js';
import { save } from '../common/files.js';
import { button, card } from '../common/widgets.js';
import { instructions, urgentCases } from './floor-words.js';
import { processName } from './process-name.js';

/** @import { Inputs, Member, Settings } from '../types.js' */
/** @import { View } from './explorer.js' */
/** @import { Instruction } from './floor-words.js' */

/** What both A4 and US Letter leave within their margins, in CSS pixels. */
const PAPER = { width: 680, height: 930 };
const FONT = { largest: 20, smallest: 5, onScreen: 15 };
const NUMBER_AND_UNIT = /(\d) (?=(?:d|h|min|s)\b)/g;

// The sheet carries its styles with it, so that the saved file needs nothing else.
const CELL = 'padding: 0.6em 0.8em 0.6em 0; text-align: left; vertical-align: top; overflow-wrap: anywhere;';
const PLAIN = 'font: inherit; color: inherit; background: none; position: static; white-space: normal; border: 0;';

/**
 * The chosen policy on one page, to hang where the work is done.
 *
 * @param {Inputs} inputs
 * @param {(member: Member) => string} fileNameOf
 */
export function floorSheet({ bpmn, settings }, fileNameOf) {
  /** @type {Member} */
  let chosen;
  const name = processName(bpmn);
  const preview = h('div');
  const tools = [button('Print the sheet', print), button('Sheet for the floor', download, { icon: 'download' })];
  const lead = 'This policy on one page, to hang where the work is done.';
  const element = card({ title: 'For the floor', lead, tools }, preview);

  /** In the largest type that fits. */
  function onePage() {
    const page = sheet(chosen, settings, name);
    page.style.width = `${PAPER.width}px`;
    document.body.append(page);
    let size = FONT.largest;
    do {
      page.style.fontSize = `${size}px`;
      size -= 0.5;
    } while (page.offsetHeight > PAPER.height && size >= FONT.smallest);
    page.remove();
    return page;
  }

  function print() {
    const page = onePage();
    document.body.append(page);
    addEventListener('afterprint', () => page.remove(), { once: true });
    window.print();
  }

  function download() {
    const head = h('head', {}, h('meta', { charset: 'utf-8' }), h('title', {}, name ?? 'When to start a batch'));
    const file = h('html', { lang: 'en' }, head, h('body', { style: 'margin: 0' }, onePage()));
    save(fileNameOf(chosen), `<!doctype html>\n${new XMLSerializer().serializeToString(file)}\n`);
  }

  return {
    element,
    /** @param {View} view */
    show(view) {
      chosen = view.chosen;
      // An update that is short of room leaves out the rules in words.
      element.hidden = chosen.rules.length === 0 && Object.keys(chosen.policy ?? { unknown: true }).length > 0;
      fill(preview, sheet(chosen, settings, name));
    },
  };
}

/**
 * @param {Member} member
 * @param {Settings} settings
 * @param {string | undefined} name of the process
 */
function sheet(member, settings, name) {
  const rows = instructions(member, settings);
  const urgent = urgentCases(settings);
  /** @type {(style: string, text: string) => HTMLElement} */
  const line = (style, text) => h('p', { style: `margin: 0.5em 0; ${style}` }, text);
  return h(
    'article',
    {
      class: 'floor-sheet',
      style: `box-sizing: border-box; margin: 0 auto; font: ${FONT.onScreen}px/1.3 system-ui, sans-serif`,
    },
    name !== undefined && line('', name),
    line('font-size: 1.7em; font-weight: 700', 'When to start a batch'),
    urgent !== '' && line('', `Work is urgent if its ${urgent}.`),
    rows.length > 0 && table(rows),
    line('', `Start ${rows.length > 0 ? 'all other' : 'all'} work as soon as you can, one at a time.`),
    line('font-size: 0.7em', `Batchfront policy ${member.id}. The usual figures are simulated averages, not targets.`),
  );
}

/** @param {Instruction[]} rows */
function table(rows) {
  /** @type {(label: string, width: number) => HTMLElement} */
  const heading = (label, width) =>
    h('th', { scope: 'col', style: `${PLAIN} ${CELL} width: ${width}%; font-size: 0.8em; font-weight: 700` }, label);
  /** @type {(...lines: HTMLElement[]) => HTMLElement} */
  const cell = (...lines) => h('td', { style: `${PLAIN} ${CELL} border-top: 1px solid` }, lines);
  /** @type {(style: string) => (text: string) => HTMLElement} */
  const text = (style) => (words) => h('div', { style }, words.replace(NUMBER_AND_UNIT, '$1\u00a0'));
  const small = text('font-size: 0.8em');
  return h(
    'table',
    { style: 'width: 100%; table-layout: fixed; border-collapse: collapse; border-bottom: 1px solid; font: inherit' },
    h('thead', {}, h('tr', {}, heading('Rule', 48), heading('Usually', 29), heading('Urgent work', 23))),
    h(
      'tbody',
      {},
      rows.map(({ activity, rule, usually, urgent }) =>
        h(
          'tr',
          {},
          cell(text('font-size: 1.15em; font-weight: 700')(activity), text('')(rule)),
          cell(...usually.map(small)),
          cell(small(urgent)),
        ),
      ),
    ),
  );
}
