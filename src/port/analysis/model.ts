// What the analysis finds out about a program, for the printer.
import type { Source } from '../syntax/source.js';
import {
  type Block,
  type Expression,
  flatten,
  type Node,
  type Script,
  type Sigil,
  type Statement,
  type TreeNode,
} from '../syntax/tree.js';
import type { Kind } from './kind.js';

/** `tail` is whatever context the enclosing sub is called in. */
export type Context = 'void' | 'scalar' | 'list' | 'tail';

/** One file. */
export class Unit {
  readonly scope: NameScope = new NameScope(this);
  readonly modules = new Set<string>();
  /** The functions that it asks modules for by name. */
  readonly importedNames = new Set<string | undefined>();
  /** The files that it loads, by the statement that does so. */
  readonly loads = new Map<Statement, Unit>();
  readonly names = new Set<string>();
  /** What its code outside all subs does. */
  readonly activity = new Activity();

  /** @param path Its place relative to the first file, without an extension. */
  constructor(
    readonly source: Source,
    readonly script: Script,
    readonly path: string,
  ) {}
}

/** A block of the output, within which names must differ. */
export class NameScope {
  constructor(
    readonly unit: Unit,
    readonly parent?: NameScope,
  ) {}
}

/** Whatever needs a name in the output. */
export abstract class Named {
  outputName = '';
  readonly mentionedIn = new Set<NameScope>();

  constructor(
    readonly name: string,
    public scope: NameScope,
  ) {}

  get isShared(): boolean {
    for (const { unit } of this.mentionedIn) if (unit !== this.scope.unit) return true;
    return false;
  }
}

/** Where a variable's values come from: an expression, the items of a list, or what is known of them. */
export type Origin = { value: Expression } | { items: Expression; step?: 2 } | { kind: Kind };

export interface Mention {
  routine?: Routine;
  /** The statement at the top of the file that it is in. */
  statement: Statement;
  unit: Unit;
  isWrite: boolean;
  /** An assignment certainly comes before it. */
  isAfterWrite: boolean;
}

/** An `item` is the variable of a loop or a block. A `cursor` holds the position of `//g`. */
type Role =
  'lexical' | 'global' | 'parameter' | 'item' | 'self' | 'handle' | 'constant' | 'capture' | 'cursor';

export class Variable extends Named {
  /** Of an array or a hash, the kind of its members. */
  kind: Kind = 0;
  origins: Origin[] = [];
  readonly mentions: Mention[] = [];
  /** Assignments to the whole variable, other than the one that declares it. */
  writes = 0;
  /** `\$x` or `\@x` is taken somewhere. */
  isReferenced = false;
  mayBeUnset = false;
  /** Its elements are assigned by index. */
  mayHaveGaps = false;
  /** It holds the result of a match, which `$1` and its like are read from. */
  holdsMatch = false;
  /** `@-` or `@+` is read from that match. */
  needsOffsets = false;
  /** The statement that declares it in the output. Without one it is declared ahead of its use. */
  declaration?: Statement;
  /** Its first assignment outside all subs and branches. */
  firstAssignment?: Statement;
  /** It is declared at the top of the file, since a sub may need it before its own statement is reached. */
  isHoisted = false;
  /** The first value of a `state` variable. */
  initial?: Expression;
  /** The package variable that this loop variable stands for, and what the loop calls. */
  shadows?: { global: Variable; calls: Set<Routine>; isSeen?: boolean };
  /** The position of `//g` in it. */
  cursor?: Variable;
  /** The match that is still the last successful one if this one fails. */
  outerMatch?: Variable;

  constructor(
    public sigil: Sigil,
    name: string,
    public role: Role,
    scope: NameScope,
    readonly routine?: Routine,
    readonly owner?: Package,
  ) {
    super(name, scope);
  }

  /** It holds a `Tk.Ref`, whose `value` is the Perl variable. */
  get isBoxed(): boolean {
    return this.isReferenced && this.sigil === '$' && this.role !== 'self';
  }
}

interface Event {
  /** Where the statement at the top of the file starts. */
  at: number;
  calls?: Routine;
  /** A reference to it is taken. */
  mentions?: Routine;
  /** The name of a method, or of a widget class, that is called. */
  method?: string;
  runsCallbacks?: true;
}

/** What a stretch of code may set going, in order. */
export class Activity {
  readonly events: Event[] = [];
}

export interface CallSite {
  node: Node<'call'> | Node<'method'> | Node<'apply'> | Node<'word'>;
  context: Context;
  from?: Routine;
  /** It will be inside a function of its own in the output, as the block of `map` is. */
  isInClosure: boolean;
}

export function argumentsAt({ node }: CallSite): Expression[] {
  return flatten('args' in node ? node.args : []);
}

/** A sub, with or without a name. */
export class Routine extends Named {
  readonly activity = new Activity();
  readonly sites: CallSite[] = [];
  /** The expressions that give its result. A bare `return` is `undefined`. */
  readonly results: (Expression | undefined)[] = [];
  readonly contexts = new Set<'scalar' | 'list'>();
  /** A reference to it is taken: only to give to a widget, or for anything. */
  escapes?: 'callback' | 'anywhere';
  /** How its first parameter is passed in the output. */
  form: 'function' | 'method' | 'static' | 'constructor' = 'function';
  /** It is a function that its class must also offer as a method. */
  isForwarded = false;
  /** The variable that takes its first argument. */
  first?: Variable;
  /** What it returns in the output. A `marked` result says for itself whether it is a list. */
  shape: 'void' | 'scalar' | 'list' | 'marked' = 'void';
  /** What a `list` comes to in scalar context. */
  inScalar: 'count' | 'last' = 'count';
  kind: Kind = 0;
  /** Its last parameter is a hash, and every caller passes one. */
  takesHash = false;
  isComparator = false;
  isAsync = false;
  /** It reaches `MainLoop` itself. */
  runsMainLoop = false;
  /** The first place in its file from which it may be called. */
  liveFrom = Infinity;
  /** The routine that it is written inside. */
  outer?: Routine;

  constructor(
    name: string,
    scope: NameScope,
    readonly node: Node<'sub'>,
    readonly owner: Package,
  ) {
    super(name, scope);
  }

  /** How many of its parameters become `this`. */
  get receiverCount(): 0 | 1 {
    return this.form === 'function' ? 0 : 1;
  }

  /** How many arguments come before the one that its last parameter takes. */
  get leadingCount(): number {
    return (this.node.signature?.length ?? 0) - 1 - this.receiverCount;
  }
}

export class Package extends Named {
  readonly subs = new Map<string, Routine>();
  readonly constants = new Map<string, Variable>();
  /** Keyed with their sigils. */
  readonly globals = new Map<string, Variable>();
  /** The packages that names were imported from. Variables have their sigils. */
  readonly imports = new Map<string, Package>();
  readonly exports: string[] = [];

  parents: string[] = [];
  isClass = false;
  /** A statement of the program opens it. */
  isDefined = false;
  /** The name that `Construct` gives it, and the class that gets the factory. */
  factory?: { name: string; host: string };
}

export class Program {
  readonly units: Unit[] = [];
  readonly packages = new Map<string, Package>();
  readonly variables: Variable[] = [];
  readonly routines = new Map<Node<'sub'>, Routine>();
  /** The classes that `Construct` is called for, by the name that it is given. */
  readonly factories = new Map<string, Package>();
  /** The subs of classes, by name. */
  readonly methods = new Map<string, Routine[]>();

  /** For a match, and for `$1` and its like, the variable is the one that holds the match. */
  readonly variableOf = new Map<TreeNode, Variable>();
  /** The match that the body of a `while (//g)`, or the replacement of a substitution, is given. */
  readonly matchParameterOf = new Map<Expression, Variable>();
  readonly calleeOf = new Map<TreeNode, Routine>();
  readonly packageOf = new Map<Statement, Package>();
  /** Variables that are declared inside an expression, by the statement that they must come before. */
  readonly declaredAhead = new Map<Statement, Variable[]>();
  /** The `$_`, or the `$a` and `$b`, of a block. */
  readonly parametersOf = new Map<Block, Variable[]>();
  /** Statements whose effect is in the outline of the program, such as `use base`. */
  readonly absorbed = new Set<Statement>();
  /** Statements that the analysis cannot follow, with the reason. */
  readonly refused = new Map<Statement, string>();
  /** Blocks whose statements join the enclosing ones, because they hold subs or packages. */
  readonly openBlocks = new Set<Block>();

  /** The names that stand before an arrow, or that `bless` is given. */
  readonly usedAsClasses = new Set<string>();
  readonly methodSites: CallSite[] = [];
  /** Calls through a reference, or of a method whose name is in a variable. */
  readonly dynamicSites: CallSite[] = [];
  /** Every piece of constant text, since any may name a method. */
  readonly strings = new Set<string>();
  /** Some text starts with `SUPER::`, so a method's name in a variable may. */
  namesSuper = false;
  /** Constant keys behind an arrow, with the expressions that they are looked up in. */
  readonly fieldUses = new Map<string, Expression[]>();
  readonly hashKeys = new Set<string>();
  /** The punctuation variables that it uses, with their sigils, and with `=` after those that it sets. */
  readonly specials = new Set<string>();
  /** The first file is a module, so anything may call its subs. */
  isLibrary = false;

  /** `sub Tk::Error` */
  get errorHandler(): Routine | undefined {
    return this.packages.get('Tk')?.subs.get('Error');
  }

  get classes(): Package[] {
    return [...this.packages.values()].filter(({ isClass }) => isClass);
  }

  /** The named subs that are not members of a class in the output. */
  get functions(): Routine[] {
    return [...this.routines.values()].filter(({ name, form }) => name && form === 'function');
  }

  /** Whether some text could name this method, as a callback or as an option does. */
  spellsOut(method: string): boolean {
    return this.strings.has(method) || this.strings.has(`-${method}`);
  }

  /** Whether only its own, known callers can reach it. */
  isPrivate({ form, name, escapes, isForwarded }: Routine): boolean {
    const isNamed = form !== 'function' && name !== 'new' && this.spellsOut(name);
    return !(escapes || isForwarded || isNamed || this.isLibrary);
  }

  /** The text of a word that names no sub, constant or file handle. */
  barewordIn(e: Expression): string | undefined {
    return e.type === 'word' && !this.variableOf.has(e) && !this.calleeOf.has(e) ? e.name : undefined;
  }

  package(name: string, unit: Unit): Package {
    const full = name.replace(/^(main)?::(?=\w)/, '') || 'main';
    if (!this.packages.has(full)) this.packages.set(full, new Package(full, unit.scope));
    return this.packages.get(full)!;
  }

  /** A package and those that it inherits from, as far as they are the program's own. */
  ancestry(start: Package | undefined): Package[] {
    const found = new Set(start && [start]);
    for (const each of found) {
      for (const parent of each.parents.map((name) => this.packages.get(name)))
        if (parent?.isDefined) found.add(parent);
    }
    return [...found];
  }

  findMethod(start: Package | undefined, name: string): Routine | undefined {
    return this.ancestry(start)
      .find((each) => each.subs.has(name))
      ?.subs.get(name);
  }
}

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!map.has(key)) map.set(key, []);
  map.get(key)!.push(value);
}

/** `Foo::Bar::baz` as `Foo::Bar` and `baz`. */
export function splitName(name: string): [qualifier: string | undefined, bare: string] {
  const at = name.lastIndexOf('::');
  return at < 0 ? [undefined, name] : [name.slice(0, at) || 'main', name.slice(at + 2)];
}
