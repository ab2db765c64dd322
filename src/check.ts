import * as checker from '@mf2kit/check';
import { intlFunctions } from '@mf2kit/functions-intl';
import type { Message } from '@mf2kit/model';
import type { Functions } from '@mf2kit/runtime';

export type {
  CatalogReport,
  CatalogText,
  Coverage,
  Diagnostic,
  InputMarkup,
  InputVariable,
  MessageInputs,
  RuleDescription,
  Severity,
} from '@mf2kit/check';
export { formatDiagnostics, listRules } from '@mf2kit/check';

/** As in `MessageFormat`, `functions` adds to the default functions. */
type WithDefaults<Options> = Omit<Options, 'functions'> & { functions?: Functions };

export type MessageCheckOptions = WithDefaults<checker.MessageCheckOptions>;
export type CatalogCheckOptions = WithDefaults<checker.CatalogCheckOptions>;

const withDefaults = <Options extends { functions?: Functions }>(
  options: Options,
): Options & { functions: Functions } => ({
  ...options,
  functions: options.functions ? { ...intlFunctions, ...options.functions } : intlFunctions,
});

/** Finds all that can be known of one message without its values, in the order of its text. */
export const checkMessage = (
  source: string,
  options: MessageCheckOptions = {},
): checker.Diagnostic[] => checker.checkMessage(source, withDefaults(options));

/** Checks each message of a catalogue, and each translation against the source locale. */
export const checkCatalog = (
  files: Iterable<checker.CatalogText>,
  options: CatalogCheckOptions = {},
): checker.CatalogReport => checker.checkCatalog(files, withDefaults(options));

/** The variables that a message needs, with their types, and its markup. */
export const inputsOf = (
  source: string | Message,
  options: { functions?: Functions } = {},
): checker.MessageInputs => checker.inputsOf(source, withDefaults(options));
