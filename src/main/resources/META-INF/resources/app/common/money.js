import { amount, decimal } from './units.js';

/** @import { FrontUpdate, Member } from '../types.js' */

/**
 * @param {string} number
 * @param {string | null | undefined} currency
 */
export function inCurrency(number, currency) {
  return currency ? `${number}\u00a0${currency}` : number;
}

/** @param {Member} member */
export function costPerCase({ kpis }) {
  return kpis.costPerCase ?? kpis.cost * kpis.instancesPerCase;
}

/**
 * A cost per case as money a month: to three digits, since the rest is noise. Null where the month is not known.
 *
 * @param {Pick<FrontUpdate, 'casesPerMonth' | 'currency'>} update
 * @param {number} perCase not negative
 */
export function monthly({ casesPerMonth, currency }, perCase) {
  if (typeof casesPerMonth !== 'number') {
    return null;
  }
  const rounded = Number((perCase * casesPerMonth).toPrecision(3));
  return inCurrency(rounded >= 10 || rounded === 0 ? decimal(rounded) : amount(rounded), currency);
}
