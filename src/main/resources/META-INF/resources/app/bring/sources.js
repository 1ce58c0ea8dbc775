import { layered } from '../form/draft.js';
import { callJson, optimizationRoute } from '../service/client.js';

/** @import { FileSummary, Member, Model, Settings } from '../types.js' */

/**
 * A stored model, and the settings that the form starts from.
 *
 * @typedef {{ name: string, model: Model, settings: Settings }} Source
 */

/**
 * @param {File} file
 * @param {Settings | undefined} discovery
 * @returns {Promise<FileSummary>}
 */
export function preview(file, discovery) {
  return callJson('models/preview', { method: 'POST', body: formOf([file], discovery) });
}

/**
 * @param {File[]} files of the model
 * @param {Settings | undefined} discovery
 * @returns {Promise<Model>}
 */
export function storeModel(files, discovery) {
  return callJson('models', { method: 'POST', body: formOf(files, discovery) });
}

/**
 * @param {File[]} files
 * @param {Settings | undefined} discovery
 */
function formOf(files, discovery) {
  const body = new FormData();
  files.forEach((file, index) => body.append(`file${index}`, file));
  if (discovery) {
    body.append('discovery', JSON.stringify(discovery));
  }
  return body;
}

/**
 * Unless a file says what may be batched, that is only what is batched today.
 *
 * @param {Model} model
 * @param {Settings} stated
 * @returns {Settings}
 */
export function startingSettings(model, stated) {
  if (model.settings) {
    return layered(stated, model.settings);
  }
  const batched = model.activities.filter(({ rule }) => rule.length > 0).map(({ name }) => [name, { batchable: true }]);
  const batching = { default: { batchable: false }, activities: Object.fromEntries(batched) };
  return layered(stated, { simulation: { longRun: true }, ...(!stated.batching && { batching }) });
}

/**
 * @param {string} key
 * @returns {Promise<File[]>}
 */
export async function exampleFiles(key) {
  const examples = await callJson('examples');
  return Object.entries(examples[key]).map(([name, text]) => new File([text], name));
}

/**
 * The policies that were tried on it come along as alternatives.
 *
 * @param {string} id
 * @returns {Promise<Source>}
 */
export async function earlierRun(id) {
  const [model, settings, kept] = await Promise.all(
    ['model', 'settings', 'alternatives'].map((part) => callJson(`${optimizationRoute(id)}/${part}`)),
  );
  const tried = kept.alternatives.map((/** @type {Member} */ { name, policy }) => [name, policy]);
  const alternatives = { ...settings.alternatives, ...Object.fromEntries(tried) };
  return { name: id.replace(/ [\d-]{10} [\d:]{8}$/, ''), model, settings: { ...settings, alternatives } };
}
