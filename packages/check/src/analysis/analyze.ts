import { parseCst, type Cst } from '@mf2kit/parser/cst';
import type { Functions } from '@mf2kit/runtime';
import { tableOf, type Table } from './columns.js';
import { traceFlow, type Flow } from './flow.js';
import type { Outline } from './outline.js';
import { createPluralCases, type PluralCase, type Recipe } from './plural-cases.js';
import { Spans } from './spans.js';
import { createTrialRunner, type Trials } from './trials.js';

/** All that the rules and the editor's functions know of one message. */
export interface Analysis {
  source: string;
  locale: string;
  functions: Functions;
  cst: Cst;
  /** It has no syntax error, so no part of it is missing from the data model. */
  isWhole: boolean;
  flow: Flow;
  trials: Trials;
  /** Its selectors and keys, if it has a `.match`. */
  table?: Table;
  spans: Spans;
  /** The source locale's message, if this is a translation. */
  original?: Outline;
  casesOf(recipe: Recipe, keys: readonly string[]): PluralCase[];
}

export type Analyzer = (source: string, locale: string, original?: Outline) => Analysis;

const analyzers = /* @__PURE__ */ new WeakMap<
  Functions,
  { entries: unknown[]; analyze: Analyzer }
>();

/** What was learnt about the functions is kept from call to call, for as long as they are the same. */
export function analyzerFor(functions: Functions): Analyzer {
  const entries = Object.entries(functions).flat();
  const known = analyzers.get(functions);
  if (
    known?.entries.length === entries.length &&
    known.entries.every((each, at) => each === entries[at])
  ) {
    return known.analyze;
  }
  const analyze = createAnalyzer(functions);
  analyzers.set(functions, { entries, analyze });
  return analyze;
}

function createAnalyzer(functions: Functions): Analyzer {
  const runTrials = createTrialRunner(functions);
  const pluralCases = createPluralCases(functions);
  return (source, locale, original) => {
    const cst = parseCst(source);
    const { message } = cst;
    const flow = traceFlow(
      message,
      functions,
      original && ((name) => original.variables.get(name)),
    );
    const casesOf: Analysis['casesOf'] = (recipe, keys) => pluralCases(recipe, keys, locale);
    return {
      source,
      locale,
      functions,
      cst,
      isWhole: !cst.errors[0]?.is('syntax-error'),
      flow,
      trials: runTrials(flow.steps, locale),
      table: message.type === 'select' ? tableOf(message, flow.selectors, casesOf) : undefined,
      spans: new Spans(cst),
      original,
      casesOf,
    };
  };
}
