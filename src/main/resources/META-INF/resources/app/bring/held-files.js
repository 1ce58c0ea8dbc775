/** @import { FileSummary } from '../types.js' */

/** @typedef {FileSummary & { file: File }} HeldFile */

/** @type {FileSummary['kind'][][]} the files that make a model together */
const MODELS = [['diagram', 'parameters'], ['process'], ['log']];

/**
 * A file replaces the one of its kind, and those of another kind of model.
 *
 * @param {HeldFile[]} held
 * @param {HeldFile} added
 */
export function withFile(held, added) {
  const model = MODELS.find((kinds) => kinds.includes(added.kind));
  const stays = (/** @type {HeldFile} */ { kind }) =>
    kind !== added.kind && (kind === 'settings' || !model || model.includes(kind));
  return [...held.filter(stays), added];
}

/** @param {HeldFile[]} held */
export function modelFiles(held) {
  return MODELS.flat().flatMap((kind) => held.filter((one) => one.kind === kind).map(({ file }) => file));
}

/**
 * What has to be added before there is a model. A diagram may hold its parameters, so only the service can tell.
 *
 * @param {HeldFile[]} held not empty
 */
export function lacking(held) {
  const kinds = held.map(({ kind }) => kind);
  if (kinds.includes('parameters') && !kinds.includes('diagram')) {
    return 'Add the BPMN diagram that these parameters belong to.';
  }
  return modelFiles(held).length === 0 ? 'Add the process that these settings belong to.' : null;
}
