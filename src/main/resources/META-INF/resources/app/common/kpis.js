import { inCurrency } from './money.js';
import { amount, duration, roughAmount, roughDuration } from './units.js';

/**
 * @typedef {object} Kpi
 * @property {string} key its name in settings and results
 * @property {string} label
 * @property {string} meaning
 * @property {boolean} isTime
 * @property {boolean} [isMoney]
 * @property {boolean} lowerIsBetter
 * @property {(value: number) => string} format
 * @property {(halfWidth: number) => string} formatMargin
 */

const TIME = {
  isTime: true,
  lowerIsBetter: true,
  format: (/** @type {number} */ value) => duration(value),
  formatMargin: roughDuration,
};
const MONEY = { isTime: false, isMoney: true, lowerIsBetter: true, format: amount, formatMargin: roughAmount };
const RATIO = { isTime: false, lowerIsBetter: false, format: amount, formatMargin: roughAmount };

/** @type {Kpi[]} */
export const KPIS = [
  { ...TIME, key: 'caseCycleTime', label: 'Cycle time', meaning: 'From a case’s arrival to its end, on average.' },
  { ...MONEY, key: 'cost', label: 'Cost per task', meaning: 'All costs, divided by the number of tasks done.' },
  { ...TIME, key: 'waitingTime', label: 'Waiting time', meaning: 'How long a task waits before work on it starts.' },
  {
    ...TIME,
    key: 'waitingAndIdleTime',
    label: 'Waiting and idle time',
    meaning: 'A task’s wait, plus its pauses outside working hours.',
  },
  { ...TIME, key: 'processingTime', label: 'Processing time', meaning: 'Working time spent per task.' },
  { ...TIME, key: 'caseSpan', label: 'Case span', meaning: 'From the first work on a case to its end.' },
  {
    ...TIME,
    key: 'batchCycleTime',
    label: 'Batch cycle time',
    meaning:
      'One wait per batch, shared among its tasks. It falls as batches grow, even while every case waits longer.',
  },
  { ...RATIO, key: 'meanBatchSize', label: 'Batch size', meaning: 'Tasks per batch, over all activities.' },
  { ...RATIO, key: 'instancesPerCase', label: 'Tasks per case', meaning: 'How many tasks a case needs, on average.' },
  { ...MONEY, key: 'costPerCase', label: 'Cost per case', meaning: 'All costs, divided by the number of cases.' },
  { ...TIME, key: 'caseCycleTimeP50', label: 'Median cycle time', meaning: 'Half of the cases end within this time.' },
  { ...TIME, key: 'caseCycleTimeP90', label: 'Cycle time of 90%', meaning: '90% of the cases end within this time.' },
  { ...TIME, key: 'caseCycleTimeP95', label: 'Cycle time of 95%', meaning: '95% of the cases end within this time.' },
  { ...TIME, key: 'caseCycleTimeP99', label: 'Cycle time of 99%', meaning: '99% of the cases end within this time.' },
];

/**
 * @param {string} key
 * @param {string | null} [currency]
 * @returns {Kpi}
 */
export function kpi(key, currency) {
  const found = KPIS.find((known) => known.key === key) ?? { ...RATIO, key, label: key, meaning: '' };
  return 'isMoney' in found ? { ...found, format: (value) => inCurrency(amount(value), currency) } : found;
}
