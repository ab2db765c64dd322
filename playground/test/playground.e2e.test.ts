import { execFileSync } from 'node:child_process';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../../test/chromium.js';
import { serveSite } from '../scripts/site.mjs';
import { errorExamples } from '../src/examples/errors.js';
import { everydayExamples } from '../src/examples/everyday.js';

let site, browser, page, complaints, requests;

beforeAll(async () => {
  [site, browser] = await Promise.all([serveSite(), launchChromium()]);
});
afterAll(() => Promise.all([site?.close(), browser?.close()]));
afterEach(async () => {
  await page.context().close();
  expect(complaints).toEqual([]);
  expect(requests.filter((url) => !url.startsWith(site.url))).toEqual([]);
});

const ready = () => page.waitForSelector('main[aria-busy=false]');
const soon = (read) => expect.poll(read, { timeout: 15_000 });
const textOf = async (selector) =>
  (await page.locator(selector).allTextContents()).map((text) =>
    text.replace(/[\u2066-\u2069]/g, ''),
  );
const result = async () => (await textOf('.result .stage'))[0];
const source = async () => (await textOf('.cm-line')).join('\n');
const button = (name) => page.getByRole('button', { name });
const field = (name) => page.getByLabel(name, { exact: true });
const editor = () => page.getByRole('textbox', { name: 'Message' });

async function open(link = '', options = {}) {
  const permissions = ['clipboard-read', 'clipboard-write'];
  page = await (await browser.newContext({ permissions, ...options })).newPage();
  page.setDefaultTimeout(20_000);
  [complaints, requests] = [[], []];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (line) => /error|warning/.test(line.type()) && complaints.push(line.text()));
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(site.url + (typeof link === 'string' ? link : `#${new URLSearchParams(link)}`));
  await ready();
}

async function pick(title) {
  await button('Examples').click();
  await page.getByRole('dialog').getByText(title, { exact: true }).click();
  await page.locator('.caption', { hasText: title }).waitFor();
  await ready();
}

async function paste(text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await editor().press('ControlOrMeta+a');
  await editor().press('ControlOrMeta+v');
}

describe('writing a message', () => {
  test('typing highlights it, brings a field for each variable, and formats it', async () => {
    await open({ message: '' });
    await editor().pressSequentially('{$who} has {$n :integer} on {$day :date}');
    await field('$who').fill('Ada');
    await field('$n').fill('1233');
    await field('$n').press('ArrowUp');
    await field('$day').fill('2027-01-31');
    await soon(result).toBe('Ada has 1,234 on Jan 31, 2027');
    expect(await textOf('.field small')).toEqual(['any', 'number', 'date']);
    expect(await textOf('.cm-line .token-function')).toEqual([':integer', ':date']);
  });

  test('every plural form shows at once, and a sample chooses its variant', async () => {
    await open();
    await pick('Four forms of “file”');
    expect(await textOf('.variants tbody th')).toEqual(['0', 'one', 'few', 'many', '*']);
    expect((await textOf('.variants td.reading'))[1]).toBe('W folderze Zdjęcia jest 1 plik.');
    await button('Use $count = 1.5').click();
    await soon(result).toBe('W folderze Zdjęcia jest 1,5 pliku.');
    expect(await textOf('[aria-current] th')).toEqual(['*']);
    expect(await textOf('.chosen-line .token-key')).toEqual(['*']);
  });

  test('the parts and the data model show as JSON', async () => {
    await open({ message: 'Hi {#b/}' });
    const markup = { type: 'markup', kind: 'standalone', name: 'b' };
    const json = async () => JSON.parse((await textOf('#view'))[0]);
    await page.getByRole('tab', { name: 'Parts', exact: true }).press('ArrowRight');
    await soon(json).toEqual([{ type: 'text', value: 'Hi ' }, markup]);
    await page.keyboard.press('ArrowRight');
    await soon(json).toMatchObject({ type: 'message', pattern: ['Hi ', markup] });
  });

  test('an error is underlined and explained, and its fix mends it', async () => {
    await open({ message: '{$n :nubmer}', $n: '1000' });
    expect(await textOf('.cm-lintRange-error')).toEqual([':nubmer']);
    await button('Change to :number').click();
    await soon(result).toBe('1,000');
    expect(await textOf('.verdict')).toEqual(['No problems']);
    expect(await textOf('.cm-lintRange')).toEqual([]);
  });

  test('a half-typed message keeps the last result, and says so', async () => {
    await open({ message: 'Hi' });
    await editor().press('End');
    await editor().press('{');
    await soon(() => textOf('.result .aside')).toEqual(['Of the last valid message']);
    expect(await result()).toBe('Hi');
  });

  test('a function is completed, and explained on hover', async () => {
    await open({ message: '' });
    await editor().pressSequentially('{$n :perc');
    // A list that is older than the last key takes no clicks.
    const list = page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)');
    await list.getByRole('option', { name: ':percent' }).click();
    await page.keyboard.type('}');
    expect(await source()).toBe('{$n :percent}');
    await page.locator('.cm-line .token-function').hover();
    await soon(() => textOf('.hover-summary')).toEqual([
      expect.stringContaining(':percent takes number'),
    ]);
  });

  test('each example of the gallery opens, and shows its error if it has one', async () => {
    await open();
    for (const { title, tag } of [...everydayExamples, ...errorExamples]) {
      await pick(title);
      if (tag) expect(await textOf('.problems code'), title).toContain(tag);
      else expect(await textOf('.verdict'), title).toEqual(['No problems']);
    }
  });
});

describe('getting started', () => {
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

  test('it opens in English, and the syntax guide is a click away', async () => {
    await open();
    expect(await result()).toBe('Hi Ada, you have 3 messages.');
    const [guide] = await Promise.all([
      page.waitForEvent('popup'),
      page.getByRole('link', { name: 'Syntax guide' }).click(),
    ]);
    expect(await guide.textContent('h1')).toBe('Syntax');
    const links = await guide.$$eval('a', (all) => all.map(({ href }) => href));
    const own = links.filter((url) => url.startsWith(site.url));
    expect(own).toContain(`${site.url}functions.html`);
    for (const url of own) expect((await fetch(url)).status, url).toBe(200);
  });

  test('the copied code prints what the page shows', async () => {
    const message = "`$\\{1\\}` '</script>\n{$who} {$n :number} {$at :time}";
    const values = { $who: "');throw 1//", $n: '12345.5', $at: '2027-01-01T12:00:00Z' };
    await open({ message, locale: 'de', timeZone: 'Asia/Tokyo', ...values });
    await field('$n').press('ArrowUp');
    await soon(result).toBe("`${1}` '</script>\n');throw 1// 12.346,5 21:00");
    await button('Copy code').click();
    await button('Copied').waitFor();
    const printed = execFileSync(process.execPath, ['--input-type=module'], {
      cwd: new URL('../..', import.meta.url),
      input: await clipboard(),
      encoding: 'utf8',
    });
    expect(printed.replace(/[\u2066-\u2069]/g, '')).toBe(`${await result()}\n`);

    await page.getByRole('tab', { name: 'Catalogue' }).click();
    await page.locator('.code .button').click();
    await soon(clipboard).toContain('my-message');
    expect(JSON.parse(await clipboard())).toEqual({ 'my-message': message });
  });

  test('the code of an earlier message cannot be copied by mistake', async () => {
    await open({ message: 'Hi' });
    await editor().press('{');
    await soon(() => button('Copy code').isDisabled()).toBe(true);
  });

  test('with no clipboard, the code is selected instead', async () => {
    await open({ message: 'Hi' });
    await page.evaluate(() => delete Navigator.prototype.clipboard);
    await button('Copy code').click();
    await soon(() => page.evaluate(() => `${getSelection()}`)).toContain("const source = 'Hi';");
  });
});

describe('settings', () => {
  test('the locale and the time zone apply', async () => {
    await open({ message: '{$t :time}', $t: '2027-01-01T12:00:00Z' });
    await field('Locale').selectOption('de');
    await field('Time zone').selectOption('Asia/Tokyo');
    await soon(result).toBe('21:00');
    await field('Locale tag').fill('fi_FI');
    await soon(result).toBe('21.00');
  });

  test('what is heavy is fetched only when it is needed', async () => {
    const scripts = () => requests.filter((url) => url.endsWith('.js'));
    await open({ message: '{$n :temporal:duration style=long}', $n: 'PT2H', locale: 'de-CH' });
    const atFirst = await Promise.all(scripts().map(async (url) => (await fetch(url)).text()));
    for (const mark of ['__FORMATJS_NUMBERFORMAT_DATA__', 'largestUnit', 'EXPECT_ARGUMENT']) {
      expect(
        atFirst.some((code) => code.includes(mark)),
        mark,
      ).toBe(false);
    }
    await button('Use the functions of Temporal').click();
    await soon(result).toBe('2 Stunden');
    await paste('{1234.5 :number}');
    await field('Functions').selectOption('formatjs');
    await ready();
    await soon(result).toMatch(/^1['’]234\.5$/);
    expect(scripts().filter((url) => /\/de-CH-/.test(url))).toHaveLength(1);
    expect(scripts().length).toBeLessThan(15);
  });

  test('a package that cannot be fetched is reported, and another can be chosen', async () => {
    await open({ message: 'Hi' });
    await page.context().setOffline(true);
    await field('Functions').selectOption('temporal');
    await soon(() => textOf('[role=alert]')).toEqual([
      expect.stringContaining('could not be loaded'),
    ]);
    await field('Functions').selectOption('intl');
    await soon(() => textOf('[role=alert]')).toEqual([]);
    complaints = complaints.filter((text) => !text.includes('ERR_INTERNET_DISCONNECTED'));
  });
});

describe('MessageFormat 1', () => {
  const FILES = '{n, plural, one {# file} other {# files}}';

  test('a pasted message converts, and undoing that sticks', async () => {
    await open({ message: '' });
    await paste(FILES);
    await soon(result).toBe('1 file');
    expect(await source()).toContain('.match $n');
    await button('Undo').click();
    await button('Convert to MF2').waitFor();
    expect(await source()).toBe(FILES);
  });

  test('one that is also valid MF2 converts only on request', async () => {
    await open({ message: '' });
    await paste('Hi {name}');
    await button('Convert to MF2').click();
    await soon(source).toContain('Hi {$name');
  });

  test('a broken one is left as it is, with the reason', async () => {
    await open({ message: '' });
    await paste(FILES.slice(0, -1));
    await soon(() => textOf('.notice')).toEqual([expect.stringContaining('It does not convert')]);
    expect(await source()).toBe(FILES.slice(0, -1));
  });
});

describe('links', () => {
  test('the address follows the state, and a copied link restores it', async () => {
    await open();
    await field('$count').fill('5');
    await field('Give $name a value').uncheck();
    await soon(() => page.url()).toContain('unset=name');
    await button('Copy link').click();
    await button('Copied').waitFor();
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.goto('about:blank');
    await page.goto(link);
    await soon(result).toBe('Hi {$name}, you have 5 messages.');
  });

  test('Back returns from an example to the user’s own message', async () => {
    await open({ message: '' });
    await editor().pressSequentially('Mine');
    await pick('Prices');
    await page.goBack();
    await soon(source).toBe('Mine');
  });

  test('a broken link gives an example and a note', async () => {
    await open('#message=%7B%2');
    expect(await textOf('[role=alert]')).toEqual([expect.stringContaining('broken')]);
    expect(await result()).toBe('Hi Ada, you have 3 messages.');
  });

  test('text from a link stays text', async () => {
    const html = '<img src=x><b>x</b>';
    const message = `${html}{$a}{#script src=x}y{/script}{#a href=x}z{/a}`;
    await open({ message, $a: html, timeZone: html, locale: html });
    expect(await result()).toBe(`${html}${html}yz`);
    expect(await page.locator('body :is(img[src=x], b, script, main a)').count()).toBe(0);
  });

  test('a long message full of errors is cut to what a page can show', async () => {
    await open({ message: '{$a :nubmer} '.repeat(2000) });
    expect(await page.locator('.problems li').count()).toBe(20);
    expect(await textOf('.problems > .empty')).toEqual(['And 1,980 more.']);
  });
});

describe('for everyone', () => {
  test('Tab passes through the editor to every control, each with a visible focus', async () => {
    await open();
    const stops = [];
    while (stops.length < 40 && stops.at(-1)?.id !== 'view') {
      await page.keyboard.press('Tab');
      const stop = await page.evaluate(() => {
        const { activeElement: active } = document;
        const { outlineStyle } = getComputedStyle(active.closest('.cm-editor') ?? active);
        const name = active.ariaLabel ?? active.labels?.[0]?.textContent ?? active.textContent;
        return { name, id: active.id, outlineStyle };
      });
      stops.push(stop);
    }
    expect(stops.map(({ name }) => name)).toEqual(
      expect.arrayContaining([
        'Examples',
        'Syntax guide',
        'Message',
        '$count',
        'Locale',
        'Functions',
        'Use $count = 1',
        'Copy code',
        'Parts',
      ]),
    );
    expect(stops.filter(({ outlineStyle }) => outlineStyle !== 'solid')).toEqual([]);
  });

  test('the gallery works by keyboard, and gives the focus back', async () => {
    await open();
    await button('Examples').press('Enter');
    for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
    await soon(result).toBe('Hello, Ada! You have earned 12,500 points.');
    expect(await textOf(':focus')).toEqual(['Examples']);
  });

  test('nothing sticks out of a narrow screen', async () => {
    await open('', { viewport: { width: 320, height: 640 } });
    const tooWide = () =>
      page.$$eval('html, .panel, .settings', (all) =>
        all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.className),
      );
    for (const title of ['Gender and number', 'Past and future', 'A selector with no function']) {
      await pick(title);
      expect(await tooWide(), title).toEqual([]);
    }
  });

  test('the theme follows the system until one is chosen, which is kept', async () => {
    const isDark = () =>
      page.$eval('body', (body) => getComputedStyle(body).backgroundColor.match(/\d+/)[0] < 128);
    await open('', { colorScheme: 'dark' });
    expect(await isDark()).toBe(true);
    await button('Use the light theme').click();
    await page.reload();
    await ready();
    expect(await isDark()).toBe(false);
  });

  test('right-to-left text runs that way in the result and the editor; its placeholders do not', async () => {
    await open({
      message: '.input {$name} {{שלום {$name} וגם {$b}!}}',
      locale: 'he',
      $name: 'A',
      $b: 'B',
    });
    const lefts = (selector) =>
      page.$$eval(selector, (all) => all.map((each) => each.getBoundingClientRect().left));
    const [a, b] = await lefts('.result .placeholder');
    expect(a).toBeGreaterThan(b);
    await page.locator('.cm-line [dir=rtl] .token-variable').first().dblclick();
    await page.keyboard.type('b');
    await soon(result).toBe('שלום B וגם B!');
    const [openA, nameA, closeA, openB] = await lefts('.cm-line [dir=rtl] [class^=token]');
    expect([openB, openA, nameA, closeA]).toEqual(
      [openB, openA, nameA, closeA].toSorted((x, y) => x - y),
    );
  });
});
