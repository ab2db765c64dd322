export const LOCALES = ['en', 'de', 'fr', 'pl', 'ru', 'ja'];

export const CASES = [
  'text',
  'interpolation',
  'plural',
  'two selectors',
  'currency',
  'date',
  'markup',
] as const;

export type CaseName = (typeof CASES)[number];
export type Syntax = 'mf2' | 'mf1' | 'fluent';
export type Values = Record<string, unknown>;

const GENDERS = ['female', 'male', 'other'];

function variantsOf(locale: string, write: (category: string) => string): string {
  const categories = new Intl.PluralRules(locale).resolvedOptions().pluralCategories;
  return [...categories.filter((category) => category !== 'other'), 'other'].map(write).join('');
}

/** One message in each syntax. `tag` makes its text unique. Not every syntax has markup. */
export function sourcesOf(
  name: CaseName,
  locale: string,
  tag = '',
): Partial<Record<Syntax, string>> {
  const star = (key: string): string => (key === 'other' ? '*' : key);
  const fluentKey = (key: string): string => `\n  ${key === 'other' ? '*' : ' '}[${key}]`;
  const plural = (text: string): Record<'mf1' | 'fluent', string> => ({
    mf1: `{count, plural,${variantsOf(locale, (key) => ` ${key} {${text} # files (${key})${tag}}`)}}`,
    fluent: `{ $count ->${variantsOf(locale, (key) => `${fluentKey(key)} ${text} { $count } files (${key})${tag}`)}\n  }`,
  });
  const mf2Plural = (keys: string, text: string): string =>
    variantsOf(locale, (key) => `\n${keys}${star(key)} {{${text} {$count} files (${key})${tag}}}`);

  switch (name) {
    case 'text': {
      const text = `Your changes have been saved.${tag}`;
      return { mf2: text, mf1: text, fluent: text };
    }
    case 'interpolation':
      return {
        mf2: `Hello {$name}, welcome to {$place}!${tag}`,
        mf1: `Hello {name}, welcome to {place}!${tag}`,
        fluent: `Hello { $name }, welcome to { $place }!${tag}`,
      };
    case 'plural':
      return {
        mf2: `.input {$count :number}\n.match $count${mf2Plural('', 'You have')}`,
        ...plural('You have'),
      };
    case 'two selectors': {
      const each = (write: (gender: string) => string): string => GENDERS.map(write).join('');
      return {
        mf2: `.input {$gender :string}\n.input {$count :number}\n.match $gender $count${each((gender) => mf2Plural(`${star(gender)} `, gender))}`,
        mf1: `{gender, select,${each((gender) => ` ${gender} {${plural(gender).mf1}}`)}}`,
        fluent: `{ $gender ->${each((gender) => `${fluentKey(gender)} ${plural(gender).fluent}`)}\n  }`,
      };
    }
    case 'currency':
      return {
        mf2: `Total: {$amount :currency currency=EUR}${tag}`,
        mf1: `Total: {amount, number, ::currency/EUR}${tag}`,
        fluent: `Total: { NUMBER($amount) }${tag}`,
      };
    case 'date':
      return {
        mf2: `Due on {$day :date}${tag}`,
        mf1: `Due on {day, date, ::yMMMd}${tag}`,
        fluent: `Due on { DATETIME($day, year: "numeric", month: "short", day: "numeric") }${tag}`,
      };
    case 'markup':
      return {
        mf2: `Read the {#link}terms{/link}, {#bold}{$name}{/bold}.${tag}`,
        mf1: `Read the <link>terms</link>, <bold>{name}</bold>.${tag}`,
      };
  }
}

/** A seeded generator of numbers from 0 up to 1 (Park and Miller's). */
export function seeded(seed: number): () => number {
  return () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Values that differ from call to call. Counts and cents are spread evenly over seven orders of magnitude. */
export function valuesOf(name: CaseName, length: number): Values[] {
  const random = seeded(20_261_221);
  const wide = (): number => Math.floor(10 ** (random() * 7));
  const word = (): string => Math.floor(random() * 36 ** 6).toString(36);
  const draw: Record<CaseName, () => Values> = {
    text: () => ({}),
    interpolation: () => ({ name: word(), place: word() }),
    plural: () => ({ count: wide() }),
    'two selectors': () => ({ gender: GENDERS[Math.floor(random() * 3)], count: wide() }),
    currency: () => ({ amount: wide() / 100 }),
    date: () => ({ day: new Date(Math.floor(random() * 4e12)) }),
    markup: () => ({ name: word() }),
  };
  return Array.from({ length }, draw[name]);
}

/** Sources by locale and id. */
export type Catalogs = Record<string, Record<string, string>>;
