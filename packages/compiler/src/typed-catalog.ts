import { inputsOf, type InputVariable } from '@mf2kit/check';
import type { Compilation } from './compilation.js';
import type { TypedCatalog } from './generate/declarations.js';
import { valuesType } from './generate/values-type.js';
import type { SourcedTranslation } from './translations.js';

/** The source locale's messages, each with the type of its values. */
export function typedCatalog(compilation: Compilation, entry: string): TypedCatalog {
  const { translations, plugins } = compilation;
  const { sourceLocale, locales } = translations;
  const takesTemporal = plugins.some(({ functions }) => Object.hasOwn(functions, 'datetime'));
  const messages = translations.of(sourceLocale).map((message) => ({
    id: message.id,
    source: message.source,
    values: valuesType(variablesOf(message, compilation), takesTemporal),
  }));
  const packedEntry = compilation.optimize ? `${entry.split('/')[0]}/packed` : undefined;
  return { entry, packedEntry, sourceLocale, locales, messages };
}

/** English may print a bare `{$count}` where Polish selects on it: then it must be a number. */
function variablesOf(
  { id, model }: SourcedTranslation,
  { translations, functions }: Compilation,
): InputVariable[] {
  const { variables } = inputsOf(model, { functions });
  const byName = new Map(variables.map((each) => [each.name, each]));
  const untyped = new Set(variables.filter(isUntyped).map(({ name }) => name));
  for (const version of translations.versionsOf(id)) {
    if (!untyped.size) break;
    if (version.model === model) continue;
    for (const variable of inputsOf(version.model, { functions }).variables) {
      if (!isUntyped(variable) && untyped.delete(variable.name))
        byName.set(variable.name, variable);
    }
  }
  return [...byName.values()];
}

const isUntyped = ({ type }: InputVariable): boolean => type === 'unknown';
