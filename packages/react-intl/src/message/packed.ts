// Runs one packed message. It is a string, as react-intl's messages are, so an app can go on
// merging, flattening, serialising and typing them as it did.
import { createTranslator, type Formatters, type Pack } from '@mf2kit/packed';
import { formatToNodes } from '@mf2kit/packed/markup';
import type { MessageSettings, MessageValues } from '../types.js';
import { toChunks, toNode } from './nodes.js';
import { formatters, isNode, NoValue } from './operands.js';

/** Version 1 of the stored format: this, then the JSON of `[message, table]`. No MF1 message starts so. */
export const PACKED = '{mf2:1}';

/** It puts what goes wrong in `errors`, and still shows as much as it can. */
export type Prepared = (values: MessageValues, errors: unknown[], ignoreTag?: boolean) => unknown;

/** The converter puts `_` before a name that MF2 does not allow, such as `0`. */
const nameIn = (values: object, name: string): string =>
  name in values ? name : name.replace(/^_/, '');

export function prepare(
  text: string,
  settings: MessageSettings,
  defaults: MessageValues | undefined,
  added: Formatters | undefined,
): Prepared {
  const tags: Record<string, true> = {};
  const variables: string[] = [];
  // The full runtime's messages hold their data model, so names are looked for at any depth.
  const [message, table = []] = JSON.parse(text.slice(PACKED.length), (_key, node) => {
    if (node?.type === 'markup') tags[node.name] = true;
    if (node?.type === 'variable') variables.push(node.name);
    return node;
  }) as [Pack['messages'][string], Pack['table']?];
  for (const [formatter, , operand, name] of table) {
    if (typeof operand === 'string') variables.push(operand);
    // A path is left to the executor.
    if (formatter === 'variable' && !`${name}`.includes('.')) variables.push(name as string);
  }
  const hasTags = Object.keys(tags).length > 0;
  const needsRuntime = table[0]?.[0] === 'runtime';

  // The executor hands its errors over as it returns, so a tag that formats a message cannot mix them up.
  const failures: unknown[] = [];
  const t = createTranslator(
    [{ version: 1, locale: settings.locale, dir: 'ltr', table, messages: { '': message } }],
    { ...formatters, ...added },
    { ...settings, bidiIsolation: 'none', onError: (error) => failures.push(error.cause ?? error) },
  );

  return (given, errors, ignoreTag) => {
    const values = defaults ? { ...defaults, ...given } : given;
    let operands: Record<string, unknown> = values;
    let isRich = hasTags;
    for (const name of variables) {
      let value: unknown = values[name];
      if (value === undefined || !Object.hasOwn(values, name)) {
        const key = nameIn(values, name);
        value = values[key];
        if (value === undefined && key in values) value = needsRuntime ? '' : new NoValue();
        if (value === undefined && !needsRuntime) value = new NoValue(key);
        operands = { ...operands, [name]: value };
      }
      isRich ||= typeof value === 'object';
    }

    function tagToNode(_tag: true, { name }: { name: string }, children?: unknown[]): unknown {
      const tag = values[nameIn(values, name)];
      // The array keeps a result of 0.
      if (typeof tag === 'function' && !ignoreTag) return [tag(toChunks(children ?? []))];
      if (!ignoreTag) errors.push(new Error(`No function was given for the tag <${name}>`));
      return children ? [`<${name}>`, children, `</${name}>`] : `<${name}/>`;
    }

    const output = isRich
      ? toNode([
          formatToNodes(t, '', operands, { markup: tags, toNode: tagToNode, keepsValue: isNode }),
        ])
      : t('', operands);
    if (failures.length) errors.push(...failures.splice(0));
    return output;
  };
}
