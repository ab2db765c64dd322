// Users' text must stay text in a hover: no links, images or HTML may come of it.

export const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>&|~$!#]/g, '\\$&');

/** Puts text in a code fence that is longer than any inside it, so the text cannot close it. */
export function fenced(text: string, language = 'text'): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${text}\n${fence}`;
}
