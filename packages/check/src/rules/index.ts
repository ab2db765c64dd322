import { MessageError } from '@mf2kit/model';
import { didYouMean, show } from '@mf2kit/model/internal';
import type { CheckOptions, Severity } from '../diagnostic.js';
import { badOperand } from './bad-operand.js';
import { badOption } from './bad-option.js';
import { badSelector } from './bad-selector.js';
import { badVariantKey } from './bad-variant-key.js';
import { bareWord } from './bare-word.js';
import { emptyTranslation } from './empty-translation.js';
import { extraMarkup } from './extra-markup.js';
import { extraMessage } from './extra-message.js';
import { extraVariable } from './extra-variable.js';
import { functionError } from './function-error.js';
import { missingMarkup } from './missing-markup.js';
import { missingMessage } from './missing-message.js';
import { missingPluralCategory } from './missing-plural-category.js';
import { missingVariable } from './missing-variable.js';
import { notFormattable } from './not-formattable.js';
import { fileRules, parserRules, projectRules } from './other-sources.js';
import type { Rule } from './rule.js';
import { typeCoercion } from './type-coercion.js';
import { typeError } from './type-error.js';
import { unbalancedMarkup } from './unbalanced-markup.js';
import { unconvertedCatalog } from './unconverted-catalog.js';
import { unknownFunction } from './unknown-function.js';
import { unknownOption } from './unknown-option.js';
import { unknownPluralRules } from './unknown-plural-rules.js';
import { unknownType } from './unknown-type.js';
import { unreachableVariant } from './unreachable-variant.js';
import { unsupportedOperation } from './unsupported-operation.js';
import { unusedDeclaration } from './unused-declaration.js';

export const rules: readonly Rule[] = /* @__PURE__ */ parserRules.concat(
  unconvertedCatalog,
  unknownFunction,
  typeError,
  badOperand,
  badOption,
  badSelector,
  badVariantKey,
  unsupportedOperation,
  notFormattable,
  functionError,
  extraVariable,
  bareWord,
  typeCoercion,
  unknownType,
  unknownOption,
  unbalancedMarkup,
  unusedDeclaration,
  unreachableVariant,
  missingPluralCategory,
  unknownPluralRules,
  missingVariable,
  extraMarkup,
  missingMarkup,
  missingMessage,
  emptyTranslation,
  extraMessage,
  fileRules,
  projectRules,
);

const ruleNames: readonly string[] = /* @__PURE__ */ rules.map(({ name }) => name);

/** The severity of each rule that is on. */
export function severitiesOf(settings: CheckOptions['rules'] = {}): Map<string, Severity> {
  const severities = new Map(rules.map(({ name, severity }) => [name, severity]));
  for (const [name, severity] of Object.entries(settings)) {
    if (!severities.has(name)) {
      const suggestion = didYouMean(name, ruleNames);
      throw new MessageError('bad-config', `There is no rule ${show(name)}`, { suggestion });
    }
    if (severity === 'off') severities.delete(name);
    else if (severity === 'error' || severity === 'warning') severities.set(name, severity);
    else
      throw new MessageError('bad-config', `The rule ${name} must be "error", "warning" or "off"`);
  }
  return severities;
}
