import { readdirSync, readFileSync } from 'node:fs';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { createElement as h } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as real from 'react-intl';
import { expect, test } from 'vitest';
import { converted } from './test-support/converted.js';

const folder = new URL('../../../../shared/corpora/overseerr/locale/', import.meta.url);
const locales = Object.fromEntries(
  readdirSync(folder).map((name) => [
    name.replace('.json', ''),
    JSON.parse(readFileSync(new URL(name, folder), 'utf8')),
  ]),
);

/** Between them, these take every plural category of every locale. */
const NUMBERS = [0, 1, 2, 3, 5, 11, 21, 100, 1234.5, 1e6, undefined];
const TEXTS = ['Ann & <Bob>', h('img', { alt: '' }), 2024, 0, undefined];

/** The values to try for each name in a message. It throws if the message is broken. */
function choicesOf(elements, choices = {}) {
  for (const { type, value: name, options = {}, children = [] } of elements) {
    if (type === TYPE.argument) choices[name] ??= TEXTS;
    if (type === TYPE.number || type === TYPE.plural) choices[name] = NUMBERS;
    if (type === TYPE.select) choices[name] = [...Object.keys(options), 'none'];
    if (type === TYPE.tag) choices[name] = [(chunks) => h('span', { title: name }, chunks)];
    for (const inner of [children, ...Object.values(options).map(({ value }) => value)])
      choicesOf(inner, choices);
  }
  return choices;
}

function valuesFor(source) {
  const lists = Object.entries(choicesOf(parse(source)));
  const rounds = Math.max(1, ...lists.map(([, list]) => list.length));
  return (lists.length > 1 ? [0, 1] : [0]).flatMap((step) =>
    Array.from({ length: rounds }, (_, round) =>
      Object.fromEntries(
        lists.map(([name, list], at) => [name, list[(round + at * step) % list.length]]),
      ),
    ),
  );
}

function isSound(source) {
  try {
    return !!parse(source);
  } catch {
    return false;
  }
}

test('every message of Overseerr, in every locale, renders the same HTML as in react-intl', async () => {
  const { library, messagesOf } = await converted(locales);
  const differences = [];
  const counts = { sound: 0, broken: 0, missing: 0 };
  for (const [name, original] of Object.entries(locales)) {
    const config = { locale: name.replace('_', '-'), onError() {} };
    const theirs = real.createIntl({ ...config, messages: original });
    const ours = library.createIntl({ ...config, messages: messagesOf(name) });
    const html = (intl, ...args) => {
      const node = intl.formatMessage(...args);
      return typeof node === 'string' ? { text: node } : { html: renderToStaticMarkup(node) };
    };
    for (const id of new Set([...Object.keys(locales.en), ...Object.keys(original)])) {
      const descriptor = { id, defaultMessage: locales.en[id] };
      const kind = !original[id] ? 'missing' : isSound(original[id]) ? 'sound' : 'broken';
      counts[kind]++;
      // The app passes what the English needs, so a translation that invents a value falls back.
      const trials = [
        ...(kind === 'sound' ? valuesFor(original[id]) : []),
        ...(locales.en[id] ? valuesFor(locales.en[id]) : []),
      ];
      for (const values of trials) {
        const [got, wanted] = [ours, theirs].map((intl) => html(intl, descriptor, values));
        if (got.text !== wanted.text || got.html !== wanted.html)
          differences.push({ name, id, kind, source: original[id], values, got, wanted });
      }
    }
  }
  expect(differences.slice(0, 5)).toEqual([]);
  expect(counts).toEqual({ sound: 33_790, broken: 40, missing: 7717 });
}, 300_000);
