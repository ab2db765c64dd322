import { MessageDataModelError, type ErrorDetails } from './errors.js';
import { addVariant, type KeyTree } from './key-tree.js';
import { functionOf, nfc, optionsOf, patternsOf } from './read.js';
import type { Expression, Markup, Message, MessageNode, SelectMessage, Variant } from './types.js';
import { show } from './wording.js';

type Report = (type: string, reason: string, node: MessageNode, suggestion: string) => void;

/** Each variable that was declared or used so far, and whether it has a function. */
type Scope = Map<string, boolean>;

/**
 * Reports each Data Model error of a well-shaped message, or by default throws the first.
 * @param locate Gives the position of a node, where the source is known.
 * @param isParsed The parser has checked the options of patterns, so those need no walk.
 */
export function checkRules(
  message: Message,
  onError: (error: MessageDataModelError) => void = (error) => {
    throw error;
  },
  locate?: (node: MessageNode) => ErrorDetails | undefined,
  isParsed?: boolean,
): void {
  const report: Report = (type, reason, node, suggestion) =>
    onError(new MessageDataModelError(type, reason, { node, suggestion, ...locate?.(node) }));

  const scope = checkDeclarations(message, report);
  if (message.type === 'select') checkMatcher(message, scope, report);
  if (isParsed) return;
  for (const pattern of patternsOf(message)) {
    for (const part of pattern) if (typeof part !== 'string') checkOptions(part, report);
  }
}

function checkDeclarations({ declarations }: Message, report: Report): Scope {
  const scope: Scope = new Map();
  /** Notes a use, and tells whether the variable has a function. */
  function use(node: Expression['arg']): boolean {
    if (node?.type !== 'variable') return false;
    const name = nfc(node.name);
    if (!scope.has(name)) scope.set(name, false);
    return scope.get(name)!;
  }

  for (const declaration of declarations) {
    const { type, value } = declaration;
    const name = nfc(declaration.name);
    const inheritsFunction = type === 'local' && use(value.arg);
    for (const [, option] of optionsOf(value)) use(option);
    if (scope.has(name)) {
      report(
        'duplicate-declaration',
        `$${name} is already declared or used`,
        declaration,
        'declare it once, before its first use',
      );
    }
    scope.set(name, inheritsFunction || !!functionOf(value) || !!scope.get(name));
    checkOptions(value, report);
  }
  return scope;
}

/** An object cannot hold a name twice, but it can hold two spellings of one name. */
function checkOptions(node: Expression | Markup, report: Report): void {
  const options = optionsOf(node);
  if (options.length < 2) return;
  const names = new Set<string>();
  for (const [name] of options) {
    if (names.has(nfc(name)))
      report('duplicate-option-name', `The option ${name} is given twice`, node, 'remove one');
    names.add(nfc(name));
  }
}

const named = ({ keys }: Variant): string =>
  `The variant ${show(keys.map((key) => (key.type === '*' ? '*' : key.value)).join(' '))}`;

function checkMatcher({ selectors, variants }: SelectMessage, scope: Scope, report: Report): void {
  for (const selector of selectors) {
    const { name } = selector;
    if (!scope.get(nfc(name))) {
      const fix = `declare it as .input {$${name} :number} or :string`;
      report('missing-selector-annotation', `The selector $${name} has no function`, selector, fix);
    }
  }

  const root: KeyTree = new Map();
  let hasFallback = false;
  for (const variant of variants) {
    const { keys } = variant;
    if (keys.length !== selectors.length) {
      const fix = `give it ${selectors.length}, one for each selector`;
      report(
        'variant-key-mismatch',
        `${named(variant)} has the wrong number of keys`,
        variant,
        fix,
      );
    } else if (!addVariant(root, keys, 0)) {
      report('duplicate-variant', `${named(variant)} is given twice`, variant, 'remove one');
    }
    hasFallback ||= keys.every((key) => key.type === '*');
  }
  if (!hasFallback) {
    const fix = `add ${'* '.repeat(selectors.length)}{{…}}`;
    report('missing-fallback-variant', 'No variant has only * keys', selectors[0]!, fix);
  }
}
