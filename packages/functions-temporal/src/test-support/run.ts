import { MessageFormat } from 'mf2kit';
import { temporalFunctions } from '../index.js';

/** The text of a message, followed by the type of each error. Spaces of every width are plain. */
export function run(source, values = {}, { locale = 'en-US', ...options } = {}) {
  const errors = [];
  const settings = { functions: temporalFunctions, bidiIsolation: 'none', timeZone: 'UTC' };
  const text = new MessageFormat(locale, source, { ...settings, ...options }).format(
    values,
    (error) => errors.push(` !${error.type}`),
  );
  return text.replace(/\s/g, ' ') + errors.join('');
}
