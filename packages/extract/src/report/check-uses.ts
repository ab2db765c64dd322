// The rules that compare a use with the source locale's message.
import { inputsOf, type MessageInputs } from '@mf2kit/check';
import { listed } from '@mf2kit/check/internal';
import { didYouMean } from '@mf2kit/model/internal';
import type { App, CodeDiagnostic } from '../app.js';
import { isPattern, quoted } from '../follow/id-pattern.js';
import type { Use } from '../follow/use.js';
import type { CatalogIndex } from './catalog-index.js';

/** Looking for a similar id takes a pass over all ids, so it is done only so often. */
const MAX_SUGGESTIONS = 200;

const NO_INPUTS: MessageInputs = { variables: [], markup: [] };

/** @param sharedMarkup It is asked only if a use lacks some markup. */
export function checkUses(
  app: App,
  uses: readonly Use[],
  index: CatalogIndex,
  sharedMarkup: () => string[] | undefined,
): CodeDiagnostic[] {
  const diagnostics: CodeDiagnostic[] = [];
  const inputs = new Map<string, MessageInputs>();
  function needsOf(id: string): MessageInputs {
    const source = index.messages.sourceOf(id)!;
    if (!source.includes('{')) return NO_INPUTS;
    if (!inputs.has(id)) inputs.set(id, inputsOf(source, { functions: {} }));
    return inputs.get(id)!;
  }

  for (const use of uses) {
    if (!index.serves(use)) {
      if (!use.isRequired || use.ids.some((id) => index.messages.mayHave?.(id))) continue;
      const similar = diagnostics.length < MAX_SUGGESTIONS ? index.ids : [];
      diagnostics.push(app.diagnosticAt(use, unknownMessage(use, similar)));
      continue;
    }
    const ids = use.ids.flatMap((id) => index.matching(id));
    if (!ids.length) continue;
    const id = ids.length === 1 ? ids[0] : undefined;
    const subject = id === undefined ? 'Each message that this may name' : quoted(id);

    const values = lacking(use, use.values, ids, (each) => needsOf(each).variables);
    if (values.length) {
      const names = listed(values.map((name) => `$${name}`));
      const message = `${subject} needs ${names}, which is not given here.`;
      const similar = use.values!.find((name) => didYouMean(name, values));
      const suggestion = similar
        ? `is ${similar} misspelt?`
        : `pass ${listed(values)} in the values`;
      diagnostics.push(app.diagnosticAt(use, { rule: 'missing-value', message, suggestion, id }));
    }

    const own = lacking(use, use.markup, ids, (each) => needsOf(each).markup);
    const shared = own.length ? sharedMarkup() : undefined;
    const markup = shared ? own.filter((name) => !shared.includes(name)) : [];
    if (markup.length) {
      const names = listed(markup.map((name) => `{#${name}}`));
      const message = `${subject} has ${names}, for which there is no component here.`;
      const suggestion = `pass ${listed(markup)} in the ${use.isReactIntl ? 'values' : 'components'}`;
      diagnostics.push(
        app.diagnosticAt(use, { rule: 'missing-component', message, suggestion, id }),
      );
    }
  }
  return diagnostics;
}

function unknownMessage({ ids, inline, isLiteral }: Use, known: string[]) {
  const rule = 'unknown-message';
  const [id] = ids as [string];
  if (ids.length > 1 || isPattern(id))
    return { rule, message: `No message matches ${ids.slice(0, 3).map(quoted).join(' or ')}.` };
  const member = !inline && known.find((each) => each.startsWith(`${id}.`));
  if (member) {
    const message = `${quoted(id)} is a group of messages, not a message.`;
    return { rule, message, suggestion: `name one of them, such as ${quoted(member)}`, id };
  }
  const advice = inline || isLiteral ? 'add it with: mf2 extract' : undefined;
  const suggestion = (inline ? undefined : didYouMean(id, known)) ?? advice;
  return { rule, message: `There is no message ${quoted(id)}.`, suggestion, id };
}

/** The names that every one of the messages needs, and that are not given. */
function lacking(
  { isReactIntl }: Use,
  given: string[] | undefined,
  ids: string[],
  needsOf: (id: string) => { name: string }[],
): string[] {
  if (!given) return [];
  // The converter writes MF1's `{0}` as `$_0`, and other characters that MF2 forbids as `_`.
  const plain = (name: string): string =>
    isReactIntl ? name.replace(/[^\p{L}\p{N}.]/gu, '') : name.normalize();
  const isGiven = (name: string): boolean =>
    given.some((each) => `${plain(name)}.`.startsWith(`${plain(each)}.`));
  const [first, ...others] = ids as [string, ...string[]];
  return needsOf(first)
    .map(({ name }) => name)
    .filter((name) => !isGiven(name))
    .filter((name) => others.every((id) => needsOf(id).some((each) => each.name === name)));
}
