// What the printing rules share: the facts about the program, the state of the file, and one another.
import { capitalized } from '../../values/scalar.js';
import type { Analysis } from '../analysis/analyse.js';
import type { Kind } from '../analysis/kind.js';
import type { Named, Package, Routine, Unit, Variable } from '../analysis/model.js';
import type { Block, Comment, Expression, Node, Span, Statement } from '../syntax/tree.js';

/** Thrown by a rule that cannot be faithful. The statement that it is in becomes a `TODO(port)`. */
export class Refusal extends Error {
  constructor(
    readonly at: Span,
    reason: string,
  ) {
    super(reason);
  }
}

export function refuse(at: Span, reason: string): never {
  throw new Refusal(at, reason);
}

/** Writes the statements that give a function its result. `undefined` is a bare `return`. */
export type Ending = (value: Expression | undefined) => string[];

export type Call = Node<'call'>;

/** Writes a call of one of Perl's own functions. */
export type Rule = (p: Printer, e: Call) => string;

export interface Loop {
  label?: string;
  /** Perl's `next` and `last` pass over a `do ... while`, and JavaScript's pass over a bare block. */
  type: 'loop' | 'block' | 'doWhile';
  isLabelUsed?: boolean;
}

/** The function of the output that is being written. */
interface Frame {
  routine?: Routine;
  /** Without it, Perl's `return` cannot be written here. */
  ending?: Ending;
  loops: Loop[];
  canAwait: boolean;
  /** It is a comparator, so only the sign of `<=>` matters. */
  isComparing?: boolean;
}

export abstract class Printer {
  readonly program: Analysis['program'];
  readonly shapes: Analysis['shapes'];
  readonly kinds: Analysis['kinds'];
  package: Package;
  frame: Frame = { loops: [], canAwait: true };
  /** Declarations that must come before the statement that is being written. */
  prelude: string[] = [];
  /** The comments inside that statement that have no place yet. */
  comments: Comment[] = [];
  /** Loop variables that stand for a place in an array or a hash. */
  readonly aliases = new Map<Variable, { holder: string; key: string }>();
  /** The helpers that are used, with their names here. */
  readonly helpers = new Map<string, string>();
  readonly imports = new Set<Named>();
  /** Statements that a rule has replaced with its own text. */
  readonly replaced = new Map<Statement, () => string[]>();
  /** What is not converted, by its offset. */
  readonly todos = new Map<number, string>();
  usesToolkit = false;
  readonly #counts = new Map<string, number>();

  constructor(
    analysis: Analysis,
    readonly unit: Unit,
  ) {
    ({ program: this.program, shapes: this.shapes, kinds: this.kinds } = analysis);
    this.package = this.program.package('main', unit);
  }

  /** In scalar context. */
  abstract value(e: Expression): string;
  /** In scalar context, as a JavaScript number. */
  abstract number(e: Expression): string;
  /** In scalar context, as a JavaScript string. */
  abstract text(e: Expression): string;
  /** Something whose truth in JavaScript is the expression's in Perl. */
  abstract condition(e: Expression): string;
  abstract negation(e: Expression): string;
  /**
   * In list context, as arguments or as the contents of brackets.
   *
   * @param isCounted The number of items matters, so a sub's bare `return` must give none.
   */
  abstract items(list: readonly Expression[], isCounted?: boolean): string[];
  /** In list context, as an array that must not be changed. */
  abstract array(e: Expression): string;
  /** In list context, as a new array. */
  abstract copy(e: Expression): string;
  /** In list context, as a new object. */
  abstract hash(list: readonly Expression[]): string;
  /** In void context, as statements. */
  abstract effect(e: Expression): string[];
  /** @param ending What becomes of the value of the last statement. */
  abstract body(block: Block, ending?: Ending): string[];
  abstract closure(routine: Routine): string;

  kind(e: Expression): Kind {
    return this.kinds.of(e);
  }

  /** The name here of something from `perltk-ts/perl`, such as `str` or `special.osError`. */
  use(path: string): string {
    const [name] = path.split('.');
    if (!this.helpers.has(name)) {
      this.helpers.set(name, this.unit.names.has(name) ? this.unusedName(`perl${capitalized(name)}`) : name);
    }
    return this.helpers.get(name) + path.slice(name.length);
  }

  /** Whether some code starts with a call of that helper. */
  callsHelper(code: string, helper: string): boolean {
    return code.startsWith(`${this.helpers.get(helper)}(`);
  }

  tk(name: string): string {
    this.usesToolkit = true;
    return `Tk.${name}`;
  }

  nameOf(named: Named): string {
    if (named.scope.unit !== this.unit) this.imports.add(named);
    return named.outputName;
  }

  /** A name that nothing of the script's has. */
  unusedName(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.unit.names.has(name); count++) name = wanted + count;
    return name;
  }

  /** A name that is given out only once in the file. */
  uniqueName(wanted: string): string {
    let count = this.#counts.get(wanted) ?? 0;
    let name: string;
    do name = wanted + (count++ ? count : '');
    while (this.unit.names.has(name));
    this.#counts.set(wanted, count);
    return name;
  }

  /** Declares a variable before the statement that is being written. */
  temporary(wanted: string): string {
    const name = this.uniqueName(wanted);
    this.prelude.push(`let ${name};`);
    return name;
  }

  inFrame<Result>(changes: Partial<Frame>, write: () => Result): Result {
    const outer = this.frame;
    this.frame = { routine: outer.routine, loops: [], canAwait: false, ...changes };
    try {
      return write();
    } finally {
      this.frame = outer;
    }
  }

  /** `(code as Scalar)`, for where the compiler knows less than Perl lets the script assume. */
  untyped(code: string): string {
    return `(${code} as ${this.use('Scalar')})`;
  }
}
