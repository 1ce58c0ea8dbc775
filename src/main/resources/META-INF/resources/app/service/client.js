import { parseJson } from '../common/json.js';
import { authorization } from './token.js';

/** @import { FieldError } from '../types.js' */

const UNREACHABLE = 0;

/** An answer other than success, or none at all. */
export class Problem extends Error {
  /**
   * @param {number} status
   * @param {string} message
   * @param {FieldError[]} [errors]
   */
  constructor(status, message, errors = []) {
    super(message);
    this.status = status;
    this.errors = errors;
  }

  /** Whether the same call may succeed in a moment. */
  get isPassing() {
    return this.status === UNREACHABLE || this.status === 429 || this.status >= 500;
  }
}

/** @type {() => Promise<void>} */
let signIn;
/** @type {Promise<void> | undefined} */
let signingIn;

/**
 * A call that is refused for its token waits for this and is then repeated, so an expired token costs no work.
 *
 * @param {() => Promise<void>} action
 */
export function whenSignedOut(action) {
  signIn = action;
}

/**
 * @param {string} route below `/api/v1`
 * @param {RequestInit & { headers?: Record<string, string> }} [init]
 * @returns {Promise<Response>}
 */
export async function call(route, init = {}) {
  const headers = { ...init.headers, ...authorization() };
  const response = await fetch(`api/v1/${route}`, { ...init, headers, cache: 'no-store' }).catch(() => {
    init.signal?.throwIfAborted();
    throw new Problem(UNREACHABLE, 'The service cannot be reached. Check your connection, and that it is running.');
  });
  if (response.status === 401) {
    await (signingIn ??= signIn().finally(() => (signingIn = undefined)));
    return call(route, init);
  }
  if (!response.ok) {
    throw await problemOf(response);
  }
  return response;
}

/**
 * @param {string} route
 * @param {Parameters<typeof call>[1]} [init]
 */
export async function callJson(route, init) {
  return parseJson(await (await call(route, init)).text());
}

/**
 * @param {string} route
 * @param {unknown} body
 * @param {AbortSignal} [signal]
 */
export function postJson(route, body, signal) {
  return callJson(route, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(body),
    signal,
  });
}

/** @param {string} id */
export function optimizationRoute(id) {
  return `optimizations/${encodeURIComponent(id)}`;
}

/** @type {Record<number, string>} */
const ADVICE = {
  403: 'Your token does not allow this. Sign in with another, or ask whoever runs this service.',
  413: 'The upload is larger than this service takes.',
};

/** @param {Response} response */
async function problemOf(response) {
  // A proxy's error page is not JSON.
  const { detail, errors } = await response.json().catch(() => ({}));
  const { status } = response;
  return new Problem(status, detail ?? ADVICE[status] ?? `The service answered with status ${status}.`, errors);
}
