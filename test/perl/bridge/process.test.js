import { fileURLToPath } from 'node:url';
import { describeModule, perlSearchPath } from '../../../dist/perl/bridge/inquiry.js';
import { runProgram } from '../modules/program.js';

const LIB = fileURLToPath(new URL('lib', import.meta.url));
const withProbe = (statements) =>
  runProgram(`const Probe = perl.perlModule('Probe'); ${statements}`, { PERL5LIB: LIB });

test('output comes in order, and destructors run after the END blocks', () => {
  const { stdout, status } = withProbe(`
    const probe = Probe.new('loud', 1);
    process.on('exit', () => perl.say(probe.name()));
    perl.say('before'); Probe.say_it(); perl.say('after');`);
  expect([stdout, status]).toEqual(['before\nfrom Perl\nafter\nmethod p\ndestroyed p\n', 0]);
});

test('what is collected is released, on both sides', () => {
  const { stdout } = withProbe(`
    let ours = () => 1;
    const watched = new WeakRef(ours);
    Probe.new().keep(ours);
    ours = undefined;
    for (let tries = 0; tries < 100 && watched.deref(); tries++) {
      await new Promise((resolve) => setImmediate(resolve));
      gc();
      await new Promise((resolve) => setImmediate(resolve));
      Probe.word();
    }
    perl.say(perl.perlVariable('$Probe::destroyed').value, watched.deref() ? ' kept' : ' freed');`);
  expect(stdout).toBe('1 freed\n');
});

test('an exit in Perl ends the program', () => {
  expect(withProbe(`Probe.leave(); perl.say('still here');`)).toEqual({ stdout: '', stderr: '', status: 7 });
});

test('the death of Perl is an error', () => {
  const { stdout } = withProbe(
    `for (const name of ['crash', 'word']) perl.attempt(() => Probe[name]()) ?? perl.print(perl.special.evalError);`,
  );
  expect(stdout).toMatch(/^(The Perl process that runs the installed modules has died at .*\n){2}$/);
});

test('without Perl, only what needs it fails', () => {
  const { stdout } = runProgram(
    `for (const run of [() => perl.perlModule('DBI'), () => perl.requireFile('DBI.pm'), () => perl.subOf('POSIX::erf')(1)])
      perl.attempt(run) ?? perl.print(perl.special.evalError);
    perl.print(perl.subOf('POSIX::floor')(1.5), perl.hashNamed('Config::Config').perlpath);`,
    { PERLTK_PERL: '/no/such/perl' },
  );
  expect(stdout.split('\n')).toEqual([
    expect.stringMatching(/^Can't locate DBI.pm, which needs Perl. "\/no\/such\/perl" cannot be started/),
    expect.stringMatching(/^Can't locate DBI.pm in @INC/),
    expect.stringMatching(/^&POSIX::erf is left to Perl/),
    '1',
  ]);
});

test('a module is described without being loaded here', () => {
  expect(perlSearchPath().length).toBeGreaterThan(0);
  expect(describeModule('Probe', ['apply', 'echo', '$level'], [LIB])).toEqual({
    subs: new Map([
      ['apply', '&@'],
      ['echo', undefined],
    ]),
    variables: ['$level'],
    packages: expect.arrayContaining(['Probe', 'Carp']),
    isSourceFilter: false,
    buildsClass: false,
  });
  expect([undefined, []].map((args) => [...describeModule('Probe', args, [LIB]).subs.keys()])).toEqual([
    ['echo'],
    [],
  ]);
  expect(describeModule('Rewriter', undefined, [LIB]).isSourceFilter).toBe(true);
  expect(describeModule('Probe', ['other'], [LIB]).error).toMatch(/"other" is not exported/);
});
