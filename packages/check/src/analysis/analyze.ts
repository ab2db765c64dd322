import { parseCst, type Cst } from '@mf2kit/parser/cst';
import type { Functions } from '@mf2kit/runtime';
import { tableOf, type Table } from './columns.js';
import { traceFlow, type Flow } from './flow.js';
import type { Outline } from './outline.js';
import { createPluralCases, type PluralCase, type CallChain } from './plural-cases.js';
import { Spans } from './spans.js';
import { createTrialRunner, type Trials } from './trials.js';

/** The facts about one message that the rules and the editor features share. */
export interface Analysis {
  source: string;
  locale: string;
  functions: Functions;
  cst: Cst;
  /** Without a syntax error, the data model holds the whole message. */
  hasValidSyntax: boolean;
  flow: Flow;
  trials: Trials;
  /** Its selectors and keys, if it has a `.match`. */
  table?: Table;
  spans: Spans;
  /** The source locale's message, if this is a translation. */
  original?: Outline;
  casesOf(callChain: CallChain, keys: readonly string[]): PluralCase[];
}

export type Analyzer = (source: string, locale: string, original?: Outline) => Analysis;

const analyzers = /* @__PURE__ */ new WeakMap<
  Functions,
  { entries: unknown[]; analyze: Analyzer }
>();

/** Reuses an analyzer and its caches until a function is added, removed or replaced. */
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
    const casesOf: Analysis['casesOf'] = (callChain, keys) => pluralCases(callChain, keys, locale);
    return {
      source,
      locale,
      functions,
      cst,
      hasValidSyntax: !cst.errors[0]?.is('syntax-error'),
      flow,
      trials: runTrials(flow.steps, locale),
      table: message.type === 'select' ? tableOf(message, flow.selectors, casesOf) : undefined,
      spans: new Spans(cst),
      original,
      casesOf,
    };
  };
}
