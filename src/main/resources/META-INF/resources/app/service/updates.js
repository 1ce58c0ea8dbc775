import { isRunning } from '../common/status.js';
import { call, callJson, optimizationRoute } from './client.js';
import { eventData } from './events.js';
import { persistently } from './retry.js';

/** @import { FrontUpdate } from '../types.js' */

/** Three missed heartbeats: a connection can die without closing. */
const SILENCE_MS = 45_000;

/**
 * Follows an optimization to its final update. Each update is a whole snapshot, so a reconnection has nothing to catch
 * up on. The first comes by a plain request, so that a proxy that buffers streams cannot keep the page empty.
 *
 * @param {string} id
 * @param {{ onUpdate: (update: FrontUpdate) => void, onConnection: (isConnected: boolean) => void }} listener
 * @param {AbortSignal} signal
 */
export function follow(id, { onUpdate, onConnection }, signal) {
  const route = optimizationRoute(id);
  let sequence = -1;

  /**
   * @param {FrontUpdate} update
   * @returns {boolean} whether it is the last
   */
  function deliver(update) {
    if (update.sequence > sequence) {
      sequence = update.sequence;
      // Outside the retry loop, where a fault in drawing would pass for a lost connection.
      queueMicrotask(() => onUpdate(update));
    }
    return !isRunning(update);
  }

  /** @param {() => void} onWorking */
  async function listen(onWorking) {
    if (deliver(await callJson(route, { signal }))) {
      return;
    }
    const connection = new AbortController();
    let watchdog = 0;
    function expectMore() {
      clearTimeout(watchdog);
      watchdog = window.setTimeout(() => connection.abort(), SILENCE_MS);
    }
    try {
      expectMore();
      const { body } = await call(`${route}/updates`, {
        headers: { Accept: 'text/event-stream' },
        signal: AbortSignal.any([signal, connection.signal]),
      });
      for await (const data of body ? eventData(body, expectMore) : []) {
        onWorking();
        if (deliver(JSON.parse(data))) {
          return;
        }
      }
      throw new Error('the stream ended before the final update');
    } finally {
      clearTimeout(watchdog);
      connection.abort();
    }
  }

  return persistently(listen, onConnection, signal);
}
