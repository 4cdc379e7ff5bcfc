import { stripTypes } from '../../dist/cli/strip-types.js';

test.each([
  'namespace Units { export const inch = 96; }',
  'let a = 1; export namespace Units.Metric {\n  type T = 1;\n  console.log(1);\n}',
  'namespace Units {\n  namespace Inner { export function f() {} }\n}',
])('a namespace with values is refused: %s', (text) => {
  expect(() => stripTypes(`// namespace Units {\n${text}`, 'a.ts')).toThrow(/^a.ts:2: the namespace Units/);
});

test.each([
  'namespace Units {\n  // Types alone.\n  export type Inch = number;\n  /** A. */ export interface A {}\n  namespace B { type C = 1 }\n}',
  'declare namespace Units { const inch: number; }',
  "declare module 'x' {\n  namespace Units { const inch: number; }\n}",
  'const text = `\nnamespace Units { export const inch = 96; }`;',
])('one without is taken: %s', (text) => {
  expect(stripTypes(`${text}\nlet last: number;`, 'a.ts')).toMatch(/\nlet last;$/);
});
