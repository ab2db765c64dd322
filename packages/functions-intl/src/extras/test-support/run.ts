import { MessageFormat } from 'mf2kit';
import { intlExtras } from '../../extras.js';

/** The text of a message, and its errors. Spaces of every width are plain. */
export function outcome(source, values = {}, { locale = 'en-US', ...options } = {}) {
  const errors = [];
  const settings = { functions: intlExtras, bidiIsolation: 'none', timeZone: 'UTC', ...options };
  const text = new MessageFormat(locale, source, settings).format(values, (e) => errors.push(e));
  return { text: text.replace(/\s/g, ' '), errors };
}

/** The text, followed by the type of each error. */
export function run(...args) {
  const { text, errors } = outcome(...args);
  return text + errors.map((error) => ` !${error.type}`).join('');
}

export const partsOf = (source, values) =>
  new MessageFormat('en-US', source, {
    functions: intlExtras,
    bidiIsolation: 'none',
  }).formatToParts(values);

/** A message that prints the plural category of `{$x <call>}`. */
export const categoryMessage = (call) =>
  `.input {$x ${call}} .match $x zero {{zero}} one {{one}} two {{two}} few {{few}} many {{many}} * {{other}}`;
