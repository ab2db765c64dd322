// ICU messages in JSON, as FormatJS extracts them: { id: { defaultMessage, description } }.
import { readCatalogText } from '@mf2kit/project/formats';
import type { Functions } from '@mf2kit/runtime';
import type { Reader, RebuildOptions, ReturnedMessage, Writer } from '../format.js';
import { gridOf, reachedForms, type Setting } from '../message/compare.js';
import type { Form, Grid } from '../message/grid.js';
import type { Incoming } from '../message/incoming.js';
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

/** Writes and reads the ICU of one message in one locale. */
class IcuMessage {
  readonly #setting: Setting;
  readonly #styles: IcuStyles;
  #known?: Vocabulary;

  constructor(setting: Setting, styles: IcuStyles) {
    this.#setting = setting;
    this.#styles = styles;
  }

  readonly #vocabulary = (): Vocabulary =>
    (this.#known ??= new Vocabulary(this.#setting, this.#styles));

  /** Without a translation, gives the source text in the forms of the grid. */
  print(grid: Grid, translation: Table | undefined, onStandIn?: OnStandIn): string {
    const sentenceOf = (form: Form): Sentence =>
      translation ? grid.rowOf(translation, form)!.sentence : grid.sourceOf(form);
    const [text, ...rest] = grid.columns.length > 0 ? [] : sentenceOf(grid.forms[0]!);
    const isText = typeof text === 'string' && rest.length === 0 && isOnlyText(text);
    const printed = isText
      ? text
      : toIcu(grid, sentenceOf, this.#setting.master, this.#vocabulary, onStandIn);
    if (!translation || printed.trim()) return printed;
    onStandIn?.('that a blank text is a translation');
    return printed + showToken(EMPTY);
  }

  read(text: string): Table {
    return isOnlyText(text) ? textTable(text) : fromIcu(text, this.#setting, this.#vocabulary);
  }
}

function descriptionOf(message: Outgoing, icu: IcuMessage, isSource: boolean): string {
  const { grid, translation, isStale, legendOf, stamp } = message;
  const forms = reachedForms(grid);
  const lines = [...message.notes];
  if (!isSource)
    lines.push(
      `${isStale ? 'The source has changed to' : 'Source'}: ${icu.print(grid, undefined)}`,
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
  const styles = createIcuStyles(functions);
  return {
    extension: 'json',
    isMonolingual: true,
    open(sourceLocale, locale) {
      const entries: string[] = [];
      const isSource = locale === sourceLocale;
      return {
        add(message, onStandIn) {
          const { id, grid, translation } = message;
          const icu = new IcuMessage(message, styles);
          const text = translation || isSource ? icu.print(grid, translation, onStandIn) : '';
          const description = descriptionOf(message, icu, isSource);
          entries.push(
            `  ${JSON.stringify(id)}: {\n    "defaultMessage": ${JSON.stringify(text)},\n    "description": ${JSON.stringify(description)}\n  }`,
          );
        },
        finish: () => (entries.length > 0 ? `{\n${entries.join(',\n')}\n}\n` : '{}\n'),
      };
    },
  };
}

export const readIcu: Reader = (text, { file, functions, hasId, report, fail }) => {
  const styles = createIcuStyles(functions);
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
    const { master, home, selection, locale, sourceLocale } = options;
    const icu = new IcuMessage(options, styles);
    if (home && written === icu.print(gridOf(options, home), home)) return { translation: home };
    const inSource = { master, selection, locale: sourceLocale, sourceLocale };
    const isSameLanguage = locale.split('-')[0] === sourceLocale.split('-')[0];
    const isCopy =
      !isSameLanguage &&
      written === new IcuMessage(inSource, styles).print(gridOf(inSource), undefined);
    return { translation: icu.read(written), isCopy };
  }

  const messages = entries.map(({ id, source, description, value }): ReturnedMessage => ({
    id,
    start: value.start,
    end: value.end,
    stamp: readStamp(description),
    isTranslated: source.trim() !== '',
    rebuild: (options) => rebuild(source, options),
  }));
  return [{ messages }];
};
