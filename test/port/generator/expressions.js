// Random Perl expressions. A `g` is a generator: its random numbers, and the variables and subs in scope.
const NUMBERS = [
  '0',
  '1',
  '2',
  '3',
  '5',
  '7',
  '10',
  '-1',
  '-4',
  '255',
  '0.5',
  '2.25',
  '1e3',
  '0x1f',
  '1_000',
];
const TEXTS = [
  ...[
    "''",
    "'0'",
    "'00'",
    "'0.0'",
    "'3'",
    "'12abc'",
    "' 7'",
    "'a'",
    "'Az'",
    "'zz9'",
    "'foo bar'",
    "'a,b,,c,'",
  ],
  ...["'constructor'", "'x=1;y=22'", '"a\\nb\\n"', '"\\t z "', "'-foo'", "'1.50'", "'__proto__'"],
];
const WIDE = [
  '9007199254740993',
  '18446744073709551615',
  '-9223372036854775807',
  '4294967296',
  '~0',
  '(1 << 62)',
];
const KEYS = ['a', 'b', 'c', 'toString', '1', "'x y'", 'length'];
const PATTERNS = [
  ...[
    '(\\d+)',
    '(\\w)(\\w)?',
    '^(.)',
    '(.)$',
    '([a-z]+)\\s*(\\w*)',
    '(a)|(b)',
    '(?<k>\\w)=(\\d+)',
    '\\s+',
    ',',
  ],
  ...['(\\d*)', '(?:o|z)+', '\\b(\\w)', '([^,]*),', '(\\S+)\\z', '(?<=a)(.)', '(\\w++)', '([[:alpha:]]{2})'],
];
const FORMATS = [
  '%s',
  '%d',
  '%5s',
  '%-4s|',
  '%03d',
  '%.2f',
  '%x',
  '%g',
  '%e',
  '%+d',
  '%b',
  '%o',
  '%.3s',
  '%5.1f%%',
];
const TEMPLATES = ['A3', 'a2', 'Z4', 'n', 'v', 'N', 'C', 'c', 's>', 'l<', 'd', 'C/a*', 'w'];

export const pattern = (g) => `/${g.pick(PATTERNS)}/${g.pick(['', '', '', 'i', 's', 'm'])}`;
export const key = (g) => (g.chance(0.8) ? g.pick(KEYS) : `'' . ${scalar(g, 0)}`);
const index = (g) => g.pick(['0', '1', '2', '-1', '3', '-2']);
const small = (g) => g.pick(['0', '1', '2', '3']);

/** Something that can be assigned to. */
export function place(g) {
  return g.one(
    [6, () => `$${g.pick(g.scalars)}`],
    [1, () => `$${g.pick(g.arrays)}[${small(g)}]`],
    [1, () => `$${g.pick(g.hashes)}{${g.pick(KEYS)}}`],
    [1, () => g.pick([`$tree->{h}{${g.pick(KEYS)}}`, `$tree->{l}[${small(g)}]`, '$$cell', '$object->{v}'])],
  );
}

export function array(g) {
  return g.chance(0.85) ? `@${g.pick(g.arrays)}` : '@{$tree->{l}}';
}

function atom(g) {
  return g.one(
    [3, () => g.pick(NUMBERS)],
    [3, () => g.pick(TEXTS)],
    [0.3, () => '(undef)'],
    // Beside decoded text, bytes that are no UTF-8 are taken as letters: see docs/porting.md.
    [0.3, () => (g.decodes ? '"\\xc3\\xa9t"' : '"\\xe9t\\xe9"')],
    [g.isWide ? 1 : 0, () => g.pick(WIDE)],
    [7, () => place(g)],
    [1, () => `$${g.pick([...g.readOnly, '_', 'G'])}`],
    [0.7, () => `$${g.pick(g.arrays)}[${index(g)}]`],
    [0.5, () => g.pick(['"$1"', '"$2"', '"$&"', 'LIMIT'])],
  );
}

export function call(g, depth) {
  const args = Array.from({ length: g.below(3) }, () =>
    g.chance(0.75) ? scalar(g, depth) : list(g, depth),
  ).join(', ');
  if (!g.subs.length) return `$object->get(${args})`;
  const name = g.pick(g.subs);
  return g.one(
    [5, () => `${name}(${args})`],
    [1, () => `(\\&${name})->(${args})`],
    [1, () => `$object->${g.pick(['get', 'both'])}(${args})`],
  );
}

/** It changes nothing, since Perl leaves open when an operand is read. */
export function scalar(g, depth = 2) {
  if (depth <= 0) return atom(g);
  const s = () => scalar(g, depth - 1 - g.below(2));
  const l = () => list(g, depth - 1);
  return g.one(
    [2, () => atom(g)],
    [3, () => `(${s()} ${g.pick(['+', '-', '*'])} ${s()})`],
    [1, () => `(${s()} ${g.pick(['/', '%'])} ${g.pick(['2', '3', '-3', '7'])})`],
    [2, () => `(${s()} . ${s()})`],
    [2, () => `(${s()} ${g.pick(['==', '!=', '<', '>=', '<=>', 'eq', 'ne', 'lt', 'ge', 'cmp'])} ${s()})`],
    [2, () => `(${s()} ${g.pick(['&&', '||', '//'])} ${s()})`],
    [1, () => `(${s()} ? ${s()} : ${s()})`],
    [1, () => `(${g.pick(['!', '!!', '- ', 'not '])}${s()})`],
    [0.5, () => `((abs(${s()}) % 256) ${g.pick(['&', '|', '^', '<<', '>>'])} ${small(g)})`],
    [
      2,
      () =>
        `${g.pick(['length', 'uc', 'lc', 'ucfirst', 'abs', 'int', 'defined', 'ord', 'ref', 'quotemeta'])}(${s()})`,
    ],
    [0.5, () => `('' . ${s()}) x ${small(g)} . ''`.replace(/.*/s, '($&)')],
    [1, () => `substr(${s()}, ${index(g)}${g.chance(0.5) ? `, ${index(g)}` : ''})`],
    [0.5, () => `${g.pick(['index', 'rindex'])}(${s()}, ${s()})`],
    [1, () => `sprintf('${g.pick(FORMATS)}', ${s()})`],
    [1, () => `join(${g.pick(["'-'", "''"])}, ${l()})`],
    [1, () => g.pick([`scalar(${array(g)})`, `$#${g.pick(g.arrays)}`, `scalar(keys %${g.pick(g.hashes)})`])],
    [0.7, () => `scalar(grep { ${s()} } ${l()})`],
    [0.5, () => `scalar(reverse(${l()}, 'r'))`],
    [0.5, () => `scalar((${l()})[${index(g)}])`],
    [0.5, () => `scalar(() = ${l()})`],
    [0.7, () => `exists($${g.pick(g.hashes)}{${key(g)}})`],
    [1, () => `"<$${g.pick(g.scalars)}|@${g.pick(g.arrays)}|$${g.pick(g.hashes)}{a}|$tree->{l}[0]>"`],
    [1.5, () => `scalar(${call(g, depth - 1)})`],
    [
      0.5,
      () =>
        `scalar(do { my $t = ${s()}; ${g.pick(['$t . 1', 'if ($t) { 4 } else { $t }', '$t unless $t'])} })`,
    ],
    [0.5, () => `scalar(eval { die "no\\n" if ${s()}; ${s()} })`],
    [0.5, () => `do { my $t = ${s()}; $t =~ tr/a-z0-9// }`],
    [
      0.5,
      () =>
        `do { ('' . ${s()}) =~ s${pattern(g).replace(/\/(\w*)$/, '/[$1]/$1'.replace('[$1]', '[$$1]'))}${g.pick(['r', 'gr'])} }`,
    ],
    [
      0.5,
      () => `unpack('H*', pack('${g.pick(TEMPLATES)}', abs(int(${s()})) % 100)) . ''`.replace(/.*/s, '($&)'),
    ],
    [
      0.5,
      () =>
        `${g.pick(['sum0', 'max', 'min'])}(0, map { length } ${l()}, '')`.replace(
          'map { length }',
          'map { length($_) // 0 }',
        ),
    ],
  );
}

export function list(g, depth = 2) {
  const s = () => scalar(g, depth - 1);
  const l = () => list(g, depth - 1);
  if (depth <= 0)
    return g.one(
      [3, () => array(g)],
      [1, () => '()'],
      [1, () => 'qw(b a 10 9)'],
      [2, () => `(${s()}, ${s()})`],
    );
  return g.one(
    [2, () => array(g)],
    [2, () => `(${s()}, ${l()})`],
    [1, () => `(${small(g)} .. ${small(g)})`],
    [0.3, () => "('x' .. 'ab')"],
    [
      2,
      () =>
        `(map { ${g
          .pick([s, () => `($_, ${s()})`, () => `${s()} ? $_ : ()`])()
          .replace(/^/, ';')} } ${l()})`,
    ],
    [1, () => `(grep { ${s()} } ${l()})`],
    [
      1,
      () =>
        `(sort ${g.pick(['', '{ $b cmp $a } ', '{ length($a) <=> length($b) or $a cmp $b } '])}map { "$_" } ${l()})`,
    ],
    [1, () => `reverse(${l()})`],
    [1, () => `(sort keys %${g.pick(g.hashes)})`],
    [1, () => `@${g.pick(g.arrays)}[${small(g)}, ${small(g)}]`.replace(/.*/s, '(map { $_ } @{[ $& ]})')],
    [0.5, () => `@{[ @${g.pick(g.hashes)}{qw(a b)} ]}`],
    [
      1,
      () =>
        `split(${g.pick(['/,/', "' '", '//', '/(=)/', '/\\s*/'])}, ${s()}${g.pick(['', '', ', 2', ', -1'])})`,
    ],
    [1, () => `do { ${s()} =~ ${pattern(g)}${g.pick(['', 'g'])} }`],
    [2, () => call(g, depth - 1)],
    [0.7, () => `(${s()} ? ${l()} : ${l()})`],
    [0.5, () => `(${s()} ${g.pick(['&&', '||'])} ${l()})`],
    [0.5, () => `((${s()}, 1) x ${small(g)})`],
    [0.5, () => `(${l()})[${index(g)}, 0]`],
    [0.3, () => `eval { die "no\\n" if ${s()}; ${l()} }`],
  );
}
