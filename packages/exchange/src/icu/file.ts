// ICU messages in JSON, as FormatJS extracts them: { id: { defaultMessage, description } }.
import { readCatalogText } from '@mf2kit/project/formats';
import type { Functions } from '@mf2kit/runtime';
import { Chunks } from '../chunks.js';
import type { Reader, RebuildOptions, ReturnedMessage, Writer } from '../format.js';
import { gridOf, type Setting } from '../message/compare.js';
import type { Form, Grid } from '../message/grid.js';
import type { Incoming } from '../message/incoming.js';
import type { Master } from '../message/master.js';
import type { Names } from '../message/names.js';
import { describeForm } from '../message/notes.js';
import type { Outgoing } from '../message/outgoing.js';
import { EMPTY, showToken } from '../message/pieces.js';
import { textTable, type Sentence, type Table } from '../message/table.js';
import { readStamp } from '../stamp.js';
import { fromIcu } from './from-icu.js';
import { createIcuStyles, type IcuStyles } from './styles.js';
import { toIcu, type OnStandIn } from './to-icu.js';
import { Vocabulary } from './vocabulary.js';

const isOnlyText = (text: string): boolean => !/[{}<'\0]/.test(text);

/** Writes and reads ICU, and keeps what it learns of each source message for the next locale. */
class Icu {
  readonly #styles: IcuStyles;
  readonly #vocabularies = new WeakMap<Names, Vocabulary>();
  readonly #sourceTexts = new WeakMap<Master, string>();

  constructor(functions: Functions) {
    this.#styles = createIcuStyles(functions);
  }

  #vocabularyOf({ master, selection }: Setting): Vocabulary {
    let vocabulary = this.#vocabularies.get(master.names);
    if (!vocabulary) {
      vocabulary = new Vocabulary({ master, selection }, this.#styles);
      this.#vocabularies.set(master.names, vocabulary);
    }
    return vocabulary;
  }

  /** Without a translation, gives the source text in the forms of the grid. */
  print(
    setting: Setting,
    grid: Grid,
    translation: Table | undefined,
    onStandIn?: OnStandIn,
  ): string {
    const sentenceOf = (form: Form): Sentence =>
      translation ? grid.rowOf(translation, form)!.sentence : grid.sourceOf(form);
    const only = grid.columns.length === 0 ? sentenceOf(grid.forms[0]!) : [];
    const printed =
      only.length === 1 && typeof only[0] === 'string' && isOnlyText(only[0])
        ? only[0]
        : toIcu(grid, sentenceOf, setting.master, this.#vocabularyOf(setting), onStandIn);
    if (!translation || printed.trim()) return printed;
    onStandIn?.('that a blank text is a translation');
    return printed + showToken(EMPTY);
  }

  isPrintOf(setting: Setting, translation: Table, text: string): boolean {
    const grid = gridOf(setting, translation);
    // A changed text mostly lacks some of the old words, which is quicker to see than to print it.
    const isLacking = (part: Sentence[number]): boolean =>
      typeof part === 'string' && !text.includes(part) && !/[{}<>#']/.test(part);
    const [form] = grid.reached;
    if (form && grid.rowOf(translation, form)!.sentence.some(isLacking)) return false;
    return text === this.print(setting, grid, translation);
  }

  /** The message as the source locale's file has it. */
  printSource({ master, selection, sourceLocale }: Setting): string {
    if (!this.#sourceTexts.has(master)) {
      const setting = { master, selection, sourceLocale, locale: sourceLocale };
      this.#sourceTexts.set(master, this.print(setting, gridOf(setting), undefined));
    }
    return this.#sourceTexts.get(master)!;
  }

  read(setting: Setting, text: string): Table {
    return isOnlyText(text) ? textTable(text) : fromIcu(text, setting, this.#vocabularyOf(setting));
  }
}

function descriptionOf(message: Outgoing, icu: Icu, isSource: boolean): string {
  const { grid, translation, isStale, legendOf, stamp } = message;
  const forms = grid.reached;
  const lines = [...message.notes];
  if (!isSource)
    lines.push(
      `${isStale ? 'The source has changed to' : 'Source'}: ${grid.columns.length > 0 ? icu.print(message, grid, undefined) : icu.printSource(message)}`,
    );
  if (!isSource && forms.length > 1)
    for (const form of forms) lines.push(`A form for when ${describeForm(grid, form)}`);
  const targets = translation ? forms.map((form) => grid.rowOf(translation, form)!.sentence) : [];
  return [
    ...lines,
    ...legendOf([...forms.map((form) => grid.sourceOf(form)), ...targets]),
    stamp,
  ].join('\n');
}

export function createIcuWriter(functions: Functions): Writer {
  const icu = new Icu(functions);
  return {
    extension: 'json',
    isMonolingual: true,
    open(sourceLocale, locale) {
      const entries = new Chunks('{');
      let separator = '';
      const isSource = locale === sourceLocale;
      return {
        add(message, onStandIn) {
          const { id, grid, translation } = message;
          const text =
            translation || isSource ? icu.print(message, grid, translation, onStandIn) : '';
          const description = descriptionOf(message, icu, isSource);
          entries.add(
            `${separator}\n  ${JSON.stringify(id)}: {\n    "defaultMessage": ${JSON.stringify(text)},\n    "description": ${JSON.stringify(description)}\n  }`,
          );
          separator = ',';
        },
        finish: () => entries.finish('\n}\n'),
      };
    },
  };
}

const byFunctions = new WeakMap<Functions, Icu>();

export const readIcu: Reader = (text, { file, functions, hasId, report, fail }) => {
  if (!byFunctions.has(functions)) byFunctions.set(functions, new Icu(functions));
  const icu = byFunctions.get(functions)!;
  const { entries, errors } = readCatalogText(text, {
    file,
    format: 'json',
    sourceHas: hasId,
    allowNull: true,
  });
  for (const error of errors) {
    const place = { start: error.start ?? 0, end: error.end ?? 0 };
    if (error.id === undefined) fail(error.reason, place, error.suggestion);
    report(error, place);
  }

  function rebuild(written: string, options: RebuildOptions): Incoming {
    const { home, locale, sourceLocale } = options;
    if (home && icu.isPrintOf(options, home, written)) return { translation: home };
    const isSameLanguage = locale.split('-')[0] === sourceLocale.split('-')[0];
    const isCopy = !isSameLanguage && written === icu.printSource(options);
    return { translation: icu.read(options, written), isCopy };
  }

  // A platform may leave out an empty defaultMessage, or save each field under a dotted key.
  const ownerOf = (key: string, field: string): string | undefined => {
    const id = key.endsWith(field) && !hasId(key) ? key.slice(0, -field.length) : undefined;
    return id !== undefined && hasId(id) ? id : undefined;
  };
  const descriptions = new Map<string, string>();
  const texts = entries.filter(({ id, source }) => {
    const owner = ownerOf(id, '.description');
    if (owner !== undefined) descriptions.set(owner, source);
    return owner === undefined;
  });
  const messages = texts.map(({ id: key, source, description, value }): ReturnedMessage => {
    const id = ownerOf(key, '.defaultMessage') ?? key;
    return {
      id,
      start: value.start,
      end: value.end,
      stamp: readStamp(description ?? descriptions.get(id)),
      isTranslated: source.trim() !== '',
      rebuild: (options) => rebuild(source, options),
    };
  });
  return [{ messages }];
};
