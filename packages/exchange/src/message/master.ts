import { Names } from './names.js';
import { fingerprintOfTable, readTable } from './read.js';
import { placeholdersIn, type Placeholder, type Table } from './table.js';

/** A message of the source locale, on which its translations are projected and rebuilt. */
export class Master {
  readonly table: Table;
  #names?: Names;

  /** Throws if the message is not valid. */
  constructor(source: string) {
    this.table = readTable(source);
  }

  get names(): Names {
    return (this.#names ??= new Names(this.table));
  }

  get fingerprint(): string {
    return fingerprintOfTable(this.table);
  }

  /** A translation, with the source's placeholders wherever they print the same as its own. */
  adopt(translation: Table): Table {
    if (translation.rows.every(({ sentence }) => placeholdersIn(sentence).length === 0))
      return translation;
    const adopt = (own: Placeholder): Placeholder => {
      const theirs = this.names.counterpart(own) ?? own;
      return own.attributes ? { ...theirs, attributes: own.attributes } : theirs;
    };
    const rows = translation.rows.map(({ keys, sentence }) => ({
      keys,
      sentence: sentence.map((part) => (typeof part === 'string' ? part : adopt(part))),
    }));
    return { selectors: translation.selectors, rows, declared: translation.declared };
  }
}
