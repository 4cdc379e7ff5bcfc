// A random Perl program for each seed. Each ends, and prints nothing that depends on an address or on hash order.
import { array, call, key, list, pattern, place, scalar } from './expressions.js';

class Generator {
  scalars = ['x', 'y', 'z'];
  readOnly = [];
  arrays = ['p', 'q'];
  hashes = ['h'];
  subs = [];
  loops = [];
  #names = 0;

  constructor(seed) {
    this.state = Math.imul(seed + 1, 0x9e3779b1);
    this.isWide = this.chance(0.1);
    this.decodes = this.chance(0.5);
  }

  random() {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  chance = (share) => this.random() < share;
  below = (count) => Math.floor(this.random() * count);
  pick = (items) => items[this.below(items.length)];
  name = (start) => start + this.#names++;

  /** Runs one of `[weight, make]`. */
  one(...choices) {
    let left = this.random() * choices.reduce((sum, [weight]) => sum + weight, 0);
    return choices.find(([weight]) => (left -= weight) < 0)[1]();
  }

  /** Runs `make` in a scope of its own, which has `more` variables or loops. */
  within(more, make) {
    const outer = { scalars: this.scalars, readOnly: this.readOnly, arrays: this.arrays, loops: this.loops };
    for (const [kind, names] of Object.entries(outer)) this[kind] = [...names, ...(more[kind] ?? [])];
    const made = make();
    Object.assign(this, outer);
    return made;
  }
}

function block(g, depth, more = {}) {
  return g.within(more, () =>
    Array.from({ length: 1 + g.below(3) }, () => statement(g, depth - 1)).join('\n'),
  );
}

function declaration(g) {
  const [first, second] = [g.name('v'), g.name('v')];
  const [code, scalars, arrays] = g.one(
    [3, () => [`my $${first} = ${scalar(g)};`, [first], []]],
    [1, () => [`my $${first} = ${list(g)};`.replace(/= (.*);/s, '= () = $1;'), [first], []]],
    [1, () => [`my $${first} = ${call(g, 1)};`, [first], []]],
    [1, () => [`my $${first};`, [first], []]],
    [1, () => [`my ($${first}, $${second}) = ${list(g)};`, [first, second], []]],
    [1, () => [`my ($${first}, @${second}) = ${list(g)};`, [first], [second]]],
  );
  g.scalars = [...g.scalars, ...scalars];
  g.arrays = [...g.arrays, ...arrays];
  return code;
}

/** Perl remembers that a text has been used as a number, and then steps it as one. A new copy has no such past. */
function stepped(g, form) {
  const target = place(g);
  return `do { ${target} = join '', ${target} if defined ${target}; ${target.replace(/.*/s, form)} }`;
}

function change(g) {
  const variable = () => `$${g.pick(g.scalars)}`;
  return g.one(
    [4, () => `${place(g)} = ${scalar(g)}`],
    [3, () => `${place(g)} ${g.pick(['+=', '-=', '*=', '.=', '||=', '&&=', '//='])} ${scalar(g, 1)}`],
    [1, () => stepped(g, g.pick(['$&++', '$&--']))],
    [1, () => stepped(g, g.pick(['show($&++)', 'show(++$&)']))],
    [0.5, () => `show(${g.pick(['pop', 'shift'])}(${array(g)}))`],
    [1, () => `(${place(g)}, ${variable()}) = ${list(g)}`],
    [1, () => `${array(g)} = few(${list(g)})`],
    [1, () => `${g.pick(['push', 'unshift'])} ${array(g)}, few(${list(g, 1)})`],
    [0.5, () => `show(splice(${array(g)}, 0, ${g.below(3)}, few(${list(g, 1)})))`],
    [0.3, () => `$#${g.pick(g.arrays)} = ${g.below(4) - 1}`],
    [0.5, () => `%h = (a => ${scalar(g, 1)}, map { ; "k$_" => $_ } few(${list(g, 1)}))`],
    [0.5, () => `@h{qw(a c)} = ${list(g, 1)}`],
    [0.5, () => `show(delete $h{${key(g)}})`],
    [0.5, () => `$h{${key(g)}}--`],
    [
      1,
      () =>
        `show(scalar(${place(g)} =~ s${pattern(g).replace(/\/(\w*)$/, `/${g.pick(['<$$1>', '', '\\U$$&'])}/$1`)}${g.pick(['', 'g'])}))`,
    ],
    [0.3, () => `${place(g)} =~ s/(\\d)/$1 + 1/ge`],
    [0.5, () => `show(${place(g)} =~ ${g.pick(['tr/a-y/b-z/', 'tr/a-z//cd', 'tr/a-z//s', 'tr/0-9//d'])})`],
    [0.5, () => `${g.pick(['chop', 'chomp', 'undef'])}(${place(g)})`],
    [0.5, () => `substr(${variable()} .= '', 0, 1) = 'S'`],
    [0.7, () => `${g.pick(['bump', 'swap'])}(${place(g)}, ${variable()})`],
    [
      0.5,
      () =>
        `$_ .= '!' for ${g.pick([array(g), 'values %h', `${variable()}, ${place(g)}`])}`.replace(
          /.*/s,
          'do { $& }',
        ),
    ],
    [0.5, () => `$cell = \\${variable()}`],
  );
}

function loop(g, depth) {
  const [label, item] = [g.name('L'), g.name('i')];
  const inner = { loops: [label], readOnly: [item] };
  const body = (more) => block(g, depth, { ...inner, ...more });
  return g.one(
    [2, () => `${label}: for my $${item} (@{[ few(${list(g, 1)}) ]}) {\n${body({ scalars: [item] })}\n}`],
    [1, () => `${label}: for (@{[ few(${list(g, 1)}) ]}) {\n${body({ readOnly: [] })}\n}`],
    [1, () => `${label}: for (my $${item} = 0; $${item} < 2; $${item}++) {\n${body()}\n}`],
    [1, () => `my $${item} = 0;\n${label}: while ($${item} < 2) {\n${body()}\n} continue { $${item}++ }`],
    [0.5, () => `my $${item} = 0;\n${label}: {\n${body()}\nredo if $${item}++ < 1;\n}`],
    [0.5, () => `my $${item} = 0;\n${label}: show($${item});\ngoto ${label} if ++$${item} < 2;`],
    [
      0.7,
      () =>
        `my $${item} = substr('' . ${scalar(g, 1)}, 0, 5);\n${label}: while ($${item} =~ /(\\w)/g) {\nshow($1, pos($${item}));\n${body({ readOnly: [] })}\n}`,
    ],
  );
}

function bytes(g) {
  const layer = () => g.pick(['', '', ':raw', ':crlf', g.decodes ? ':encoding(latin1)' : '']);
  const wide = g.pick(['"\\x{20ac}\\xe9"', '"\\x{1F600}"', '"\\xff"']);
  return g.one(
    [
      1,
      () => `{ open my $out, '>${layer()}', \\my $file or die; print $out 'w', ${scalar(g, 1)}, "\\n", 'e'; close $out;
      open my $in, '<', \\$file or die; ${g.pick(['show(<$in>);', 'local $/; show(scalar <$in>);', "my $b = 'ab'; show(read($in, $b, 3, 1), $b, eof($in));"])} }`,
    ],
    [
      Number(g.decodes),
      () =>
        `{ open my $out, '>${g.pick([':utf8', ':encoding(UTF-8)', ':encoding(UTF-16LE)'])}', \\my $file or die; print $out ${wide}; close $out; show(length $file, scalar unpack 'H*', $file); }`,
    ],
    [
      Number(g.decodes),
      () =>
        `{ my $t = ${wide}; show(length $t); utf8::encode($t); show($t); utf8::decode($t); show(ord $t); }`,
    ],
    [
      1,
      () =>
        `{ my $t = ''; vec($t, ${g.below(5)}, ${g.pick([1, 4, 8, 16])}) = ${g.below(300)}; show(unpack('b* X C', $t)); }`,
    ],
  );
}

function statement(g, depth) {
  const nested = depth > 0 ? 1 : 0;
  return g.one(
    [4, () => `show(${g.chance(0.6) ? scalar(g, 3) : list(g)});`],
    [2, () => declaration(g)],
    [5, () => `${change(g)}${g.chance(0.15) ? ` ${g.pick(['if', 'unless'])} ${scalar(g, 1)}` : ''};`],
    [1, () => `show($1, $2) if ${scalar(g, 1)} =~ ${pattern(g)};`],
    [0.5, () => `${call(g, 1)};`],
    [
      g.loops.length ? 1 : 0,
      () => `${g.pick(['next', 'last'])} ${g.pick(['', ...g.loops])} if ${scalar(g, 1)};`,
    ],
    [0.4, () => bytes(g)],
    [
      nested * 2,
      () =>
        `${g.pick(['if', 'unless'])} (${scalar(g)}) {\n${block(g, depth)}\n}${g.chance(0.5) ? ` else {\n${block(g, depth)}\n}` : ''}`,
    ],
    [nested * 2, () => loop(g, depth)],
    [
      nested,
      () =>
        `if (1) {\nlocal ${g.pick(['$G', '$_', '$h{a}', '$"', '$p[1]'])} = '' . ${scalar(g, 1)};\n${block(g, depth)}\n}`,
    ],
    [
      nested * 0.7,
      () =>
        `eval {\n${block(g, depth)}\ndie ${g.pick(['"stop\\n"', '{ code => 3 }'])} if ${scalar(g, 1)};\n1 } or show(ref $@ ? $@->{code} : $@);`,
    ],
    [
      nested * 0.3,
      () =>
        `for (1) { given (abs(length(${scalar(g, 1)}))) { when (1) { show('one') } when ([2, 3]) { show('few'); continue } default { show('other') } } }`,
    ],
    [
      nested * 0.5,
      () =>
        `{ my @made; for my $n (1, 2) { my $c = ${scalar(g, 1)}; push @made, sub { $c .= $n . shift } } show(map { $_->('a'), $_->('b') } @made); }`.replace(
          /\$_->\('(.)'\)/g,
          "'' . $$_->('$1')",
        ),
    ],
    [0.3, () => `show(eval q{ $${g.pick(g.scalars)} . ${g.pick(['1', '@p', '$h{a}'])} } . ' . 2');`],
  );
}

/** It changes only what is its own. */
function sub(g) {
  const name = g.name('f');
  const [start, scalars, arrays] = g.pick([
    ['my ($m, $n) = @_;', ['m', 'n'], []],
    ['my $m = shift; my @r = @_;', ['m'], ['r']],
    ['my @r = @_; my $m = @_;', ['m'], ['r']],
    ['my $m = $_[0] // 1;', ['m'], []],
  ]);
  const result = () =>
    g.one(
      [3, () => scalar(g)],
      [2, () => `@{[ ${list(g, 1)} ]}`],
      [1, () => `(${scalar(g, 1)}, ${scalar(g, 1)})`],
      [1, () => `wantarray ? (${list(g, 1)}) : 'one'`],
      [1, () => call(g, 1)],
    );
  const body = g.within({ readOnly: scalars, arrays }, () => [
    g.chance(0.4) ? `return${g.chance(0.4) ? '' : ` +${result()}`} if ${scalar(g, 1)};` : '',
    g.one(
      [2, () => `return +${result()};`],
      [2, () => `${result()};`],
      [1, () => `if (${scalar(g, 1)}) { ; ${result()} }${g.chance(0.5) ? ` else { ; ${result()} }` : ''}`],
    ),
  ]);
  g.subs.push(name);
  return `sub ${name} {\n${start}\n${body.join('\n')}\n}`;
}

export function program(seed) {
  const g = new Generator(seed);
  const head = `use strict;
no warnings;
use feature 'switch';
use List::Util qw(sum0 max min);
use constant LIMIT => 4;
package Box${seed} {
  sub new { my ($class, $v) = @_; return bless { v => $v }, $class }
  sub get { my ($self, $or) = @_; $self->{v} || $or }
  sub both { my $self = shift; return ($self->{v}, scalar @_) }
}
sub show { print join('|', map { defined $_ ? substr($_, 0, 60) : 'U' } @_), "\\n" }
sub few { my @all = @_; splice @all, 4 if @all > 4; @all }
sub bump { $_[0] += 1; return }
sub swap { my @was = @_; @_[0, 1] = @was[1, 0]; return }
our $G = 'g';
$_ = 'topic';
my ($x, $y, $z) = (${g.pick(['1', "'a1'", '2.5'])}, ${g.pick(['0', "'7'", "''"])}, ${g.pick(['undef', '3', "'b'"])});
my @p = (3, 1, 2);
my @q = ${g.pick(['()', 'qw(k l)'])};
my %h = (a => 1, b => 'two');
my $tree = { l => [5] };
my $cell = \\(my $held = 6);
my $object = Box${seed}->new(8);`;
  const subs = Array.from({ length: g.below(4) }, () => sub(g));
  const statements = Array.from({ length: 3 + g.below(6) }, () => statement(g, 2));
  const end = `show($x, $y, $z, $G, $$cell, '', @p, '', @q, '', @{$tree->{l}}, map { $_, $h{$_} } sort keys %h);`;
  return `${[head, ...subs, ...statements, end].join('\n')}\n`;
}
