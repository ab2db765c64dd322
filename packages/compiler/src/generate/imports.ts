import { exportName, quote } from './literal.js';

/** Whether modules import from the package `mf2kit`, or from the `@mf2kit/…` packages. */
export type Scope = 'mf2kit' | '@mf2kit';

/** Where a compiled module finds a value. */
export interface Import {
  from: string;
  /** The name of the export. */
  name: string;
  /** If the export is a record, the value's key in it, or the keys that lead to it. */
  key?: string | readonly string[];
}

/** Where a module finds what its messages need. */
export interface Linkage {
  /** The module that exports `defineMessage`. */
  entry: string;
  /** The module that exports the executor of packed messages. */
  packedEntry: string;
  functions: ReadonlyMap<string, Import>;
  /** The `:unit` of a message that sets `usage`, which the small default one cannot convert for. */
  convertingUnit: Import;
  /** The plugins' functions that format a placeholder with no function, in the runtime's place. */
  implicit: readonly string[];
}

/** Where the built-in functions are, by the prefix of their names. Stored modules rely on these. */
const BUILT_IN = [
  {
    prefix: '',
    names: 'currency date datetime integer number offset percent string time unit',
    mf2kit: 'mf2kit/compiled',
    '@mf2kit': '@mf2kit/functions-intl',
  },
  {
    prefix: 'intl:',
    names: 'list name range',
    mf2kit: 'mf2kit/intl',
    '@mf2kit': '@mf2kit/functions-intl/extras',
  },
  {
    prefix: 'temporal:',
    names: 'duration relative',
    mf2kit: 'mf2kit/temporal',
    '@mf2kit': '@mf2kit/functions-temporal',
  },
];

/** The functions that a placeholder with no function may call. */
export const IMPLIED_FUNCTIONS = ['number', 'datetime', 'date', 'time', 'temporal:duration'];

export function link(scope: Scope, added: Readonly<Record<string, Import>> = {}): Linkage {
  const builtIn = BUILT_IN.flatMap(({ prefix, names, [scope]: from }) =>
    names.split(' ').map((name): [string, Import] => [prefix + name, { from, name }]),
  );
  return {
    entry: scope === 'mf2kit' ? 'mf2kit/compiled' : '@mf2kit/runtime/compiled',
    packedEntry: `${scope}/packed`,
    functions: new Map([...builtIn, ...Object.entries(added)]),
    convertingUnit:
      added.unit ??
      (scope === 'mf2kit'
        ? { from: 'mf2kit/intl', name: 'convertingUnit' }
        : { from: '@mf2kit/functions-intl/extras', name: 'unit' }),
    implicit: IMPLIED_FUNCTIONS.filter((name) => Object.hasOwn(added, name)),
  };
}

/** The imports of one module, each under a name that nothing else in it has. */
export class Imports {
  readonly #locals = new Map<string, string>();
  readonly #byModule = new Map<string, string[]>();
  readonly #picks: string[] = [];

  /** The identifier that holds the value. */
  use({ from, name, key }: Import): string {
    const identity = JSON.stringify([from, name, key]);
    let local = this.#locals.get(identity);
    if (local) return local;
    const keys = [key ?? []].flat();
    const record = keys.length && this.use({ from, name });
    local = `_${(keys.at(-1) ?? name).replace(/\W/g, '_')}${this.#locals.size}`;
    this.#locals.set(identity, local);
    if (record) {
      // A bundler takes a bare property access for a side effect, and would keep the plugin.
      const path = keys.map((each) => `[${quote(each)}]`).join('');
      this.#picks.push(`const ${local} = /* @__PURE__ */ (() => ${record}${path})();`);
    } else {
      this.#byModule.set(from, [
        ...(this.#byModule.get(from) ?? []),
        `${exportName(name)} as ${local}`,
      ]);
    }
    return local;
  }

  lines(resolve: (specifier: string) => string = String): string[] {
    const statements = [...this.#byModule].map(
      ([from, names]) => `import { ${names.join(', ')} } from ${quote(resolve(from))};`,
    );
    return [...statements, ...this.#picks];
  }
}
