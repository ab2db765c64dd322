// Needs GNU gettext's msgfmt and ngettext.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { catalogWith } from '../test-support/catalog.js';
import { format } from '../test-support/format.js';

const COUNTS = [...Array(26).keys(), 100, 101, 102, 103, 111, 122, 1000, 1_000_000];

test.for([
  ['pl', 3, '(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2)'],
  ['ar', 6, 'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5'],
  ['sl', 4, '(n%100==1 ? 1 : n%100==2 ? 2 : n%100==3 || n%100==4 ? 3 : 0)'],
  ['fr', 2, '(n > 1)'],
  ['pt', 2, '(n != 1)'],
  ['tr', 2, '(n > 1)'],
])('in %s, each count gets the form that ngettext gives', async ([locale, count, rule]) => {
  const forms = Array.from({ length: count }, (_, index) => `msgstr[${index}] "form ${index}"`);
  const header = `Content-Type: text/plain; charset=UTF-8\\nPlural-Forms: nplurals=${count}; plural=${rule};\\n`;
  const file = `${locale}.po`;
  const catalog = catalogWith({
    [file]: `msgid ""\nmsgstr "${header}"\n\nmsgid "a"\nmsgid_plural "b"\n${forms.join('\n')}\n`,
  });
  const { cwd } = catalog;
  mkdirSync(join(cwd, '.mo', locale, 'LC_MESSAGES'), { recursive: true });
  execFileSync('msgfmt', [file, '-o', `.mo/${locale}/LC_MESSAGES/app.mo`], { cwd });
  // gettext ignores LANGUAGE in the plain locale C.
  const env = {
    ...process.env,
    LC_ALL: 'C.UTF-8',
    LANGUAGE: locale,
    TEXTDOMAINDIR: join(cwd, '.mo'),
  };
  const expected = COUNTS.map((n) =>
    execFileSync('ngettext', ['-d', 'app', 'a', 'b', `${n}`], { env, encoding: 'utf8' }),
  );

  expect((await catalog.convert({ from: 'gettext' })).counts.exact).toBe(1);
  expect(COUNTS.map((n) => format(catalog.messages(file).a, { count: n }, locale))).toEqual(
    expected,
  );
  execFileSync('msgfmt', ['--check-format', file, '-o', '.mo/converted.mo'], { cwd });
});
