import { MessageDataModelError, type ErrorDetails } from './errors.js';
import { entriesOf, functionOf, nfc, patternsOf, variablesOf } from './read.js';
import type { Expression, Markup, Message, MessageNode, SelectMessage } from './types.js';
import { show } from './wording.js';

type Report = (type: string, reason: string, node: MessageNode, suggestion: string) => void;

/**
 * Reports each Data Model error of a well-shaped message.
 * @param locate Gives the position of a node, where the source is known.
 */
export function checkRules(
  message: Message,
  onError: (error: MessageDataModelError) => void,
  locate?: (node: MessageNode) => ErrorDetails | undefined,
): void {
  const report: Report = (type, reason, node, suggestion) =>
    onError(new MessageDataModelError(type, reason, { node, suggestion, ...locate?.(node) }));

  const taken = new Set<string>();
  const annotated = new Set<string>();
  for (const declaration of message.declarations) {
    const { value } = declaration;
    const name = nfc(declaration.name);
    for (const variable of variablesOf(value).slice(declaration.type === 'input' ? 1 : 0)) {
      taken.add(nfc(variable.name));
    }
    if (taken.has(name)) {
      const reason = `$${name} is already declared or used`;
      report('duplicate-declaration', reason, declaration, 'declare it once, before its first use');
    }
    taken.add(name);
    if (
      functionOf(value) ||
      (value.arg?.type === 'variable' && annotated.has(nfc(value.arg.name)))
    ) {
      annotated.add(name);
    }
    checkOptions(value, report);
  }

  if (message.type === 'select') checkMatcher(message, annotated, report);
  for (const pattern of patternsOf(message)) {
    for (const part of pattern) if (typeof part !== 'string') checkOptions(part, report);
  }
}

/** An object cannot hold a name twice, but it can hold two spellings of one name. */
function checkOptions(node: Expression | Markup, report: Report): void {
  const options = (node.type === 'markup' ? node : functionOf(node))?.options;
  const names = options && new Set<string>();
  for (const [name] of entriesOf(options)) {
    if (names!.has(nfc(name))) {
      report('duplicate-option-name', `The option ${name} is given twice`, node, 'remove one');
    }
    names!.add(nfc(name));
  }
}

function checkMatcher(message: SelectMessage, annotated: Set<string>, report: Report): void {
  const { selectors, variants } = message;
  for (const selector of selectors) {
    const { name } = selector;
    if (!annotated.has(nfc(name))) {
      const fix = `declare it as in .input {$${name} :string}`;
      report('missing-selector-annotation', `The selector $${name} has no function`, selector, fix);
    }
  }

  const seen = new Set<string>();
  let hasFallback = false;
  for (const variant of variants) {
    const keys = variant.keys.map((key) => (key.type === '*' ? undefined : nfc(key.value)));
    const identity = JSON.stringify(keys);
    const describe = (): string => `The variant ${show(keys.map((key) => key ?? '*').join(' '))}`;
    if (keys.length !== selectors.length) {
      const reason = `${describe()} has the wrong number of keys`;
      report(
        'variant-key-mismatch',
        reason,
        variant,
        `give it ${selectors.length}, one for each selector`,
      );
    } else if (seen.has(identity)) {
      report('duplicate-variant', `${describe()} is given twice`, variant, 'remove one');
    }
    seen.add(identity);
    hasFallback ||= keys.every((key) => key === undefined);
  }
  if (!hasFallback) {
    const fix = `add ${'* '.repeat(selectors.length)}{{…}}`;
    report('missing-fallback-variant', 'No variant has only * keys', selectors[0]!, fix);
  }
}

export function throwError(error: unknown): never {
  throw error;
}
