import { fill, h } from './common/dom.js';
import { save } from './common/files.js';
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
 * @property {string} bpmn with a layout
 * @property {Settings} settings
 * @property {Record<string, string>} modelFiles their text, by name
 * @property {string} csv
 * @property {string} licences of the libraries in the page
 */

/** @type {ReportData} */
const { update, bpmn, settings, modelFiles, csv, licences } = parseJson(
  document.getElementById('report-data')?.textContent ?? '',
);

const title = processName(modelFiles['model.bpmn']) ?? 'Batching policies';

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
      button('Front as CSV', () => save('front.csv', csv), { icon: 'download' }),
    ),
  );
}

function results() {
  if (update.front.length === 0) {
    return emptyState(
      'info',
      'No policy had been simulated yet',
      'Run the search to its end, and write the report again.',
    );
  }
  const view = explorer({ bpmn, settings }, [], new AbortController().signal);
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
    warningsNotice(update.warnings),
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
