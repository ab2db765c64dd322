// Both bindings behind one function, so that a test can hold them to the same behaviour.
import { createCatalog } from 'mf2kit/create-catalog';
import { intlExtras } from 'mf2kit/intl';
import { createTranslator } from 'mf2kit/packed';
import { createElement } from 'react';
import { formatters, pack } from '../../../../test/packed/compare.js';
import { createMessageContext, createPackedContext } from '../index.js';

function withCatalog(sources, options) {
  const catalog = createCatalog({ locales: { en: sources }, functions: intlExtras, ...options });
  const { MessageProvider, ...rest } = createMessageContext(catalog);
  return {
    ...rest,
    Provider: (props) => createElement(MessageProvider, { locale: 'en', ...props }),
  };
}

export const translator = (packed, options) => createTranslator(packed, formatters, options);

function withPacked(sources, options) {
  const messages = pack('en', sources);
  const load = async () => messages;
  const { MessageProvider, ...rest } = createPackedContext({ load, translator }, options);
  return { ...rest, Provider: (props) => createElement(MessageProvider, { messages, ...props }) };
}

/** Each takes English messages by id, and gives `Provider`, `Message` and the errors' types. */
export const BINDINGS = Object.entries({
  createMessageContext: withCatalog,
  createPackedContext: withPacked,
}).map(([name, bind]) => [
  name,
  (sources, options) => {
    const errors = [];
    const onError = ({ type }) => errors.push(type);
    return { errors, ...bind(sources, { bidiIsolation: 'none', onError, ...options }) };
  },
]);
