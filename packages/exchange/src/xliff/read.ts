// Reads XLIFF 1.2 and 2.x as platforms and desktop tools save them.
import type { Reader } from '../format.js';
import type { Piece } from '../message/pieces.js';
import { compact } from '../message/table.js';
import { problemOfPoText, readPoText } from '../po/text.js';
import { messagesOfUnits } from '../units/messages.js';
import { isBlank, type ReturnedUnit } from '../units/unit.js';
import { readInline, type NamesById } from './inline.js';
import { childNamed, childrenNamed, placeOf, readXml, textOf, type XmlElement } from './xml.js';

type State = ReturnedUnit['state'];

const HALF_DONE = 'Only some of its segments are translated';

/** `approved` counts only where there is no state: Weblate writes "no" for every unreviewed text. */
function stateOf12(unit: XmlElement, target: XmlElement | undefined): State {
  const { approved } = unit.attributes;
  const { state = '', 'state-qualifier': qualifier } = target?.attributes ?? {};
  if (/^(translated|final|signed-off)$/.test(state)) return 'done';
  if (state === 'new' || state === 'needs-translation') return 'untranslated';
  if (state.startsWith('needs-')) return 'unreviewed';
  if (approved === 'yes') return 'done';
  return approved === 'no' || /fuzzy|mt|rejected/.test(qualifier ?? '') ? 'unreviewed' : 'unstated';
}

/** The Translate Toolkit keeps a PO entry's reference as a source file and a line number. */
function referencesOf(unit: XmlElement): string[] {
  return childrenNamed(unit, 'context-group')
    .filter(({ attributes }) => attributes.purpose === 'location')
    .map((group) => childrenNamed(group, 'context').map(textOf).join(':'));
}

function notesOf({ children }: XmlElement): string {
  let notes = '';
  for (const node of children) {
    if (typeof node !== 'string' && (node.name === 'note' || node.name === 'notes'))
      notes += (notes && '\n') + textOf(node);
  }
  return notes;
}

/** Without those that are missing, and a second that repeats the first. */
const idsOf = (first: string | undefined, second: string | undefined): string[] =>
  first === undefined
    ? second === undefined
      ? []
      : [second]
    : second === undefined || second === first
      ? [first]
      : [first, second];

function readUnit12(text: string, unit: XmlElement, isFromPo: boolean): ReturnedUnit {
  const [source, target] = [childNamed(unit, 'source'), childNamed(unit, 'target')];
  const names: NamesById = new Map();
  const read = (element: XmlElement | undefined): Piece[] =>
    !element ? [] : isFromPo ? readPoText(textOf(element)) : compact(readInline(element, names));
  const { id, resname } = unit.attributes;
  const segments = target
    ? childrenNamed(target, 'mrk').filter((mark) => mark.attributes.mtype === 'seg')
    : [];
  const filled = segments.filter((mark) => !isBlank(readInline(mark, new Map())));
  const isHalfDone = filled.length > 0 && filled.length < segments.length;
  const { start, end } = placeOf(text, target ?? unit);
  return {
    ids: isFromPo
      ? [resname, ...referencesOf(unit), id].filter((each) => each !== undefined)
      : idsOf(resname, id),
    source: read(source),
    target: read(target),
    state: stateOf12(unit, target),
    notes: notesOf(unit),
    mayBeIndented: !(target ?? unit).keepsSpace,
    problem: isHalfDone
      ? HALF_DONE
      : isFromPo && target
        ? problemOfPoText(textOf(target))
        : undefined,
    start,
    end,
  };
}

function stateOf20(segments: XmlElement[]): State {
  const states = segments.map(({ attributes }) => attributes.state);
  if (states.includes('initial')) return 'untranslated';
  return states.includes(undefined) ? 'unstated' : 'done';
}

function readUnit20(text: string, unit: XmlElement): ReturnedUnit {
  const names: NamesById = new Map();
  const source: Piece[] = [];
  const parts = childrenNamed(unit, 'segment', 'ignorable').map((part, at) => {
    const [from, to] = [childNamed(part, 'source'), childNamed(part, 'target')];
    if (from) readInline(from, names, source);
    const isSegment = part.name === 'segment';
    return { part, from, to, isSegment, order: Number(to?.attributes.order ?? at + 1) };
  });
  const segments = parts.filter(({ isSegment }) => isSegment);
  const hasText = (element: XmlElement | undefined): boolean =>
    !!element && !isBlank(readInline(element, names));
  const filled = segments.filter(({ to }) => (segments.length > 1 ? hasText(to) : to));
  const target: Piece[] = [];
  if (parts.length > 1) parts.sort((a, b) => a.order - b.order);
  // What stands between two segments stays as it is, unless it has a target of its own.
  for (const { from, to, isSegment } of filled.length > 0 ? parts : []) {
    const element = isSegment ? to : (to ?? from);
    if (element) readInline(element, names, target);
  }
  const isHalfDone =
    filled.length > 0 &&
    segments.some((segment) => !filled.includes(segment) && hasText(segment.from));
  const { id, name } = unit.attributes;
  const place = filled[0]?.to ?? unit;
  const { start, end } = placeOf(text, place);
  return {
    ids: idsOf(id, name),
    source: compact(source),
    target: compact(target),
    state: stateOf20(segments.map(({ part }) => part)),
    notes: notesOf(unit),
    mayBeIndented: !place.keepsSpace,
    problem: isHalfDone ? HALF_DONE : undefined,
    start,
    end,
  };
}

interface File {
  locale: string | undefined;
  sourceLocale: string | undefined;
  /** A converter made it of a PO file, so its tokens are text. */
  isFromPo: boolean;
  units: ReturnedUnit[];
}

export const readXliff: Reader = (text, context) => {
  const files: File[] = [];
  let root: XmlElement['attributes'];
  readXml(text, context, {
    wants(element, depth) {
      const { name, attributes } = element;
      if (depth === 0 && name !== 'xliff')
        context.fail(`The file is not XLIFF: it starts with <${name}>`, placeOf(text, element));
      if (depth === 0) root = attributes;
      if (depth === 1 && name === 'file') {
        const locale = attributes['target-language'] || root.trgLang || undefined;
        const sourceLocale = attributes['source-language'] ?? root.srcLang;
        files.push({ locale, sourceLocale, isFromPo: attributes.datatype === 'po', units: [] });
      }
      return files.length > 0 && (name === 'unit' || name === 'trans-unit');
    },
    take(unit) {
      const file = files.at(-1)!;
      if (unit.attributes.restype === 'x-gettext-domain-header') {
        file.isFromPo = true;
        file.locale ??= /^Language: *(\S+)/m.exec(textOf(unit))?.[1];
      } else
        file.units.push(
          unit.name === 'unit' ? readUnit20(text, unit) : readUnit12(text, unit, file.isFromPo),
        );
    },
  });
  // Some tools split one language into several <file> elements, and others join languages in one XLIFF.
  return Array.from(new Set(files.map(({ locale }) => locale)), (locale) => {
    const own = files.filter((file) => file.locale === locale);
    const units = own.length === 1 ? own[0]!.units : own.flatMap((file) => file.units);
    // Converters from PO make up the source language.
    const sourceLocale = own.find(({ isFromPo }) => !isFromPo)?.sourceLocale;
    return { locale, sourceLocale, messages: messagesOfUnits(units, context.hasId) };
  });
};
