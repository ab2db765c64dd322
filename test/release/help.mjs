const sectionOf = (help, title) =>
  new RegExp(`^${title}:\\n((?: .*\\n)+)`, 'm').exec(help)?.[1] ?? '';

/** The sub-commands that a command's help lists. */
export const commandsOf = (help) =>
  (sectionOf(help, 'Commands').match(/(?<=^ {2})[a-z][\w-]*/gm) ?? []).filter(
    (name) => name !== 'help',
  );

/** Each flag that a command's help lists, with `<>` if it takes a value, and once for each of its choices. */
export function flagsOf(help) {
  const options = sectionOf(help, 'Options')
    .split(/^ {2}(?=-)/m)
    .slice(1);
  return options.flatMap((option) => {
    const [usage] = option.split(/ {2}|\n/);
    const names = usage.match(/(?<![\w<])--?[a-zA-Z][\w-]*/g);
    const choices = /\(choices:([^)]*?)(,\s+default:|\))/.exec(option)?.[1].match(/[@\w-]+/g) ?? [];
    return names.flatMap((name) => [
      usage.includes('<') ? `${name} <>` : name,
      ...choices.map((choice) => `${name} ${choice}`),
    ]);
  });
}
