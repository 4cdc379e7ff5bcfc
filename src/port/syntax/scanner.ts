// Perl cannot be cut into tokens without parsing it, so the parser asks for what it expects next.
import type { Reading } from './reading.js';
import { legible, MAX_CHAIN, MAX_NESTING } from './source.js';
import type { Block, Comment, Expression, Pragmas, Span } from './syntax-tree.js';
import { FEATURE_OF_WORD, isPerlFunction, SYNTAX_WORDS } from './vocabulary.js';

function namePatterns(first: string, rest: string): Record<'identifier' | 'qualified', RegExp> {
  return {
    identifier: new RegExp(`${first}${rest}*`, 'uy'),
    qualified: new RegExp(`(?:::(?=${rest})|${first})(?:${rest}|::|'(?=${first}))*`, 'uy'),
  };
}

const ASCII_NAMES = namePatterns('[A-Za-z_]', '\\w');
const UNICODE_NAMES = namePatterns('[\\p{XID_Start}_]', '\\p{XID_Continue}');

/** Control-D and Control-Z. */
const END_OF_FILE_MARKS = '\x04\x1a';
const POD_COMMAND = /=(?:pod|head\d|cut|item|over|back|begin|end|for|encoding)\s/y;
export const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** A syntax error, after which the next statement may still be read. */
export class Misreading {
  constructor(
    readonly offset: number,
    readonly reason: string,
  ) {}
}

/** The rules that the parts of the parser need from one another. */
export interface Grammar {
  expression(scanner: Scanner, level?: number, first?: Expression): Expression;
  /** Statements, up to a closing brace or the end. */
  statements(scanner: Scanner): Block;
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
  /** How many braces of hashes and subscripts are open. */
  openBraces = 0;
  /** A brace at this place opens a hash, though a statement could start there. */
  termStart = -1;
  /** Where the code ends, which may be before the text does. */
  end: number;
  /** The end of the last token after which a statement may start. */
  #statementStart = 0;
  #comments: Comment[] = [];
  /** From the end of a line that starts here-documents to the end of the last of them. */
  readonly #heredocs = new Map<number, number>();

  /**
   * @param base Where `text` lies in the file, if it is only a part of it.
   * @param outer The scanner that has read `text` as a quotation.
   */
  constructor(
    readonly reading: Reading,
    readonly grammar: Grammar,
    readonly text: string,
    readonly base = 0,
    readonly outer?: Scanner,
  ) {
    this.end = text.length;
  }

  within({ text, start }: Excerpt): Scanner {
    if (this.outer) this.reading.spend(text.length, start);
    return new Scanner(this.reading, this.grammar, text, start, this);
  }

  get pragmas(): Pragmas {
    return this.reading.scope.pragmas;
  }

  /** Where the scanner stands in the file. */
  get offset(): number {
    return Math.min(this.base + this.at, this.reading.source.text.length);
  }

  hasFeature(feature: string): boolean {
    return this.pragmas.features.has(feature);
  }

  /** Whether the word is Perl's own here. */
  isKeyword(word: string): boolean {
    const feature = FEATURE_OF_WORD.get(word);
    return feature ? this.hasFeature(feature) : SYNTAX_WORDS.has(word) || isPerlFunction(word);
  }

  /** What a piece of the text is in a Perl string. */
  characters(piece: string): string {
    return this.reading.source.characters(piece, this.pragmas.utf8);
  }

  fail(problem: string, offset = this.offset): never {
    throw new Misreading(offset, `syntax error: ${legible(problem)}`);
  }

  unexpected(wanted: string): never {
    const found = this.isAtEnd() ? 'the end' : `"${this.sees(/\w{1,30}|[^]/uy)}"`;
    this.fail(`expected ${wanted} but found ${found}`);
  }

  /** Gives up on the whole file. */
  refuse(reason: string): never {
    throw this.reading.source.error(this.offset, reason);
  }

  nested<Result>(read: () => Result): Result {
    if (++this.reading.depth > MAX_NESTING) this.refuse(`nested more than ${MAX_NESTING} deep`);
    const { reading } = this;
    const { chainLength } = reading;
    reading.chainLength = 0;
    const result = read();
    reading.chainLength = Math.max(chainLength, reading.chainLength);
    reading.depth--;
    return result;
  }

  /** Counts one more link. Those within brackets count too, so that any tree can be walked by recursion. */
  lengthenChain(links: 'operators' | 'subscripts'): void {
    if (++this.reading.chainLength > MAX_CHAIN) this.refuse(`more than ${MAX_CHAIN} ${links} in a row`);
  }

  /** Where the next token starts in the file. */
  start(): number {
    this.skipSpace();
    return this.base + this.at;
  }

  since(start: number): Span {
    return { start, end: Math.max(start, this.base + this.tokenEnd) };
  }

  /** Any command starts documentation after the last token, where elsewhere `=word` is an assignment. */
  allowStatement(): void {
    this.#statementStart = this.tokenEnd;
  }

  skipSpace(): void {
    const { text } = this;
    while (this.at < this.end) {
      const char = text[this.at];
      if (char === ' ' || char === '\t' || char === '\f' || char === '\r' || char === '\v') this.at++;
      else if (char === '\n') this.at = this.#lineAfter(this.at);
      else if (char === '#') this.#comment(/[^\n]*/y, false);
      else if (char === '=' && this.#startsPod()) this.#comment(/[^]*?\n=cut(?![A-Za-z])[^\n]*|[^]*/y, true);
      else if (char === '_' && !this.outer && this.sees(/__(END|DATA)__\b(?![ \t]*(=>|\}))/y))
        this.end = this.at;
      else if (END_OF_FILE_MARKS.includes(char)) this.end = this.at;
      else return;
    }
  }

  #lineAfter(lineEnd: number): number {
    return this.#heredocs.get(lineEnd) ?? lineEnd + 1;
  }

  #startsPod(): boolean {
    if (this.at === 0 ? this.outer : this.text[this.at - 1] !== '\n') return false;
    return Boolean(this.sees(this.tokenEnd === this.#statementStart ? /=[A-Za-z]/y : POD_COMMAND));
  }

  #comment(pattern: RegExp, isPod: boolean): void {
    const start = this.at;
    const text = this.sees(pattern)!;
    this.at += text.length;
    const breaks = this.lineBreaksBefore(start);
    this.#comments.push({
      start: this.base + start,
      text: legible(text),
      isPod,
      followsCode: breaks === 0 && this.tokenEnd > 0,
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

  /** Hands over the comment that ends the line of the last token. */
  takeTrailingComment(): Comment | undefined {
    this.skipSpace();
    return this.#comments[0]?.followsCode ? this.#comments.shift() : undefined;
  }

  isAtEnd(): boolean {
    this.skipSpace();
    return this.at >= this.end;
  }

  /** The text that matches right here, with no space skipped. */
  sees(what: RegExp | string, at = this.at): string | undefined {
    if (typeof what === 'string') return this.text.startsWith(what, at) ? what : undefined;
    what.lastIndex = at;
    return what.test(this.text) ? this.text.slice(at, what.lastIndex) : undefined;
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

  expect(what: RegExp | string, wanted?: string): string {
    return this.take(what) ?? this.unexpected(wanted ?? `"${what}"`);
  }

  /** Tries something out past a token that is next, and comes back. */
  looksPast<Result>(token: string, look: () => Result): Result {
    const { at, tokenEnd, end } = this;
    const comments = this.#comments.length;
    this.tokenEnd = this.at += token.length;
    const result = look();
    this.at = at;
    this.tokenEnd = tokenEnd;
    this.end = end;
    if (this.#comments.length > comments) this.#comments.length = comments;
    return result;
  }

  get names(): typeof ASCII_NAMES {
    return this.pragmas.utf8 ? UNICODE_NAMES : ASCII_NAMES;
  }

  /** The next word as it is written. After a keyword, an apostrophe opens a string. */
  peekWord(): string | undefined {
    const word = this.peek(this.names.qualified);
    if (!word?.includes("'")) return word;
    const head = word.slice(0, word.indexOf("'"));
    return this.isKeyword(head) || head === 'say' ? head : word;
  }

  takeWord(word: string): boolean {
    return this.peekWord() === word && Boolean(this.takeHere(word));
  }

  /** A name that may have a package, with `::` for the old separator. */
  expectName(wanted: string): string {
    return this.expect(this.names.qualified, wanted).replaceAll("'", '::');
  }

  /**
   * An expression whose operators all bind at least as tightly as `level`.
   * @param first What it starts with, if that has been read.
   */
  expression(level?: number, first?: Expression): Expression {
    return this.grammar.expression(this, level, first);
  }

  /** @param opensWithTerm Whether a brace right inside is that of a hash, as in `%{{ ... }}`. */
  block(opensWithTerm = false): Block {
    const start = this.start();
    this.expect('{');
    this.allowStatement();
    const outer = this.#comments;
    this.#comments = [];
    if (opensWithTerm) this.termStart = this.start();
    const block = this.nested(() => this.reading.scoped(() => this.grammar.statements(this)));
    this.#comments = outer;
    if (!this.take('}')) this.fail('this "{" is never closed', start);
    return { ...block, ...this.since(start) };
  }

  /** The block of a compound statement. */
  body(): Block {
    const block = this.block();
    this.allowStatement();
    return block;
  }

  /** Reads from the delimiter here to its partner. Backslashes are kept. */
  quoted(): Quoted {
    const { text, at: open } = this;
    const opener = text[open] ?? this.unexpected('a quotation');
    const closer = CLOSERS[opener] ?? opener;
    let earlier = '';
    for (let from = open + 1, at = from, depth = 1; at < text.length; at++) {
      const char = text[at];
      if (char === '\\' && opener !== '\\') at++;
      else if (char === closer && --depth === 0) {
        this.tokenEnd = this.at = at + 1;
        return { text: earlier + text.slice(from, at), start: this.base + open + 1, opener };
      } else if (char === opener) depth++;
      else if (char === '\n' && this.#heredocs.has(at)) {
        earlier += text.slice(from, at + 1);
        from = this.#lineAfter(at);
        at = from - 1;
      }
    }
    this.reading.spend(text.length - open, this.offset);
    this.fail(`this ${opener} is never closed`);
  }

  /** The second half of `s///` or `tr///`. */
  quotedAfter({ opener }: Quoted): Quoted {
    if (opener in CLOSERS) this.skipSpace();
    else this.at--;
    return this.quoted();
  }

  /** Takes the lines of a here-document, which follow this line, or else that of the quotation around it. */
  heredoc(tag: string, isIndented: boolean): Excerpt | undefined {
    const { text } = this;
    const lineEnd = text.indexOf('\n', this.at);
    this.reading.spend((lineEnd < 0 ? text.length : lineEnd) - this.at, this.offset);
    const start = lineEnd < 0 ? Infinity : this.#lineAfter(lineEnd);
    for (let at = start; at <= text.length;) {
      const line = this.sees(/[^\n]*/y, at)!;
      const end = at + line.length;
      const margin = isIndented ? this.sees(/[ \t]*/y, at)!.slice(0, line.length - tag.length) : '';
      if (line === margin + tag) {
        this.#heredocs.set(lineEnd, Math.min(end + 1, text.length));
        const lines = text.slice(start, at).split('\n');
        const body = lines.map((each) => (each.startsWith(margin) ? each.slice(margin.length) : each));
        return { text: body.join('\n'), start: this.base + start };
      }
      at = end + 1;
    }
    this.reading.spend(Math.max(text.length - start, 0), this.offset);
    return this.outer?.heredoc(tag, isIndented);
  }
}
