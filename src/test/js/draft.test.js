import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Draft, layered, parsePath } from '../../main/resources/META-INF/resources/app/form/draft.js';
import { DURATION, NUMBER, STEPS } from '../../main/resources/META-INF/resources/app/form/values.js';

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
  assert.equal(STEPS.read('4,5'), '4,5');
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
