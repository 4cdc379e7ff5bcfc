import { runProgram } from './program.js';

const withoutPlaces = (text) => text.replace(/at \S+ line \d+/g, 'at HERE');

test('results, subtests, skips and things to do', () => {
  const { stdout, stderr, status } = runProgram(`
    perl.is(1, '1', 'a # b');
    perl.subtest('inner', () => (perl.plan('tests', 1), perl.isaOk([], 'ARRAY')));
    try { perl.skip('why', 1); } catch (error) { if (!perl.isJump(error, 'last', 'SKIP')) throw error; }
    perl.scalarsOf('main').TODO = 'later';
    perl.fail();
    perl.doneTesting();`);
  expect([stderr, status]).toEqual(['', 0]);
  expect(withoutPlaces(stdout)).toBe(`ok 1 - a \\# b
# Subtest: inner
    1..1
    ok 1 - A reference of type 'ARRAY' isa 'ARRAY'
ok 2 - inner
ok 3 # skip why
not ok 4 # TODO later
#   Failed (TODO) test at HERE.
1..4
`);
});

test('failures are explained, and counted in the exit status', () => {
  const { stderr, status } = runProgram(`
    perl.useModule('main', 'Test::More', ['tests', 3]);
    perl.subOf('is')(undefined, '');
    perl.isDeeply([{ a: [1] }], [{ a: [1, 2] }], 'deep');`);
  expect(status).toBe(2);
  expect(withoutPlaces(stderr)).toBe(`#   Failed test at HERE.
#          got: undef
#     expected: ''
#   Failed test 'deep'
#   at HERE.
#     Structures begin differing at:
#          $got->[0]{a}[1] = Does not exist
#     $expected->[0]{a}[1] = '2'
# Looks like you planned 3 tests but ran 2.
# Looks like you failed 2 tests of 2 run.
`);
});

test('the older Test module', () => {
  const { stdout } = runProgram(`perl.testPlan('tests', 4, 'todo', [2]);
    perl.testOk(() => 'abc', '/b/'); perl.testOk(0); perl.testSkip('why'); perl.testSkip(0, 1, 1);`);
  expect(stdout).toBe('1..4 todo 2;\nok 1\nnot ok 2\nok 3 # skip why\nok 4\n');
});
