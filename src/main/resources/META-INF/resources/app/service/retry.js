import { Problem } from './client.js';

const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 8000;

/**
 * @param {number} milliseconds
 * @param {AbortSignal} signal
 */
export async function pause(milliseconds, signal) {
  await new Promise((resolve) => setTimeout(resolve, milliseconds));
  signal.throwIfAborted();
}

/**
 * Tries until it works, through dropped connections and restarts of the service.
 *
 * @template T
 * @param {(onWorking: () => void) => Promise<T>} attempt a long one says when it is under way
 * @param {(isConnected: boolean) => void} onConnection
 * @param {AbortSignal} signal
 * @returns {Promise<T>}
 */
export async function persistently(attempt, onConnection, signal) {
  let wait = FIRST_PAUSE_MS;
  function onWorking() {
    wait = FIRST_PAUSE_MS;
    onConnection(true);
  }
  for (;;) {
    try {
      const result = await attempt(onWorking);
      onWorking();
      return result;
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof Problem && !error.isPassing) {
        onConnection(true);
        throw error;
      }
      onConnection(false);
    }
    await pause(wait, signal);
    wait = Math.min(2 * wait, LONGEST_PAUSE_MS);
  }
}
