import { attempt, croak, defineSubs, inherit, special } from 'perltk-ts/perl';

function check(...parts) {
  croak(...parts);
}
function outer(...parts) {
  check(...parts);
}
defineSubs('Checker', { check });
defineSubs('Outer', { outer });
const errorOf = (...parts) => (attempt(() => outer(...parts)), special.evalError);

test('croak blames the first caller that its package does not trust', () => {
  expect(errorOf('bad')).toMatch(/^bad at \S+ line 7\.\n$/);
  inherit('Outer', 'Checker');
  expect(errorOf('bad\n')).toMatch(/^bad\n at \S+ line 11\.\n$/);
});

test('a reference is thrown as it is', () => {
  const failure = {};
  expect(errorOf(failure)).toBe(failure);
});
