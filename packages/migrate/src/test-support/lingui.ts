import { setupI18n } from '@lingui/core';
import { I18nProvider, Trans } from '@lingui/react';
import { MessageFormat } from 'mf2kit';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

const escape = (text) => renderToStaticMarkup(createElement('p', null, text)).slice(3, -4);

/** The HTML that Lingui renders, with the element `<x-0>` for the tag `<0>`. */
export function renderLingui(message, values, locale = 'en') {
  const i18n = setupI18n({ locale, messages: { [locale]: {} } });
  const names = Array.from(message.matchAll(/<(\w+)/g), ([, name]) => name);
  const components = Object.fromEntries(names.map((name) => [name, createElement(`x-${name}`)]));
  const trans = createElement(Trans, { id: message, message, values, components });
  return renderToStaticMarkup(createElement(I18nProvider, { i18n }, trans));
}

/** The same HTML from a converted message, which takes `_0` for `0`. */
export function renderConverted(text, values, locale = 'en') {
  const renamed = Object.entries(values).map(([name, value]) => [
    name.replace(/^\d/, '_$&'),
    value,
  ]);
  const parts = new MessageFormat(locale, text, { bidiIsolation: 'none' }).formatToParts(
    Object.fromEntries(renamed),
    (error) => {
      throw error;
    },
  );
  return parts
    .map((part) => {
      if (part.type !== 'markup')
        return escape((part.parts ?? [part]).map(({ value }) => value).join(''));
      const tag = `x-${part.name.replace(/^_/, '')}`;
      return { open: `<${tag}>`, close: `</${tag}>`, standalone: `<${tag}></${tag}>` }[part.kind];
    })
    .join('');
}
