import type { Usage } from '../functions/packages.js';
import type { Run } from './evaluate.js';
import { valuesOf } from './fields.js';
import { jsonString, literal, textLiteral } from './literal.js';
import type { State } from './state.js';

export interface Code {
  /** A module that prints the result. */
  program: string;
  /** A JSON catalogue with this one message. */
  catalog: string;
}

/** The code for a valid message. There is none if a value is nested too deep to be written. */
export function codeOf({ source, timeZone }: State, run: Run, usage?: Usage): Code | undefined {
  let values;
  try {
    values = run.fields.length ? literal(valuesOf(run.fields)) : '';
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  const options = [
    `timeZone: ${literal(timeZone)}`,
    ...(usage ? [`functions: ${usage.name}`] : []),
  ];
  const lines = [
    "import { MessageFormat } from 'mf2kit';",
    ...(usage?.lines ?? []),
    '',
    `const source = ${textLiteral(source)};`,
    `const message = new MessageFormat(${literal(run.language.locale)}, source, { ${options.join(', ')} });`,
    `console.log(message.format(${values}));`,
  ];
  return {
    program: `${lines.join('\n')}\n`,
    catalog: `{\n  "my-message": ${jsonString(source)}\n}\n`,
  };
}
