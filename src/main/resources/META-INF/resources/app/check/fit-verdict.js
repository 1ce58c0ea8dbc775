/** @import { Fit } from '../types.js' */

/** Shares of the log's mean. */
const CLOSE = { mean: 0.1, shape: 0.25 };
const MOST_STEPS = 3;

/**
 * The right mean can hide a wrong spread, which matters to a promise.
 *
 * @param {Fit} fit
 * @returns {'close' | 'rough' | 'poor'}
 */
export function fitVerdict({ caseSpan: { mean }, spanDistance, likeliestCause }) {
  if (likeliestCause) {
    return 'poor';
  }
  return Math.abs(mean.model - mean.log) <= CLOSE.mean * mean.log && spanDistance <= CLOSE.shape * mean.log
    ? 'close'
    : 'rough';
}

/**
 * The steps at which an average case gains or loses the most time in the model.
 *
 * @param {Fit} fit
 */
export function furthestSteps({ stepTime = {} }) {
  return Object.entries(stepTime)
    .map(([name, time]) => ({
      name,
      ...time,
      gap: Math.abs(time.model - time.log),
    }))
    .sort((one, other) => other.gap - one.gap)
    .slice(0, MOST_STEPS);
}
