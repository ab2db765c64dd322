// Edits exported files as a translator would, without the code under test.

const escapeForSearch = (text) => text.replace(/[^\w\s]/g, '\\$&');

/** Sets the target of a unit and marks it as finished. `text` is in the format's own syntax. */
export function translate(file, unitId, text) {
  const id = escapeForSearch(unitId);
  if (file.startsWith('{')) {
    const all = JSON.parse(file);
    return JSON.stringify({ ...all, [unitId]: { ...all[unitId], defaultMessage: text } }, null, 2);
  }
  if (file.startsWith('msgid')) {
    const entry = new RegExp(`(?:#, .*\\n)?(msgctxt "${id}"\\nmsgid .*\\n)msgstr .*`);
    return file.replace(entry, (_, head) => `${head}msgstr ${JSON.stringify(text)}`);
  }
  const unit = new RegExp(`(id="${id}"[^]*?</source>\\n)(?: *<target[^]*?</target>\\n)?`);
  return file.replace(unit, (_, head) =>
    file.includes('<trans-unit')
      ? `${head}<target state="translated">${text}</target>\n`
      : `${head.replace(/<segment.*?>/, '<segment state="translated">')}<target>${text}</target>\n`,
  );
}

/** Writes {name}, <b> and </b> as the format's tokens. */
export function withTokens(format, text) {
  if (format === 'icu' || format === 'po') return text;
  const [value, open, close] = format === 'xliff12' ? ['x', 'g', 'g'] : ['ph', 'pc', 'pc'];
  return text.replace(/\{(\w+)\}|<(\/?)(\w+)>/g, (_, name, closes, tag) =>
    name ? `<${value} id="${name}"/>` : closes ? `</${close}>` : `<${open} id="${tag}">`,
  );
}

export const withoutNotes = (file) =>
  file
    .replace(/^#[.:].*\n/gm, '')
    .replace(/<notes>[^]*?<\/notes>|<note [^]*?<\/note>/g, '')
    .replace(/,\n *"description": ".*"/g, '');
