import { didYouMean } from '@mf2kit/model/internal';
import { canonicalLocale, showValue, type MessageError } from '@mf2kit/runtime';

export type KeyPath = readonly (string | number)[];

export interface Problem {
  /** The keys that lead to the wrong value. */
  path: KeyPath;
  /** Whether the last key is wrong, and not its value. */
  isKey: boolean;
  reason: string;
  suggestion: string | undefined;
}

/** A value from the configuration file or from an option. Each method checks it, or fails at its place. */
export class Input {
  readonly #reject: (problem: Problem) => never;

  constructor(
    readonly value: unknown,
    reject: (problem: Problem) => never,
    readonly path: KeyPath = [],
    readonly isKey = false,
  ) {
    this.#reject = reject;
  }

  fail(reason: string, suggestion?: string): never {
    return this.#reject({ path: this.path, isKey: this.isKey, reason, suggestion });
  }

  text(subject: string, expected: string): string {
    const { value } = this;
    return typeof value === 'string' && value ? value : this.fail(`${subject} must be ${expected}`);
  }

  boolean(subject: string): boolean {
    const { value } = this;
    return typeof value === 'boolean' ? value : this.fail(`${subject} must be true or false`);
  }

  oneOf<const Choice extends string>(subject: string, choices: readonly Choice[]): Choice {
    const quoted = choices.map((each) => `"${each}"`);
    const expected = `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`;
    return (
      choices.find((each) => each === this.value) ??
      this.fail(`${subject} must be ${expected}`, didYouMean(String(this.value), choices))
    );
  }

  /** In its canonical form. */
  locale(subject: string): string {
    const written = this.text(subject, 'a locale, such as "en"');
    try {
      return canonicalLocale(written);
    } catch (error) {
      return this.fail((error as MessageError).reason, (error as MessageError).suggestion);
    }
  }

  list(subject: string): Input[] {
    const { value } = this;
    if (!Array.isArray(value)) this.fail(`${subject} must be a list`);
    return value.map((item, index) => new Input(item, this.#reject, [...this.path, index]));
  }

  /** A single text counts as a list of one. */
  oneOrMore(subject: string): Input[] {
    return typeof this.value === 'string' ? [this] : this.list(subject);
  }

  /** @param known With these, any other key is an error, which calls it a `noun`. */
  members(subject: string, noun = 'key', known?: readonly string[]): Member[] {
    const { value } = this;
    if (!value || typeof value !== 'object' || Array.isArray(value))
      this.fail(`${subject} must be an object`);
    return Object.entries(value as object).flatMap(([name, member]) => {
      if (name === '$schema' || member === undefined) return [];
      const path = [...this.path, name];
      const key = new Input(name, this.#reject, path, true);
      if (known && !known.includes(name)) {
        const suggestion = didYouMean(name, known) ?? `use one of ${known.join(', ')}`;
        key.fail(`There is no ${noun} ${showValue(name)}`, suggestion);
      }
      return { name, key, value: new Input(member, this.#reject, path) };
    });
  }
}

interface Member {
  name: string;
  key: Input;
  value: Input;
}
