// Reads react-intl's message descriptors.
import { type Descriptor, type ObjectTerm, type Property, type Term } from '../read/terms.js';
import { textsIn, type Evaluator } from './evaluator.js';
import { generatedId } from './generated-id.js';
import { isPattern } from './id-pattern.js';
import type { InlineText, Place } from './use.js';

export interface ReadDescriptor {
  /** That of its id, or else of its text. */
  place: Place;
  /** None if it has no id and the configuration gives it none. */
  ids: string[];
  /** The id as it is written. */
  idTerm: Term | undefined;
  inline: InlineText | undefined;
}

export const propertyOf = ({ properties }: ObjectTerm, name: string): Property | undefined =>
  properties.findLast((each) => each.name === name);

/** The one string that a term is, if it is known. */
function constantOf(evaluator: Evaluator, term: Term): string | undefined {
  const texts = evaluator.textsOf(term);
  return texts.length === 1 && !isPattern(texts[0]!) ? texts[0] : undefined;
}

export function inlineTextOf(
  evaluator: Evaluator,
  object: ObjectTerm,
  syntax: InlineText['syntax'],
): InlineText | undefined {
  const property = propertyOf(object, 'defaultMessage');
  const written = property && constantOf(evaluator, property.term);
  if (written === undefined) return undefined;
  const text = syntax === 'mf1' ? collapsed(written) : written;
  const description = descriptionOf(evaluator, propertyOf(object, 'description')?.term);
  const { start, end } = property!;
  return { module: object.module, start, end, text, syntax, description };
}

/** FormatJS treats the layout of a text in the code as no part of it. */
const collapsed = (text: string): string => text.replace(/\s{2,}|[^\S ]/g, ' ').trim();

/** FormatJS also takes an object, which is kept as JSON. */
function descriptionOf(evaluator: Evaluator, term: Term | undefined): string | undefined {
  if (term?.kind !== 'object') return term && constantOf(evaluator, term);
  const fields = term.properties.map((each) => [each.name, constantOf(evaluator, each.term)]);
  return JSON.stringify(Object.fromEntries(fields));
}

/** Reads an object literal, or for `defineMessages` also a bare text. */
export function readDescriptor(
  evaluator: Evaluator,
  value: ObjectTerm | (Place & { kind: 'text'; text: string }),
  key: Descriptor['key'],
): ReadDescriptor {
  const { module, start, end } = value;
  const isText = value.kind === 'text';
  const inline: InlineText | undefined = isText
    ? { module, start, end, text: collapsed(value.text), syntax: 'mf1', description: undefined }
    : inlineTextOf(evaluator, value, 'mf1');
  const id = isText ? undefined : propertyOf(value, 'id');
  const at = id ?? inline ?? value;
  const place = { module, start: at.start, end: at.end };
  const given = isText ? [] : evaluator.memberOf([value], 'id');
  if (given.length) return { place, ids: textsIn(given), idTerm: id?.term, inline };

  const { generatedIds } = evaluator.modules.project.config;
  const hasObject = !isText && propertyOf(value, 'description')?.term.kind === 'object';
  const parts = inline && !hasObject ? [inline.text, inline.description || []].flat() : undefined;
  const facts = { path: module.path, key, content: parts?.join('#') };
  const generated = generatedIds && generatedId(generatedIds, facts);
  return { place, ids: generated ? [generated] : [], idTerm: undefined, inline };
}
