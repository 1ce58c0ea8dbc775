import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chosenMember } from '../../main/resources/META-INF/resources/app/result/choice.js';

const front = [
  { id: 'fast', time: 10, cost: 9, suggested: true },
  { id: 'middle', time: 20, cost: 4 },
  { id: 'cheap', time: 50, cost: 3 },
];

test('the suggestion is followed until the reader chooses', () => {
  assert.equal(chosenMember(front, { by: 'suggestion' }).id, 'fast');
});

test('a limit gives the cheapest member within it', () => {
  const ids = [10, 19.9, 20, 49, 1000].map((time) => chosenMember(front, { by: 'limit', time }).id);
  assert.deepEqual(ids, ['fast', 'fast', 'middle', 'middle', 'cheap']);
});

test('a member that has left the front gives way to the nearest in time', () => {
  assert.equal(chosenMember(front, { by: 'member', id: 'fast', time: 48 }).id, 'fast');
  assert.equal(chosenMember(front, { by: 'member', id: 'beaten', time: 48 }).id, 'cheap');
});
