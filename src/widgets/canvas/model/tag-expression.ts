// `a && !(b || c)`. As in Perl/Tk, `^` binds more tightly than `&&` and `||`, and those two group to the right.
import { Cache } from '../../../values/cache.js';
import { TkError } from '../../../values/error.js';

export interface TagExpression {
  matches(tags: readonly string[]): boolean;
  /** Whatever matches has at least one of these. Missing where even something with no tags may match. */
  readonly needsOneOf?: readonly string[];
}

const DEEPEST_NESTING = 100;
const QUOTED = /"(?:\\.|[^"\\])*"/g;
const TOKEN = /"(?:\\.|[^"\\])*"|&&|\|\||["!^()&|]|[^"!^()&|\s][^"!^()&|]*/g;

/** Anything else is a plain tag, even if it holds brackets or a single `&`. */
export function isTagExpression(text: string): boolean {
  const operator = /&&|\|\||[!^]/;
  return operator.test(text) && operator.test(text.replace(QUOTED, ''));
}

function refuse(problem: string): never {
  throw new TkError(`${problem} in tag search expression`);
}

function eitherOf(parts: readonly TagExpression[]): readonly string[] | undefined {
  return parts.every((part) => part.needsOneOf) ? parts.flatMap((part) => part.needsOneOf ?? []) : undefined;
}

class Parser {
  readonly #tokens: string[];
  #at = 0;

  constructor(text: string) {
    this.#tokens = text.match(TOKEN) ?? [];
  }

  #takes(token: string): boolean {
    const isNext = this.#tokens[this.#at] === token;
    if (isNext) this.#at++;
    return isNext;
  }

  /** Reads up to the closing bracket, or to the end if `depth` is 0. */
  chain(depth: number): TagExpression {
    if (depth > DEEPEST_NESTING) refuse(`More than ${DEEPEST_NESTING} levels of brackets`);
    const parts = [this.#exclusive(depth)];
    /** For each operator, the value on its left that settles the whole chain. */
    const settlers: boolean[] = [];
    let token: string | undefined;
    while ((token = this.#tokens[this.#at++]) === '&&' || token === '||') {
      settlers.push(token === '||');
      parts.push(this.#exclusive(depth));
    }
    if (token === '&' || token === '|') refuse(`Singleton '${token}'`);
    if (token !== undefined && token !== ')') refuse('Invalid boolean operator');
    if ((token === ')') !== depth > 0) refuse('Unbalanced brackets');
    return {
      matches(tags) {
        const settled = settlers.findIndex((settler, at) => parts[at].matches(tags) === settler);
        return settled < 0 ? parts[settlers.length].matches(tags) : settlers[settled];
      },
      needsOneOf: (settlers[0] === false && parts[0].needsOneOf) || eitherOf(parts),
    };
  }

  #exclusive(depth: number): TagExpression {
    const parts = [this.#signed(depth)];
    while (this.#takes('^')) parts.push(this.#signed(depth));
    if (parts.length === 1) return parts[0];
    return {
      matches: (tags) => parts.reduce((isOdd, part) => isOdd !== part.matches(tags), false),
      needsOneOf: eitherOf(parts),
    };
  }

  #signed(depth: number): TagExpression {
    if (!this.#takes('!')) return this.#operand(depth);
    if (this.#takes('!')) refuse("Too many '!'");
    const negated = this.#operand(depth);
    return { matches: (tags) => !negated.matches(tags) };
  }

  #operand(depth: number): TagExpression {
    const token = this.#tokens[this.#at++] ?? refuse('Missing tag');
    if (token === '(') return this.chain(depth + 1);
    if (token === '"') refuse('Missing endquote');
    if (token === '""') refuse('Null quoted tag string');
    if (/^[&|^)]/.test(token)) refuse('Unexpected operator');
    const tag = token.startsWith('"') ? token.slice(1, -1).replace(/\\(.)/g, '$1') : token.trimEnd();
    return tag === 'all'
      ? { matches: () => true }
      : { matches: (tags) => tags.includes(tag), needsOneOf: [tag] };
  }
}

const expressions = new Cache(256, (text: string) => new Parser(text).chain(0));

export function parseTagExpression(text: string): TagExpression {
  return expressions.get(text);
}
