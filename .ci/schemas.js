// Validates Kubernetes objects against the published API schemas, without a cluster.
import { join } from "node:path";
import ts from "typescript";

/** @typedef {{apiVersion: string, kind: string, metadata: {name: string}, spec?: any, data?: any}} Manifest */

/** @type {Record<string, string>} */
const PACKAGES = {
  "keda.sh": "@kubernetes-models/keda",
  "monitoring.coreos.com": "@kubernetes-models/prometheus-operator",
};

/** @param {Manifest} object */
const moduleOf = ({ apiVersion, kind }) =>
  `${PACKAGES[apiVersion.split("/")[0]] ?? "kubernetes-models"}/${apiVersion}/${kind}`;

/**
 * Missing fields and wrong values.
 * @param {Manifest} object
 * @returns {Promise<string[]>}
 */
async function schemaFaults(object) {
  const Model = (await import(moduleOf(object)))[object.kind];
  try {
    new Model(object).validate();
    return [];
  } catch (fault) {
    return [`${object.kind} ${object.metadata.name}: ${fault}`];
  }
}

/**
 * Unknown fields. The schemas let them pass, but TypeScript refuses them in a literal of the object's type.
 * @param {Manifest[]} objects
 */
function typeFaults(objects) {
  const lines = objects.map(
    (object, index) =>
      `export const object${index}: import("${moduleOf(object)}").I${object.kind} = ${JSON.stringify(object)};`,
  );
  const path = join(import.meta.dirname, "objects.ts");
  const options = { module: ts.ModuleKind.NodeNext, strict: true, skipLibCheck: true, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === path ? lines.join("\n") : ts.sys.readFile(name));
  return ts.getPreEmitDiagnostics(ts.createProgram([path], options, host)).map(({ file, start, messageText }) => {
    const object = objects[file?.getLineAndCharacterOfPosition(start ?? 0).line ?? 0];
    return `${object.kind} ${object.metadata.name}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
}

/**
 * What an API server with strict field validation would refuse for its shape.
 * @param {Manifest[]} objects
 */
export async function faultsIn(objects) {
  return [...(await Promise.all(objects.map(schemaFaults))).flat(), ...typeFaults(objects)];
}
