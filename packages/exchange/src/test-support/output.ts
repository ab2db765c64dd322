// What a message prints, as MF2 and as ICU, in a shape that can be compared.
import { intlFunctions } from '@mf2kit/functions-intl';
import { intlExtras } from '@mf2kit/functions-intl/extras';
import { parseMessage } from '@mf2kit/parser';
import { MessageFormat } from '@mf2kit/runtime';
import { IntlMessageFormat } from 'intl-messageformat';

const functions = { ...intlFunctions, ...intlExtras };

/** @param showMarkup Gives the text that stands for a markup part. */
export function mf2Printer(locale, source, showMarkup = (part) => JSON.stringify(part)) {
  const options = { functions, bidiIsolation: 'none' };
  const format = new MessageFormat(locale, parseMessage(source), options);
  const show = (part) =>
    part.type === 'markup'
      ? showMarkup(part)
      : (part.parts?.map(({ value }) => value).join('') ?? part.value ?? `{${part.source}}`);
  return (values) =>
    format
      .formatToParts(values, () => {})
      .map(show)
      .join('');
}

/** Tags are shown without their names, which ICU may have to change. */
export const bareMarkup = ({ kind }) => ({ open: '⟨', close: '⟩', standalone: '⟨⟩' })[kind];

export function icuPrinter(locale, text) {
  const format = new IntlMessageFormat(text, locale);
  const tags = Array.from(text.matchAll(/<\/(\w+)>/g), ([, name]) => [
    name,
    (parts) => `⟨${parts.join('')}⟩`,
  ]);
  return (values) => [format.format({ ...values, ...Object.fromEntries(tags) })].flat().join('');
}
