// Loads a test file in this process. Starting Vitest for each mutant would take a hundred times as long.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import { expect, vi } from 'vitest';
import { root } from '../workspace.mjs';

const PARAMETERS = ['module', 'require', '$reach', '$turn'];
const requireOutside = createRequire(root);
const unchanged = new Map();

export function compile(source) {
  const { code } = transformSync(source, {
    loader: 'ts',
    format: 'cjs',
    supported: { 'dynamic-import': false },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
  });
  return compileFunction(`'use strict';${code}`, PARAMETERS);
}

/** The source file of one of our own modules, by the rule of `vitest.config.ts`. */
function fileOf(specifier, importer) {
  if (specifier.startsWith('.')) return join(dirname(importer), specifier.replace(/\.js$/, '.ts'));
  const [, name, entry = 'index'] = /^@mf2kit\/([\w-]+)(?:\/(.+))?$/.exec(specifier) ?? [];
  return name && join(root, 'packages', name, 'src', `${entry}.ts`);
}

const realEnv = new Map();

function stubEnv(name, value) {
  if (!realEnv.has(name)) realEnv.set(name, process.env[name]);
  process.env[name] = value;
}

function unstubAllEnvs() {
  for (const [name, value] of realEnv) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
}

/** The part of Vitest that the tests of the model and the runtime use. */
function collector(tests, resetModules) {
  let afterEachHooks = [];
  let finishHooks;
  function test(name, body) {
    const hooks = afterEachHooks;
    async function run() {
      finishHooks = [];
      try {
        await body();
      } finally {
        for (const hook of [...finishHooks, ...hooks]) hook();
      }
    }
    tests.push({ name, run });
  }
  function describe(_name, body) {
    const outer = afterEachHooks;
    afterEachHooks = [...outer];
    body();
    afterEachHooks = outer;
  }
  for (const define of [test, describe])
    define.for = (rows) => (name, body) => rows.forEach((row) => define(name, () => body(row)));
  return {
    test,
    describe,
    expect,
    vi: { ...vi, resetModules, stubEnv, unstubAllEnvs },
    afterEach: (hook) => afterEachHooks.push(hook),
    onTestFinished: (hook) => finishHooks.push(hook),
  };
}

/** The tests of a file, with fresh copies of our modules. `replaced` gives some of those by path. */
export function loadTests(testFile, replaced, { reach, turn }) {
  const modules = new Map();
  const tests = [];
  const vitest = collector(tests, () => modules.clear());

  function load(file) {
    if (modules.has(file)) return modules.get(file).exports;
    if (!replaced.has(file) && !unchanged.has(file))
      unchanged.set(file, compile(readFileSync(file, 'utf8')));
    const module = { exports: {} };
    modules.set(file, module);
    function require(specifier) {
      if (specifier === 'vitest') return vitest;
      const own = fileOf(specifier, file);
      return own ? load(own) : requireOutside(specifier);
    }
    (replaced.get(file) ?? unchanged.get(file))(module, require, reach, turn);
    return module.exports;
  }

  load(join(root, 'test/seed-fast-check.ts'));
  load(testFile);
  return tests;
}
