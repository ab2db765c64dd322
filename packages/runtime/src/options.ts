import { MessageFunctionError, type Options } from '@mf2kit/model';
import { entriesOf, nfc, show } from '@mf2kit/model/internal';
import {
  exposed,
  Failure,
  report,
  toFunctionError,
  type Call,
  type Declared,
  type Reference,
  type Setting,
  type Site,
} from './call.js';
import type { Direction } from './contract.js';
import { prepareReference, resolveReference } from './resolve.js';
import { toText, unwrap } from './values.js';

export interface ResolvedOptions {
  /** Without `u:dir` and `u:id`. */
  options: Record<string, unknown>;
  dir?: Direction;
  id?: string;
}

export interface PreparedOptions {
  entries: [name: string, value: Reference][];
  literalOptionKeys: ReadonlySet<string>;
  /** The result for every call, once all options are known to be valid literals. */
  constant: ResolvedOptions | undefined;
}

/** An object that inherits from this has no inherited names, yet is not one of V8's slow dictionaries. */
const BARE = /* @__PURE__ */ Object.freeze({ __proto__: null });

/** Prepares the options of a function or of markup. */
export function prepareOptions(
  setting: Setting,
  options: Options | undefined,
  needs?: Declared[],
): PreparedOptions {
  const literalOptionKeys = new Set<string>();
  const entries = entriesOf(options).map(([name, node]): [string, Reference] => {
    if (node.type === 'literal') literalOptionKeys.add(nfc(name));
    return [nfc(name), prepareReference(setting, node, needs)];
  });
  return { entries, literalOptionKeys, constant: undefined };
}

export function resolveOptions(call: Call, site: Site, prepared: PreparedOptions): ResolvedOptions {
  if (prepared.constant) return prepared.constant;
  const { setting } = call;
  const { entries, literalOptionKeys } = prepared;
  const errorCount = setting.errors.length;
  const resolved: ResolvedOptions = { options: Object.create(BARE) };
  for (const [name, reference] of entries) {
    const result = resolveReference(call, site, reference);
    try {
      if (result instanceof Failure) throw badOption(name, 'has no value', result.error);
      if (name === 'u:dir' || name === 'u:id')
        readUnicodeOption(resolved, name, exposed(result), site);
      else resolved.options[name] = exposed(result);
    } catch (thrown) {
      report(setting, site, toFunctionError(thrown));
    }
  }
  if (literalOptionKeys.size === entries.length && setting.errors.length === errorCount)
    prepared.constant = resolved;
  return resolved;
}

function readUnicodeOption(
  resolved: ResolvedOptions,
  name: string,
  value: unknown,
  site: Site,
): void {
  const text = toText(unwrap(value));
  if (name === 'u:id' && text !== undefined) resolved.id = text;
  else if (site.node.type === 'markup' || !/^(ltr|rtl|auto|inherit)$/.test(text!)) {
    throw badOption(name, `cannot be ${show(text ?? value)} here`);
  } else if (text !== 'inherit') resolved.dir = text as Direction;
}

const badOption = (name: string, fault: string, cause?: unknown): MessageFunctionError =>
  new MessageFunctionError('bad-option', `The option ${name} ${fault}`, { cause });
