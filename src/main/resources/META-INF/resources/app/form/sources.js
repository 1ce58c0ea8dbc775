import { parseJson } from '../common/json.js';
import { callJson, optimizationRoute } from '../service/client.js';
import { layered } from './draft.js';

/** @import { Model, Settings } from '../types.js' */

/**
 * A stored model, and the settings that the form starts from.
 *
 * @typedef {{ name: string, origin: string, model: Model, settings: Settings }} Source
 */

const SETTINGS_PARTS = [
  '$schema',
  'simulation',
  'batching',
  'policy',
  'objectives',
  'search',
  'discovery',
  'urgent',
  'requirements',
  'alternatives',
  'teams',
  'demand',
  'currency',
];

/** @returns {Promise<Source>} */
export async function example() {
  const { model: files, ...settings } = await callJson('example');
  const headers = { 'Content-Type': 'application/json' };
  const model = await callJson('models', { method: 'POST', headers, body: JSON.stringify(files) });
  return { name: 'Laboratory', origin: 'The example: a medical laboratory', model, settings };
}

/**
 * @param {string} id
 * @returns {Promise<Source>}
 */
export async function earlierRun(id) {
  const [model, settings] = await Promise.all(
    ['model', 'settings'].map((part) => callJson(`${optimizationRoute(id)}/${part}`)),
  );
  return { name: id.replace(/ [\d-]{10} [\d:]{8}$/, ''), origin: `The model and settings of “${id}”`, model, settings };
}

/**
 * The service tells a process file, a diagram, its parameters and a log apart. A settings file among them fills the form.
 *
 * @param {File[]} files
 * @returns {Promise<Source>}
 */
export async function uploaded(files) {
  const settingsOfFile = await Promise.all(files.map(settingsIn));
  const modelFiles = files.filter((_, index) => !settingsOfFile[index]);
  const stated = settingsOfFile.findLast(Boolean) ?? {};
  if (modelFiles.length === 0) {
    throw new Error('This file holds settings. Add the model that they belong to.');
  }
  const body = new FormData();
  modelFiles.forEach((file, index) => body.append(`file${index}`, file));
  if (stated.discovery) {
    body.append('discovery', JSON.stringify(stated.discovery));
  }
  const model = await callJson('models', { method: 'POST', body });
  const main = modelFiles.find((file) => !isJson(file)) ?? modelFiles[0];
  const name = model.name ?? main.name.replace(/\.\w+(\.gz)?$/, '');
  const settings = layered(stated, model.settings ?? { simulation: { longRun: true } });
  return { name, origin: files.map((file) => file.name).join(', '), model, settings };
}

/** @param {File} file */
function isJson(file) {
  return /\.json$/i.test(file.name);
}

/**
 * @param {File} file
 * @returns {Promise<Settings | undefined>}
 */
async function settingsIn(file) {
  try {
    const content = isJson(file) ? parseJson(await file.text()) : {};
    const keys = Object.keys(content);
    return keys.length > 0 && keys.every((key) => SETTINGS_PARTS.includes(key)) ? content : undefined;
  } catch {
    // Not strict JSON: the service reads more, and says what is wrong with the rest.
    return undefined;
  }
}
