import { MessageFunctionError, type Options } from '@mf2kit/model';
import { entriesOf, nfc, show } from '@mf2kit/model/internal';
import {
  exposed,
  Failure,
  report,
  toFunctionError,
  type Call,
  type Declared,
  type Setting,
  type Site,
} from './call.js';
import type { Direction } from './contract.js';
import { toText, unwrap } from './values.js';
import { prepareValue } from './variable.js';

export interface ResolvedOptions {
  /** Without `u:dir` and `u:id`. */
  options: Record<string, unknown>;
  dir?: Direction;
  id?: string;
}

type PreparedOptions = [resolve: (call: Call) => ResolvedOptions, literalKeys: ReadonlySet<string>];

/** An object that inherits from this has no inherited names, yet is not one of V8's slow dictionaries. */
const BARE = /* @__PURE__ */ Object.freeze({ __proto__: null });

const NO_OPTIONS: ResolvedOptions = { options: /* @__PURE__ */ Object.create(BARE) };
const NONE: PreparedOptions = [() => NO_OPTIONS, /* @__PURE__ */ new Set()];

/** Prepares the options of a function or of markup. If all are good literals, they resolve once. */
export function prepareOptions(
  setting: Setting,
  site: Site,
  options: Options | undefined,
  needs?: Declared[],
): PreparedOptions {
  if (!options) return NONE;
  const literalKeys = new Set<string>();
  const resolvers = entriesOf(options).map(([written, node]) => {
    const name = nfc(written);
    if (node.type === 'literal') literalKeys.add(name);
    return [name, prepareValue(setting, site, node, needs)] as const;
  });
  let constant: ResolvedOptions | undefined;

  function resolveAll(call: Call): ResolvedOptions {
    const errorCount = setting.errors.length;
    const resolved: ResolvedOptions = { options: Object.create(BARE) };
    for (const [name, resolve] of resolvers) {
      const result = resolve(call);
      try {
        if (result instanceof Failure) throw badOption(name, 'has no value', result.error);
        if (name === 'u:dir' || name === 'u:id')
          readUnicodeOption(resolved, name, exposed(result), site);
        else resolved.options[name] = exposed(result);
      } catch (thrown) {
        report(setting, site, toFunctionError(thrown));
      }
    }
    if (literalKeys.size === resolvers.length && setting.errors.length === errorCount)
      constant = resolved;
    return resolved;
  }

  return [(call) => constant ?? resolveAll(call), literalKeys];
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
