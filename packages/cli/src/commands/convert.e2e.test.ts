// Needs a package registry.
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { createInstance } from 'i18next';
import { expect, test } from 'vitest';
import { createApp } from '../../../compiler/src/test-support/app.js';
import { mf2 } from '../test-support/mf2.js';

const FOLDER = 'package/src/i18n/translations';
const COUNTS = [0, 1, 2, 5, 22, 101];

function unpackMedusa({ cwd }) {
  const args = ['pack', '--silent', '@medusajs/dashboard@2.21.2'];
  const tarball = execFileSync('npm', args, { cwd, encoding: 'utf8' }).trim();
  execFileSync('tar', ['xzf', tarball, FOLDER], { cwd });
}

/** The text of each locale's file, by its tag: `ptBR.json` is `pt-BR`. */
const textsOf = (app) =>
  Object.fromEntries(
    readdirSync(app.path(FOLDER))
      .filter((name) => /^\w+\.json$/.test(name))
      .map((name) => [
        name.replace('.json', '').replace(/(?=[A-Z]{2})/, '-'),
        app.read(`${FOLDER}/${name}`),
      ]),
  );

const stringsOf = (group, prefix = '') =>
  Object.entries(group).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : stringsOf(value, `${prefix}${key}.`),
  );

/** The calls that the app can make, by the keys of the English file. */
function callsOf(english) {
  const strings = stringsOf(english).filter(([key]) => key !== '$schema');
  const names = strings.flatMap(([, text]) => text.match(/(?<=\{\{\s*)\w+/g) ?? []);
  const values = Object.fromEntries(names.map((name) => [name, `[${name}]`]));
  const ids = new Set(strings.map(([key]) => key.replace(/_(one|other)$/, '')));
  const keys = new Set(strings.map(([key]) => key));
  return [...ids].flatMap((id) =>
    (keys.has(`${id}_other`) ? COUNTS : [3]).map((count) => [id, { ...values, count }]),
  );
}

test("Medusa's dashboard converts, checks and compiles, and prints what i18next printed", async () => {
  const app = createApp({});
  const run = (command, flags) => mf2([command, FOLDER, ...flags.split(' ')], { cwd: app.cwd });
  unpackMedusa(app);
  const original = textsOf(app);

  const unconverted = JSON.parse((await run('check', '--format json')).stdout).diagnostics;
  expect(unconverted.filter(({ severity }) => severity === 'error')).toMatchObject([
    { suggestion: `run: mf2 convert --from i18next --in-place ${FOLDER}` },
  ]);

  const first = await run('convert', '--from i18next --in-place --verify');
  expect([first.code, first.stdout]).toEqual([
    0,
    expect.stringMatching(
      /in 35 files .* 0 carried over.\nVerified 8\d,\d+ messages .*: no difference/,
    ),
  ]);
  const once = JSON.stringify(textsOf(app));
  expect((await run('convert', '--from i18next --in-place')).code).toBe(0);
  expect(JSON.stringify(textsOf(app)) === once).toBe(true);

  // These three translations print a value that the English message does not have.
  const checked = await run('check', '--format json');
  const broken = JSON.parse(checked.stdout)
    .diagnostics.filter(({ severity }) => severity === 'error')
    .map(({ locale, id }) => `${locale} ${id}`);
  expect(broken).toEqual([
    'ar products.variants.filtered.description',
    'ar customerGroups.list.filtered.description',
    'fr general.typeToConfirm',
  ]);
  expect(checked.stdout).not.toContain('ambiguous-object');
  expect((await run('compile', '--out out --optimize --skip-broken')).code).toBe(0);

  // i18next gets the original files, so that this does not rest on the converter's reading of them.
  const i18next = createInstance();
  await i18next.init({
    fallbackLng: 'en',
    load: 'currentOnly',
    interpolation: { escapeValue: false },
    resources: Object.fromEntries(
      Object.entries(original).map(([tag, text]) => [tag, { translation: JSON.parse(text) }]),
    ),
  });
  const { locales, load, translator } = await import(pathToFileURL(app.path('out/index.js')).href);
  expect(locales.toSorted()).toEqual(Object.keys(original).sort());
  const calls = callsOf(JSON.parse(original.en));
  expect(calls.length).toBeGreaterThan(2500);
  const withoutTags = (text) => text.replace(/<\/?\w+\s*\/?>/g, '');
  const differences = [];
  for (const locale of locales) {
    const t = translator(await load(locale), { bidiIsolation: 'none' });
    for (const [id, values] of calls) {
      const lng = broken.includes(`${locale} ${id}`) ? 'en' : locale;
      const before = i18next.t(id, { lng, count: values.count, replace: values });
      const after = t(id, values);
      if (withoutTags(before) !== withoutTags(after))
        differences.push({ locale, id, before, after });
    }
  }
  expect(differences).toEqual([]);
}, 600_000);
