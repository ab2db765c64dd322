import { MessageError, type ErrorTag } from './errors.js';
import { didYouMean, show } from './wording.js';

const tree = {
  error: { error: 'Anything that went wrong' },
  'syntax-error': { 'syntax-error': 'The source is not MF2' },
  'data-model-error': {
    'data-model-error': 'The message breaks a rule of structure',
    'variant-key-mismatch': 'Keys and selectors differ in number',
    'missing-fallback-variant': 'No variant has only * keys',
    'missing-selector-annotation': 'A selector has no function',
    'duplicate-declaration': 'A variable is declared twice',
    'duplicate-option-name': 'An option is given twice',
    'duplicate-variant': 'Two variants have the same keys',
    'malformed-model': 'The value is not a data model',
  },
  'resolution-error': {
    'resolution-error': 'A value could not be determined',
    'unresolved-variable': 'A variable has no value',
    'unknown-function': 'No function has this name',
    'bad-selector': 'A value cannot choose a variant',
  },
  'function-error': {
    'function-error': 'A function failed',
    'bad-operand': 'A function cannot take this value',
    'bad-option': 'An option is wrong or missing',
    'bad-variant-key': 'A key can never match its selector',
    'unsupported-operation': 'A function cannot do this here',
    'not-formattable': 'A value has no text',
    'bad-function-result': 'A function returned no message value',
  },
  'catalog-error': {
    'catalog-error': 'A catalogue could not give a message',
    'missing-message': 'A locale lacks this message',
    'invalid-message': 'A translation is not valid MF2',
    'load-failed': 'A locale could not be loaded',
    'bad-markup': 'Markup is unknown or unbalanced',
    'bad-catalog-file': 'A catalogue file cannot be read',
  },
  'bad-locale': { 'bad-locale': 'The locale is not a language tag' },
  'bad-config': { 'bad-config': 'The configuration or a plugin cannot be used' },
  limit: { limit: 'The input is too large' },
} as const;

export type BuiltInTagName = {
  [Top in keyof typeof tree]: keyof (typeof tree)[Top];
}[keyof typeof tree];

function listTags(): Record<BuiltInTagName, ErrorTag> {
  const tags = Object.entries(tree).flatMap(([parent, descriptions]) =>
    Object.entries(descriptions).map(([name, description]) => {
      const lineage = Object.freeze([...new Set([name, parent, 'error'])]);
      return [name, Object.freeze({ name, description, lineage })];
    }),
  );
  return Object.freeze(Object.fromEntries(tags));
}

/** The built-in tags, by name. */
export const errorTags: Readonly<Record<BuiltInTagName, ErrorTag>> = /* @__PURE__ */ listTags();

/**
 * Makes a tag for a plugin's own errors. Nothing is registered, so no one else's tree changes.
 * An error with this tag also `is` each parent, and their ancestors.
 */
export function defineErrorTag(
  name: string,
  description: string,
  {
    parents = ['function-error'],
    see,
  }: { parents?: readonly (BuiltInTagName | ErrorTag)[]; see?: string } = {},
): ErrorTag {
  const ancestors = parents.flatMap((parent) => toTag(parent).lineage);
  // Keeping the last of each name puts a shared ancestor after all of its descendants.
  const ordered = ancestors.filter((each, index) => ancestors.lastIndexOf(each) === index);
  const documented = ordered.find((each) => Object.hasOwn(errorTags, each)) ?? 'error';
  return Object.freeze({
    name,
    description,
    lineage: Object.freeze([name, ...ordered]),
    see: see ?? `mf2kit/docs/errors.md#${documented}`,
  });
}

function toTag(tag: BuiltInTagName | ErrorTag): ErrorTag {
  if (typeof tag !== 'string') return tag;
  if (Object.hasOwn(errorTags, tag)) return errorTags[tag];
  throw new MessageError('error', `There is no built-in error tag ${show(tag)}`, {
    suggestion: didYouMean(tag, Object.keys(errorTags)) ?? "give a plugin's tag as its object",
  });
}
