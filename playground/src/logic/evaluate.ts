import { checkMessage, inputsOf } from '@mf2kit/check';
import { fixesOf, samplesOf } from '@mf2kit/check/editor';
import { isMessageError, type Message, type MessageError } from '@mf2kit/model';
import { parseCst } from '@mf2kit/parser/cst';
import { MessageFormat, type Functions } from '@mf2kit/runtime';
import { fieldsFor, valuesOf, type Field } from './fields.js';
import { languageOf, type Language } from './locale.js';
import { outputOf, type Output } from './output.js';
import { fromDiagnostic, fromError, mergeProblems, type Problem } from './problems.js';
import type { State } from './state.js';
import { tableOf, type VariantTable } from './variants.js';

/** What a valid message does. */
export interface Run extends Output {
  model: Message;
  language: Language;
  fields: Field[];
  table?: VariantTable;
}

export interface Report {
  source: string;
  problems: Problem[];
  /** Left out if the message is not valid. */
  run?: Run;
}

/** Placing an error reads the source again, so a message full of them is told only the first. */
const MAX_ERRORS = 50;

export function evaluate(state: State, functions: Functions): Report {
  const { source, timeZone } = state;
  const language = languageOf(state.locale);
  const options = { functions, locale: language.locale, timeZone };
  const diagnostics = checkMessage(source, options);
  const fixes = diagnostics.length > 0 ? fixesOf(source, options) : [];
  const found = diagnostics.map((diagnostic) => fromDiagnostic(diagnostic, fixes));
  if (language.error) found.unshift(fromError(language.error));

  const model = validModelOf(source);
  if (!model) return { source, problems: mergeProblems(found, []) };

  const samples = samplesOf(source, options);
  const firstExample = samples.find(({ example }) => example)?.example;
  const fields = fieldsFor(inputsOf(model, options).variables, state.values, firstExample?.values);
  const values = valuesOf(fields);
  const prepare = (message: Message): MessageFormat =>
    new MessageFormat(language.locale, message, { functions, timeZone, sourceText: source });
  const errors: MessageError[] = [];
  const output = outputOf(prepare(model), values, (error) => errors.push(error));
  const table =
    model.type === 'select' ? tableOf(model, samples, { prepare, fields, values }) : undefined;
  return {
    source,
    problems: mergeProblems(found, errors.slice(0, MAX_ERRORS).map(fromError)),
    run: { ...output, model, language, fields, table },
  };
}

export function validModelOf(source: string): Message | undefined {
  try {
    const { message, errors } = parseCst(source);
    return errors.length === 0 ? message : undefined;
  } catch (error) {
    if (isMessageError(error) && error.is('limit')) return undefined;
    throw error;
  }
}
