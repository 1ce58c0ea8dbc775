import { exactNumber } from '../common/json.js';

/**
 * Between what is typed and what settings hold. Text that cannot be read is passed on as it is, for the service to say
 * what it expected.
 *
 * @typedef {object} ValueKind
 * @property {(text: string) => unknown} read of trimmed text that is not empty
 * @property {(value: any) => string} write
 * @property {'decimal' | 'text'} keyboard
 */

/** @param {string} text */
function readNumber(text) {
  return /^-?(\d+\.?\d*|\.\d+)$/.test(text) ? exactNumber(text) : text;
}

/** @param {unknown} value */
function writePlain(value) {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

/** @type {ValueKind} */
export const TEXT = { read: String, write: writePlain, keyboard: 'text' };

/** @type {ValueKind} */
export const NUMBER = { read: readNumber, write: writePlain, keyboard: 'decimal' };

/**
 * A number, or steps by batch size, as in `1: 5, 10: 4`.
 *
 * @type {ValueKind}
 */
export const STEPS = {
  read(text) {
    const steps = text.split(/[,;]/).map((step) => step.split(':').map((part) => part.trim()));
    return steps.every((step) => step.length === 2)
      ? Object.fromEntries(steps.map(([size, value]) => [size, readNumber(value)]))
      : readNumber(text);
  },
  write: (value) =>
    value instanceof Object
      ? Object.entries(value)
          .map((step) => step.join(': '))
          .join(', ')
      : writePlain(value),
  keyboard: 'text',
};

const ISO_DURATION = /^P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;
const ISO_UNITS = ['d', 'h', 'min', 's'];

/** @type {ValueKind} */
export const DURATION = {
  read: String,
  write(value) {
    const parts = ISO_DURATION.exec(value)?.slice(1);
    const words = parts?.flatMap((count, unit) => (Number(count) > 0 ? [`${count} ${ISO_UNITS[unit]}`] : []));
    return words ? words.join(' ') || '0 min' : writePlain(value);
  },
  keyboard: 'text',
};
