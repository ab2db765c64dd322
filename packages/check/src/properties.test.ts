import { MessageFormat } from 'mf2kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { completionsAt, fixesOf, hoverAt, samplesOf, tokensOf } from './editor.js';
import { checkMessage, inputsOf } from './index.js';
import { functions } from './test-support/check.js';
import { brokenMessages, validMessages } from './test-support/messages.js';

test('on any text, nothing throws and every span is inside it', () => {
  fc.assert(
    fc.property(brokenMessages, brokenMessages, fc.nat(), (source, original, number) => {
      const options = { functions, locale: 'pl', original };
      const offset = number % (source.length + 1);
      const tokens = tokensOf(source);
      const completions = completionsAt(source, offset, options);
      inputsOf(source, options);
      const spans = [
        ...tokens,
        ...checkMessage(source, options),
        ...fixesOf(source, options).flatMap(({ edits }) => edits),
        ...samplesOf(source, options),
        ...[completions, hoverAt(source, offset, options)].filter(Boolean),
      ];
      expect(
        spans.filter(({ start, end }) => !(0 <= start && start <= end && end <= source.length)),
      ).toEqual([]);
      expect(tokens.filter(({ start }, at) => start < tokens[at - 1]?.end)).toEqual([]);
      if (completions) expect(completions.start <= offset && offset <= completions.end).toBe(true);
    }),
    { numRuns: 600 },
  );
});

test('the checker finds an error if and only if the runtime does, on messages of literals', () => {
  fc.assert(
    fc.property(validMessages(['1', '2.5', 'horse', '|2024-05-01|', 'true']), (source) => {
      const errors = [];
      new MessageFormat('en', source, { functions }).format({}, (error) => errors.push(error));
      const hasError = checkMessage(source, { functions }).some(
        ({ severity }) => severity === 'error',
      );
      expect(hasError).toBe(errors.length > 0);
    }),
    { numRuns: 1500 },
  );
});
