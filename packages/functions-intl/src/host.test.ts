import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => void vi.unstubAllGlobals());

/** Loads the packages anew on an engine that lacks one class, or all of `Intl`. */
async function runWithout(name, source, values) {
  const rest = Object.getOwnPropertyNames(Intl).filter((each) => each !== name);
  vi.stubGlobal('Intl', name && Object.fromEntries(rest.map((each) => [each, Intl[each]])));
  vi.resetModules();
  const { run } = await import('../../runtime/src/test-support/run.js');
  const { intlExtras } = await import('./extras.js');
  return run(source, values, { functions: intlExtras, timeZone: 'UTC' });
}

test('with no Intl, text and strings work', async () => {
  const source = '.input {$x :string} .match $x a {{Hi {$x} {$y}}} * {{no}}';
  expect(await runWithout(undefined, source, { x: 'a', y: 'b' })).toMatchObject({
    text: 'Hi a b',
    types: [],
  });
});

test.for([
  [
    'PluralRules',
    '.input {$n :number} .match $n one {{a}} * {{b}}',
    /Intl\.PluralRules.*mf2kit\/formatjs/,
  ],
  [undefined, '{$n}', /Intl\.NumberFormat.*mf2kit\/formatjs/],
  [undefined, '{$n :unit unit=meter}', /Intl\.NumberFormat.*mf2kit\/formatjs/],
  [undefined, '{$n :date}', /Intl\.DateTimeFormat.*polyfill/],
  ['ListFormat', '{$list :intl:list}', /Intl\.ListFormat.*polyfill/],
  ['DisplayNames', '{de :intl:name type=language}', /Intl\.DisplayNames.*polyfill/],
])('without %s, the error of %s names what is missing', async ([name, source, message]) => {
  const { errors } = await runWithout(name, source, { n: 1, list: ['a'] });
  expect(errors.map((error) => error.message)).toEqual([expect.stringMatching(message)]);
});

test("without Intl.Locale, a locale with no region gets the world's units", async () => {
  const { text } = await runWithout('Locale', '{2000 :unit unit=meter usage=road}');
  expect(text).toBe('2 km');
});
