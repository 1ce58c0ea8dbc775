/**
 * What a diagram calls its process, if anything.
 *
 * @param {string} bpmn
 */
export function processName(bpmn) {
  const model = new DOMParser().parseFromString(bpmn, 'application/xml');
  const named = [...model.querySelectorAll('process[name], participant[name]')];
  return named.map((element) => element.getAttribute('name')?.trim()).find(Boolean);
}
