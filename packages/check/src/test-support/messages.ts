import fc from 'fast-check';

const calls = fc.oneof(
  fc.constantFrom('', ':number', ':integer', ':string', ':percent', ':date', ':x:upper'),
  fc.constantFrom(
    ':nope',
    ':offset',
    ':offset add=1',
    ':currency',
    ':currency currency=EUR',
    ':currency currency=USD',
    ':unit unit=meter',
    ':unit unit=parsec',
    ':time timeZone=Mars',
    ':time timeZone=input',
    ':number select=exact',
    ':number minimumFractionDigits=3',
    ':number maximumFractionDigits=1',
    ':number signDisplay=up',
    ':number u:dir=up',
    ':intl:list',
    ':intl:range',
    ':x:whole',
    ':x:size',
    ':x:flag',
  ),
);

/** Well-formed messages in which the one variant with a placeholder is always chosen. */
export const validMessages = (operands) =>
  fc
    .tuple(
      fc.constantFrom(...operands),
      calls,
      calls,
      calls,
      fc.constantFrom('', '', 'one', '7', 'horse'),
    )
    .map(([operand, first, second, third, key]) => {
      const head = `.local $a = {${operand} ${first}} .local $b = {$a ${second}}`;
      const pattern = `{{{$b ${third}}}}`;
      return key && (first || second)
        ? `${head} .match $b ${key} ${pattern} * ${pattern}`
        : `${head} ${pattern}`;
    });

const pieces = fc.constantFrom(
  ...'{ } {{ }} $ $n : # / @ = | * . \\ , x 1'.split(' '),
  ' ',
  '\n',
  '',
  '.match $n',
  '.input {$n :number}',
  ' @type=date',
  '{#b}',
  ' few {{}} ',
  '\u200e',
  '\ud800',
);

/** Messages as they are while someone types. */
export const brokenMessages = fc
  .tuple(
    fc.oneof(
      validMessages(['$n', '$n @type=integer', '1', '$m']),
      fc.constantFrom(
        '',
        'Hi {$n} {#b x=$m}you{/b} {$m :date length=long @type=date}',
        '.input {$n :number} .input {$g :string} .match $g $n f one {{a}} f * {{{$n} files}} * * {{c}}',
      ),
    ),
    fc.array(fc.tuple(fc.nat(), fc.nat(6), pieces), { maxLength: 3 }),
  )
  .map(([source, edits]) =>
    edits.reduce((text, [number, length, piece]) => {
      const at = number % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + length);
    }, source),
  );
