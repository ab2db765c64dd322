/** The fenced blocks of a Markdown page. */
export function blocksOf(markdown) {
  return [...markdown.matchAll(/^```(\w*)([^\n]*)\n(.*?)^```$/gms)].map((match) => ({
    language: match[1],
    file: /title="([^"]+)"/.exec(match[2])?.[1],
    isSkipped: /\bno-run\b/.test(match[2]),
    exitCodes: /\bexit=([\d,]+)/.exec(match[2])?.[1].split(',').map(Number) ?? [],
    code: match[3],
    line: markdown.slice(0, match.index).split('\n').length,
  }));
}

/** Turns each `expression; // → value` into an assertion. The value may go on in `//` lines. */
export function withAssertions(code) {
  const checked = code.replace(
    /^([ \t]*)(\S.*?);[ \t]*\n?[ \t]*\/\/ → (.*(?:\n[ \t]*\/\/ {2,}.*)*)/gm,
    (_, indent, actual, expected) =>
      `${indent}__assert.deepEqual(${actual}, ${expected.replace(/\n[ \t]*\/\//g, '\n')}\n);`,
  );
  if (checked.includes('// →')) throw new Error('An arrow must follow a one-line expression.');
  return `import __assert from 'node:assert/strict';\n${checked}`;
}

/** The commands of a terminal transcript, each with a pattern for its output. `…` alone is any lines. */
export function commandsOf(transcript) {
  return transcript
    .split(/^\$ /m)
    .slice(1)
    .map((entry) => {
      const [, command, output] = /^((?:.*\\\n)*.*)\n([^]*)$/.exec(entry);
      const lines = output.trimEnd().split('\n');
      const escaped = lines.map((line) =>
        line === '…' ? '[^]*' : line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'),
      );
      return {
        command,
        expected: output.trimEnd(),
        pattern: new RegExp(`^${escaped.join('\n')}$`),
      };
    });
}

const withoutBlocks = (markdown) => markdown.replace(/^```.*?^```$/gms, '');

/** The links of a page that lead into the repository. A link within the page has an empty path. */
export function linksOf(markdown) {
  const prose = withoutBlocks(markdown).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)].map(([, path, anchor]) => ({
    path,
    anchor,
  }));
}

/** The anchors that GitHub and npm give the headings of a page. */
export function anchorsOf(markdown) {
  const seen = [];
  return [...withoutBlocks(markdown).matchAll(/^#+ (.*)/gm)].map(([, heading]) => {
    const slug = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const earlier = seen.filter((each) => each === slug).length;
    seen.push(slug);
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

/** The packages that a page tells its reader to install. */
export const installedBy = (markdown) =>
  (markdown.match(/(?<=npm install )[^`\n#]+/g) ?? [])
    .flatMap((line) => line.trim().split(' '))
    .filter((word) => !word.startsWith('-'));
