// What the analysis finds out about a program, for the printer.
import type { Kind } from '../../perl/value-kinds.js';
import type { Source } from '../syntax/source.js';
import {
  type Expression,
  flatten,
  type Node,
  type Script,
  type Sigil,
  type Statement,
} from '../syntax/syntax-tree.js';

/**
 * `loose` is list context where an empty list does what one undefined value would, as after `print`. `tail` is
 * whatever context the enclosing sub is called in.
 */
export type Context = 'void' | 'scalar' | 'loose' | 'list' | 'tail';

/** What a value is wanted as. `test` asks whether it is there, and `object` calls a method of it. */
export type Demand = 'any' | 'number' | 'coordinate' | 'text' | 'test' | 'object' | '@' | '%';

/** Something that the owner is told. A `todo` may not do what Perl did, and a `note` does. */
export interface Remark {
  at: number;
  end: number;
  type: 'todo' | 'note' | 'perl';
  reason: string;
}

/** What calls can come from: a sub, or the statements of a file. */
export interface Caller {
  readonly sites: CallSite[];
  readonly unit: Unit;
}

/** One file. */
export class Unit implements Caller {
  readonly scope: NameScope = new NameScope(this);
  script!: Script;
  /** The files that it loads with `use`, and those that it may load later. */
  readonly uses = new Map<Statement, Unit[]>();
  /** Those that it defines, by full name. */
  readonly constants = new Map<string, Variable>();
  readonly requires = new Set<Unit>();
  /** The statements that run before all the others, such as `BEGIN` blocks. */
  readonly early: Statement[] = [];
  readonly names = new Set<string>();
  /** The calls outside all subs. */
  readonly sites: CallSite[] = [];
  readonly remarks: Remark[] = [];
  /** Its statements are a function in the output, which runs when the file is asked for. */
  isDeferred = false;
  /** It only defines things, so it does not matter when it runs. */
  isInert = false;

  /**
   * @param path Its place relative to the first file, without an extension.
   * @param keys The names that it is loaded by.
   */
  constructor(
    readonly source: Source,
    readonly path: string,
    readonly keys = new Set<string>(),
  ) {}

  get unit(): Unit {
    return this;
  }

  remark(
    type: Remark['type'],
    { start, end = start }: { start: number; end?: number },
    reason: string,
  ): void {
    const isSaid = this.remarks.some((each) => each.at === start && each.reason === reason);
    if (!isSaid) this.remarks.push({ at: start, end, type, reason });
  }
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

/** Where in the program something stands. */
export interface Position {
  routine?: Routine;
  unit: Unit;
  /** When the statement at the top of the file that it is in runs. */
  time: number;
}

export interface Mention extends Position {
  node: Expression;
  /** A write has none. */
  demand?: Demand;
  /** An assignment certainly comes before it. */
  isAfterWrite: boolean;
  /** So does a use that makes it a reference, or fails. */
  isAfterUse: boolean;
  /** And that use does so in the output too, where a read does not. */
  isAfterMaking?: boolean;
}

/**
 * An `item` is the variable of a loop or a block. A `match` is what `$1` is read from, and a `cursor` holds the
 * position of `//g`. An `outer` one belongs to the code around an `eval`.
 */
type Role =
  'lexical' | 'global' | 'parameter' | 'item' | 'self' | 'handle' | 'constant' | 'match' | 'cursor' | 'outer';

/** A loop or a `local` gives a package variable a value for a time. If no other sub can tell, it is a new one. */
export interface Shadow {
  global: Variable;
  /** `assigns` is `while (<FH>)`, which leaves nothing as it was. */
  how: 'aliases' | 'localizes' | 'assigns';
  isSeen?: boolean;
}

export class Variable extends Named {
  /** Of an array or a hash, the kind of its members. */
  kind: Kind = 0;
  origins: Origin[] = [];
  readonly mentions: Mention[] = [];
  /** Assignments to the whole variable, other than the one that declares it. */
  writes = 0;
  /** `\$x` or `\@x` is taken somewhere. */
  isReferenced = false;
  /** Something that the analysis cannot follow may write it. */
  isExposed = false;
  isTied = false;
  mayBeUnset = false;
  /** Its elements are assigned by index. */
  mayHaveGaps = false;
  /** A key that is worked out is looked up in it. */
  hasAnyKeys = false;
  /** The program looks at which members it has, so to make one by reading through it shows. */
  isSurveyed = false;
  /** The head of a loop declares it. */
  isOfLoop = false;
  /** Every value is made into this as it is assigned, since every use wants that. */
  coercion?: 'number' | 'text' | '@' | '%' | 'object';
  /** The statement that declares it in the output. Without one it is declared ahead of its use. */
  declaration?: Statement;
  /** Its first assignment outside all subs and branches, and when that runs. */
  firstAssignment?: { statement: Statement; time: number };
  /** When its declaration runs, if that is at the top of the file. */
  time?: number;
  /** It is declared at the top of the file, since something may need it before its own statement is reached. */
  isHoisted = false;
  /** It is a package variable that lives in the run-time's table. */
  isInTable = false;
  /** Its glob is assigned to, so it has to be looked up at each use. */
  isRebound = false;
  /** It is a `state` variable, and this is its first value. */
  state?: { initial?: Expression };
  shadow?: Shadow;
  /** The position of `//g` in it. */
  cursor?: Variable;
  /** Of a match: the one that it starts as. */
  startsAs?: Variable | 'caller';
  /** The block that it belongs to closes its handle, or destroys its objects, at the end. */
  isOwned = false;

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
    return this.isReferenced && this.sigil === '$' && this.role !== 'self' && !this.isInTable;
  }

  get reads(): Mention[] {
    return this.mentions.filter(({ demand }) => demand);
  }
}

export interface CallSite extends Position {
  node: Expression;
  /** `mention` only takes a reference, and `any` calls what the analysis cannot name. */
  type: 'sub' | 'method' | 'any' | 'mention' | 'callbacks';
  context: Context;
  /** The program's own subs that it may call, by name. */
  targets: Routine[];
  /** It will be inside a function of its own in the output, as the block of `map` is. */
  isInClosure: boolean;
  /** The variables that stand for package variables there. */
  shadows: readonly Variable[];
}

export function argumentsAt({ node }: CallSite): Expression[] {
  return flatten('args' in node ? (node.args ?? []) : []);
}

/** A sub, with or without a name. */
export class Routine extends Named implements Caller {
  /** The calls that it makes, and those that may reach it by name. */
  readonly sites: CallSite[] = [];
  readonly callers: CallSite[] = [];
  /** The expressions that give its result. A bare `return` is `undefined`. */
  readonly results: (Expression | undefined)[] = [];
  /** The conditions that are its result when they fail. */
  readonly failedTests: Expression[] = [];
  readonly contexts = new Set<Exclude<Context, 'tail'>>();
  /** Those of them from calls that cannot know which sub they reach. */
  readonly blindContexts = new Set<Exclude<Context, 'tail'>>();
  /** A reference to it is taken: only to give to a widget, or for anything. */
  escapes?: 'callback' | 'asked' | 'anywhere';
  /** It is in the run-time's table, to be found by its name. */
  isInTable = false;
  /** Another sub may take its place, so calls look it up. */
  isReplaceable = false;
  /** How its first parameter is passed in the output. */
  form: 'function' | 'method' | 'static' | 'constructor' = 'function';
  /** It is a function that its class must also offer as a method. */
  isForwarded = false;
  /** The variable that takes its first argument. */
  first?: Variable;
  /**
   * What it returns in the output. For `optional`, `undefined` is an empty list. A `marked` result says for
   * itself whether it is a list.
   */
  shape: 'void' | 'scalar' | 'optional' | 'list' | 'marked' = 'void';
  /** What a `list` comes to in scalar context. */
  inScalar: 'count' | 'last' = 'count';
  kind: Kind = 0;
  /** What it does depends on its context, and that is known only while the program runs. */
  asksContext = false;
  usesWantarray = false;
  /** It may write to the variables that it is passed. */
  changesArguments = false;
  /** Its last parameter is a hash, and every caller passes one. */
  takesHash = false;
  isComparator = false;
  isAsync = false;
  /** It reaches `MainLoop` itself. */
  runsMainLoop = false;
  /** A `next` or `last` leaves it, or a sub that it calls. */
  jumpsOut = false;
  /** It asks `caller`. */
  asksCaller = false;
  /** The first time at which it may be called, in the course of its file. */
  liveFrom = Infinity;
  /** The routine that it is written inside. */
  outer?: Routine;
  readonly states: Variable[] = [];

  constructor(
    name: string,
    scope: NameScope,
    readonly node: Node<'sub'>,
    readonly owner: Package,
  ) {
    super(name, scope);
  }

  get unit(): Unit {
    return this.scope.unit;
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
  /** Keyed with their sigils; that of a handle is `*`. */
  readonly globals = new Map<string, Variable>();
  /** The full names of what it imports, by its own. Variables have their sigils. */
  readonly imports = new Map<string, string>();
  /** Something may import or define names in it while the program runs. */
  hasLateNames = false;
  /** All that it has can be reached by name. */
  isOpen = false;

  parents: string[] = [];
  /** Those of them that no statement of the output adds. */
  readonly givenParents: string[] = [];
  /** What it imports from each module, for the run-time's table. */
  readonly importLists: { unit: Unit; module: string; names: string[] }[] = [];
  /** What each file declares with `use vars`, which the text of an `eval` may name too. */
  readonly variableLists: { unit: Unit; names: string[] }[] = [];
  /** The statements that say what it exports. */
  readonly exportLists: Statement[] = [];
  /** What it inherits from is settled while the program runs. */
  inheritsLate = false;
  isClass = false;
  /** A module that stays in Perl builds it as a class there, and its subs are called from there. */
  isBuiltInPerl = false;
  /** It uses a module that stays in Perl, which may call these subs by their names: nothing else does. */
  offeredToPerl?: Routine[];
  /** A statement of the program opens it. */
  isDefined = false;
  /** The name that `Construct` gives it, and the class that gets the factory. */
  factory?: { name: string; host: string };
  /** The operators of its `use overload`. */
  readonly overloads = new Set<string>();
}

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!map.has(key)) map.set(key, []);
  map.get(key)!.push(value);
}

/** `Foo::Bar::baz` as `Foo::Bar` and `baz`. */
export function splitName(name: string): [qualifier: string | undefined, bare: string] {
  const at = name.lastIndexOf('::');
  return at < 0
    ? [undefined, name]
    : [name.slice(0, at).replace(/^(main::|::)+(?=.)/, '') || 'main', name.slice(at + 2)];
}
