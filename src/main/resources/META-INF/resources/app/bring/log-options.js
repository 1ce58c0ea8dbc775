/** @import { LogSummary, Settings } from '../types.js' */

export const ROLES = new Map([
  ['case', 'Case'],
  ['activity', 'Step'],
  ['start', 'Start'],
  ['end', 'End'],
  ['duration', 'Duration'],
  ['resource', 'Who or what'],
  ['enabled', 'Ready since'],
  ['lifecycle', 'Start or end mark'],
]);

/** @type {Record<string, string>} */
export const OPTION_LABELS = {
  dateOrder: 'Order of dates',
  encoding: 'Encoding',
  durationUnit: 'Durations count',
  sheet: 'Sheet',
  timeZone: 'Time zone',
};

/**
 * The options after a column was given a role. The role that it had may not come back to it by a guess.
 *
 * @param {Settings} discovery
 * @param {LogSummary['columns'][number]} column
 * @param {string} role empty for none
 * @returns {Settings}
 */
export function withRole(discovery, column, role) {
  const others = Object.entries(discovery.columns ?? {}).filter(([, name]) => name !== column.name);
  const stated = role ? [[role, column.name]] : ROLES.has(column.role) ? [[column.role, 'none']] : [];
  return { ...discovery, columns: Object.fromEntries([...others, ...stated]) };
}

/**
 * The user has seen the guesses above the rows, so the plain ones are stated, and need no warning.
 *
 * @param {Settings | undefined} discovery
 * @param {LogSummary['columns']} columns
 * @returns {Settings | undefined}
 */
export function confirmed(discovery, columns) {
  const plain = ['case', 'activity', 'end', 'start', 'resource'].flatMap((role) => {
    const [first, ...others] = columns.filter((column) => column.role === role);
    return first?.note === '' && others.length === 0 ? [[role, first.name]] : [];
  });
  const shown = Object.fromEntries(plain);
  return shown.case && shown.activity && shown.end
    ? { ...discovery, columns: { ...shown, ...discovery?.columns } }
    : discovery;
}

/**
 * The service names the options of a command, and this page has fields for them.
 *
 * @param {string} message
 */
export function inPageWords(message) {
  return message
    .replace(/--date-order \w+ or (?=--date-order)/, '')
    .replace(/--(\w+)-column(?: \(discovery[.\w]+ in the settings\))?/g, (option, role) =>
      ROLES.has(role) ? `“${ROLES.get(role)}”` : option,
    )
    .replace(/--[\w-]+(?: \w+)? \(discovery\.(\w+) in the settings\)/g, (option, key) =>
      key in OPTION_LABELS ? `“${OPTION_LABELS[key]}”` : option,
    );
}
