import type { Analysis } from '../analysis/analyze.js';
import type { Column } from '../analysis/columns.js';
import { outlineOf } from '../analysis/outline.js';
import { samplesFor, samplesOfType, withFields } from '../analysis/sample-values.js';
import { accepts, selectsPlurals } from '../analysis/signature.js';
import type { Requirement } from '../analysis/flow.js';
import { isNumeric, isScalar, isTemporal, type Type } from '../types/type.js';

/** The numbers to try for a plural selector whose cases are not known. */
const COUNTS = [1, 2, 3, 5, 0, 4, 6, 7, 8, 11, 12, 20, 21, 22, 100, 101, 1.5, 1_000_000];
const MOMENTS = ['2001-01-01T00:00:00Z', '2999-01-01T00:00:00Z'];

/** What is needed to make up sample values for one external variable. */
export interface SampleSource {
  type: Type;
  /** The values that its functions take, likeliest first. */
  samples: readonly unknown[];
  /** Adds a currency or a unit, if the message needs one. */
  wrap(value: unknown): unknown;
}

export function sampleSourcesOf({ flow, original }: Analysis): Map<string, SampleSource> {
  const requirements = new Map<string, Requirement[]>();
  for (const requirement of flow.requirements) {
    const { value, valueType } = requirement;
    if (!valueType || !value.passesInput) continue;
    if (!requirements.has(value.input!)) requirements.set(value.input!, []);
    // Ten uses are enough to choose samples, and keep a huge message fast.
    if (requirements.get(value.input!)!.length < 10)
      requirements.get(value.input!)!.push(requirement);
  }
  const sampleSources = new Map<string, SampleSource>();
  for (const [name, own] of outlineOf(flow).variables) {
    const type = own.type.length > 0 ? own.type : (original?.variables.get(name)?.type ?? own.type);
    const uses = requirements.get(name) ?? [];
    const offered = uses.flatMap(({ valueType, step, node, isOption }) =>
      isOption || valueType!.values
        ? samplesFor(valueType!, step.options.find((each) => each.node === node)?.name)
        : [],
    );
    const all = [...offered, ...samplesOfType(type)];
    const fitting = all.filter((each) => uses.every(({ valueType }) => accepts(valueType!, each)));
    const first = uses.find(({ value, isOption }) => !isOption && !value.madeBy)?.step;
    const isWritten = (field: string): boolean =>
      first!.options.some((each) => each.name === field);
    sampleSources.set(name, {
      type,
      samples: fitting.length > 0 ? fitting : [...all, name],
      wrap: (value) => (first ? withFields(value, first.signature!, isWritten) : value),
    });
  }
  return sampleSources;
}

/** Values that may make a selector choose a key, or `*` for `undefined`, likeliest first. */
export function candidatesFor(
  column: Column,
  key: string | undefined,
  { type, samples }: SampleSource,
): unknown[] {
  if (column.cases) {
    const rank = ({ matches, isCount }: { matches: string[]; isCount: boolean }): number =>
      (key === undefined ? matches.length : matches.indexOf(key)) * 2 + Number(!isCount);
    return column.cases
      .filter(({ matches }) => key === undefined || matches.includes(key))
      .sort((a, b) => rank(a) - rank(b))
      .flatMap(({ inputs }) => inputs);
  }
  const written = key === undefined ? [] : [key];
  const { element = 'string', sizes = [] } = type[0] ?? {};
  if (
    selectsPlurals(column.value.madeBy?.signature) ||
    (isNumeric(element) && sizes.length === 0)
  ) {
    const numbers = [...written.map(Number).filter(Number.isFinite), ...COUNTS];
    if (sizes.length === 0) return numbers;
    // A list selects by its length, and a range by its ends.
    if (sizes[0] === 2) return numbers.map((end) => [Math.min(end, 1), end]);
    const items = samplesOfType([{ element, sizes: [] }]);
    const lengths = numbers.filter(
      (length) => Number.isInteger(length) && length >= 0 && length < 200,
    );
    return lengths.map((length) => Array.from({ length }, (_, at) => items[at % 2] ?? at));
  }
  if (isScalar(type, 'boolean')) return key === 'false' ? [false] : [true, false];
  if (isTemporal(element)) return [...samples, ...MOMENTS];
  return key === undefined ? ['other', ...samples, ...column.keys.slice(0, 10)] : [key, ...samples];
}
