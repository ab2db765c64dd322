// What optimised modules import. They are stored in users' projects, so the arguments of these
// functions can only ever be added to.
import { deliver, type Call, type Formatter, type Scope } from './call.js';
import type { Entry, Pattern, Selection } from './format.js';
import { run } from './run.js';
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
    const call: Call = {
      scope,
      id,
      source: id,
      values,
      options,
      locals: [undefined, undefined],
      errors: [],
    };
    const output = run(call, message);
    deliver(call.errors, options);
    return output as string;
  };
}
