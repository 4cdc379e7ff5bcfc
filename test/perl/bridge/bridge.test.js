import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { fileURLToPath } from 'node:url';
import { ref } from 'perltk-ts';
import * as perl from 'perltk-ts/perl';

const { attempt, callMethod, contentsOf, inList, perlFunction, perlModule, perlVariable, special } = perl;
const { str, subOf, wanting } = perl;

perl.usePerlStrings();
perl.searchPath.push(fileURLToPath(new URL('lib', import.meta.url)));
const Probe = perlModule('Probe', []);
const call = (name, ...args) => subOf(`Probe::${name}`)(...args);
const list = (name, ...args) => inList(subOf(`Probe::${name}`)(...args, ...wanting('list')));
const errorOf = (run) => (attempt(run), special.evalError);
const HERE = / at \S+bridge\.test\.js line \d+\.\n$/.source;

describe('plain data', () => {
  test.each([
    [''],
    ['1.0'],
    ['\0\xff'],
    ['\u20ac\u{1f600}\ud800'],
    ['"; die; "@{[ exit ]}'],
    [0.1 + 0.2],
    [-(2 ** 53 - 1)],
    [Infinity],
    [NaN],
    [2n ** 64n - 1n],
    [undefined],
    [false],
    [[1, { a: [undefined, 'b'] }]],
  ])('%p comes back as it went', (value) => expect(perlFunction('echo')(value)).toEqual(value));

  test('more than fits the socket goes through', () => {
    expect(call('echo', 'x'.repeat(3e6))).toHaveLength(3e6);
  });

  test('text is flagged as decoded, and bytes are not', () => {
    expect(['caf\xe9', 'caf\xc3\xa9', '\x89PNG\x1a'].map((text) => call('flagged', text))).toEqual([
      true,
      false,
      false,
    ]);
  });

  test('patterns and cycles keep their shape', () => {
    expect(str(call('echo', perl.regex('a.b', 'ix')))).toBe('(?^ix:a.b)');
    const cycle = [];
    cycle.push(cycle);
    expect(call('echo', cycle)).toBe(cycle);
    const copy = subOf('Storable::thaw')(subOf('Storable::nfreeze')(cycle));
    expect(copy[0]).toBe(copy);
  });

  test('what Perl changes is copied back', () => {
    const [items, fields, scalar, alias] = [['old'], { old: 1, kept: 2 }, ref(), ref()];
    call('change', items, fields, scalar, ...perl.aliased(alias));
    expect([items, fields, scalar.value, alias.value]).toEqual([
      ['old', 'new'],
      { kept: 2, added: 1 },
      'set',
      'alias',
    ]);
  });

  test('a scalar that Perl keeps stays in step', () => {
    const [probe, count] = [Probe.new(), ref(1)];
    probe.keep(count);
    probe.step();
    expect(count.value).toBe(2);
    count.value = 10;
    probe.step();
    expect(count.value).toBe(11);
  });

  test('a call has the context that it is given', () => {
    for (const context of ['list', 'void', 'scalar']) {
      Probe.context(...wanting(context));
      expect(perlVariable('%Probe::seen').context).toBe(context);
    }
    expect(list('echo', 1, 2)).toEqual([1, 2]);
  });
});

describe("Perl's objects", () => {
  test('have one proxy, with their class and methods', () => {
    const probe = Probe.new('name', 'x');
    expect(call('echo', probe) === probe).toBe(true);
    expect([perl.refName(probe), perl.reftype(probe), perl.isa(probe, 'Probe')]).toEqual([
      'Probe',
      'HASH',
      true,
    ]);
    expect([probe.name(), callMethod(probe, 'name'), perl.can(probe, 'name')(probe)]).toEqual(
      Array(3).fill('method x'),
    );
    expect(callMethod('Probe', 'VERSION')).toBe('1.5');
    expect(errorOf(() => callMethod(probe, 'nothing'))).toMatch(
      RegExp(`method "nothing" via package "Probe"${HERE}`),
    );
  });

  test('are read and written through', () => {
    const probe = Probe.new('name', 'x');
    probe.items.push('a');
    perl.arrayAt(probe, 'more').push('b');
    contentsOf(probe).name += 'y';
    expect([[...probe.items], probe.more, probe.name()]).toEqual([['a'], ['b'], 'method xy']);
    expect([perl.take(probe, 'more'), Object.keys(probe).sort()]).toEqual([['b'], ['items', 'name']]);
  });

  test('keep their operators', () => {
    expect(str(perl.operate(Probe.new(), '+', 1))).toBe('probe p1');
    const big = perlModule('Math::BigInt').new('18446744073709551616');
    expect([perl.operate(big, '+=', 1), perl.negate(big), big].map(str)).toEqual([
      '18446744073709551617',
      '-18446744073709551616',
      '18446744073709551616',
    ]);
  });

  test('may be of a class of ours that inherits', () => {
    class Louder extends perl.LateBase {
      word() {
        return perl.callSuper(Louder, this, 'word').toUpperCase();
      }
    }
    perl.defineClass(Louder);
    perl.inherit('Louder', 'Probe');
    const made = callMethod('Louder', 'new');
    expect([perl.refName(made), made.greet(), perl.isa(made, 'Exporter'), perl.isa(made, 'Probe')]).toEqual([
      'Louder',
      'HELLO!',
      false,
      true,
    ]);
    expect(perl.bless(Probe.new(), Louder).greet()).toBe('HELLO!');
  });

  test('may be handles, or stand behind a tie', () => {
    const reader = call('reader');
    expect([perl.handle(reader).getline(), reader.getline(), perl.handle(reader).eof()]).toEqual([
      'one\n',
      'two\n',
      true,
    ]);
    const tied = perl.tieable({});
    perl.requireFile('Tie/Hash.pm');
    perl.tie(tied, 'Tie::StdHash');
    tied.a = 1;
    expect([tied.a, contentsOf(perl.tied(tied)).a]).toEqual([1, 1]);
  });
});

describe('our things in Perl', () => {
  test('a sub is called with $_ and its context, and may call back', () => {
    const block = () => perl.results([perl.callContext(), call('echo', special.topic)]);
    expect(list('apply', block, 'a', 'b')).toEqual(['list', 'a', 'list', 'b']);
    expect([call('echo', block) === block, call('is_same', block, block)]).toEqual([true, true]);
  });

  test('a sub that does not ask for its context leaves none to the calls in it', () => {
    expect(list('apply', () => Probe.context(), 'a')).toEqual(['scalar']);
  });

  test('a sub may change what it is given', () => {
    const [state, alias] = [{ count: 0 }, ref('old')];
    const change = (...args) => ((perl.argumentList(args)[1] = 'new'), args[0].count++);
    call('run', change, state, ...perl.aliased(alias));
    expect([state, alias.value]).toEqual([{ count: 1 }, 'new']);
  });

  test('an object keeps its class, its fields and its methods', () => {
    class Shape {
      area() {
        return this.size ** 2;
      }
    }
    class Square extends Shape {
      size = 2;
    }
    expect(list('inspect', new Square())).toEqual(['Square', 9, true, 'size']);
  });

  test('a handle serves Perl and code in C', () => {
    expect(list('lines', perl.dataHandle('a\nbcd\ne'))).toEqual(['a\n', 'bc', 'd\n', 'e']);
    const digest = perlModule('Digest::MD5').new().addfile(perl.dataHandle('int main;\n'));
    expect(digest.hexdigest()).toBe('77267212b18f2280d8fd7c90fc5827d9');
    const [output, text] = [new perl.FileHandle(), ref('')];
    output.open('>', text);
    call('emit', output);
    expect(text.value).toBe('ab');
  });
});

describe('errors', () => {
  test("name the program's line", () => {
    expect(errorOf(() => call('refuse'))).toMatch(RegExp(`^refused${HERE}`));
    const warnings = [];
    perl.SIG.__WARN__ = (message) => warnings.push(message);
    call('complain');
    delete perl.SIG.__WARN__;
    expect(warnings).toEqual([expect.stringMatching(RegExp(`^careful${HERE}`))]);
  });

  test('cross both ways with their objects', () => {
    const [theirs, ours] = [Probe.new(), new (class Failure {})()];
    expect(errorOf(() => call('throw', theirs)) === theirs).toBe(true);
    expect(call('guarded', () => perl.die(ours))).toBe(ours);
    expect(errorOf(() => call('run', () => perl.die('ours\n')))).toBe('ours\n');
  });

  test("Perl's eval does not stop a jump", () => {
    expect(() => call('guarded', () => perl.jump('last'))).toThrow(perl.Jump);
  });

  test('say what is missing', () => {
    expect(errorOf(() => perlModule('No::Such'))).toMatch(
      RegExp(`^Can't locate No/Such.pm in @INC .*${HERE}`),
    );
    expect(errorOf(() => perlModule('Tk'))).toMatch(/Perl\/Tk is not loaded/);
    expect(errorOf(() => subOf('POSIX::nonesuch')())).toMatch(
      /^Undefined subroutine &POSIX::nonesuch called/,
    );
  });
});

describe('packages', () => {
  test('variables are live', () => {
    perlVariable('$Probe::level').value++;
    perlVariable('@Probe::log').push('a');
    expect([perlVariable('$Probe::level').value, [...perlVariable('@Probe::log')]]).toEqual([4, ['a']]);
  });

  test('a use at run time imports here', () => {
    perl.useModule('Mine', 'Probe', ['apply', '$level']);
    perl.scalarsOf('Mine').level = 9;
    expect([subOf('Mine::apply')(() => 1, 'a', 'b'), perlVariable('$Probe::level').value]).toEqual([2, 9]);
  });

  test('a sub that the program adds is a method in Perl', () => {
    perl.defineSubs('Probe', { word: () => 'hi' });
    expect(Probe.new().greet()).toBe('hi!');
  });

  test('the rest of a standard module is left to Perl', () => {
    expect(subOf('POSIX::tgamma')(5)).toBe(24);
    expect([perl.viacode(0x3b1), perl.stringVianame('EURO SIGN')]).toEqual([
      'GREEK SMALL LETTER ALPHA',
      '\u20ac',
    ]);
  });
});

test('the state of the process is kept in step', () => {
  call('miss');
  expect([str(special.osError), special.childStatus]).toEqual(['No such file or directory', 768]);
  [perl.ENV.PROBE, special.osError] = ['ours', 13];
  const start = process.cwd();
  expect(list('around')).toEqual([start, 'ours', 13]);
  call('move', tmpdir());
  expect([process.cwd(), perl.ENV.PROBE]).toEqual([realpathSync(tmpdir()), 'from Perl']);
  process.chdir(start);
  expect(list('around')[0]).toBe(start);
});
