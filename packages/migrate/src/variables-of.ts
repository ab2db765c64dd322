import type { Expression, Markup, VariableRef } from '@mf2kit/model';
import { entriesOf, functionOf } from '@mf2kit/model/internal';

/** The variables that a placeholder or declaration refers to, operand first. */
export function variablesOf(node: Expression | Markup): VariableRef[] {
  const options = entriesOf((node.type === 'markup' ? node : functionOf(node))?.options);
  return [(node as Expression).arg, ...options.map(([, value]) => value)].filter(
    (value) => value?.type === 'variable',
  );
}
