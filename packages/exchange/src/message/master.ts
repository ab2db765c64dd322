import { Names } from './names.js';
import { fingerprintOfTable } from './read.js';
import { placeholdersIn, type Placeholder, type Row, type Table } from './table.js';

const NO_NAMES = /* @__PURE__ */ new Names({ selectors: [], rows: [], declared: [] });
const namesByShape = new WeakMap<Table, Names>();

function namesOf(table: Table): Names {
  const { shape, selectors, declared, rows } = table;
  if (!shape) {
    const isText =
      selectors.length + declared.length + placeholdersIn(rows[0]!.sentence).length === 0;
    return isText ? NO_NAMES : new Names(table);
  }
  if (!namesByShape.has(shape)) namesByShape.set(shape, new Names(shape));
  return namesByShape.get(shape)!;
}

/** A message of the source locale, on which its translations are projected and rebuilt. */
export class Master {
  readonly table: Table;
  #names?: Names;

  constructor(table: Table) {
    this.table = table;
  }

  /** Messages of one shape have the same. */
  get names(): Names {
    return (this.#names ??= namesOf(this.table));
  }

  get fingerprint(): string {
    return fingerprintOfTable(this.table);
  }

  /** A translation, with the source's placeholders wherever they print the same as its own. */
  adopt(translation: Table): Table {
    const { selectors, declared, shape } = translation;
    const isText = ({ sentence }: Row): boolean =>
      sentence.every((part) => typeof part === 'string');
    if (translation.rows.every(isText)) return translation;
    const adopt = (own: Placeholder): Placeholder => {
      const theirs = this.names.counterpart(own) ?? own;
      return own.attributes ? { ...theirs, attributes: own.attributes } : theirs;
    };
    const rows = translation.rows.map(({ keys, sentence }) => ({
      keys,
      sentence: sentence.map((part) => (typeof part === 'string' ? part : adopt(part))),
    }));
    // Its shape still tells a grid which selectors and keys it has.
    return { selectors, rows, declared, shape, fingerprint: undefined };
  }
}
