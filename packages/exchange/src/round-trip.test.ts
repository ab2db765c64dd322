import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fingerprintOf } from './message/read.js';
import {
  anyValues,
  awkwardId,
  icuLikeMessage,
  LOCALES,
  translatedMessage,
} from './test-support/arbitraries.js';
import { bareMarkup, icuPrinter, mf2Printer } from './test-support/output.js';
import { EXTENSIONS, FORMATS, projectWith } from './test-support/project.js';

const COUNT = Number(process.env.FC_RUNS ?? 24);
const VALUES = fc.sample(anyValues, 80);

/** One catalogue holds all of the samples, since each trip reads and writes files. */
async function sampleProject(locale, format, arbitrary = translatedMessage) {
  const seed =
    fc.readConfigureGlobal().seed + LOCALES.indexOf(locale) + 10 * FORMATS.indexOf(format);
  const samples = fc.sample(fc.tuple(awkwardId, arbitrary), { numRuns: COUNT, seed });
  const messagesOf = (side) =>
    Object.fromEntries(samples.map(([id, each], at) => [`${at}${id}`, each[side]]));
  const project = projectWith({ en: messagesOf('source'), [locale]: messagesOf('translation') });
  const { diagnostics } = await project.export(format);
  const idsWith = (isMeant) => new Set(diagnostics.filter(isMeant).map(({ id }) => id));
  // Some samples break a rule, such as the key 1.5 under :integer.
  const leftOut = idsWith(({ rule }) => rule !== 'inexact');
  expect(leftOut.size).toBeLessThan(COUNT / 3);
  const ids = Object.keys(messagesOf('source')).filter((id) => !leftOut.has(id));
  return { project, ids, inexact: idsWith(({ rule }) => rule === 'inexact') };
}

/** Each format takes half of the locales, and with FC_RUNS all of them. */
const localesFor = (format) =>
  LOCALES.filter((_, at) => process.env.FC_RUNS || (at + FORMATS.indexOf(format)) % 2 === 0);

describe.for(FORMATS)('as %s', (format) => {
  test.for(localesFor(format))('generated messages come back as they left: %s', async (locale) => {
    const { project, ids } = await sampleProject(locale, format);
    const [sources, before] = [project.messages('en'), project.messages(locale)];
    const untouched = await project.import();
    expect([untouched.changes, untouched.diagnostics, untouched.written]).toEqual([[], [], []]);

    if (format !== 'icu') {
      // Units that are reordered, or have no state, do not take the fast path.
      const isState = / state="translated"| approved="yes"/g;
      const path = `out/${locale}.${EXTENSIONS[format]}`;
      const text = project.read(path);
      project.write(
        path,
        format === 'po' ? text.split('\n\n').toReversed().join('\n\n') : text.replace(isState, ''),
      );
      expect(await project.import()).toMatchObject({ diagnostics: [], written: [] });
      project.write(path, text);
    }

    project.remove(`locales/${locale}.json`);
    const { diagnostics } = await project.import();
    const after = project.messages(locale);
    // Import notes the fingerprint of what it rebuilt, which must be that of what it wrote.
    const record = project.read('locales/mf2.lock');
    for (const text of Object.values(after))
      expect(record).toContain(` ${fingerprintOf(text)} imported`);
    for (const id of ids) {
      const reports = diagnostics.filter((each) => each.id === id).map(({ message }) => message);
      const context = [sources[id], before[id], after[id], ...reports].join('\n\n');
      expect(after[id], context).toBeTypeOf('string');
      const [expected, found] = [before[id], after[id]].map((source) => mf2Printer(locale, source));
      const differing = VALUES.find((values) => found(values) !== expected(values));
      if (differing)
        expect(found(differing), `${context}\n${JSON.stringify(differing)}`).toBe(
          expected(differing),
        );
    }
  });
});

test.for(LOCALES)(
  'intl-messageformat prints what we print, unless a warning says otherwise: %s',
  async (locale) => {
    const { project, ids, inexact } = await sampleProject(
      locale,
      'icu',
      fc.oneof(translatedMessage, { arbitrary: icuLikeMessage, weight: 3 }),
    );
    const exact = ids.filter((id) => !inexact.has(id));
    expect(exact.length).toBeGreaterThan(COUNT / 4);
    for (const each of [locale, 'en']) {
      const [ours, exported] = [
        project.messages(each),
        JSON.parse(project.read(`out/${each}.json`)),
      ];
      for (const id of exact) {
        const { defaultMessage } = exported[id];
        const [expected, found] = [
          mf2Printer(each, ours[id], bareMarkup),
          icuPrinter(each, defaultMessage),
        ];
        const differing = VALUES.find((values) => found(values) !== expected(values));
        if (differing)
          expect(found(differing), `${ours[id]}\n\n${defaultMessage}`).toBe(expected(differing));
      }
    }
  },
);
