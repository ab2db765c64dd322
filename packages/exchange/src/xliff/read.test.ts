import { expect, test } from 'vitest';
import { projectWith, rulesOf } from '../test-support/project.js';

const EN = { hi: 'Hi, {#b}{$name}{/b}. Welcome.' };
const POLISH = 'Hej, {#b}{$name}{/b}. Witaj.';

const SOURCE_12 = '<source>Hi, <g id="b"><x id="name"/></g>. Welcome.</source>';
const TARGET_12 = '<target>Hej, <g id="b"><x id="name"/></g>. Witaj.</target>';
const SOURCE_20 = '<source>Hi, <pc id="b"><ph id="name"/></pc>. Welcome.</source>';

const xliff12 = (content, attributes = 'id="hi"') =>
  `<xliff version="1.2"><file source-language="en-US" target-language="pl"><body><group><trans-unit ${attributes}>${content}</trans-unit></group></body></file></xliff>`;

const xliff20 = (content) =>
  `<xliff version="2.1" srcLang="en" trgLang="pl"><file id="f"><unit id="hi">${content}</unit></file></xliff>`;

async function importOf(content) {
  const project = projectWith({ en: EN, pl: {} });
  project.write('out/returned.xlf', content);
  const rules = rulesOf(await project.import());
  return { rules, text: project.messages('pl').hi };
}

test.for([
  [
    'a namespace prefix',
    xliff12(SOURCE_12 + TARGET_12)
      .replace(/<(\/?)/g, '<$1x:')
      .replace('version', 'xmlns:x="urn:oasis:names:tc:xliff:document:1.2" version'),
  ],
  ['a numbered unit with a resname', xliff12(SOURCE_12 + TARGET_12, 'id="17" resname="hi"')],
  [
    'CDATA, comments and references',
    xliff12(
      `${SOURCE_12}<target><![CDATA[Hej, ]]><!-- c --><g id="b"><x id="name"/></g>&#46; Witaj.</target>`,
    ),
  ],
  [
    'bx and ex',
    xliff12(`${SOURCE_12}<target>Hej, <bx id="b"/><x id="name"/><ex id="b"/>. Witaj.</target>`),
  ],
  [
    'renumbered tokens',
    xliff12(
      '<source>Hi, <bpt id="1">&lt;b></bpt><x id="2" equiv-text="{name}"/><ept id="1"/>. Welcome.</source><target>Hej, <bpt id="1"/><x id="2"/><ept id="1"/>. Witaj.</target>',
    ),
  ],
  [
    'segments and terms',
    xliff12(
      `${SOURCE_12}<seg-source>x</seg-source><target><mrk mtype="seg" mid="1">Hej, <g id="b"><x id="name"/></g>.</mrk> <mrk mtype="seg" mid="2"><mrk mtype="term">Witaj</mrk><mrk mtype="x-sdl-deleted">cie</mrk>.</mrk></target>`,
    ),
  ],
  [
    'a suggestion beside the target',
    xliff12(`${SOURCE_12}<alt-trans><target>Nie</target></alt-trans>${TARGET_12}`),
  ],
  [
    "Weblate's unapproved translation",
    xliff12(
      SOURCE_12 + TARGET_12.replace('<target', '$& state="translated"'),
      'id="hi" approved="no"',
    ),
  ],
  [
    'wrapped lines',
    xliff12(
      `<source>\n  Hi, <g id="b"><x id="name"/></g>.\n  Welcome.\n</source><target>\n  Hej,\n  <g id="b"><x id="name"/></g>. Witaj.\n</target>`,
    ),
  ],
  [
    'a wrapped target alone',
    xliff12(`${SOURCE_12}<target>\n  Hej, <g id="b"><x id="name"/></g>.\n  Witaj.\n</target>`),
  ],
  [
    'a line for each node',
    xliff12(
      ['Hi, |. Welcome.|source', 'Hej, |. Witaj.|target']
        .map((row) =>
          row.replace(
            /(.*)\|(.*)\|(.*)/,
            '<$3>\n\t\t$1\n\t\t<bpt id="b"/>\n\t\t<ph id="name">{name}</ph>\n\t\t<ept id="b"/>\n\t\t$2\n\t</$3>',
          ),
        )
        .join(''),
      'id="hi" xml:space="preserve"',
    ),
  ],
  [
    'split segments',
    xliff20(
      '<segment><source>Hi, <pc id="b"><ph id="name"/></pc>.</source><target>Hej, <pc id="b"><ph id="name"/></pc>.</target></segment><ignorable><source> </source></ignorable><segment><source>Welcome.</source><target><mrk id="m">Witaj</mrk><cp hex="002E"/></target></segment>',
    ),
  ],
  [
    'reordered segments',
    xliff20(
      '<segment><source>Hi, <pc id="b"><ph id="name"/></pc>. </source><target order="2">Witaj.</target></segment><segment><source>Welcome.</source><target order="1">Hej, <pc id="b"><ph id="name"/></pc>. </target></segment>',
    ),
  ],
  [
    'sc, ec, sm and em',
    xliff20(
      `<segment>${SOURCE_20}<target><sm id="m"/>Hej<em startRef="m"/>, <sc id="b"/><ph id="9" copyOf="name"/><ec startRef="b"/>. Witaj.</target></segment>`,
    ),
  ],
  [
    'a declared legacy encoding',
    Buffer.from(
      `<?xml version="1.0" encoding="ISO-8859-1"?><!-- é -->${xliff12(SOURCE_12 + TARGET_12)}`,
      'latin1',
    ),
  ],
])('it reads %s', async ([, content]) => {
  expect(await importOf(content)).toEqual({ rules: [], text: POLISH });
});

test.for([
  [
    'a copy of the source that needs translation',
    xliff12(
      SOURCE_12 +
        SOURCE_12.replaceAll('source', 'target').replace('<target', '$& state="needs-translation"'),
    ),
    [],
  ],
  [
    "the Translate Toolkit's fuzzy",
    xliff12(SOURCE_12 + TARGET_12, 'id="hi" approved="no"'),
    ['warning unreviewed hi'],
  ],
  [
    'a machine translation',
    xliff12(SOURCE_12 + TARGET_12.replace('<target', '$& state-qualifier="mt-suggestion"')),
    ['warning unreviewed hi'],
  ],
  [
    'half of the segments in 1.2',
    xliff12(
      `${SOURCE_12}<target><mrk mtype="seg">Hej, <g id="b"><x id="name"/></g>.</mrk> <mrk mtype="seg"/></target>`,
    ),
    ['error unreadable-target hi'],
  ],
  [
    'half of the segments in 2.0',
    xliff20(
      '<segment><source>Hi, <pc id="b"><ph id="name"/></pc>. </source><target>Hej, <pc id="b"><ph id="name"/></pc>. </target></segment><segment><source>Welcome.</source></segment>',
    ),
    ['error unreadable-target hi'],
  ],
  [
    'markup that is not closed',
    xliff12(`${SOURCE_12}<target>Hej, <ex id="b"/><x id="name"/><bx id="b"/></target>`),
    ['error unbalanced-markup hi'],
  ],
  [
    'U+0000',
    xliff20(
      `<segment>${SOURCE_20}<target><cp hex="0"/><pc id="b"><ph id="name"/></pc></target></segment>`,
    ),
    ['error malformed-model hi'],
  ],
])('it does not take %s', async ([, content, rules]) => {
  expect(await importOf(content)).toEqual({ rules, text: undefined });
});

test.for([
  [
    'an outside entity',
    `<!DOCTYPE xliff [<!ENTITY e SYSTEM "../mf2.config.json">]>\n${xliff12('<target>&e;</target>')}`,
    /returned.xlf:2:\d+: .*undefined entity/,
  ],
  [
    'an entity of its own',
    `<!DOCTYPE xliff [<!ENTITY e "text">]>${xliff12('<target>&e;</target>')}`,
    /undefined entity/,
  ],
  [
    'deep nesting',
    xliff12(`<target>${'<mrk>'.repeat(200)}${'</mrk>'.repeat(200)}</target>`),
    /nested more than 100 deep/,
  ],
  ['nesting past the stack', xliff12('<mrk>'.repeat(50_000)), /nested more than 100 deep/],
  ['other XML', '<resources/>', /not XLIFF: it starts with <resources>/],
  ['another source language', xliff12(TARGET_12).replace('en-US', 'de'), /translated from de/],
  [
    'an error after emoji',
    `<xliff>😀😀\n😀<a></xliff>`,
    /returned.xlf:2:\d+: The file is not well-formed XML/,
  ],
])('it refuses %s', async ([, content, reason]) => {
  await expect(importOf(content)).rejects.toThrow(reason);
});
