import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { lineIndex } from '@mf2kit/model/internal';
import { showValue, type MessageError } from '@mf2kit/runtime';
import { findNodeAtLocation, getNodeValue, parseTree, type Node } from 'jsonc-parser';
import { readTextFile } from '../disk/decode.js';
import { displayName, foldersUpFrom } from '../disk/paths.js';
import { fileError } from '../formats/errors.js';
import { readJson } from '../formats/json/parse.js';
import type { Range } from '../formats/types.js';
import { Input, type Problem } from './input.js';
import { readSettings, type Context, type Settings, type Severity } from './settings.js';

export const CONFIG_FILE = 'mf2.config.json';

export interface Config extends Settings {
  /** The configuration file, absolute. Left out if there is none. */
  path?: string;
  /** What `plugins` and `sources` start from: the file's folder, or else the working folder. */
  folder: string;
  plugins: string[];
  rules: Record<string, Severity>;
}

interface ConfigOptions extends Pick<Context, 'ruleNames'> {
  cwd?: string;
  /** The file to read, instead of the nearest one from `cwd` upward. */
  path?: string;
  /** If there is no file in `cwd` or above, the one nearest this path is read. */
  near?: string;
}

/** Reads the configuration, which is empty if there is no file. Throws `bad-config`. */
export function loadConfig(options: ConfigOptions = {}): Config {
  const { ruleNames, near } = options;
  const cwd = resolve(options.cwd ?? '');
  const path =
    options.path === undefined
      ? (findUpward(cwd) ?? (near && findUpward(resolve(cwd, near))))
      : resolve(cwd, options.path);
  if (!path) return { folder: cwd, plugins: [], rules: {} };
  const folder = resolve(path, '..');
  const settings = readSettings(inputOf(path, displayName(path, cwd)), { folder, ruleNames });
  return { path, folder, plugins: [], rules: {}, ...settings };
}

const findUpward = (from: string): string | undefined =>
  foldersUpFrom(from)
    .map((folder) => join(folder, CONFIG_FILE))
    .find((path) => existsSync(path));

function readText(path: string, file: string): string {
  try {
    return readTextFile(path, file).text;
  } catch (error) {
    const { reason, suggestion, line, column, cause } = error as MessageError;
    throw fileError('bad-config', file, reason, { suggestion, line, column, cause });
  }
}

const rangeOf = ({ offset, length }: Node): Range => ({ start: offset, end: offset + length });

function inputOf(path: string, file: string): Input {
  const text = readText(path, file);
  function fail({ start, end }: Range, reason: string, suggestion?: string): never {
    throw fileError('bad-config', file, reason, { ...lineIndex(text)(start, end), suggestion });
  }
  // The catalogues' reader has the better words for a syntax error, and it limits the depth.
  readJson(text, (range, reason, details) => fail(range, reason, details?.suggestion));
  const root = parseTree(text, [], { allowTrailingComma: true });
  const repeated = root && repeatedKey(root);
  if (repeated) fail(rangeOf(repeated), `The setting ${showValue(repeated.value)} is given twice`);

  function reject({ path: keys, isKey, reason, suggestion }: Problem): never {
    const node = findNodeAtLocation(root!, [...keys])!;
    return fail(rangeOf(isKey ? node.parent!.children![0]! : node), reason, suggestion);
  }
  return new Input(root ? getNodeValue(root) : {}, reject);
}

function repeatedKey(node: Node): Node | undefined {
  if (node.type !== 'object') return undefined;
  const seen = new Set<string>();
  for (const { children } of node.children!) {
    const [key, value] = children as [Node, Node];
    const repeated = seen.has(key.value) ? key : repeatedKey(value);
    if (repeated) return repeated;
    if (key.value !== '$schema') seen.add(key.value);
  }
  return undefined;
}
