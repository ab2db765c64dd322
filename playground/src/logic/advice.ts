import type { BuiltInTagName } from '@mf2kit/model';

/** What to do about each kind of error, for those that bring no suggestion of their own. */
export const ADVICE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    'syntax-error': 'Mend the marked text. In plain text, write \\{, \\} and \\\\ for {, } and \\.',
    'variant-key-mismatch': 'Give each variant one key for each selector after .match.',
    'missing-fallback-variant': 'Add a variant whose keys are all *.',
    'missing-selector-annotation':
      'Declare the selector with a function, such as :number or :string.',
    'duplicate-declaration': 'Remove one of the declarations, or give it another name.',
    'duplicate-option-name': 'Keep one of the two options.',
    'duplicate-variant': 'Remove one of the variants, or change its keys.',
    'unresolved-variable': 'Give the variable a value, or correct its name.',
    'unknown-function': 'Correct the name, or choose the function package that has it.',
    'bad-selector':
      'Select on a good value of a function that can select, such as :number or :string.',
    'bad-operand': 'Give a value of the type that the function takes, or use another function.',
    'bad-option': 'Give the option one of the values that it takes.',
    'bad-variant-key': 'Use a key that the selector’s function knows.',
    'unsupported-operation': 'Ask for something else, or choose a function package that can do it.',
    'not-formattable': 'Use this function in a selector only, and show the variable with another.',
    'bad-function-result': 'Mend the plugin: it must return an object with a type and a toString.',
    'function-error': 'Mend the plugin, or give it a value that it can handle.',
    limit: 'Use a smaller value, or split the message.',
  } satisfies Partial<Record<BuiltInTagName, string>>),
);
