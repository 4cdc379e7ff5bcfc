// What the parser has learnt so far, on which the meaning of the next word depends.
import { DEFAULT_PRAGMAS } from './pragmas.js';
import { MAX_SIZE, type Source } from './source.js';
import type { Pragmas, StatementOf } from './syntax-tree.js';

/** Subs by their names, which are in the current package unless they say otherwise. */
type Prototypes = Iterable<[name: string, prototype: string | undefined]>;

export interface ParseOptions {
  /** Those in force at the start. */
  pragmas?: Pragmas;
  /** Whether a syntax error is thrown. Otherwise its statement becomes `unsupported`. */
  isStrict?: boolean;
  /** Whether a bare `shift` means `@_`. */
  isInSub?: boolean;
  /** The subs that are known at the start. */
  prototypes?: Prototypes;
  /** Called as each `use` or `no` is read. It answers with the subs that are imported. */
  onUse?(statement: StatementOf<'use'>): Prototypes | void;
  /** Called after each `BEGIN` block. */
  onBegin?(statement: StatementOf<'block'>): void;
  /** Asked about a name, with its package, that has been neither declared nor imported. */
  prototypeOf?(fullName: string): string | undefined;
}

export interface KnownSub {
  prototype?: string;
  /** Only an imported sub takes the place of a function of Perl's. */
  isImported?: boolean;
  /** The scalar that holds a `my sub`. */
  holder?: string;
}

/** The `my sub`s in scope, from the newest. */
interface LexicalSubs {
  name: string;
  sub: KnownSub;
  earlier?: LexicalSubs;
}

/** What is put back at the end of a block. */
interface Scope {
  readonly pragmas: Pragmas;
  readonly isInSub: boolean;
  readonly lexicalSubs?: LexicalSubs;
}

const MAX_EXTRA_WORK = 5 * MAX_SIZE;

export class Reading {
  scope: Scope;
  depth = 0;
  /** The most operators and subscripts that lie one above another in the expression being read. */
  chainLength = 0;
  /** The packages and file handles that have been named, which an indirect method call may be made on. */
  readonly packages = new Set<string>();
  readonly handles = new Set(['STDIN', 'STDOUT', 'STDERR']);
  readonly #subs = new Map<string, KnownSub>();
  #wordsInUse?: Set<string>;
  #madeUpNames = 0;
  #extraWork = 0;

  constructor(
    readonly source: Source,
    readonly options: ParseOptions,
  ) {
    this.scope = { pragmas: options.pragmas ?? DEFAULT_PRAGMAS, isInSub: options.isInSub ?? false };
    for (const [name, prototype] of options.prototypes ?? []) this.declare(name, { prototype });
  }

  change(changes: Partial<Scope>): void {
    this.scope = { ...this.scope, ...changes };
  }

  scoped<Result>(read: () => Result, changes?: Partial<Scope>): Result {
    const outer = this.scope;
    if (changes) this.change(changes);
    const result = read();
    this.scope = outer;
    return result;
  }

  #fullName(name: string): string {
    if (!name.includes('::')) return `${this.scope.pragmas.package}::${name}`;
    return name.startsWith('::') ? `main${name}` : name;
  }

  declare(name: string, sub: KnownSub): void {
    if (sub.holder) this.change({ lexicalSubs: { name, sub, earlier: this.scope.lexicalSubs } });
    else this.#subs.set(this.#fullName(name), { ...this.#subs.get(this.#fullName(name)), ...sub });
  }

  lexicalSub(name: string, at: number): KnownSub | undefined {
    for (let each = this.scope.lexicalSubs; each; each = each.earlier) {
      if (each.name === name) return each.sub;
      this.spend(1, at);
    }
    return undefined;
  }

  /** A sub of the program's own, or an imported one. */
  declaredSub(name: string, at: number): KnownSub | undefined {
    return this.lexicalSub(name, at) ?? this.#subs.get(this.#fullName(name));
  }

  knownSub(name: string, at: number): KnownSub | undefined {
    const declared = this.declaredSub(name, at);
    if (declared) return declared;
    const prototype = this.options.prototypeOf?.(this.#fullName(name));
    return prototype === undefined ? undefined : { prototype };
  }

  /** A name for a variable that hides none of the program's. */
  madeUpName(stem: string): string {
    const inUse = (this.#wordsInUse ??= new Set(this.source.text.match(/(?<=[$@%{])\w+/g)));
    let name = stem;
    while (inUse.has(name)) name = `${stem}${++this.#madeUpNames}`;
    inUse.add(name);
    return name;
  }

  /** Counts the steps that do not move the reading on, so that no file takes long. */
  spend(steps: number, at: number): void {
    this.#extraWork += steps;
    if (this.#extraWork > MAX_EXTRA_WORK) throw this.source.error(at, 'the file takes too long to read');
  }
}
