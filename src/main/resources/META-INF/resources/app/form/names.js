/**
 * Settings may name an activity by its id, and an activity or a team by its name in any case.
 *
 * @param {{ name: string, id?: string }} named
 * @param {string} key
 */
export function isCalled({ name, id }, key) {
  return key === id || key.toLowerCase() === name.toLowerCase();
}

/**
 * The key under which these settings have it, or else its name.
 *
 * @param {{ name: string, id?: string }} named
 * @param {object | undefined} settings
 */
export function keyOf(named, settings) {
  return Object.keys(settings ?? {}).find((key) => isCalled(named, key)) ?? named.name;
}
