import { newVariable, type Term, type Variable } from './terms.js';

/** The names that a block or a function declares. */
export class Scope {
  #variables: Map<string, Variable> | undefined;
  /** Where `var` declares. */
  readonly functionScope: Scope;

  constructor(
    readonly parent?: Scope,
    isFunction = false,
  ) {
    this.functionScope = parent && !isFunction ? parent.functionScope : this;
  }

  declare(name: string, value: Term): Variable {
    this.#variables ??= new Map();
    let variable = this.#variables.get(name);
    if (variable) variable.sources.push(value);
    else this.#variables.set(name, (variable = newVariable(name, value)));
    return variable;
  }

  /** What this scope itself has declared so far. */
  own(name: string): Variable | undefined {
    return this.#variables?.get(name);
  }

  find(name: string): Variable | undefined {
    return this.own(name) ?? this.parent?.find(name);
  }
}
