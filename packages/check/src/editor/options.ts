import { isMessageError } from '@mf2kit/model';
import type { CstNode } from '@mf2kit/parser/cst';
import { canonicalLocale } from '@mf2kit/runtime';
import { analyzerFor, type Analysis } from '../analysis/analyze.js';
import type { MessageCheckOptions } from '../diagnostic.js';
import { createBareChecker } from '../message-checker.js';

export interface EditorOptions extends MessageCheckOptions {
  /** The zone of the dates in examples; UTC by default. */
  timeZone?: string;
}

/** An editor offers nothing for a message over the size limit, which is a diagnostic already. */
export function withinLimit<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (isMessageError(error) && error.is('limit')) return undefined;
    throw error;
  }
}

export function analyzeText(source: string, options: EditorOptions): Analysis | undefined {
  const { functions, original } = options;
  const locale = canonicalLocale(options.locale ?? 'en');
  const outline =
    original === undefined ? undefined : createBareChecker({ functions }).outline(original, locale);
  return withinLimit(() => analyzerFor(functions)(source, locale, outline));
}

/** The nodes that hold the character at an offset, innermost first. */
export function pathTo(tree: CstNode, offset: number): CstNode[] {
  const path: CstNode[] = [];
  const holds = ({ start, end }: CstNode): boolean => start <= offset && offset < end;
  for (let node: CstNode | undefined = tree; node; node = node.children.find(holds))
    path.unshift(node);
  return path;
}
