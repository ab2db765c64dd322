import type { Expression } from '@mf2kit/model';
import type { MessageFunction } from '@mf2kit/runtime';
import type { Conversion } from '../conversion.js';
import { NUMERIC_SELECTORS } from '../draft/convert.js';
import { DraftMessageFormat } from '../draft/message-format.js';
import { bodyOf, lastFunctionIn, readDraft, throughLocals } from '../draft/read.js';
import { variablesOf } from '../variables-of.js';
import {
  compare,
  formatterOf,
  showParts,
  type Verification,
  type VerifyOptions,
} from './compare.js';
import {
  categoryOf,
  countsFor,
  DATES,
  groupSamples,
  NUMBERS,
  TEXTS,
  type Samples,
} from './samples.js';

/** What a message does with a variable that the caller gives. */
interface Use {
  /** The type names of the operands of the functions that get it. */
  types: Set<string>;
  keys: Set<string>;
  /** How far `:offset` moves it, before a selector sees it as a number. */
  offsets: Set<number>;
}

function samplesOf({ types, keys, offsets }: Use, locale: string): Samples {
  const exacts = [...keys].map(Number).filter(Number.isFinite);
  if (offsets.size) {
    const shifts = [...offsets];
    // A percentage selects by a hundred times its value.
    const hits = exacts.flatMap((exact) => [
      ...shifts.map((offset) => exact + offset),
      exact / 100,
    ]);
    const groups = groupSamples([...countsFor(shifts, hits), 0.01, 0.02, 0.05], (count) => [
      hits.includes(count) && count,
      shifts.map((offset) =>
        (['cardinal', 'ordinal'] as const).map((type) =>
          categoryOf(locale, { type })(count - offset),
        ),
      ),
    ]);
    return [
      ...groups,
      ...[...keys].filter(() => types.has('string')).map((key) => [key]),
      [TEXTS[0]],
    ];
  }
  const others = /number|integer/.test([...types].join())
    ? NUMBERS
    : /date|time/.test([...types].join())
      ? DATES
      : [...TEXTS, 12_345.5];
  return [...[...keys].map((key) => [key]), [...others]];
}

/** Formats a message both ways, the old one with `DraftMessageFormat`, for each mix of selector values. */
export function verifyDraft(
  source: string,
  { text }: Conversion,
  options: VerifyOptions,
): Verification {
  const { locale, functions } = options;
  const draft = readDraft(source);
  const locals = new Set(
    draft.declarations.flatMap(({ type, name }) => (type === 'local' ? [name] : [])),
  );
  const uses = new Map<string, Use>();
  const useOf = (name: string): Use =>
    uses.get(name) ??
    uses.set(name, { types: new Set(), keys: new Set(), offsets: new Set() }).get(name)!;
  const originOf = throughLocals<[name: string | undefined, offset: number]>(
    draft.declarations,
    (node, ofLocal) => {
      const [name, offset] = ofLocal ?? [
        node.arg?.type === 'variable' ? node.arg.name : undefined,
        0,
      ];
      const step = (option: string): number => {
        const value = node.function?.name === 'offset' && node.function.options?.[option];
        return (value && value.type === 'literal' && Number(value.value)) || 0;
      };
      return [name, offset + step('subtract') - step('add')];
    },
  );

  const nodes = [...draft.declarations.map(({ value }) => value), ...bodyOf(draft)];
  for (const node of nodes) {
    for (const { name } of variablesOf(node)) if (!locals.has(name)) useOf(name);
    const [name] = node.type === 'markup' ? [] : originOf(node);
    const called = functions[(node as Expression).function?.name ?? ''] as
      | MessageFunction
      | undefined;
    if (name) useOf(name).types.add(called?.signature?.operand?.name ?? 'unknown');
  }
  const functionOf = lastFunctionIn(draft);
  const selected = draft.selectors.flatMap((node, column) => {
    const [name, offset] = originOf(node);
    if (!name) return [];
    const use = useOf(name);
    for (const { keys } of draft.variants)
      if (keys[column] !== undefined) use.keys.add(keys[column]);
    if (NUMERIC_SELECTORS.includes(functionOf(node))) use.offsets.add(offset);
    else use.types.add('string');
    return [name];
  });

  const old = new DraftMessageFormat(locale, source, { functions, bidiIsolation: 'none' });
  return compare({
    samples: new Map([...uses].map(([name, use]) => [name, samplesOf(use, locale)])),
    nextNeeded: (values) => selected.find((name) => !values.has(name)),
    before: (values) => showParts(old.formatToParts(values, () => {})),
    after: formatterOf(text, options),
  });
}
