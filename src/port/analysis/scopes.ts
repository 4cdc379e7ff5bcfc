// Perl's scopes while a file is being walked: which variable a name means, and which match `$1` does.
import type { Block, Expression, Node, Sigil, Statement } from '../syntax/tree.js';
import { ANY, OBJECT } from './kind.js';
import { ENGLISH, KNOWN_MODULES } from './library.js';
import {
  type Activity,
  append,
  type Context,
  NameScope,
  type Origin,
  type Package,
  type Program,
  type Routine,
  splitName,
  type Unit,
  Variable,
} from './model.js';

interface Match {
  node: Expression;
  statement: Statement;
  hasGroups: boolean;
}

class Scope {
  readonly variables = new Map<string, Variable>();
  /** Those that certainly have a value here. */
  readonly assigned = new Set<Variable>();
  /** The matches of the last statement that had one, and of the last that had one with groups. */
  matches: Match[] = [];
  matchesWithGroups: Match[] = [];
  capture?: Variable;
  /** `capture` is given, as in a substitution, and is not to be reused for later matches. */
  isCaptureGiven = false;

  constructor(
    readonly names: NameScope,
    readonly parent?: Scope,
    /** It is the body of a named sub, which may run at any time. */
    readonly isDetached = false,
  ) {}

  /** The enclosing scope, if that has certainly run up to here. */
  get enclosing(): Scope | undefined {
    return this.isDetached ? undefined : this.parent;
  }
}

export class Scopes {
  #scope: Scope;
  package: Package;
  routine?: Routine;
  /** The statement that declarations within an expression go before. */
  statement!: Statement;
  topStatement!: Statement;
  isInClosure = false;
  /** How many conditions stand between the start of the scope and here. */
  uncertainty = 0;
  /** What has been visited, since `$h{f()} += 1` is both read and written. */
  readonly resolved = new Set<Expression>();
  /** The variables of the enclosing loops that stand for package variables. */
  readonly shadowing: Variable[] = [];

  constructor(
    readonly program: Program,
    readonly unit: Unit,
  ) {
    this.#scope = new Scope(unit.scope);
    this.package = program.package('main', unit);
  }

  get names(): NameScope {
    return this.#scope.names;
  }

  get activity(): Activity {
    return (this.routine ?? this.unit).activity;
  }

  get isAtTop(): boolean {
    return this.names === this.unit.scope && !this.uncertainty;
  }

  /** @param how `open` is a scope in Perl that has no block in the output. */
  within(how: 'block' | 'open' | 'closure' | 'detached', body: () => void): void {
    const { statement, isInClosure, uncertainty, package: owner } = this;
    const outer = this.#scope;
    const parent = how === 'detached' ? this.unit.scope : outer.names;
    const names = how === 'open' ? outer.names : new NameScope(this.unit, parent);
    this.#scope = new Scope(names, outer, how === 'detached');
    this.isInClosure ||= how === 'closure';
    if (how !== 'open') this.uncertainty = 0;
    body();
    this.#scope = outer;
    Object.assign(this, { statement, isInClosure, uncertainty, package: owner });
  }

  perhaps(body: () => void): void {
    this.uncertainty++;
    body();
    this.uncertainty--;
  }

  create(sigil: Sigil, name: string, role: Variable['role'], scope = this.names): Variable {
    const routine = scope === this.unit.scope ? undefined : this.routine;
    const variable = new Variable(sigil, name, role, scope, routine);
    this.program.variables.push(variable);
    return variable;
  }

  declare(target: Pick<Node<'variable'>, 'sigil' | 'name'>, role: Variable['role']): Variable {
    const variable = this.create(target.sigil, target.name, role);
    this.alias(target.sigil + target.name, variable);
    if (role !== 'lexical') this.markAssigned(variable);
    return variable;
  }

  alias(name: string, variable: Variable): void {
    this.#scope.variables.set(name, variable);
  }

  markAssigned(variable: Variable): void {
    if (!this.uncertainty) this.#scope.assigned.add(variable);
  }

  global(sigil: Sigil | '*', fullName: string): Variable {
    const [qualifier, name] = splitName(fullName);
    const home = qualifier ? this.program.package(qualifier, this.unit) : this.package;
    const owner =
      name === '_' ? this.program.package('main', this.unit) : (home.imports.get(sigil + name) ?? home);
    if (!owner.globals.has(sigil + name)) {
      const isHandle = sigil === '*';
      const variable = new Variable(
        isHandle ? '$' : sigil,
        name,
        isHandle ? 'handle' : 'global',
        this.unit.scope,
        undefined,
        owner,
      );
      if (isHandle) variable.origins.push({ kind: OBJECT });
      if (this.program.isLibrary) variable.origins.push({ kind: ANY });
      owner.globals.set(sigil + name, variable);
      this.program.variables.push(variable);
    }
    return owner.globals.get(sigil + name)!;
  }

  lexical(name: string): Variable | undefined {
    for (let scope: Scope | undefined = this.#scope; scope; scope = scope.parent) {
      const found = scope.variables.get(name);
      // A named sub does not see the `$_` of a loop that it is written in.
      if (found || (scope.isDetached && name === '$_')) return found;
    }
    return undefined;
  }

  /** The variable that a name means. Perl's and the modules' own have none. */
  find(target: Node<'variable'>): Variable | undefined {
    const { sigil } = target;
    if (this.unit.modules.has('English') && !this.lexical(sigil + target.name))
      target.name = ENGLISH.get(target.name) ?? target.name;
    const lexical = this.lexical(sigil + target.name);
    if (lexical) return lexical;
    const [qualifier, name] = splitName(target.name);
    const isModules =
      qualifier !== undefined &&
      !this.program.packages.get(qualifier)?.isDefined &&
      (KNOWN_MODULES.has(qualifier) || qualifier.startsWith('Tk::') || this.unit.modules.has(qualifier));
    const isImported =
      (this.unit.modules.has('FindBin') && /^(Real)?(Bin|Script)$/.test(name)) ||
      (this.unit.modules.has('Config') && sigil + name === '%Config');
    const isPerls = !/^[A-Za-z_]/.test(name) || /^(@ARGV|%ENV|%SIG|[@%]INC|@_|\$ARGV)$/.test(sigil + name);
    return isModules || isImported || isPerls ? undefined : this.global(sigil, target.name);
  }

  mention(at: Expression, variable: Variable, isWrite = false): void {
    let isAfterWrite = false;
    for (let scope: Scope | undefined = this.#scope; scope && !isAfterWrite; scope = scope.enclosing)
      isAfterWrite = scope.assigned.has(variable);
    this.program.variableOf.set(at, variable);
    variable.mentionedIn.add(this.names);
    variable.mentions.push({
      routine: this.routine,
      statement: this.topStatement,
      unit: this.unit,
      isWrite,
      isAfterWrite,
    });
  }

  noteMatch(node: Expression, hasGroups: boolean): void {
    const scope = this.#scope;
    const match = { node, statement: this.statement, hasGroups };
    const extended = (matches: Match[]): Match[] =>
      matches[0]?.statement === this.statement ? [...matches, match] : [match];
    scope.matches = extended(scope.matches);
    if (hasGroups) scope.matchesWithGroups = extended(scope.matchesWithGroups);
  }

  #createMatch(role: 'item' | 'capture', scope: Scope): Variable {
    const capture = this.create('$', 'match', role, scope.names);
    capture.holdsMatch = true;
    scope.capture = capture;
    scope.isCaptureGiven = role === 'item';
    return capture;
  }

  /** Starts a scope's `$1` off with a match that the output has in a parameter. */
  giveCapture(node: Expression): Variable {
    const capture = this.#createMatch('item', this.#scope);
    this.program.matchParameterOf.set(node, capture);
    return capture;
  }

  /** The variable that holds the match that `$1`, or `$&`, refers to. */
  capture(needsGroups: boolean, at: number, from = this.#scope): Variable | undefined {
    for (let scope: Scope | undefined = from; scope; scope = scope.enclosing) {
      const matches = needsGroups ? scope.matchesWithGroups : scope.matches;
      if (!matches.length && scope.isCaptureGiven) return scope.capture;
      if (!matches.length) continue;
      const { statement } = matches[0];
      let capture = scope.isCaptureGiven ? undefined : scope.capture;
      if (!capture) {
        capture = this.#createMatch('capture', scope);
        append(this.program.declaredAhead, statement, capture);
      }
      for (const { node } of matches) this.program.variableOf.set(node, capture);
      const mayHaveFailed =
        statement.type === 'if' && statement.branches[0].test.type !== 'unary' && at >= statement.end;
      if (mayHaveFailed && scope.enclosing) {
        capture.outerMatch = this.capture(needsGroups, at, scope.enclosing);
        capture.outerMatch?.mentionedIn.add(this.names);
      }
      return capture;
    }
    return undefined;
  }
}

/** The walk itself, for the rules that are kept in other files. */
export interface Resolver extends Scopes {
  /** The `while (//g)` loops that are open, for `pos`. */
  readonly scans: readonly { subject?: Variable; capture: Variable }[];
  visit(expression: Expression, context: Context): void;
  all(expressions: readonly Expression[], context: Context): void;
  /** The last statement gives the block's value. */
  statements(block: Block, context: Context): void;
  sub(sub: Node<'sub'>): void;
  write(target: Expression, origin: Origin): void;
  /** Declares the variables of a loop for the time that `body` runs. */
  iterate(item: Expression, list: Expression, body: () => void): Variable[];
  /** Gives a variable somewhere to keep the position of `//g`. */
  needCursor(subject: Expression): void;
}
