const LOCALE = 'en-US';
const MINUS = '−';

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

const UNITS = [
  { seconds: DAY, symbol: 'd' },
  { seconds: HOUR, symbol: 'h' },
  { seconds: MINUTE, symbol: 'min' },
];

/**
 * The smallest unit that {@link duration} shows of a time.
 *
 * @param {number} seconds
 */
export function durationResolution(seconds) {
  return seconds >= DAY ? HOUR : seconds >= HOUR ? MINUTE : seconds >= 10 ? 1 : seconds >= 1 ? 0.1 : 0.001;
}

/**
 * A time in its two largest units, as in `2 h 15 min`.
 *
 * @param {number} seconds not negative
 * @param {number} [resolution] in seconds
 */
export function duration(seconds, resolution = durationResolution(seconds)) {
  let rest = Math.round(seconds / resolution) * resolution;
  const parts = [];
  for (const unit of UNITS) {
    if (rest >= unit.seconds) {
      parts.push(`${decimal(Math.floor(rest / unit.seconds))} ${unit.symbol}`);
      rest %= unit.seconds;
    }
  }
  if (rest >= resolution / 2) {
    parts.push(`${decimal(rest, placesOf(resolution))} s`);
  }
  return parts.join(' ') || '0 s';
}

/**
 * @param {number} value
 * @param {number} [places] at most this many decimals
 */
export function decimal(value, places = 0) {
  return value.toLocaleString(LOCALE, { maximumFractionDigits: places });
}

/**
 * The decimals that it takes to tell multiples of a step apart.
 *
 * @param {number} step
 */
export function placesOf(step) {
  return Math.min(Math.max(0, -Math.floor(Math.log10(step))), 20);
}

/**
 * A cost or a ratio: two decimals, none for thousands, and three significant digits for small fractions.
 *
 * @param {number} value not negative
 */
export function amount(value) {
  if (value > 0 && value < 1) {
    return value.toLocaleString(LOCALE, { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
  }
  return fixed(value, value >= 1000 ? 0 : 2);
}

/**
 * @param {number} value
 * @param {number} places exactly this many decimals
 */
export function fixed(value, places) {
  return value.toLocaleString(LOCALE, { minimumFractionDigits: places, maximumFractionDigits: places });
}

/**
 * A margin or an effect, of which the seconds soon stop mattering.
 *
 * @param {number} seconds
 */
export function roughDuration(seconds) {
  return duration(seconds, Math.max(durationResolution(seconds), seconds >= 2 * MINUTE ? MINUTE : 0));
}

/** @param {number} value */
export function roughAmount(value) {
  return value.toLocaleString(LOCALE, { maximumSignificantDigits: 2 });
}

/**
 * @param {number} value
 * @param {(size: number) => string} format
 */
export function signed(value, format) {
  return (value < 0 ? MINUS : '+') + format(Math.abs(value));
}

/**
 * The change from `before` to `after`: a percentage, a multiple once it is more than threefold, or a difference where
 * there was nothing before. Null if it is too small to show.
 *
 * @param {number} before
 * @param {number} after
 * @param {(size: number) => string} format
 */
export function change(before, after, format) {
  if (before === 0) {
    return after === 0 ? null : signed(after, format);
  }
  const ratio = after / before;
  if (ratio > 3) {
    return `${decimal(ratio, ratio < 10 ? 1 : 0)}×`;
  }
  const percent = 100 * (ratio - 1);
  const places = Math.abs(percent) < 10 || percent < -99 ? 1 : 0;
  return Math.abs(percent) < 0.05 ? null : signed(percent, (size) => `${decimal(size, places)}%`);
}

/**
 * @param {number} count
 * @param {string} one
 * @param {string} [many]
 */
export function counted(count, one, many = `${one}s`) {
  return `${decimal(count)} ${count === 1 ? one : many}`;
}

/** @param {string} instant in ISO 8601 */
export function dateAndTime(instant) {
  return new Date(instant).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}
