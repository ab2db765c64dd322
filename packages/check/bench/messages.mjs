const LOCALES = {
  en: ['file', 'one'],
  de: ['Datei', 'one'],
  fr: ['fichier', 'one many'],
  es: ['archivo', 'one many'],
  pl: ['plik', 'one few many'],
  ru: ['файл', 'one few many'],
  cs: ['soubor', 'one few'],
  ar: ['ملف', 'zero one two few many'],
  he: ['קובץ', 'one two'],
  ja: ['ファイル', ''],
};

export const locales = Object.keys(LOCALES);

/**
 * A faultless catalogue in which no two messages are the same. Of every ten, four are text, two
 * have a variable, and one each has functions, markup, a plural, and a plural with a gender.
 */
export function messagesFor(locale, count) {
  const [word, categories] = LOCALES[locale];
  const keys = [...categories.split(' ').filter(Boolean), '*'];
  const messages = {};
  for (let index = 0; index < count; index++) {
    const text = `${word} ${index} ${word} ${word}`;
    const variants = (prefix) =>
      keys.map((key) => `${prefix}${key} {{{$count} ${text}}}`).join('\n');
    messages[`page${Math.floor(index / 100)}.message${index}`] =
      [
        () => `${text}, {$name}!`,
        () => `{$name} ${text} {$other${index % 97}}`,
        () => `${text} {$price :currency currency=EUR} {$when :date length=long}`,
        () => `${text} {#link href=$url}${word}{/link}`,
        () => `.input {$count :number}\n.match $count\n${variants('')}`,
        () =>
          `.input {$gender :string}\n.input {$count :integer}\n.match $gender $count\n${variants('female ')}\n${variants('* ')}`,
      ][index % 10]?.() ?? text;
  }
  return messages;
}
