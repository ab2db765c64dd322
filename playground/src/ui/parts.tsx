import type { MessagePart } from '@mf2kit/runtime';
import type { ComponentChild, VNode } from 'preact';
import { printJson } from '../logic/json.js';
import { More } from './panel.js';

const MAX_PARTS = 300;

const ISOLATES = new Map([
  ['\u2066', 'LRI'],
  ['\u2067', 'RLI'],
  ['\u2068', 'FSI'],
  ['\u2069', 'PDI'],
]);

const asText = (value: unknown): string => (typeof value === 'string' ? value : printJson(value));

/** Direction marks, spaces at the ends and unusual spaces would not show. */
const visible = (value: unknown): string =>
  asText(value)
    .replace(/^ | $|(?! )\p{Zs}/gu, '␣')
    .replaceAll('\n', '↵')
    .replace(
      /\p{Bidi_C}/gu,
      (mark) => `U+${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
    );

const piece = (
  kind: string,
  label: string,
  content: ComponentChild,
  key: number,
  title?: string,
): VNode => (
  <li key={key} class={`part ${kind}`} title={title}>
    <bdi>{content}</bdi>
    {label !== 'literal' && <small>{label}</small>}
  </li>
);

function show(part: MessagePart, index: number): VNode {
  const title = printJson(part);
  if ('kind' in part) {
    const written = `${part.kind === 'close' ? '/' : '#'}${part.name}${part.kind === 'standalone' ? '/' : ''}`;
    return piece('markup', 'markup', written, index, title);
  }
  if ('source' in part) return piece('failed', 'fallback', `{${part.source}}`, index, title);
  if (part.type === 'text') return piece('text', 'text', visible(part.value), index, title);
  if (part.type === 'bidiIsolation') {
    return piece('isolate', 'bidi', ISOLATES.get(part.value as string), index, title);
  }
  const inner = 'parts' in part && part.parts;
  const content = inner ? (
    <ol dir="ltr">
      {inner
        .slice(0, MAX_PARTS)
        .map(({ type, value }, at) => piece('inner', type, visible(value), at))}
    </ol>
  ) : (
    visible(part.value)
  );
  return piece('value', part.type, content, index, title);
}

export const Parts = ({ parts }: { parts: readonly MessagePart[] }): VNode => (
  <>
    <ol class="parts">{parts.slice(0, MAX_PARTS).map(show)}</ol>
    <More total={parts.length} shown={MAX_PARTS} />
  </>
);
