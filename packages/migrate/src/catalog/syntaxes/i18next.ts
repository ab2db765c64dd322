import { MessageError } from '@mf2kit/model';
import { show } from '@mf2kit/model/internal';
import type { CatalogEntry, PlacedFile } from '@mf2kit/project/internal';
import { convertI18next, type I18nextMessage, type I18nextOptions } from '../../i18next/convert.js';
import { DEFAULT_NAMESPACE } from '../../i18next/nesting.js';
import { Resources } from '../../i18next/resources.js';
import type { Form } from '../../i18next/suffixes.js';
import { I18nextVerifier, loadI18next } from '../../verify/i18next.js';
import type { FindMessages, Job, OldMessage } from '../old-message.js';
import type { Converted, Note, Reader } from '../reader.js';
import { isBareValue, syntaxOf, type Syntax } from '../which-syntax.js';

const ESCAPING_NOTE =
  'i18next escapes values for HTML by default, and MF2 does not. If the app inserts a message as HTML, use partsToHtml, which escapes them.';

const NO_CONTEXTS_NOTE =
  "If the app uses no contexts, add --context '' to turn off the warnings about them.";

function namespaceNote({ file, prefix, localeName }: PlacedFile): string {
  if (prefix !== DEFAULT_NAMESPACE)
    return 'A namespace is now the start of an id: "common:save" is "common.save".';
  const own = file
    .split(/[\\/]/)
    .map((name) => (name === localeName ? '{locale}' : name))
    .join('/');
  const patterns = [own, own.replace(/translation(?=\.\w+$)/, '{namespace}')];
  return `The ids of the default namespace now start with "translation.". To keep them as they were, set "files": ["${patterns.join('", "')}"] in mf2.config.json.`;
}

/** Reads one text that refers to no other. It serves only to tell i18next's syntax from MF2. */
const readerFor = ({ bareValues, ignoreTag }: Job['options']): Reader => ({
  acceptsAnyText: true,
  convert: (source) => ({
    ...convertI18next(
      { id: '', namespace: '', forms: [{ id: '', source }] },
      {
        bareValues,
        ignoreTag,
        locale: undefined,
        find: () => undefined,
        cardinalAndOrdinal: new Set(),
      },
    ),
    verify: () => ({ count: 0, differences: [], isComplete: true }),
  }),
});

const noteOn = ({ id }: Form, type: Note['type'], message: string): Note => ({
  type,
  message,
  id,
  start: 0,
  end: 0,
});

/** Reports keys that were merged into one message, and keys that may be contexts but were not merged. */
function notesOnKeys({ id, forms }: I18nextMessage, { plan }: Resources): Note[] {
  const notes: Note[] = [];
  const contexts = [...new Set(forms.flatMap(({ context }) => context ?? []))];
  const bare = forms.find(
    ({ context, category }) => context === undefined && category === undefined,
  );
  const possibleContext = plan.doubtful.get(id);
  if (contexts.length) {
    const message = `The contexts ${contexts.join(', ')} are now variants of ${show(id)}, so always pass context, as '' if there is none. If they are messages of their own, list the real contexts with --context`;
    notes.push(
      noteOn(
        forms.find(({ context }) => context)!,
        'merged',
        message,
      ),
    );
  }
  if (bare && forms.some(({ category }) => category))
    notes.push(
      noteOn(bare, 'merged', 'The key is merged with its plural forms, so always pass count'),
    );
  if (plan.cardinalAndOrdinal.has(id))
    notes.push(
      noteOn(
        forms[0]!,
        'merged',
        'The cardinal and the ordinal forms are merged, so always pass ordinal, as true or false',
      ),
    );
  if (possibleContext) {
    const message = `The key stays a message of its own; if it is a context of ${show(possibleContext[0])}, add --context ${possibleContext[1]}`;
    notes.push(noteOn(forms[0]!, 'ambiguous', message));
  }
  return notes;
}

/** The paths of a file's groups and gaps, which a merged message cannot take. */
function takenPaths({ entries, gaps }: PlacedFile): Set<string> {
  const paths = new Set(gaps.map(({ path }) => path.join('.')));
  for (const { path } of entries)
    for (let length = 1; length < path.length; length++) paths.add(path.slice(0, length).join('.'));
  return paths;
}

export const i18nextMessages: FindMessages = async (job) => {
  const { options, files } = job;
  const { bareValues, ignoreTag } = options;
  const catalog = job.wholeCatalog();
  const i18next = options.verify ? await loadI18next([catalog.root, catalog.cwd]) : undefined;
  const reader = readerFor(options);
  const own = new Set(files.map(({ path }) => path));
  const others = catalog.locales
    .flatMap((locale) => catalog.filesOf(locale))
    .filter(({ path }) => !own.has(path));
  const allFiles = [...files, ...others];
  const syntaxes = new Map<CatalogEntry, Syntax>(
    allFiles.flatMap(({ entries }) =>
      entries.map((entry) => [entry, syntaxOf(entry.source, reader)] as const),
    ),
  );
  const isOld = (entry: CatalogEntry): boolean =>
    syntaxes.get(entry) === 'old' ||
    (syntaxes.get(entry) === 'both' && !isBareValue(entry.source, reader));
  const resources = new Resources(
    allFiles,
    isOld,
    (locale) => catalog.chainOf(locale),
    options.contexts,
  );
  const verifier = i18next && new I18nextVerifier(i18next, resources);

  function convert(message: I18nextMessage, file: PlacedFile, isTaken: boolean): Converted {
    const { id, forms } = message;
    if (isTaken || resources.isMF2(file.locale, id)) {
      const reason = `The key is a form of ${show(id)}, which ${isTaken ? 'is the name of something else' : 'is MF2 already'}`;
      throw new MessageError('error', reason, {
        suggestion: isTaken ? 'rename one of them' : 'add it there as a variant',
      });
    }
    const isSource = file.locale === catalog.sourceLocale;
    const settings: I18nextOptions = {
      selectorsOf: isSource ? (each) => resources.selectorsOf(each) : undefined,
      bareValues,
      ignoreTag,
      locale: job.localeOf(file),
      find: (each) => resources.find(file.locale, each),
      cardinalAndOrdinal: resources.plan.cardinalAndOrdinal,
    };
    const conversion = convertI18next(message, settings);
    const dropped = conversion.unreachable
      .filter(
        (form) =>
          !forms.some(
            (each) => each.source === form.source && !conversion.unreachable.includes(each),
          ),
      )
      .map((form) =>
        noteOn(
          form,
          'unreachable-variant',
          `The key is dropped: in ${file.locale}, no count has the form ${/_[^_]*$/.exec(form.id)?.[0] ?? 'with no suffix'}`,
        ),
      );
    // The app's calls are the same in every locale, so the source's notes are not repeated.
    const inSource = !isSource && resources.formsOf(catalog.sourceLocale, id);
    const sourceNotes = inSource ? notesOnKeys({ ...message, forms: inSource }, resources) : [];
    const onKeys = notesOnKeys(message, resources).filter(
      (note) => !sourceNotes.some((each) => each.message === note.message),
    );
    if (/\{\{(?!-)/.test(forms[0]!.source)) job.note(ESCAPING_NOTE);
    if (file.prefix) job.note(namespaceNote(file));
    if (resources.plan.doubtful.has(id)) job.note(NO_CONTEXTS_NOTE);
    return {
      text: conversion.text,
      notes: [...conversion.notes, ...dropped, ...onKeys],
      verify: (text, verifying) =>
        verifier!.verify(message, { ...conversion, text }, { ...verifying, bareValues, ignoreTag }),
    };
  }

  return files.map((file) => {
    const byId = new Map(file.entries.map((entry) => [entry.id, entry]));
    const taken = takenPaths(file);
    const messages = file.entries
      .filter((entry) => !isOld(entry))
      .map((entry): OldMessage => ({
        id: entry.id,
        entries: [entry],
        syntax: syntaxes.get(entry)!,
        reader,
      }));
    for (const [id, forms] of resources.messagesOf(file)) {
      const entries = forms
        .map((form) => byId.get(form.id)!)
        .sort((a, b) => Number(b.id === id) - Number(a.id === id));
      const isMerged = forms.some((form) => form.id !== id);
      const isTaken = isMerged && taken.has(id.slice(file.prefix ? file.prefix.length + 1 : 0));
      messages.push({
        id,
        entries,
        syntax: isMerged ? 'old' : syntaxes.get(entries[0]!)!,
        isCertainlyOld: isMerged,
        reader,
        convert: () => convert({ id, namespace: file.prefix, forms }, file, isTaken),
      });
    }
    return messages;
  });
};
