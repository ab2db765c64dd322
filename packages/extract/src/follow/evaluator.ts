import type { Modules } from '../files/modules.js';
import type { QuietFiles } from '../files/quiet-files.js';
import {
  FORWARDED,
  UNKNOWN,
  type ArrayTerm,
  type Call,
  type Concat,
  type Descriptor,
  type FunctionTerm,
  type Import,
  type Member,
  type Module,
  type ObjectTerm,
  type Opaque,
  type Property,
  type Term,
  type Variable,
} from '../read/terms.js';
import { ANY, isPattern } from './id-pattern.js';
import {
  BY_NAME,
  CALL_THROUGH,
  MEMBERS,
  PASS_THROUGH,
  RESULTS,
  type Known,
  type Role,
} from './roles.js';
import { TermMap } from './term-map.js';

/** At a glance, anything that comes from a quiet file. */
export const UNREAD = { kind: 'unread' } as const;

export type Value =
  | { kind: 'text'; text: string }
  | ObjectTerm
  | ArrayTerm
  | FunctionTerm
  | Descriptor
  | Known
  | Opaque
  | { kind: 'module'; module: Module }
  | typeof UNREAD
  /** A global, or something of a package or of a file that is not there. */
  | { kind: 'outside'; name: string; origin: 'global' | 'package' | 'missing' };

export type Values = readonly Value[];

const NONE: Values = [];
/** The result of a term that is still being worked out. */
const PENDING: Values = [];
const ONLY_UNKNOWN: Values = [UNKNOWN];
const ONLY_UNREAD: Values = [UNREAD];

/** Past these, a value counts as unknown, so that time and the stack stay bounded. */
const MAX_DEPTH = 200;
const MAX_TEXTS = 500;

const isOpaque = ({ kind }: Value): boolean => kind === 'unknown' || kind === 'outside';

function union<Item>(items: readonly Item[], valuesOf: (item: Item) => Values): Values {
  if (items.length === 1) return valuesOf(items[0]!);
  if (!items.length) return NONE;
  const all = new Set<Value>();
  for (const item of items) for (const value of valuesOf(item)) all.add(value);
  return [...all];
}

/** Works out all that a term may be, across files. It runs none of the app's code. */
export class Evaluator {
  /** What the calls that were seen so far pass to each parameter. */
  readonly #passed = new TermMap<Set<Term>>();
  /** The app's exports that hold a translator, for imports that cannot be resolved. */
  readonly exportsByName = new Map<string, Term[]>();
  readonly #known = new Map<string, Known>();
  readonly #roles = new Set<Role>();
  readonly #wrappers: ReadonlyMap<string, Role> | undefined;
  #results = new TermMap<Values>();
  #earlier = this.#results;
  #depth = 0;
  #isGlancing = false;

  constructor(
    readonly modules: Modules,
    readonly quiet?: QuietFiles,
  ) {
    this.#wrappers = modules.project.config.wrappers;
  }

  /** Whether a value of this role has come up, other than by its name. */
  hasSeen(role: Role): boolean {
    return this.#roles.has(role);
  }

  /** Every prefix that a `t` was given. */
  get scopes(): string[] {
    return [...this.#known.values()].flatMap(({ role, scope }) => (role === 't' && scope) || []);
  }

  /** Notes an argument of a parameter. It holds after `restart`. Returns whether it is new. */
  pass(parameter: Variable, argument: Term): boolean {
    const passed = this.#passed.get(parameter) ?? new Set();
    this.#passed.set(parameter, passed);
    return passed.size < passed.add(argument).size;
  }

  restart(): void {
    this.#earlier = this.#results;
    this.#results = new TermMap();
  }

  /**
   * Answers a question without parsing a quiet file. Its values are `UNREAD` meanwhile, and a result
   * that has `UNREAD` may hold more translators than the true one, but never fewer.
   */
  atAGlance<Result>(ask: () => Result): Result {
    this.#isGlancing = true;
    const result = ask();
    this.#isGlancing = false;
    return result;
  }

  valuesOf(term: Term): Values {
    switch (term.kind) {
      case 'reference': {
        const { name, variable } = term;
        if (variable) return this.valuesOf(variable);
        return this.#named(name, this.#outside(name, 'global'));
      }
      case 'variable':
        // Most variables are parameters that are given nothing, which need no record.
        if (term.sources.length === 1 && term.sources[0] === UNKNOWN && !this.#passed.get(term))
          return this.#named(term.name, ONLY_UNKNOWN);
        return this.#once(term);
      case 'member':
      case 'call':
      case 'concat':
      case 'import':
        return this.#once(term);
      case 'choice':
        return union(term.options, (option) => this.valuesOf(option.term));
      case 'nothing':
        return NONE;
      case 'unknown':
        return ONLY_UNKNOWN;
      default:
        return [term];
    }
  }

  readonly #valuesOf = (term: Term): Values => this.valuesOf(term);

  #once(term: Variable | Member | Call | Concat | Import): Values {
    const result = this.#results.get(term);
    const isPending = result === PENDING;
    if (result && !isPending && (this.#isGlancing || !result.includes(UNREAD))) return result;
    // A value that depends on itself is what the round before found, or anything.
    if (isPending || this.#depth > MAX_DEPTH) {
      const earlier = this.#earlier.get(term) ?? [];
      return [...earlier.filter((each) => each.kind !== 'text' && each !== UNREAD), UNKNOWN];
    }
    this.#results.set(term, PENDING);
    this.#depth++;
    const values = this.#compute(term);
    this.#depth--;
    this.#results.set(term, values);
    return values;
  }

  #compute(term: Variable | Member | Call | Concat | Import): Values {
    switch (term.kind) {
      case 'variable': {
        const passed = this.#passed.get(term);
        const sources = passed ? [...term.sources, ...passed] : term.sources;
        return this.#named(term.name, union(sources, this.#valuesOf));
      }
      case 'member': {
        const objects = this.valuesOf(term.object);
        if (typeof term.key === 'string') return this.memberOf(objects, term.key);
        return union(this.keysOf(term), (key) => this.memberOf(objects, key));
      }
      case 'call':
        return union(this.valuesOf(term.callee), (callee) => this.#resultOf(callee, term));
      case 'concat':
        return this.#joined(term).map((text) => ({ kind: 'text', text }));
      case 'import':
        return union(this.textsOf(term.specifier), (each) => this.#imported(each, term.module));
    }
  }

  /** The strings that a term may be, each with `ANY` for what is not known. */
  textsOf(term: Term): string[] {
    if (term.kind === 'text') return [term.text];
    // A text may be a key or a path, so it is never guessed.
    const wasGlancing = this.#isGlancing;
    this.#isGlancing = false;
    const texts = textsIn(this.valuesOf(term));
    this.#isGlancing = wasGlancing;
    return texts;
  }

  /** `undefined` stands for any key. */
  keysOf({ key }: Member): (string | undefined)[] {
    if (typeof key === 'string') return [key];
    return this.textsOf(key).map((text) => (text.includes(ANY) ? undefined : text));
  }

  #joined({ parts }: Concat): string[] {
    let texts = [''];
    for (const part of parts) {
      const all = this.textsOf(part);
      const ends = all.length * texts.length > MAX_TEXTS ? [ANY] : all;
      texts = texts.flatMap((start) => ends.map((end) => start + end));
    }
    return texts;
  }

  known(role: Role, scope = '', isPresumed = false): Known {
    const key = isPresumed && !scope ? role : `${role} ${isPresumed} ${scope}`;
    let known = this.#known.get(key);
    if (!known) this.#known.set(key, (known = { kind: 'known', role, scope, isPresumed }));
    if (!isPresumed) this.#roles.add(role);
    return known;
  }

  /** Adds what a name says about values whose origin says nothing. */
  #named(name: string | undefined, values: Values): Values {
    if (!name) return values;
    const wrapper = this.#wrappers?.get(name);
    const role = wrapper ?? BY_NAME.get(name);
    if (!role) return values;
    if (values.some((each) => each.kind === 'known' && !(wrapper && each.isPresumed)))
      return values;
    if (wrapper) return [this.known(wrapper)];
    const named = values.map((each) => (isOpaque(each) ? this.known(role, '', true) : each));
    return values.includes(UNREAD) ? [...named, this.known(role, '', true)] : named;
  }

  /** It may be the app's own after all: auto-imported, or through an alias that is not known. */
  #outside(name: string, origin: 'global' | 'package' | 'missing'): Values {
    const outside: Value = { kind: 'outside', name, origin };
    const terms = this.exportsByName.get(name);
    return terms ? [outside, ...union(terms, this.#valuesOf)] : [outside];
  }

  #imported(pattern: string, from: Module): Values {
    // The unknown part of a path is usually the locale.
    const specifier = isPattern(pattern)
      ? pattern.replace(/\0+/g, this.modules.project.sourceLocale)
      : pattern;
    const resolved = this.modules.resolve(specifier, from.path);
    if (this.#isGlancing && this.quiet?.has(resolved)) return ONLY_UNREAD;
    const target = this.modules.targetOf(resolved);
    if (typeof target === 'object') return [{ kind: 'module', module: target }];
    if (target === 'package' || target === 'missing')
      return [{ kind: 'outside', name: '', origin: target }];
    return [this.known(target === 'catalog' ? 'catalogData' : target)];
  }

  /** @param key `undefined` stands for any. */
  memberOf(objects: Values, key: string | undefined): Values {
    if (this.#depth > MAX_DEPTH) return ONLY_UNKNOWN;
    this.#depth++;
    const members =
      objects.length === 1
        ? this.#memberOfOne(objects[0]!, key)
        : union(objects, (object) => this.#memberOfOne(object, key));
    this.#depth--;
    return this.#named(key, members);
  }

  #memberOfOne(object: Value, key: string | undefined): Values {
    switch (object.kind) {
      case 'object':
        return union(this.#propertiesFor(object, key), ({ term, isSpread }) => {
          if (!isSpread) return this.valuesOf(term);
          return this.#guarded(term, () => this.memberOf(this.valuesOf(term), key));
        });
      case 'array': {
        if (key !== undefined && !/^\d+$/.test(key)) return ONLY_UNKNOWN;
        const isAny = key === undefined || object.hasSpread;
        const items = isAny ? object.items : object.items.slice(+key, +key + 1);
        return union(items, ({ term }) => this.valuesOf(term));
      }
      case 'module':
        return this.#exported(object.module, key, new Set()) ?? ONLY_UNKNOWN;
      case 'known':
        return this.#memberOfKnown(object, key);
      case 'descriptor':
        // Its id is read where it is defined.
        return key === 'id' ? [object] : ONLY_UNKNOWN;
      case 'outside':
        // The index that `mf2 compile` has not written yet.
        if (object.origin === 'missing' && (key === 'loaders' || key === 'translator'))
          return this.#memberOfKnown(this.known('library', '', true), key);
        return this.#outside(key ?? '', object.origin);
      case 'text':
        // Vue's `computed`.
        return key === 'value' ? [object] : ONLY_UNKNOWN;
      case 'forwarded':
        return [FORWARDED];
      case 'unread':
        return ONLY_UNREAD;
      default:
        return ONLY_UNKNOWN;
    }
  }

  readonly #openSpreads = new Set<Term>();

  /** An object can be spread into itself, as in `all = { ...all, more }`. */
  #guarded(spread: Term, read: () => Values): Values {
    if (this.#openSpreads.has(spread)) return NONE;
    this.#openSpreads.add(spread);
    const values = read();
    this.#openSpreads.delete(spread);
    return values;
  }

  /** The last property of a name, and the spreads and computed keys that may replace it. */
  #propertiesFor({ properties }: ObjectTerm, key: string | undefined): Property[] {
    if (key === undefined) return properties;
    const found: Property[] = [];
    for (let index = properties.length - 1; index >= 0; index--) {
      const property = properties[index]!;
      if (property.name === key || property.name === undefined) found.push(property);
      if (property.name === key) break;
    }
    return found;
  }

  #exported(module: Module, key: string | undefined, seen: Set<Module>): Values | undefined {
    if (seen.size === seen.add(module).size) return undefined;
    const own = key !== undefined && module.exports.get(key);
    if (own) return this.valuesOf(own);
    const found = key === undefined ? Array.from(module.exports.values(), this.#valuesOf) : [];
    const others = key === 'default' ? [] : module.reexports.flatMap((term) => this.valuesOf(term));
    for (const other of others) {
      const values = other.kind === 'module' && this.#exported(other.module, key, seen);
      if (values) found.push(values);
    }
    // A file of the app that has the name comes before a package that may have it.
    if (key === undefined || !found.length) {
      for (const other of others)
        if (other.kind !== 'module') found.push(this.#memberOfOne(other, key));
    }
    return found.length ? union(found, (values) => values) : undefined;
  }

  #memberOfKnown(object: Known, key: string | undefined): Values {
    const { role, scope, isPresumed } = object;
    if (role === 'loaders') return [this.known('loader', '', isPresumed)];
    if (role === 'compiled' || role === 'catalogData') {
      if (key === 'default') return [object];
      return [this.known('compiledMessage', key ?? ANY, isPresumed || role === 'catalogData')];
    }
    // Vue's refs.
    if (key === 'value' && role === 't') return [object];
    const member = key === undefined ? undefined : MEMBERS[role]?.get(key);
    if (member) return [this.known(member, scope, isPresumed)];
    return role === 'library' ? [this.known('inert')] : ONLY_UNKNOWN;
  }

  #resultOf(callee: Value, { args, module }: Call): Values {
    const [first] = args;
    if (callee.kind === 'function') return this.returnsOf(callee);
    if (callee === UNREAD) return ONLY_UNREAD;
    if (!first && callee.kind !== 'known') return ONLY_UNKNOWN;
    if (callee.kind === 'outside') {
      if (PASS_THROUGH.has(callee.name)) return this.valuesOf(first!.term);
      if (!CALL_THROUGH.has(callee.name)) return ONLY_UNKNOWN;
      return union(this.valuesOf(first!.term), (each) => {
        if (each.kind === 'function') return this.returnsOf(each);
        return each === UNREAD ? ONLY_UNREAD : ONLY_UNKNOWN;
      });
    }
    if (callee.kind !== 'known') return ONLY_UNKNOWN;

    const { role, scope, isPresumed } = callee;
    if (role === 'scope') {
      const prefixes = first ? this.textsOf(first.term).map((name) => `${scope}${name}.`) : [scope];
      return prefixes.map((each) => this.known('t', bounded(each), isPresumed));
    }
    if (first && role === 'defineMessage')
      return [{ ...first, kind: 'descriptor', key: undefined, module }];
    if (first && role === 'defineMessages')
      return this.valuesOf(first.term).map((each) =>
        each.kind === 'object' ? withDescriptors(each) : each,
      );
    const result = RESULTS[role];
    return result ? [this.known(result, '', isPresumed)] : ONLY_UNKNOWN;
  }

  returnsOf({ returns }: FunctionTerm): Values {
    return union(returns, this.#valuesOf);
  }
}

export function textsIn(values: Values): string[] {
  const texts = values.map((each) => (each.kind === 'text' ? each.text : ANY));
  return texts.length > 1 ? [...new Set(texts)] : [texts[0] ?? ANY];
}

/** A function that calls itself with a narrower `t` would make scopes without end. */
function bounded(scope: string): string {
  const names = scope.split('.');
  return names.length > 8 ? `${names[0]}.${ANY}.` : scope;
}

/** The argument of `defineMessages`, with each of its values marked as a descriptor. */
function withDescriptors(object: ObjectTerm): ObjectTerm {
  const { module } = object;
  const properties = object.properties.map((property): Property => {
    if (property.isSpread) return property;
    const { name, term, start, end } = property;
    return { name, start, end, term: { kind: 'descriptor', key: name, term, start, end, module } };
  });
  return { kind: 'object', properties, module, start: object.start, end: object.end };
}
