// A script and its own modules as a whole: the tables that the passes fill in.
import type { Block, Expression, Node, Pragmas, Statement, TreeNode } from '../syntax/syntax-tree.js';
import { type CallSite, Package, type Routine, type Unit, type Variable } from './model.js';

/** The methods that Perl or the toolkit calls, with no call in the program. */
export const CALLED_FOR_US = /^([A-Z]+|Populate|ClassInit|InitObject|import)$/;

/** A place where a name may be used as a reference. */
export interface SymbolicUse {
  node: Expression;
  operand: Expression;
  sigil: '$' | '@' | '%' | '&' | '*';
  pragmas: Pragmas;
  /** A name is allowed there even under `strict`. */
  isExempt?: boolean;
  /** A glob is given this. */
  assigned?: Expression;
}

/** The lexicals that an `eval` can see. */
export interface EvalScope {
  /** Stands for the `$1` that the text may read. */
  match: Expression;
  variables: Map<string, Variable>;
  pragmas: Pragmas;
}

export class Program {
  readonly units: Unit[] = [];
  readonly packages = new Map<string, Package>();
  readonly variables: Variable[] = [];
  readonly routines = new Map<Node<'sub'>, Routine>();
  /** The classes that `Construct` is called for, by the name that it is given. */
  readonly factories = new Map<string, Package>();
  /** The subs that may be called as methods, by name. */
  readonly methods = new Map<string, Routine[]>();
  /** All the modules that it names, with where each is. */
  readonly modules = new Map<string, 'own' | 'standard' | 'toolkit' | 'perl' | 'missing'>();
  /** The packages that live in Perl. */
  readonly foreignPackages = new Set<string>();
  /** Of the functions that are imported from there, by full name. */
  readonly foreignPrototypes = new Map<string, string>();

  /** For a match, and for `$1` and its like, the variable is the one that holds the match. */
  readonly variableOf = new Map<TreeNode, Variable>();
  /** The match that the body of a `while (//g)`, or the replacement of a substitution, is given. */
  readonly givenMatchOf = new Map<Expression, Variable>();
  /** The matches whose failure must leave the earlier match as it is. */
  readonly keepingMatches = new Set<Expression>();
  /** The match that a call hands to a sub that reads `$1`. */
  readonly passedMatchOf = new Map<Expression, Variable>();
  readonly calleeOf = new Map<TreeNode, Routine>();
  readonly siteOf = new Map<Expression, CallSite>();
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
  /** The statements that run before the rest of their file. */
  readonly early = new Set<Statement>();
  /** Calls whose arguments the callee may write to. */
  readonly aliasingCalls = new Set<Expression>();
  /** Each `$$x` that is an argument. Perl takes that as a place, so `$x` may be undefined even under `strict`. */
  readonly passedReferents = new Set<Expression>();
  /** The targets of assignments that have been walked. */
  readonly walkedTargets = new Set<Expression>();
  readonly mentionOf = new Map<Expression, Variable['mentions'][number]>();
  /** What the variable of a loop that stands for a package variable runs over. */
  readonly listOf = new Map<Variable, { list: Expression; expose(): void }>();
  /** The mentions of variables as file handles, with the function of each. */
  readonly handleUses = new Map<Expression, string>();
  /** The package that each `bless` is in. */
  readonly blessedIn = new Map<Node<'call'>, string>();
  /** The files that the output of each imports, in order. */
  imports = new Map<Unit, Set<Unit>>();
  /** The operations under `use integer`. */
  readonly integerOperations = new Set<Expression>();
  /** Each `++` and `--` whose value is used. */
  readonly usedSteps = new Set<Expression>();
  /** The packages that have variables of the environment as their own. */
  readonly environmentUsers = new Set<Package>();
  /** The objects with a `DESTROY` that go out of sight, and the statements after which one may be unowned. */
  readonly escapingValues = new Set<Expression>();
  readonly releasingStatements = new Set<Statement>();
  /** The variables that are tested for equality, which the compiler must not take as one fixed value. */
  readonly comparedVariables = new Set<Variable | undefined>();
  /** The names of all the methods that it calls. */
  readonly methodNames = new Set<string>();
  readonly evalScopes = new Map<Expression, EvalScope>();
  readonly symbolicUses: SymbolicUse[] = [];
  /** Those of them where the operand may indeed be a name. */
  readonly symbolic = new Set<Expression>();
  /** Those where the operand is somewhere given a number or plain text, which then names an array or a hash. */
  readonly misused = new Set<Expression>();

  /** The names that stand before an arrow, or that `bless` is given. */
  readonly usedAsClasses = new Set<string>();
  readonly sites: CallSite[] = [];
  /** Every piece of constant text, since any may name a method. */
  readonly strings = new Set<string>();
  /** Constant keys behind an arrow, with the expressions that they are looked up in. */
  readonly fieldUses = new Map<string, Expression[]>();
  /** The constant keys whose presence or truth is asked about. */
  readonly testedKeys = new Set<string>();
  /** Every value that is stored under a constant key, or follows such text in a list. */
  readonly stores: { key?: string; root?: Variable; value: Expression; statement: Statement; unit: Unit }[] =
    [];
  /** The functions and punctuation variables that it uses, and with `=` after them those that it sets. */
  readonly features = new Set<string>();
  /** The names of subs that may change their arguments. `''` stands for those that are called by reference. */
  readonly changers = new Set<string>();
  /** What the name of a sub that is defined while the program runs may look like, and where it may go. */
  readonly lateNames: { fits: (name: string) => boolean; owners: Package[] }[] = [];

  /** The first file is a module, so anything may call its subs. */
  isLibrary = false;
  /** It is the text of an `eval`, and all else is reached through the run-time's table. */
  isFragment = false;
  /** It runs Perl that the converter has not seen. */
  isOpenWorld = false;
  /** All whole numbers are to keep 64 bits. */
  isExact = false;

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

  /** Whether a call that does not name it may reach it as a method. */
  isFoundByName({ name, owner }: Routine): boolean {
    if (!owner.isClass && !this.methods.get(name)?.length) return false;
    return (
      CALLED_FOR_US.test(name) || this.spellsOut(name) || this.features.has('->$method') || this.isOpenWorld
    );
  }

  /** Whether only its own, known callers can reach it. */
  isPrivate(routine: Routine): boolean {
    const { escapes, isInTable, isForwarded, owner } = routine;
    return !(
      escapes ||
      isInTable ||
      isForwarded ||
      [...this.factories.values()].some((made) => this.ancestry(made).includes(owner)) ||
      owner.factory ||
      this.isLibrary ||
      this.isFoundByName(routine)
    );
  }

  /** The text of a word that names no sub, constant or file handle. */
  barewordIn(e: Expression): string | undefined {
    return e.type === 'word' && !this.variableOf.has(e) && !this.calleeOf.has(e) ? e.name : undefined;
  }

  package(name: string, unit: Unit): Package {
    const full = name.replace(/^(main::|::)+(?=.)/, '') || 'main';
    if (!this.packages.has(full)) this.packages.set(full, new Package(full, unit.scope));
    return this.packages.get(full)!;
  }

  /** A package and those that it inherits from, as far as they are the program's own. */
  ancestry(start: Package | undefined, found = new Set<Package>()): Package[] {
    if (start && !found.has(start)) {
      found.add(start);
      for (const parent of start.parents.map((name) => this.packages.get(name)))
        if (parent?.isDefined) this.ancestry(parent, found);
    }
    return [...found];
  }

  findMethod(start: Package | undefined, name: string): Routine | undefined {
    return this.ancestry(start)
      .find((each) => each.subs.has(name))
      ?.subs.get(name);
  }
}
