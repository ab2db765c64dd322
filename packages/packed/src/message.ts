// What optimised modules import. They are stored in users' projects, so the arguments of these
// functions can only ever be added to.
import { deliver, type Call, type Formatter, type Formatters, type Scope } from './call.js';
import type { Entry, Pack, PackedLocale, Pattern, Selection } from './format.js';
import { run } from './run.js';
import { createTranslator } from './translator.js';
import type { MessageArguments } from './types.js';

/** One message of an optimised module. */
export type PackedFunction<Values = object> = (...args: MessageArguments<Values>) => string;

/** For generated code only. */
export function definePacked(
  id: string,
  message: Pattern | Selection,
  table: Entry<Formatter>[],
  locale: string,
  dir?: 'rtl',
): PackedFunction {
  const scope: Scope = { locale, dir, table };
  return (values, options = {}) => {
    const call: Call = { scope, id, values, options, locals: [], errors: [] };
    const output = run(call, message);
    deliver(call.errors, options);
    return output as string;
  };
}

/** A message of `unpack`, which tells a catalogue where it is from. */
export interface UnpackedFunction extends PackedFunction {
  readonly id: string;
  readonly pack: Pack;
  readonly formatters: Formatters;
}

/** A packed locale's messages as functions by id, as the default export of a compiled module has them. */
export function unpack(
  packed: PackedLocale,
  formatters: Formatters,
): Record<string, UnpackedFunction> {
  const t = createTranslator(packed, formatters);
  const functions = new Map<string, UnpackedFunction>();
  for (const pack of packed) {
    for (const id of Object.keys(pack.messages)) {
      const format: PackedFunction = (values, options) => t(id, values, options);
      if (!functions.has(id)) functions.set(id, Object.assign(format, { id, pack, formatters }));
    }
  }
  return Object.fromEntries(functions);
}
