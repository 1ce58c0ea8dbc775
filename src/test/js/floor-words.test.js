import assert from 'node:assert/strict';
import { test } from 'node:test';
import { instructions, urgentCases } from '../../main/resources/META-INF/resources/app/result/floor-words.js';

const SETTINGS = { urgent: { service: ['express', 'rush'] }, batching: { activities: { bake: { maxSize: 12 } } } };

/** @type {(groups: object[], figures?: object, settings?: object) => any} */
function instruction(groups, figures = {}, settings = SETTINGS) {
  const rule = { activity: 'Bake', activityId: 'b', description: 'start when 6 are waiting', ...figures };
  return instructions(/** @type {any} */ ({ rules: [rule], policy: { Bake: groups } }), settings)[0];
}

test('the usual batch is in whole numbers, and rare batches are counted in days', () => {
  const usually = (/** @type {number} */ batchesPerDay) => instruction([], { batchSize: 6.4, batchesPerDay }).usually;
  assert.deepEqual(usually(4.6), ['about 6 in a batch', 'never more than 12', 'about 5 batches a day']);
  assert.equal(usually(1.1)[2], 'about 1 batch a day');
  assert.equal(usually(0.4)[2], 'a batch about every 2.5 days');
  assert.match(instruction([]).usually[0], /not measured/);
});

test('what to do with urgent work follows from the rule', () => {
  assert.equal(urgentCases(SETTINGS), 'service is express or rush');
  assert.match(instruction([{ minSize: 6 }]).urgent, /do not start early/);
  assert.match(instruction([{ minSize: 6 }, { sinceUrgent: 'PT0S' }]).urgent, /Start for it at once, however/);
  assert.match(instruction([{ sinceUrgent: 'PT1H30M', resourceFree: true }]).urgent, /after 1 h 30 min, or as soon/);
  assert.match(instruction([{ sinceUrgent: 'PT1H', minSize: 3 }]).urgent, /as the rule says/);
  assert.match(instruction([{ sinceUrgent: 'PT0S' }], {}, {}).urgent, /Nothing is urgent/);
});
