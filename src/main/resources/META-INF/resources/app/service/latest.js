import { pause } from './retry.js';

/**
 * For questions of which only the last matters. Each waits a moment, and takes back the one before.
 *
 * @param {number} delayMs
 * @param {AbortSignal} signal ends them all
 */
export function latestOnly(delayMs, signal) {
  let previous = new AbortController();
  /**
   * @template T
   * @param {(signal: AbortSignal) => Promise<T>} ask
   * @param {(answer: T) => void} onAnswer
   * @param {(error: unknown) => void} onError
   */
  return (ask, onAnswer, onError) => {
    previous.abort();
    previous = new AbortController();
    const current = AbortSignal.any([signal, previous.signal]);
    pause(delayMs, current)
      .then(() => ask(current))
      .then(
        (answer) => current.aborted || onAnswer(answer),
        (error) => current.aborted || onError(error),
      );
  };
}
