import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lacking, withFile } from '../../main/resources/META-INF/resources/app/bring/held-files.js';
import { inPageWords, withRole } from '../../main/resources/META-INF/resources/app/bring/log-options.js';
import { processText } from '../../main/resources/META-INF/resources/app/bring/process-text.js';
import { fitVerdict } from '../../main/resources/META-INF/resources/app/check/fit-verdict.js';
import { typicalDay } from '../../main/resources/META-INF/resources/app/workbench/typical-day.js';

const after = (...kinds) => kinds.reduce((held, kind) => withFile(held, { kind, file: kind }), []);

test('a file replaces its own kind and any other model, and settings stay', () => {
  const kinds = (...added) => after(...added).map(({ kind }) => kind);
  assert.deepEqual(kinds('parameters', 'settings', 'diagram'), ['parameters', 'settings', 'diagram']);
  assert.deepEqual(kinds('diagram', 'settings', 'log', 'log'), ['settings', 'log']);
  assert.deepEqual(kinds('log', 'process', 'settings', 'settings'), ['process', 'settings']);
  assert.match(lacking(after('parameters')), /diagram/);
  assert.equal(lacking(after('diagram')), null);
});

test('a column has one role, and one that is taken away is not guessed again', () => {
  const column = { name: 'Who', role: 'resource' };
  assert.deepEqual(withRole({ columns: { resource: 'Who' } }, column, 'case'), { columns: { case: 'Who' } });
  assert.deepEqual(withRole({}, column, ''), { columns: { resource: 'none' } });
});

test('the options of a command become the names of fields', () => {
  assert.equal(
    inPageWords('name it with --start-column (discovery.columns.start in the settings)'),
    'name it with “Start”',
  );
  assert.equal(
    inPageWords('with --date-order dayFirst or --date-order monthFirst (discovery.dateOrder in the settings)'),
    'with “Order of dates”',
  );
});

test('the form quotes what YAML would misread, and a step without a team is a wait', () => {
  const outline = {
    arrivals: { rate: '1,5 per day' },
    teams: [{ name: 'No' }, {}],
    steps: [{ name: 'a: b', by: 'No', takes: '5 min' }, { takes: '2 h' }],
  };
  assert.equal(
    processText(outline),
    'arrivals: {rate: "1,5 per day"}\nteams:\n  "No": {}\nsteps:\n  - {name: "a: b", by: "No", takes: 5 min}\n  - {wait: 2 h}\n',
  );
});

test('a model with the right mean and the wrong spread matches only roughly', () => {
  const fit = { caseSpan: { mean: { log: 100, model: 104 } }, spanDistance: 10, likeliestCause: null };
  assert.equal(fitVerdict(fit), 'close');
  assert.equal(fitVerdict({ ...fit, spanDistance: 40 }), 'rough');
  assert.equal(fitVerdict({ ...fit, likeliestCause: 'a wait' }), 'poor');
});

test('a typical day is neither the busiest nor the quietest', () => {
  const batches = [30, 1, 8].map((size, day) => ({ at: day * 86_400 + 3600, size }));
  assert.equal(typicalDay(batches, 0), 2 * 86_400);
});
