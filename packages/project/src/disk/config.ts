import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { MessageError } from '@mf2kit/runtime';
import { canonicalLocale, didYouMean, show } from '@mf2kit/runtime/internal';
import { fileError } from '../formats/errors.js';
import { readJson } from '../formats/json.js';
import { locator } from '../formats/locator.js';
import type { Member, Node, Range } from '../formats/types.js';
import { readTextFile } from './decode.js';
import { displayName } from './find.js';

export const CONFIG_FILE = 'mf2.config.json';

const KEYS = ['catalog', 'sourceLocale', 'plugins', 'rules'];
const SEVERITIES = ['error', 'warning', 'off'] as const;

export type Severity = (typeof SEVERITIES)[number];

export interface Config {
  /** The configuration file, absolute. Left out if there is none. */
  path?: string;
  /** What `plugins` are resolved from: the file's folder, or else the working folder. */
  folder: string;
  /** Absolute. */
  catalog?: string;
  /** Canonical. */
  sourceLocale?: string;
  /** As written. */
  plugins: string[];
  rules: Record<string, Severity>;
}

interface ConfigOptions {
  cwd?: string;
  /** The file to read, instead of the nearest one from `cwd` upward. */
  path?: string;
  /** With these, any other name in `rules` is an error. */
  ruleNames?: readonly string[];
}

/** Reads the configuration, which is empty if there is no file. Throws `bad-config`. */
export function loadConfig({ cwd = process.cwd(), path, ruleNames }: ConfigOptions = {}): Config {
  const found = path === undefined ? findUpward(resolve(cwd)) : resolve(cwd, path);
  if (!found) return { folder: resolve(cwd), plugins: [], rules: {} };
  const file = displayName(found, cwd);
  let text;
  try {
    ({ text } = readTextFile(found, file));
  } catch (error) {
    const { reason, suggestion, line, column, cause } = error as MessageError;
    throw fileError('bad-config', file, reason, { suggestion, line, column, cause });
  }
  return readConfig(text, found, file, ruleNames);
}

function findUpward(from: string): string | undefined {
  for (let folder = from; ; folder = dirname(folder)) {
    if (existsSync(join(folder, CONFIG_FILE))) return join(folder, CONFIG_FILE);
    if (dirname(folder) === folder) return undefined;
  }
}

function readConfig(
  text: string,
  path: string,
  file: string,
  ruleNames?: readonly string[],
): Config {
  function fail({ start, end }: Range, reason: string, suggestion?: string): never {
    throw fileError('bad-config', file, reason, { ...locator(text)(start, end), suggestion });
  }
  function textOf(node: Node, subject: string, expected: string): string {
    return node.kind === 'text' && node.text
      ? node.text
      : fail(node, `${subject} must be ${expected}`);
  }
  function membersOf(
    node: Node,
    subject: string,
    noun: string,
    known?: readonly string[],
  ): Member[] {
    if (node.kind !== 'group') fail(node, `${subject} must be an object`);
    const members = node.members.filter(({ name }) => name !== '$schema');
    const seen = new Set<string>();
    for (const { name, key } of members) {
      if (known && !known.includes(name)) {
        const suggestion = didYouMean(name, known) ?? `use one of ${known.join(', ')}`;
        fail(key, `There is no ${noun} ${show(name)}`, suggestion);
      }
      if (seen.has(name)) fail(key, `The ${noun} ${show(name)} is given twice`);
      seen.add(name);
    }
    return members;
  }
  function localeOf(node: Node): string {
    const written = textOf(node, 'sourceLocale', 'a locale, such as "en"');
    try {
      return canonicalLocale(written);
    } catch (error) {
      fail(node, (error as MessageError).reason, (error as MessageError).suggestion);
    }
  }
  function severityOf({ name, value }: Member): Severity {
    const written = value.kind === 'text' ? value.text : '';
    const reason = `The rule ${show(name)} must be "error", "warning" or "off"`;
    return (
      SEVERITIES.find((each) => each === written) ??
      fail(value, reason, didYouMean(written, SEVERITIES))
    );
  }

  const config: Config = { path, folder: dirname(path), plugins: [], rules: {} };
  const root = readJson(text, (range, reason, details) => fail(range, reason, details?.suggestion));
  for (const { name, value } of root ? membersOf(root, 'The configuration', 'setting', KEYS) : []) {
    if (name === 'catalog') {
      config.catalog = resolve(config.folder, textOf(value, name, 'the path of a folder'));
    } else if (name === 'sourceLocale') {
      config.sourceLocale = localeOf(value);
    } else if (name === 'plugins') {
      const items =
        (value.kind === 'other' && value.items) || fail(value, 'plugins must be a list');
      config.plugins = items.map((item) => textOf(item, 'A plugin', 'a path or a package name'));
    } else {
      const rules = membersOf(value, name, 'rule', ruleNames);
      config.rules = Object.fromEntries(rules.map((rule) => [rule.name, severityOf(rule)]));
    }
  }
  return config;
}
