import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scaleFor } from '../../main/resources/META-INF/resources/app/result/scale.js';

const labels = (values, options) => scaleFor(values, { maxTicks: 6, ...options }).ticks.map((tick) => tick.label);

test('ticks fall on round times', () => {
  assert.deepEqual(labels([3700, 9100], { isTime: true }), ['1 h', '1 h 30 min', '2 h', '2 h 30 min']);
  assert.deepEqual(labels([600, 2_000_000], { isTime: true, logarithmic: true }), [
    '10 min',
    '1 h',
    '4 h',
    '1 d',
    '5 d',
    '20 d',
  ]);
});

test('a logarithmic axis puts equal ratios equally far apart, unless it must hold zero', () => {
  const options = { isTime: false, logarithmic: true, maxTicks: 6 };
  assert.ok(Math.abs(scaleFor([1, 100], options).place(10) - 0.5) < 1e-9);
  assert.ok(Math.abs(scaleFor([0, 100], options).place(50) - 0.5) < 1e-9);
});

test('any range gets its values inside the axis, and a few distinct labels', () => {
  for (const low of [0, 0.003, 1, 47, 5000, 3e7]) {
    for (const high of [low, low * 1.001, low * 1.5, low + 1, low * 9, low * 1e4]) {
      for (const [isTime, logarithmic] of [
        [true, true],
        [true, false],
        [false, true],
        [false, false],
      ]) {
        const scale = scaleFor([low, high], { isTime, logarithmic, maxTicks: 6 });
        const context = JSON.stringify({ low, high, isTime, logarithmic, ticks: scale.ticks });
        assert.ok(scale.place(low) > 0 && scale.place(high) < 1, context);
        assert.ok(Math.abs(scale.value(scale.place(high)) - high) <= 1e-9 * (high + 1), context);
        assert.ok(scale.ticks.length >= 1 && scale.ticks.length <= 9, context);
        assert.equal(new Set(scale.ticks.map((tick) => tick.label)).size, scale.ticks.length, context);
      }
    }
  }
});
