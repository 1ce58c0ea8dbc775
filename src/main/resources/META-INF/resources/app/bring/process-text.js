/**
 * @typedef {object} Outline
 * @property {string} [name]
 * @property {{ rate?: string, hours?: string }} [arrivals]
 * @property {{ name?: string, size?: unknown, hours?: string, costPerHour?: unknown }[]} teams
 * @property {{ name?: string, by?: string, takes?: string }[]} steps
 */

/** Words that YAML would not read as text. */
const RESERVED = /^(true|false|null|yes|no|on|off|y|n)$/i;

/** @param {unknown} value */
function scalar(value) {
  const isPlain = typeof value === 'string' && /^[\p{L}\d][\p{L}\d ±.-]*$/u.test(value) && !RESERVED.test(value);
  return isPlain && Number.isNaN(Number(value)) ? value : JSON.stringify(value);
}

/** @param {Record<string, unknown>} entries */
function inBraces(entries) {
  const given = Object.entries(entries).filter(([, value]) => value !== undefined);
  return `{${given.map(([key, value]) => `${key}: ${scalar(value)}`).join(', ')}}`;
}

/**
 * A process file. A step that nobody does is a wait, and an empty row is left out.
 *
 * @param {Outline} outline
 */
export function processText({ name, arrivals, teams, steps }) {
  const isFilled = (/** @type {object} */ row) => Object.keys(row).length > 0;
  const lines = [
    ...(name ? [`name: ${scalar(name)}`] : []),
    `arrivals: ${inBraces(arrivals ?? {})}`,
    'teams:',
    ...teams.filter(isFilled).map(({ name: team, ...rest }) => `  ${scalar(team ?? '')}: ${inBraces(rest)}`),
    'steps:',
    ...steps
      .filter(isFilled)
      .map(
        ({ name: step, by, takes }) =>
          `  - ${inBraces(by ? { name: step, by, takes } : { name: step, wait: takes ?? '' })}`,
      ),
  ];
  return `${lines.join('\n')}\n`;
}
