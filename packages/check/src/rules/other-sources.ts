// The rules whose diagnostics come from outside this folder. They are listed here so that every
// command knows their names, and the configuration can set their severities.
import { errorTags } from '@mf2kit/model';
import type { Rule } from './rule.js';

/** The errors of the parser and the file reader, each with what to do about it. */
const ERROR_HELP = {
  'bad-catalog-file': 'Correct the file, so that its messages can be read.',
  limit: 'Split the message or the file.',
  'syntax-error': 'Correct the syntax. In text, write \\{ and \\} for braces.',
  'variant-key-mismatch': 'Give each variant one key for each selector.',
  'missing-fallback-variant': 'Add a variant whose keys are all *.',
  'missing-selector-annotation': 'Declare the selector with a function: .input {$n :number}.',
  'duplicate-declaration': 'Declare each variable once, before it is used.',
  'duplicate-option-name': 'Remove one of the two options.',
  'duplicate-variant': 'Remove one of the two variants, or change its keys.',
} as const;

/**
 * Reports what the parser and the file reader reject. Each rule has the name of its error.
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#syntax-errors
 * https://www.unicode.org/reports/tr35/tr35-messageFormat.html#data-model-errors
 */
export const parserRules: readonly Rule[] = /* @__PURE__ */ Object.entries(ERROR_HELP).map(
  ([name, help]) => ({
    name,
    severity: 'error',
    description: errorTags[name as keyof typeof ERROR_HELP].description,
    help,
  }),
);

/** Reports files that the project or a file format may have read otherwise than was meant. */
export const fileRules: readonly Rule[] = [
  {
    name: 'unread-file',
    severity: 'warning',
    description: 'A file in the catalogue is not read',
    help: 'Rename or move the file, or say what it is with "files" or "localeAliases" in the configuration.',
  },
  {
    name: 'ambiguous-object',
    severity: 'warning',
    description: 'An object can be read as one message or as a group of messages',
    help: 'Rename or remove the keys that are named, so that only one reading is left.',
  },
  {
    name: 'unquoted-yaml',
    severity: 'warning',
    description: 'YAML takes a part of an unquoted message for its own syntax',
    help: 'Put the value in quotes.',
  },
  {
    name: 'empty-file',
    severity: 'warning',
    description: 'A file has nothing in it',
    help: 'Restore the file, or remove it.',
  },
  {
    name: 'gettext-plural',
    // The app would lack such a message altogether.
    severity: 'error',
    description: 'A PO entry has gettext plural forms, which are not read as a message',
    help: 'Convert it with "mf2 convert --from gettext".',
  },
];

/** The rules of each `ProjectCheck`. */
export const projectRules: readonly Rule[] = [
  {
    name: 'stale-translation',
    severity: 'warning',
    description: 'A translation was made from an older source text',
    help: 'Update the translation, or keep it with "mf2 status --accept".',
  },
  {
    name: 'unknown-message',
    severity: 'error',
    description: 'The code names a message that no locale has',
    help: 'Correct the id, or add the message with "mf2 extract".',
  },
  {
    name: 'missing-value',
    severity: 'error',
    description: 'The code leaves out a value that its message needs',
    help: 'Pass the value, or take the variable out of the message.',
  },
  {
    name: 'missing-component',
    severity: 'error',
    description: 'The code gives no component for markup of its message',
    help: 'Pass a component, or give one to every message through the provider.',
  },
  {
    name: 'conflicting-text',
    severity: 'warning',
    description: 'The code gives one id two texts',
    help: 'Make the texts equal, or use two ids.',
  },
  {
    name: 'unused-message',
    severity: 'warning',
    description: 'Nothing in the code uses a message',
    help: 'Remove it with "mf2 extract --prune", or name it in a comment "mf2-keep ID".',
  },
  {
    name: 'untraced-id',
    severity: 'warning',
    description: 'It cannot be known which message the code uses',
    help: 'Name the messages in a comment such as "mf2-keep menu.*", or list a wrapper in "wrappers".',
  },
  {
    name: 'unread-source',
    severity: 'warning',
    description: 'A file of code cannot be read',
    help: 'Correct the file, or leave it out of "sources".',
  },
];
