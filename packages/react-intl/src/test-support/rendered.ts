import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';

/** What an app sees of one use of a library: the HTML, and the codes that `onError` gets. */
export function rendered(library, config, render) {
  const errors = [];
  const Probe = () => render(library, library.useIntl());
  const props = { onError: ({ code }) => errors.push(code), onWarn() {}, ...config };
  const html = renderToStaticMarkup(
    createElement(library.IntlProvider, props, createElement(Probe)),
  );
  return { html, errors };
}
