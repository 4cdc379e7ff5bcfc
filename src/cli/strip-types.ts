// Turns TypeScript into JavaScript, line for line.
import { createRequire } from 'node:module';

const NAMESPACE = /(?<=^|[;{}])[ \t]*(?:export[ \t]+)?(?:namespace|module)[ \t]+([\w$.]+)\s*\{/gm;
const MARK = 'perltkNamespace';
const EMPTY_BLOCK = new RegExp(String.raw`${MARK}\d+: \{(?:[\s;]|//.*\n|/\*(?:[^*]|\*(?!/))*\*/)*\}`, 'g');

function compile(text: string, filePath: string): string {
  const { transform } = createRequire(import.meta.url)('sucrase') as typeof import('sucrase');
  return transform(text, { transforms: ['typescript'], disableESTransforms: true, filePath }).code;
}

function lineOf({ input = '', index }: RegExpMatchArray): number {
  return input.slice(0, index).split('\n').length;
}

/**
 * The first namespace that holds more than types. The compiler drops every namespace, so each is made a plain block,
 * to see what is left of it.
 */
function namespaceWithValues(text: string, code: string, filePath: string): RegExpExecArray | undefined {
  const lines = code.split('\n');
  // What is still there was in a string or a comment.
  const dropped = [...text.matchAll(NAMESPACE)].filter(
    (found) => !lines[lineOf(found) - 1]?.includes(found[0].trim()),
  );
  if (!dropped.length) return undefined;
  const blocks = text.replace(NAMESPACE, (whole, _name, index: number) =>
    dropped.some((found) => found.index === index) ? `${MARK}${index}: {` : whole,
  );
  let left = compile(blocks, filePath);
  for (let before; before !== left;) [before, left] = [left, left.replace(EMPTY_BLOCK, '')];
  return dropped.find(({ index }) => left.includes(`${MARK}${index}:`));
}

export function stripTypes(text: string, filePath: string): string {
  const code = compile(text, filePath);
  const found = namespaceWithValues(text, code, filePath);
  if (!found) return code;
  throw new Error(
    `${filePath}:${lineOf(found)}: the namespace ${found[1]} holds values, which perltk cannot compile. ` +
      'Make it a module or an object, or compile the program with tsc.\n',
  );
}
