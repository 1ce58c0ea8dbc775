import { noAnswerCard } from './answer/answer.js';
import { rememberInAddress } from './common/address.js';
import { fill, h } from './common/dom.js';
import { fileName, save } from './common/files.js';
import { keepFocusNear } from './common/focus.js';
import { parseJson, prettyJson } from './common/json.js';
import { masthead } from './common/masthead.js';
import { statusBadge } from './common/status.js';
import { decimal } from './common/units.js';
import { button, card, emptyState, notice, warningsNotice } from './common/widgets.js';
import { explorer } from './result/explorer.js';
import { processName } from './result/process-name.js';
import { runFacts } from './result/run-facts.js';

/** @import { FrontUpdate, Settings } from './types.js' */

/**
 * What `HtmlReport` writes into the page.
 *
 * @typedef {object} ReportData
 * @property {FrontUpdate} update
 * @property {string | null} name the run's, if it has one
 * @property {string | null} member the id of the policy to open on
 * @property {string} bpmn with a layout
 * @property {Settings} settings
 * @property {Record<string, string>} modelFiles their text, by name
 * @property {string} csv
 * @property {string} licences of the libraries in the page
 */

/** @type {ReportData} */
const {
  update,
  name: runName,
  member,
  bpmn,
  settings,
  modelFiles,
  csv,
  licences,
} = parseJson(document.getElementById('report-data')?.textContent ?? '');

const title = runName ?? processName(modelFiles['model.bpmn']) ?? 'Batching policies';

function head() {
  const summary = `${decimal(update.evaluated)} policies tried, ${update.front.length} worth choosing from`;
  return h(
    'div',
    { class: 'page-head' },
    h(
      'div',
      {},
      h('div', { class: 'heading' }, h('h1', {}, title), update.status !== 'running' && statusBadge(update)),
      h('p', { class: 'progress-line muted' }, summary),
    ),
    h(
      'div',
      { class: 'tools' },
      button('Front as CSV', () => save(fileName([title, 'front'], 'csv'), csv), { icon: 'download' }),
    ),
  );
}

function results() {
  if (update.front.length === 0 && update.status === 'completed') {
    return [noAnswerCard(update), warningsNotice(update.warnings)];
  }
  if (update.front.length === 0) {
    return emptyState(
      'info',
      'No policy had been simulated yet',
      'Run the search to its end, and write the report again.',
    );
  }
  const selection = new URLSearchParams(location.hash.slice(1));
  const opening = member === null ? '' : `policy=${member}`;
  const view = explorer(
    { bpmn, settings },
    {
      name: title,
      selection: selection.size > 0 ? selection : new URLSearchParams(opening),
      onSelection: (next) => rememberInAddress(String(next) === opening ? '' : String(next) || 'suggested'),
    },
    new AbortController().signal,
  );
  view.show(update);
  return view.element;
}

function reproduction() {
  const files = { ...modelFiles, 'settings.json': prettyJson(settings) };
  const command = `batchfront optimize ${Object.keys(modelFiles).join(' ')} --settings settings.json`;
  const lead =
    update.status === 'completed' && !settings.search.timeLimit
      ? 'Save these inputs and run the command: the same version of Batchfront finds the same front.'
      : 'Save these inputs and run the command. This search was cut short or had a time limit, so another may get further.';
  return card(
    { title: 'Reproduce this result', lead },
    runFacts(settings),
    h('pre', {}, command),
    h(
      'div',
      { class: 'tools' },
      Object.entries(files).map(([name, text]) => button(name, () => save(name, text), { icon: 'download' })),
    ),
    h('details', {}, h('summary', {}, 'All settings'), h('pre', {}, prettyJson(settings))),
  );
}

document.title = `${title} · Batchfront report`;
fill(
  document.body,
  masthead(null, h('span', { class: 'muted' }, 'Batching policy report')),
  h(
    'main',
    { class: 'stack' },
    head(),
    update.status !== 'completed' &&
      notice(
        'info',
        'This search had not run to its end',
        h('p', {}, update.error?.message ?? 'These are the policies found until then.'),
      ),
    results(),
    reproduction(),
    h(
      'details',
      { class: 'licences small' },
      h('summary', {}, 'Licences of Apache ECharts and bpmn-js'),
      h('pre', {}, licences),
    ),
  ),
);
keepFocusNear();
