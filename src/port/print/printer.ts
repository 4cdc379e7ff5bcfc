// What the printing rules share: the facts about the program, the state of the file, and one another.
import type { Kind } from '../../perl/value-kinds.js';
import { capitalized } from '../../values/scalar.js';
import type { Analysis } from '../analysis/analyse.js';
import type { Named, Package, Routine, Unit, Variable } from '../analysis/model.js';
import { DEFAULT_PRAGMAS } from '../syntax/parser.js';
import type { Block, Comment, Expression, Node, Pragmas, Span, Statement } from '../syntax/syntax-tree.js';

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

/** What becomes of the value that a function of the output ends with. `undefined` is a bare `return`. */
export interface Ending {
  /** The code of the result. If it is empty, the expression is worked out only for its effect. */
  result(value: Expression | undefined): string;
  /** Nothing can see the result, so it is given only where that costs no words. */
  isUnseen?: boolean;
}

export interface Loop {
  label?: string;
  /** Perl's `next` and `last` pass over a `do ... while`, and JavaScript's pass over a bare block. */
  type: 'loop' | 'block' | 'doWhile' | 'goto';
  /** Its label in the output, once something needs one. */
  outputLabel?: string;
  /** The labels that `next` and `redo` go to, where that is not the loop's own. */
  nextLabel?: string;
  redoLabel?: string;
  /** The labels that `goto` can reach in it, and the variable that says which it is going to. */
  targets?: { labels: string[]; variable: string };
  /** The jumps that are thrown to it. */
  catches?: Set<string>;
}

/** The function of the output that is being written. */
export interface Frame {
  routine?: Routine;
  /** Without it, this is only a block of the frame around it, which a `return` leaves too. */
  ending?: Ending;
  outer?: Frame;
  loops: Loop[];
  canAwait: boolean;
  /** The code of the context that its result is wanted in. */
  context: string;
  /** It is a comparator, so only the sign of `<=>` matters. */
  isComparing?: boolean;
  /** A `return` is thrown to it. */
  catchesReturn?: boolean;
}

export abstract class Printer {
  readonly program: Analysis['program'];
  readonly dispatch: Analysis['dispatch'];
  readonly shapes: Analysis['shapes'];
  readonly kinds: Analysis['kinds'];
  pragmas: Pragmas = DEFAULT_PRAGMAS;
  frame: Frame = { loops: [], canAwait: true, context: "'void'" };
  /** What the block that is being written has to undo at its end. */
  block: { scope?: string; isOwner?: boolean } = {};
  /** Declarations that must come before the statement that is being written. */
  prelude: string[] = [];
  /** The comments inside that statement that have no place yet. */
  comments: Comment[] = [];
  /** Variables that stand for some other place, with the code of that. */
  readonly aliases = new Map<Variable, { code: string; reference: () => string }>();
  /** Variables that are declared at the start of their block. */
  readonly predeclared = new Set<Variable>();
  /** Expressions that have been worked out already, with the temporaries that hold them. */
  readonly stored = new Map<Expression, string>();
  /** The helpers that are used, with their names here. */
  readonly helpers = new Map<string, string>();
  readonly imports = new Set<Named>();
  /** The constants at the top of the file that rules have asked for: the name of each by its code. */
  readonly bindings = new Map<string, string>();
  /** Statements that a rule has replaced with its own text. */
  readonly replaced = new Map<Statement, () => string[]>();
  /** The calls of the toolkit's methods that the compiler is kept from checking. */
  readonly castCalls = new Set<Expression>();
  usesToolkit = false;
  readonly #counts = new Map<string, number>();

  /** @param marksLines Each statement starts with a comment that gives its line in the Perl. */
  constructor(
    readonly analysis: Analysis,
    readonly unit: Unit,
    readonly marksLines: boolean,
  ) {
    ({ program: this.program, dispatch: this.dispatch, shapes: this.shapes, kinds: this.kinds } = analysis);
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
   * @param isLoose One undefined value will do for an empty list.
   */
  abstract items(list: readonly Expression[], isLoose?: boolean): string[];
  /** In list context, as an array that must not be changed. */
  abstract array(e: Expression): string;
  /** In list context, as a new array. */
  abstract copy(e: Expression): string;
  /** In list context, as a new object. */
  abstract hash(list: readonly Expression[]): string;
  /** For a caller whose context is not known: one value, or a list that is marked as one. */
  abstract marked(e: Expression | undefined): string;
  /** In void context, as statements. */
  abstract effect(e: Expression): string[];
  /** @param ending What becomes of the value of the last statement. */
  abstract body(block: Block, ending?: Ending): string[];
  abstract closure(routine: Routine): string;
  /** References to the items that a `grep` lets through. */
  abstract filteredPlaces(grep: Node<'call'>): string;

  get package(): Package {
    return this.program.package(this.pragmas.package, this.unit);
  }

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

  /** A call of a helper. Arguments that are `undefined` are left out. */
  call(helper: string, ...args: (string | undefined)[]): string {
    return `${this.use(helper)}(${args.filter((arg) => arg !== undefined).join(', ')})`;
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

  /** A constant at the top of the file. */
  bind(code: string, name: () => string): string {
    if (!this.bindings.has(code)) this.bindings.set(code, name());
    return this.bindings.get(code)!;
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

  /** The name of the `Scope` that ends with the block that is being written. */
  scope(isOwner = false): string {
    this.block.isOwner ||= isOwner;
    return (this.block.scope ??= this.uniqueName('scope'));
  }

  inFrame<Result>(changes: Partial<Frame>, write: () => Result): Result {
    const outer = this.frame;
    this.frame = {
      routine: outer.routine,
      outer,
      loops: [],
      canAwait: false,
      context: outer.context,
      ...changes,
    };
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
