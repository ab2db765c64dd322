import type { TreeNode } from '@mf2kit/catalog/markup';
import type { ComponentChild, VNode } from 'preact';
import type { Language } from '../logic/locale.js';
import type { Placeholder } from '../logic/output.js';

/** Markup only ever picks one of these looks: a message never names an element or an attribute. */
const LOOKS = new Map([
  ...['b', 'bold', 'strong'].map((name) => [name, 'bold'] as const),
  ...['i', 'italic', 'em'].map((name) => [name, 'italic'] as const),
  ...['a', 'link', 'u'].map((name) => [name, 'underlined'] as const),
]);

function show(node: TreeNode): ComponentChild {
  if (typeof node === 'string') return node;
  if (node.type === 'value') {
    const { type, text } = node.value as Placeholder;
    return <span class={type === 'fallback' ? 'fallback' : 'placeholder'}>{text}</span>;
  }
  const { name, children } = node;
  if (!children) return name === 'br' ? <br /> : <bdi class="standalone">{name}</bdi>;
  return (
    <span class={LOOKS.get(name) ?? 'marked'} title={`#${name}`}>
      {children.map(show)}
    </span>
  );
}

export const Formatted = ({ tree, language }: { tree: TreeNode[]; language: Language }): VNode => (
  <p class="formatted" lang={language.locale} dir={language.dir}>
    {tree.map(show)}
  </p>
);
