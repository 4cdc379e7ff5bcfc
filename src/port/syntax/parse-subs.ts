// What follows the word `sub`: a prototype, attributes, a signature and a body.
import type { Scanner } from './scanner.js';
import { type Node, node, type NodeFields, type Parameter, type Sigil } from './syntax-tree.js';
import { JOINING_WORDS, LEVEL } from './vocabulary.js';

export type Heading = Omit<NodeFields<'sub'>, 'body' | 'signature'>;

/** `:lvalue :Tag(text)`, each without its colon. */
export function readAttributes(s: Scanner): string[] {
  const attributes: string[] = [];
  while (s.take(/:(?!:)/y)) {
    for (let name = s.peekWord(); name && !JOINING_WORDS.has(name); name = s.peekWord()) {
      s.take(name);
      attributes.push(s.sees('(') ? `${name}(${s.quoted().text})` : name);
    }
  }
  return attributes;
}

export function readHeading(s: Scanner): Heading {
  const inParentheses = !s.hasFeature('signatures') && s.peek('(') ? s.quoted().text : undefined;
  const all = readAttributes(s);
  const attributes = all.filter((each) => !each.startsWith('prototype('));
  const prototype = all.findLast((each) => each.startsWith('prototype('))?.slice(10, -1) ?? inParentheses;
  return {
    ...(prototype !== undefined && { prototype: prototype.replace(/\s/g, '') }),
    ...(attributes.length > 0 && { attributes }),
  };
}

function readParameter(s: Scanner): Parameter {
  const start = s.start();
  const sigil = s.expect(/[$@%]/y, 'a parameter') as Sigil;
  const name = s.take(s.names.identifier) ?? s.reading.madeUpName('unused');
  const target = node('variable', s.since(start), { sigil, name });
  if (!s.take('=')) return { target };
  const fallback = s.peek(/[,)]/y)
    ? node('call', target, { name: 'undef', args: [] })
    : s.expression(LEVEL.assign);
  return { target, fallback };
}

function readSignature(s: Scanner): Parameter[] | undefined {
  if (!s.take('(')) return undefined;
  const parameters: Parameter[] = [];
  while (!s.take(')')) {
    parameters.push(readParameter(s));
    if (!s.peek(')')) s.expect(',');
    while (s.take(','));
  }
  return parameters;
}

export function readSubBody(s: Scanner, start: number, heading?: Heading): Node<'sub'> {
  const read = (): Node<'sub'> => {
    const signature = readSignature(s);
    const body = s.block();
    return node('sub', s.since(start), { body, ...(signature && { signature }), ...heading });
  };
  return s.reading.scoped(read, { isInSub: true });
}
