// MF1 that is still in a converted catalogue. MF2 reads it without an error, but wrongly.
import { parse } from '@formatjs/icu-messageformat-parser';
import { visit, type Message } from '@mf2kit/model';
import { patternsOf } from '@mf2kit/model/internal';

/** Whether a message was never converted. MF2 would read its `{name}` as the text "name". */
export const isMF1 = (source: string): boolean =>
  !/^\s*(\.|\{\{)/.test(source) && /(?<!\\)\{\s*\w+\s*[},]/.test(source);

function namesIn(model: Message): Set<string> {
  const names = new Set<string>();
  visit(model, {
    markup: ({ name }) => void names.add(`#${name}`),
    expression: ({ arg }) => void (arg?.type === 'variable' && names.add(arg.name)),
  });
  return names;
}

export function failsAsMF1(text: string): boolean {
  try {
    return !parse(text);
  } catch {
    return true;
  }
}

const hasBrokenSyntaxAsText = (model: Message): boolean =>
  patternsOf(model).some((pattern) => {
    const text = pattern.map((part) => (typeof part === 'string' ? part : ' ')).join('');
    return /[{<]/.test(text) && failsAsMF1(text.replaceAll("'", ' '));
  });

/**
 * The converter makes text of a broken tag or placeholder, such as `<Profile Link>`. In react-intl
 * such a translation fell back, and it still should.
 * @param sourceModel Gives the source locale's message, if there is a valid one.
 */
export function wasBroken(model: Message, sourceModel: () => Message | undefined): boolean {
  const source = hasBrokenSyntaxAsText(model) && sourceModel();
  if (!source || hasBrokenSyntaxAsText(source)) return false;
  const names = namesIn(model);
  return [...namesIn(source)].some((name) => !names.has(name));
}
