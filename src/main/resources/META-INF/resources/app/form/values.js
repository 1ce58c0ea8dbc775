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

const MONEY_SIGN = /^(\p{Sc}|[A-Z]{3}(?![A-Z]))\s*(?=[\d.])|(?<=\d)\s*(\p{Sc}|[A-Z]{3})$/u;

/**
 * Takes `2,5`, `1.250,50` and `€24`. `1,000` could mean two things, and is left for the service to refuse.
 *
 * @param {string} text
 */
function readNumber(text) {
  const plain = text
    .replace(MONEY_SIGN, '')
    .replace(/^\d{1,3}(\.\d{3})+,\d+$|^\d{1,3}(,\d{3})+\.\d+$/, (number) =>
      number.replace(/[.,](?=.*[.,])/g, '').replace(',', '.'),
    )
    .replace(/^(?![1-9]\d{0,2},\d{3}$)(-?\d+),(\d+)$/, '$1.$2');
  return /^-?(\d+\.?\d*|\.\d+)$/.test(plain) ? exactNumber(plain) : text;
}

/** @param {string} text such as `€24` */
export function currencyIn(text) {
  return MONEY_SIGN.exec(text.trim())?.[0].trim();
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
    const steps = text.split(/;|,(?=\s*\d+\s*:)/).map((step) => step.split(':').map((part) => part.trim()));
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

/**
 * People type a percentage, with or without its sign.
 *
 * @type {ValueKind}
 */
export const SHARE = {
  read(text) {
    const number = readNumber(text.replace(/\s*%$/, ''));
    return typeof number === 'number' && (number > 1 || text.endsWith('%')) ? `${number}%` : number;
  },
  write: (value) => (typeof value === 'number' ? `${Number((100 * value).toPrecision(12))}%` : writePlain(value)),
  keyboard: 'decimal',
};

/** @type {ValueKind} */
export const LIST = {
  read: (text) =>
    text
      .split(/[\s,;]+/)
      .filter((item) => item !== '' && item !== 'or' && item !== 'and')
      .map((item) => (/^\d+$/.test(item) ? Number(item) : item)),
  write: (value) => [value].flat().join(', '),
  keyboard: 'text',
};

const ISO_DURATION = /^P(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;
const ISO_UNITS = ['d', 'h', 'min', 's'];

/** @type {ValueKind} */
export const DURATION = {
  read: (text) => text.replace(/(?<=\d),(?=\d{1,2}(?!\d))/g, '.'),
  write(value) {
    const parts = ISO_DURATION.exec(value)?.slice(1);
    const words = parts?.flatMap((count, unit) => (Number(count) > 0 ? [`${count} ${ISO_UNITS[unit]}`] : []));
    return words ? words.join(' ') || '0 min' : writePlain(value);
  },
  keyboard: 'text',
};
