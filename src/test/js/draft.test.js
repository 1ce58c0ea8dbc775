import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Draft, layered, parsePath } from '../../main/resources/META-INF/resources/app/form/draft.js';
import { DURATION, NUMBER, SHARE, STEPS } from '../../main/resources/META-INF/resources/app/form/values.js';

test('clearing a field leaves no empty object behind, and keeps what has no field', () => {
  const draft = new Draft({ policy: {} });
  draft.set(['batching', 'activities', 'Ship', 'maxSize'], 5);
  assert.deepEqual(draft.request, { policy: {}, batching: { activities: { Ship: { maxSize: 5 } } } });
  draft.set(['batching', 'activities', 'Ship', 'maxSize'], undefined);
  assert.deepEqual(draft.request, { policy: {} });
});

test('an activity may have any name', () => {
  const draft = new Draft({ activities: {} });
  assert.equal(draft.get(['activities', 'constructor']), undefined);
  draft.set(['activities', '__proto__', 'maxSize'], 5);
  assert.equal(JSON.stringify(draft.request), '{"activities":{"__proto__":{"maxSize":5}}}');
});

test('an error finds the field that holds its path', () => {
  const draft = new Draft({});
  let shown;
  draft.onError(['batching', 'activities', 'a.b ["c"]', 'allowedHours'], (message) => (shown = message));
  const stray = { path: 'policy["Ship"][0]', message: 'no field' };
  const unplaced = draft.showErrors([
    { path: 'batching.activities["a.b [\\"c\\"]"].allowedHours[2]', message: 'too late' },
    stray,
  ]);
  assert.equal(shown, 'too late');
  assert.deepEqual(unplaced, [stray]);
  assert.deepEqual(parsePath(stray.path), ['policy', 'Ship', '0']);
});

test('typed text becomes a value only where it is unambiguous', () => {
  assert.deepEqual(['12', '.5', '1,000', 'many'].map(NUMBER.read), [12, 0.5, '1,000', 'many']);
  assert.deepEqual(STEPS.read('1: 5, 10: 4.5'), { 1: 5, 10: 4.5 });
  assert.equal(STEPS.read('4,500'), '4,500');
  assert.equal(STEPS.write({ 1: 5, 10: 4.5 }), '1: 5, 10: 4.5');
  assert.deepEqual(['PT0S', 'PT1H30M', 'P2D', '90 min'].map(DURATION.write), ['0 min', '1 h 30 min', '2 d', '90 min']);
});

test("settings lie over a process file's own key by key, but a policy is replaced whole", () => {
  const own = { batching: { activities: { Bake: { maxSize: 12, fixedCost: 40 } } }, policy: { Bake: [] } };
  assert.deepEqual(layered({ batching: { activities: { bake: { maxSize: 6 } } }, policy: {} }, own), {
    batching: { activities: { Bake: { maxSize: 6, fixedCost: 40 } } },
    policy: {},
  });
});

test("an emptied field takes back a process file's own value", () => {
  const own = { search: { budget: 50, maxRules: 1 } };
  const draft = new Draft(own);
  ['budget', 'maxRules', 'timeLimit'].forEach((key) => draft.onError(['search', key], () => {}));
  draft.set(['search', 'budget'], undefined);
  assert.deepEqual(draft.over(own), { search: { budget: null, maxRules: 1 } });
});

test('numbers are read as people type them, unless they could mean two things', () => {
  const read = {
    '2,5': 2.5,
    '€24': 24,
    '24,50 €': 24.5,
    'EUR 7': 7,
    '1.250,50': 1250.5,
    '$1,250.50': 1250.5,
    '0,125': 0.125,
    '1,000': '1,000',
    '5 min': '5 min',
  };
  assert.deepEqual(Object.keys(read).map(NUMBER.read), Object.values(read));
  assert.deepEqual(['95', '99,5 %', '0.9', '1%'].map(SHARE.read), ['95%', '99.5%', 0.9, '1%']);
  assert.deepEqual(STEPS.read('1: 2,5, 10: 2'), { 1: 2.5, 10: 2 });
});

test('what was typed outlives a change of file, where it still applies', () => {
  const [before, next] = [new Draft({ requirements: [{ share: 0.9 }], demand: 2 }), new Draft({ demand: 3 })];
  before.set(['requirements', '0', 'within'], '1 d');
  before.set(['teams', 'Gone', 'size'], 2);
  next.takeOver(before, (path) => !path.includes('Gone'));
  assert.deepEqual(next.request, { demand: 3, requirements: [{ share: 0.9, within: '1 d' }] });
});
