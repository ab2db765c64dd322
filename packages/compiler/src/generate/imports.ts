import { quote } from './literal.js';

/** Whether modules import from the package `mf2kit`, or from the `@mf2kit/…` packages. */
export type Scope = 'mf2kit' | '@mf2kit';

/** Where a compiled module finds a value. */
export interface Import {
  from: string;
  /** The name of the export. */
  name: string;
  /** If the export is a record, the value's key in it. */
  key?: string;
}

/** Where a module finds what its messages need. */
export interface Linkage {
  /** The module that exports `defineMessage`. */
  entry: string;
  functions: ReadonlyMap<string, Import>;
  /** The plugins' functions that format a placeholder with no function, in the runtime's place. */
  implicit: readonly string[];
}

const DEFAULT_FUNCTIONS =
  'currency date datetime integer number offset percent string time unit'.split(' ');

export function link(scope: Scope, added: Readonly<Record<string, Import>> = {}): Linkage {
  const entry = scope === 'mf2kit' ? 'mf2kit/compiled' : '@mf2kit/runtime/compiled';
  const from = scope === 'mf2kit' ? entry : '@mf2kit/functions-intl';
  const defaults = DEFAULT_FUNCTIONS.map((name): [string, Import] => [name, { from, name }]);
  return {
    entry,
    functions: new Map([...defaults, ...Object.entries(added)]),
    implicit: ['number', 'datetime'].filter((name) => Object.hasOwn(added, name)),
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
    const record = key === undefined ? undefined : this.use({ from, name });
    local = `_${(key ?? name).replace(/\W/g, '_')}${this.#locals.size}`;
    this.#locals.set(identity, local);
    if (record) {
      // A bundler takes a bare property access for a side effect, and would keep the plugin.
      this.#picks.push(`const ${local} = /* @__PURE__ */ (() => ${record}[${quote(key!)}])();`);
    } else {
      const imported = /^[a-z_$][\w$]*$/i.test(name) ? name : quote(name);
      this.#byModule.set(from, [...(this.#byModule.get(from) ?? []), `${imported} as ${local}`]);
    }
    return local;
  }

  lines(): string[] {
    const statements = [...this.#byModule].map(
      ([from, names]) => `import { ${names.join(', ')} } from ${quote(from)};`,
    );
    return [...statements, ...this.#picks];
  }
}
