// Method calls with the method first: `new Class(...)`, `method $object` and `method { EXPR } ...`.
import { startsTermAfterScalar } from './guesses.js';
import { readArguments, readItems } from './parse-lists.js';
import type { KnownSub } from './reading.js';
import type { Scanner } from './scanner.js';
import { type Expression, node } from './syntax-tree.js';
import { NO_SUBSCRIPT, readVariable, valueOf } from './parse-variables.js';

/** Braces with nothing but one variable, or a member of one, and none that the block of a call would use. */
const OBJECT_IN_BRACES = /\{\s*\$(?![_ab]\b)\w+(?:(?:->)?[[{](?!\$[_ab]\b)[\w$'"-]+[\]}])*\s*\}/y;
const END_OF_TERM = /[;)}]|(?:if|unless|or|and|for|foreach|while|until)\b/y;

function isClass(s: Scanner, word: string, method: string, sub: KnownSub | undefined): boolean {
  const { reading } = s;
  if (s.isKeyword(word) || /^CORE::|^v\d+$/.test(word) || /^;*\*/.test(sub?.prototype ?? '')) return false;
  if (word.endsWith('::')) return true;
  if (reading.knownSub(word, s.offset)) return false;
  if (method === 'new') return true;
  if (sub) return reading.packages.has(word) || reading.handles.has(word);
  // With two unknown words, a second in lower case is more likely a function, as is one before an arrow.
  const isNamedAsClass = /^[A-Z]|^::/.test(word) || reading.packages.has(word) || reading.handles.has(word);
  return isNamedAsClass && !s.looksPast(word, () => s.peek('->'));
}

/** Before a comma, an operator or a subscript, the scalar is the argument of a sub that we have not heard of. */
function isObject(s: Scanner, method: string): boolean {
  if (method === 'new') return Boolean(s.peek('$'));
  const scalar = !method.includes('::') && s.peek(/\$+\w+(?:::\w+)*/y);
  if (!scalar) return false;
  return s.looksPast(scalar, () => s.isAtEnd() || Boolean(s.sees(END_OF_TERM)) || startsTermAfterScalar(s));
}

function readInvocant(s: Scanner, method: string, sub: KnownSub | undefined): Expression | undefined {
  const start = s.start();
  const word = s.peekWord();
  if (word) {
    if (!isClass(s, word, method, sub)) return undefined;
    const name = s.expectName('a class').replace(/::$/, '');
    return node('word', s.since(start), { name });
  }
  if (sub) return undefined;
  if (isObject(s, method)) return readVariable(s, NO_SUBSCRIPT);
  return s.peek(method === 'new' ? '{' : OBJECT_IN_BRACES) ? valueOf(s.block()) : undefined;
}

/** The name has been read. `sub` is the sub that has it too. */
export function readIndirect(
  s: Scanner,
  name: string,
  sub: KnownSub | undefined,
  start: number,
): Expression | undefined {
  const invocant = s.hasFeature('indirect') && !sub?.holder && readInvocant(s, name, sub);
  if (!invocant) return undefined;
  const args = s.peek('(') ? readArguments(s)! : readItems(s);
  return node('method', s.since(start), { invocant, name, args });
}
