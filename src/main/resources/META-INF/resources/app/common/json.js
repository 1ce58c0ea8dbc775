/** @type {((digits: string) => object) | undefined} */
const rawJson = Reflect.get(JSON, 'rawJSON');

/**
 * A number that is written back digit for digit. A seed has 64 bits, and rounded to a double it is another seed.
 *
 * @param {string} text a JSON number
 */
export function exactNumber(text) {
  const value = Number(text);
  return rawJson && !Number.isSafeInteger(value) && /^-?[1-9]\d*$/.test(text) ? rawJson(text) : value;
}

/**
 * @param {string} text
 * @returns {any}
 */
export function parseJson(text) {
  /** @type {(key: string, value: unknown, context?: { source?: string }) => unknown} */
  const keepSeed = (key, value, context) =>
    key === 'seed' && typeof value === 'number' && context?.source ? exactNumber(context.source) : value;
  return JSON.parse(text, keepSeed);
}

/** @param {unknown} value */
export function prettyJson(value) {
  return `${JSON.stringify(value, null, 2)}\n`;
}
