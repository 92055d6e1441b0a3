// Runs the conformance suite on the packed root in every runtime, and checks which engine ran.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";
import { buildSync } from "esbuild";
import { root } from "../scripts/shell.mjs";
import { findChromium, reportFromChromium } from "./chromium.mjs";
import { createProject, output, tarballOf, tool } from "./project.mjs";
import { reportFromWorkerd } from "./workerd.mjs";

const project = createProject([tarballOf("bytefit")]);
cpSync(join(root, "tooling/conformance"), project, { recursive: true });
const hosts = join(project, "hosts");

/** @typedef {{ passed: number, failures: string[], attempted: number, generated: number }} Result */

/**
 * @param {string} json
 * @param {"generator" | "interpreter"} engine what runs unless it is configured otherwise
 */
function assertConforms(json, engine) {
  /** @type {Record<string, Result>} */
  const report = JSON.parse(json);
  const engines = Object.entries(report).map(([setting, { passed, failures, generated }]) => {
    assert.deepEqual(failures, [], `${setting}:\n${failures.join("\n")}`);
    assert.ok(passed > 0);
    return [setting, generated > 0 ? "generator" : "interpreter"];
  });
  assert.deepEqual(Object.fromEntries(engines), {
    default: engine,
    eager: engine,
    off: "interpreter",
    "refused after import": "interpreter",
  });
  assert.equal(report.off?.attempted, 0, "with jit off, nothing is generated");
  assert.equal(report["refused after import"]?.attempted, 1, "one refusal is enough");
}

/**
 * A suite that is skipped where its runtime is missing, except in CI, where it fails.
 * @param {string} name
 * @param {string | undefined} path
 * @param {(path: string) => void} define
 */
function describeRuntime(name, path, define) {
  if (path)
    describe(`${name} (${output(`"${path}" --version`, project).split("\n")[0]})`, () =>
      define(path));
  else test(name, { skip: !process.env.CI && "not installed" }, () => assert.fail("not installed"));
}

/** @param {string} host */
function bundle(host) {
  const outfile = join(hosts, `${host}.bundle.js`);
  const entryPoints = [join(hosts, `${host}.mjs`)];
  buildSync({ entryPoints, outfile, bundle: true, format: "esm", platform: "browser" });
  return outfile;
}

const commandLines = [
  { name: "Node 20", path: tool("node-oldest", "node"), flags: "" },
  { name: "the newest Node", path: tool("node-newest", "node"), flags: "" },
  { name: "Bun", path: tool("bun"), flags: "--no-install" },
  { name: "Deno", path: tool("deno"), flags: "run --allow-read --no-lock --cached-only" },
];

// Deno would otherwise look for a newer release, and Bun would report a crash.
Object.assign(process.env, { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" });

for (const { name, path, flags } of commandLines) {
  describeRuntime(name, path, () => {
    /** @param {string} args */
    const run = (args) => output(`"${path}" ${flags} ${args}`, hosts);

    test("through import", () => assertConforms(run("import.mjs"), "generator"));
    test("through require", () => assertConforms(run("require.cjs"), "generator"));
    test("required codecs nest in imported ones", () =>
      assertConforms(run("mixed.mjs import"), "generator"));
    test("imported codecs nest in required ones", () =>
      assertConforms(run("mixed.mjs require"), "generator"));
    if (!name.includes("Node")) return;
    test("with code generation forbidden from the start", () => {
      assertConforms(run("--disallow-code-generation-from-strings import.mjs"), "interpreter");
    });
    test("with no Buffer, no process and only UTF-8", () =>
      assertConforms(run("without-node.mjs"), "generator"));
  });
}

describeRuntime("workerd", tool("workerd"), (path) => {
  test("a request is interpreted", async () => {
    bundle("worker");
    assertConforms(await reportFromWorkerd(path, join(hosts, "workerd.capnp")), "interpreter");
  });
});

describeRuntime("Chromium", findChromium(), (path) => {
  test("a page that allows eval generates code", async () => {
    const policy = "script-src 'self' 'unsafe-eval'";
    assertConforms(await reportFromChromium(path, bundle("page"), policy), "generator");
  });
  test("a page that forbids eval interprets", async () => {
    const policy = "script-src 'self'";
    assertConforms(await reportFromChromium(path, bundle("page"), policy), "interpreter");
  });
});
