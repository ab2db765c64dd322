// A PO entry for each form, with the unit's id as its context. gettext's own plurals cannot hold
// fractions, exact numbers or a second selector.
import { poField, readCatalogText, scanPo, type PoEntry } from '@mf2kit/project/formats';
import type { Reader, Writer } from '../format.js';
import { EMPTY, showToken, type Piece } from '../message/pieces.js';
import { messagesOfUnits, unitWriter } from '../units/messages.js';
import { toNameToken } from '../units/unit-id.js';
import type { ReturnedUnit, Unit } from '../units/unit.js';
import { printPoText, problemOfPoText, readPoText } from './text.js';

const MANNER = { lineBreak: '\n', isWrapped: false };

const field = (name: string, text: string): string =>
  /[\0-\x1f"\\]/.test(text) ? `${poField(name, text, MANNER)}\n` : `${name} "${text}"\n`;

function head(sourceLocale: string, locale: string): string {
  const header = [
    'Project-Id-Version: messages',
    'PO-Revision-Date: ',
    'Last-Translator: ',
    'Language-Team: ',
    `Language: ${locale.replaceAll('-', '_')}`,
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=UTF-8',
    'Content-Transfer-Encoding: 8bit',
    `X-Source-Language: ${sourceLocale.replaceAll('-', '_')}`,
    'X-Generator: mf2kit',
  ];
  return field('msgid', '') + field('msgstr', `${header.join('\n')}\n`);
}

const namesIn = (text: string): string[] =>
  text.match(/\{\{|\{[^{}]*\}/g)?.filter((found) => found !== '{{') ?? [];

/** With this flag, editors guard the placeholders. msgfmt then wants the same ones on both sides. */
function isBraceFormat(source: string, target: string): boolean {
  const names = new Set(namesIn(source));
  if (names.size === 0 || ![...names].every((name) => /^\{[a-z_]\w*\}$/i.test(name))) return false;
  const used = new Set(namesIn(target));
  return !target || (used.size === names.size && [...used].every((name) => names.has(name)));
}

/** msgfmt wants both texts to start and end with a line break, or neither. */
function printText(pieces: Piece[]): string {
  const text = printPoText(pieces);
  if (!text.includes('\n')) return text;
  const guard = showToken(EMPTY);
  return text.replace(/^\n/, `${guard}\n`).replace(/\n$/, `\n${guard}`);
}

function printUnit({ id, source, target, needsWork, notes, stamp }: Unit): string {
  const [msgid, msgstr] = [printText(source), target ? printText(target) : ''];
  let text = '\n';
  for (const note of notes) text += `#. ${note.replace(/\r\n?|\n/g, '\n#. ')}\n`;
  // Converters to XLIFF and back drop the context, but keep the reference.
  text += `#. ${stamp}\n#: ${toNameToken(id)}\n`;
  const flags = [
    needsWork && target && 'fuzzy',
    isBraceFormat(msgid, msgstr) && 'python-brace-format',
  ];
  if (flags.some(Boolean)) text += `#, ${flags.filter(Boolean).join(', ')}\n`;
  return text + field('msgctxt', id) + field('msgid', msgid) + field('msgstr', msgstr);
}

export const poWriter: Writer = unitWriter({ extension: 'po', head, unit: printUnit, foot: '' });

function toUnit({ comments, msgctxt, msgid, msgid_plural, msgstr }: PoEntry): ReturnedUnit {
  const references: string[] = [];
  let notes = '';
  let isFuzzy = false;
  for (const { text } of comments) {
    if (text[1] === ':') references.push(text.slice(2).trim());
    else if (text[1] === ',') isFuzzy ||= /[, ]fuzzy\b/.test(text);
    else if (text[1] === '.') notes += text;
  }
  const { text, start, end } = msgstr[0]!;
  // The Translate Toolkit tells equal texts apart by making their reference the context, at times twice.
  const [reference] = references;
  const isReference = !msgctxt || msgctxt.text === reference?.repeat(2);
  return {
    ids: isReference ? [...references, msgid!.text] : [msgctxt.text],
    written: { source: msgid!.text, target: text },
    source: readPoText(msgid!.text),
    target: readPoText(text),
    state: isFuzzy ? 'unreviewed' : 'done',
    notes,
    problem:
      msgid_plural && text
        ? 'It has gettext plural forms, which mf2 export never writes'
        : problemOfPoText(text),
    start,
    end,
  };
}

export const readPo: Reader = (text, { file, hasId, fail }) => {
  const entries = scanPo(text, (place, reason, details) =>
    fail(reason, place, details?.suggestion),
  ).filter(({ isObsolete }) => !isObsolete);
  const isHeader = ({ msgid, msgctxt }: PoEntry): boolean => !msgid!.text && !msgctxt;
  const first = entries.findLast(isHeader);
  const { header } = readCatalogText(text.slice(first?.start, first?.end ?? 0), {
    file,
    format: 'po',
  });
  const units = entries.filter((entry) => !isHeader(entry)).map(toUnit);
  return [
    {
      locale: header?.Language || undefined,
      sourceLocale: header?.['X-Source-Language'],
      messages: messagesOfUnits(units, hasId),
    },
  ];
};
