import assert from 'node:assert/strict';
import { test } from 'node:test';
import { amount, change, duration } from '../../main/resources/META-INF/resources/app/common/units.js';

test('a time is shown in its two largest units', () => {
  const shown = [0, 0.25, 4.26, 59.6, 90, 3599.7, 8130, 86_399, 100_000, 86_400_000].map((time) => duration(time));
  assert.deepEqual(shown, [
    '0 s',
    '0.25 s',
    '4.3 s',
    '1 min',
    '1 min 30 s',
    '1 h',
    '2 h 16 min',
    '1 d',
    '1 d 4 h',
    '1,000 d',
  ]);
});

test('an amount keeps three significant digits', () => {
  assert.deepEqual([0, 0.004567, 0.5, 21.4, 12_345.6].map(amount), ['0.00', '0.00457', '0.500', '21.40', '12,346']);
});

test('a change is a percentage, a multiple, or a difference from nothing', () => {
  assert.equal(change(100, 57, amount), '−43%');
  assert.equal(change(100, 102.5, amount), '+2.5%');
  assert.equal(change(100, 0.3, amount), '−99.7%');
  assert.equal(change(100, 450, amount), '4.5×');
  assert.equal(change(0, 90, duration), '+1 min 30 s');
  assert.equal(change(100, 100.01, amount), null);
  assert.equal(change(0, 0, amount), null);
});
