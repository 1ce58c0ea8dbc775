// Checks the form of all that Helm and Kustomize render. ChartIT checks what it means.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { parser as promql } from "@prometheus-io/lezer-promql";
import { parseAllDocuments } from "yaml";
import { faultsIn } from "./schemas.js";

/** @typedef {import("./schemas.js").Manifest} Manifest */

const ROOT = join(import.meta.dirname, "..");
const CHART = "helm/batchfront";
const VALUES = ["values.yaml", ...readdirSync(join(ROOT, CHART, "ci")).map((name) => `ci/${name}`)];

/** @type {(command: string, ...args: string[]) => string} */
const run = (command, ...args) => execFileSync(command, args, { cwd: ROOT, encoding: "utf8" });

/** @type {(text: string) => Manifest[]} */
const objectsIn = (text) =>
  parseAllDocuments(text, { version: "1.1" }).map((document) => {
    assert.deepEqual(document.errors, []);
    return document.toJS();
  });

/** @type {(values: string) => Manifest[]} */
const render = (values) => objectsIn(run("helm", "template", "test", CHART, "--values", `${CHART}/${values}`));

/** @type {(objects: Manifest[]) => Promise<void>} */
async function assertValid(objects) {
  assert.ok(objects.some(({ kind }) => kind === "Deployment"));
  // npm has no schema of Strimzi's resources.
  assert.deepEqual(await faultsIn(objects.filter(({ kind }) => kind !== "KafkaTopic")), []);
}

for (const values of VALUES) {
  test(`the chart with ${values} lints and renders valid objects`, async () => {
    run("helm", "lint", "--strict", CHART, "--values", `${CHART}/${values}`);
    await assertValid(render(values));
  });
}

for (const folder of ["k8s/base", "k8s/overlays/local"]) {
  test(`${folder} builds valid objects`, () => assertValid(objectsIn(run("kubectl", "kustomize", folder))));
}

test("the validation finds an unknown field, a missing one and a wrong value", async () => {
  const faults = await faultsIn(
    objectsIn(`
{apiVersion: v1, kind: Service, metadata: {name: unknown}, spec: {ports: [{port: 80, targetport: 80}]}}
---
{apiVersion: keda.sh/v1alpha1, kind: ScaledObject, metadata: {name: missing}, spec: {triggers: []}}
---
{apiVersion: v1, kind: ConfigMap, metadata: {name: wrong}, data: {port: 80}}`),
  );
  for (const expected of [/Service unknown: .*targetport/, /missing: .*scaleTargetRef/, /ConfigMap wrong: .*string/]) {
    assert.match(faults.join("\n"), expected);
  }
});

test("the alerts fire when they should, and only then", () => {
  const folder = mkdtempSync(join(tmpdir(), "alerts-"));
  const rendered = run("helm", "template", "test", CHART, "--namespace=plant", "--set=monitoring.alerts.enabled=true");
  const rules = objectsIn(rendered).find(({ kind }) => kind === "PrometheusRule")?.spec;
  const tests = readFileSync(join(ROOT, ".ci/alerts.test.yaml"), "utf8");
  writeFileSync(join(folder, "rules.yaml"), JSON.stringify(rules));
  writeFileSync(join(folder, "tests.yaml"), tests);
  try {
    assert.match(run("promtool", "test", "rules", join(folder, "tests.yaml")), /SUCCESS/);
  } finally {
    rmSync(folder, { recursive: true });
  }
  for (const { alert } of rules.groups[0].rules) {
    assert.ok(tests.includes(`"${alert}"`), `${alert} has a test`);
  }
});

test("every alert and panel is well-formed PromQL", () => {
  const objects = render("ci/everything-values.yaml");
  const rules = objects.find(({ kind }) => kind === "PrometheusRule")?.spec.groups[0].rules;
  const dashboard = JSON.parse(objects.find(({ kind }) => kind === "ConfigMap")?.data["batchfront.json"]);
  const targets = dashboard.panels.flatMap((/** @type {{targets: object[]}} */ panel) => panel.targets);
  const strict = promql.configure({ strict: true });
  for (const { expr } of [...rules, ...targets]) {
    assert.doesNotThrow(() => strict.parse(expr.replaceAll("$__rate_interval", "1m")), expr);
  }
});
