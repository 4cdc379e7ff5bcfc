// Perl cannot be cut into tokens without parsing it, so the parser asks for what it expects next.
import { MAX_NESTING, type Source } from './source.js';
import type { Block, Comment, Expression, Span } from './tree.js';

export const WORD = /(?:::)?[A-Za-z_]\w*(?:::\w+)*(?:::)?/y;

/** Control-D and Control-Z. */
const END_OF_FILE_MARKS = '\x04\x1a';
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** The rules that the parts of the parser need from one another. */
interface Grammar {
  /** An expression whose operators all bind at least as tightly as `level`. */
  expression(scanner: Scanner, level?: number): Expression;
  /** Statements, up to a closing brace or the end. */
  statements(scanner: Scanner): Block;
}

/** What all scanners of one file share. */
export interface Reading {
  readonly source: Source;
  readonly grammar: Grammar;
  /** The subs that are known by name, with their prototypes. */
  readonly subs: Map<string, string | undefined>;
  depth: number;
  subDepth: number;
  data?: string;
}

/** Some text, and where it lies in the file. */
export interface Excerpt {
  text: string;
  start: number;
}

export interface Quoted extends Excerpt {
  opener: string;
}

export class Scanner {
  at = 0;
  /** Where the last token ended. */
  tokenEnd = 0;
  #comments: Comment[] = [];
  #commentsReadTo = 0;
  /** From the end of a line that starts here-documents to the end of the last of them. */
  readonly #heredocs = new Map<number, number>();
  #end: number;

  /** @param base Where `text` lies in the file, if it is only a part of it. */
  constructor(
    readonly reading: Reading,
    readonly text: string,
    readonly base = 0,
  ) {
    this.#end = text.length;
  }

  within({ text, start }: Excerpt): Scanner {
    return new Scanner(this.reading, text, start);
  }

  fail(reason: string, at = this.at): never {
    throw this.reading.source.error(Math.min(this.base + at, this.reading.source.text.length), reason);
  }

  unexpected(wanted: string): never {
    const found = this.isAtEnd() ? 'the end' : `"${this.peek(/\w{1,30}|[^]/y)}"`;
    this.fail(`syntax error: expected ${wanted} but found ${found}`);
  }

  nested<Result>(read: () => Result): Result {
    if (++this.reading.depth > MAX_NESTING) this.fail(`nested more than ${MAX_NESTING} deep`);
    const result = read();
    this.reading.depth--;
    return result;
  }

  /** Where the next token starts in the file. */
  start(): number {
    this.skipSpace();
    return this.base + this.at;
  }

  since(start: number): Span {
    return { start, end: this.base + this.tokenEnd };
  }

  skipSpace(): void {
    const { text } = this;
    while (this.at < this.#end) {
      const char = text[this.at];
      if (char === '\n') this.at = this.#heredocs.get(this.at) ?? this.at + 1;
      else if (char === ' ' || char === '\t' || char === '\f' || char === '\r') this.at++;
      else if (char === '#') this.#comment(/[^\n]*/y, false);
      else if (char === '=' && this.#startsLine() && this.sees(/=[a-z]/y))
        this.#comment(/[^]*?\n=cut\b.*|[^]*/y, true);
      else if (char === '_' && this.sees(/__(END|DATA)__\b/y)) this.#stopAtData();
      else if (END_OF_FILE_MARKS.includes(char)) this.#end = this.at;
      else return;
    }
  }

  #startsLine(): boolean {
    return this.at === 0 ? this.base === 0 : this.text[this.at - 1] === '\n';
  }

  #stopAtData(): void {
    this.#end = this.at;
    this.reading.data = this.text.slice(this.at).replace(/.*\n?/, '');
  }

  #comment(pattern: RegExp, isPod: boolean): void {
    const start = this.at;
    const text = this.sees(pattern) || '#';
    this.at += text.length;
    if (start < this.#commentsReadTo) return;
    this.#commentsReadTo = this.at;
    const breaks = this.lineBreaksBefore(start);
    this.#comments.push({
      start: this.base + start,
      text,
      isPod,
      followsCode: breaks === 0 && start > 0,
      followsBlankLine: breaks > 1,
    });
  }

  lineBreaksBefore(at: number): number {
    let breaks = 0;
    while (--at >= 0 && ' \t\n'.includes(this.text[at])) if (this.text[at] === '\n') breaks++;
    return breaks;
  }

  /** Hands over the comments that have been passed, up to an offset in the file. */
  takeComments(before = Infinity): Comment[] {
    const later = this.#comments.findIndex((comment) => comment.start >= before);
    return this.#comments.splice(0, later < 0 ? Infinity : later);
  }

  returnComments(comments: Comment[]): void {
    this.#comments = comments.concat(this.#comments);
  }

  isAtEnd(): boolean {
    this.skipSpace();
    return this.at >= this.#end;
  }

  /** The text that matches right here, with no space skipped. */
  sees(what: RegExp | string): string | undefined {
    if (typeof what === 'string') return this.text.startsWith(what, this.at) ? what : undefined;
    what.lastIndex = this.at;
    return what.exec(this.text)?.[0];
  }

  takeHere(what: RegExp | string): string | undefined {
    const found = this.sees(what);
    if (found !== undefined) this.tokenEnd = this.at += found.length;
    return found;
  }

  peek(what: RegExp | string): string | undefined {
    return this.isAtEnd() ? undefined : this.sees(what);
  }

  take(what: RegExp | string): string | undefined {
    return this.isAtEnd() ? undefined : this.takeHere(what);
  }

  expect(what: RegExp | string, wanted = `"${what}"`): string {
    return this.take(what) ?? this.unexpected(wanted);
  }

  expression(level?: number): Expression {
    return this.reading.grammar.expression(this, level);
  }

  block(): Block {
    const start = this.start();
    this.expect('{');
    const outer = this.takeComments();
    const block = this.nested(() => this.reading.grammar.statements(this));
    if (this.isAtEnd()) this.fail('syntax error: this "{" is never closed', start - this.base);
    this.expect('}');
    this.returnComments(outer);
    return { ...block, ...this.since(start) };
  }

  /** Reads from the delimiter here to its partner. Backslashes are kept. */
  quoted(): Quoted {
    const { text } = this;
    const open = this.at;
    const opener = text[open] ?? this.unexpected('a quotation');
    const closer = CLOSERS[opener] ?? opener;
    for (let at = open + 1, depth = 1; at < text.length; at++) {
      if (text[at] === '\\' && opener !== '\\') at++;
      else if (text[at] === closer && --depth === 0) {
        this.tokenEnd = this.at = at + 1;
        return { text: text.slice(open + 1, at), start: this.base + open + 1, opener };
      } else if (text[at] === opener) depth++;
    }
    this.fail(`syntax error: this ${opener} is never closed`, open);
  }

  /** The second half of `s///` or `tr///`. */
  quotedAfter({ opener }: Quoted): Quoted {
    if (opener in CLOSERS) this.skipSpace();
    else this.at--;
    return this.quoted();
  }

  heredoc(tag: string, isIndented: boolean): Excerpt {
    const { text } = this;
    const lineEnd = text.indexOf('\n', this.at);
    const start = this.#heredocs.get(lineEnd) ?? lineEnd + 1;
    for (let at = start; lineEnd >= 0 && at < text.length;) {
      const lineBreak = text.indexOf('\n', at);
      const end = lineBreak < 0 ? text.length : lineBreak;
      const line = text.slice(at, end);
      if ((isIndented ? line.trimStart() : line) === tag) {
        this.#heredocs.set(lineEnd, Math.min(end + 1, text.length));
        const margin = new RegExp(`^[ \\t]{0,${line.length - tag.length}}`, 'gm');
        return { text: text.slice(start, at).replace(margin, ''), start: this.base + start };
      }
      at = end + 1;
    }
    this.fail(`syntax error: no line "${tag}" ends this here-document`);
  }
}

export function withoutEscapedDelimiters({ text, opener }: Quoted, alsoBackslashes: boolean): string {
  const escapable = [opener, CLOSERS[opener], alsoBackslashes && '\\'];
  return text.replace(/\\([^])/g, (whole, char: string) => (escapable.includes(char) ? char : whole));
}
