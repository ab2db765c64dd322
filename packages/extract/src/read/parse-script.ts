import { createRequire } from 'node:module';
import type * as Babel from '@babel/parser';
import type { Expression, File } from '@babel/types';

/** The extension of a file, or the `lang` of a script. */
export type Language = string;

let babel: typeof Babel | undefined;

// Loaded on first use. With `import`, Node would first scan all of it for its exports.
const parser = (): typeof Babel => (babel ??= createRequire(import.meta.url)('@babel/parser'));

const LENIENT: Babel.ParserOptions = {
  attachComment: false,
  createImportExpressions: true,
  allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
};

/** The ways to read a language, the usual one first. Some syntax plugins exclude each other. */
function dialectsOf(language: Language): Babel.ParserOptions[] {
  const isTyped = /^[cm]?tsx?$/.test(language);
  const base: Babel.ParserPlugin[] = isTyped ? ['typescript'] : [];
  if (!isTyped || language === 'tsx') base.push('jsx');
  const wider: Babel.ParserPlugin[] = [
    ...base,
    ...(isTyped ? [] : (['flow'] as const)),
    'decoratorAutoAccessors',
    'deprecatedImportAssert',
    'exportDefaultFrom',
  ];
  // Babel is faster when all files take the same plugins, and nearly all TypeScript is valid TSX.
  const usual: Babel.ParserPlugin[] = isTyped ? ['typescript', 'jsx'] : base;
  return [
    { ...LENIENT, sourceType: 'module', plugins: usual },
    { ...LENIENT, sourceType: 'unambiguous', plugins: [...wider, 'decorators-legacy'] },
    { ...LENIENT, sourceType: 'unambiguous', plugins: [...wider, 'decorators'] },
  ];
}

const dialects = new Map<Language, Babel.ParserOptions[]>();

const offsetOf = (error: unknown): number => (error as { pos?: number }).pos ?? -1;

/** If no dialect reads the text, throws the error of the one that came furthest. */
function inAnyDialect<Result>(
  language: Language,
  parse: (options: Babel.ParserOptions) => Result,
): Result {
  if (!dialects.has(language)) dialects.set(language, dialectsOf(language));
  let furthest: unknown;
  for (const options of dialects.get(language)!) {
    try {
      return parse(options);
    } catch (error) {
      if (!furthest || offsetOf(error) > offsetOf(furthest)) furthest = error;
    }
  }
  throw furthest;
}

/** @param startIndex Where the text stands in its file. */
export const parseScript = (text: string, language: Language, startIndex = 0): File =>
  inAnyDialect(language, (options) =>
    parser().parse(text, startIndex ? { ...options, startIndex } : options),
  );

export const parseExpression = (text: string, language: Language, startIndex: number): Expression =>
  inAnyDialect(language, (options) => parser().parseExpression(text, { ...options, startIndex }));
