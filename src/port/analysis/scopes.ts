// Perl's scopes while a file is being walked: which variable a name means.
import { ANY, HANDLE } from '../../perl/value-kinds.js';
import { DEFAULT_PRAGMAS } from '../syntax/parser.js';
import type { Block, Expression, Node, Pragmas, Sigil, Statement } from '../syntax/syntax-tree.js';
import type { MatchFlow } from './match-flow.js';
import {
  type CallSite,
  type Context,
  type Demand,
  NameScope,
  type Origin,
  type Package,
  type Position,
  type Routine,
  type Shadow,
  splitName,
  type Unit,
  Variable,
} from './model.js';
import type { Program } from './program.js';
import { ENGLISH, isPerlsOwn } from './special-variables.js';

export class Scope {
  readonly variables = new Map<string, Variable>();
  /** The variables that stand for package variables here. */
  readonly shadows = new Map<Variable, Variable>();
  /** Those that certainly have a value here, and those that certainly hold a reference. */
  readonly assigned = new Set<Variable>();
  readonly used = new Set<Variable>();
  readonly made = new Set<Variable>();
  /** The statement of this scope that is being walked. */
  statement!: Statement;
  /** The variable that holds its latest match. */
  match?: Variable;
  /** It is the body of a loop, which this statement is. */
  loop?: { statement: Statement; names: NameScope };

  constructor(
    readonly names: NameScope,
    readonly routine?: Routine,
    readonly parent?: Scope,
  ) {}

  /** The enclosing scope, if that is in the same sub. */
  get inSameSub(): Scope | undefined {
    return this.parent?.routine === this.routine ? this.parent : undefined;
  }

  /** The enclosing scope, if that has certainly run up to here. */
  get enclosing(): Scope | undefined {
    return this.routine?.name ? this.inSameSub : this.parent;
  }
}

export class Scopes {
  scope: Scope;
  pragmas: Pragmas = DEFAULT_PRAGMAS;
  /** When the statement at the top of the file that is being walked runs. */
  time = 0;
  isInClosure = false;
  /** How many conditions stand between the start of the scope and here. */
  uncertainty = 0;
  /** The labels of the loops around here in the same sub. */
  loops: (string | undefined)[] = [];

  constructor(
    readonly program: Program,
    readonly unit: Unit,
  ) {
    this.scope = new Scope(unit.scope);
  }

  get names(): NameScope {
    return this.scope.names;
  }

  get routine(): Routine | undefined {
    return this.scope.routine;
  }

  /** The statement that declarations within an expression go before. */
  get statement(): Statement {
    return this.scope.statement;
  }

  get package(): Package {
    return this.program.package(this.pragmas.package, this.unit);
  }

  get position(): Position {
    return { routine: this.routine, unit: this.unit, time: this.time };
  }

  get isAtTop(): boolean {
    return this.names === this.unit.scope && !this.uncertainty;
  }

  /** @param how `open` is a scope in Perl that has no block in the output. A sub has one of its own. */
  within(how: 'block' | 'open' | 'closure' | Routine, body: () => void): void {
    const { scope: outer, isInClosure, uncertainty, pragmas, loops } = this;
    const routine = typeof how === 'string' ? undefined : how;
    const names =
      how === 'open' ? outer.names : new NameScope(this.unit, routine?.name ? this.unit.scope : outer.names);
    this.scope = new Scope(names, routine ?? outer.routine, outer);
    this.scope.statement = outer.statement;
    this.isInClosure = !routine && (isInClosure || how === 'closure');
    if (routine) this.loops = [];
    if (how !== 'open') this.uncertainty = 0;
    body();
    Object.assign(this, { scope: outer, isInClosure, uncertainty, pragmas, loops });
  }

  perhaps(body: () => void): void {
    this.uncertainty++;
    body();
    this.uncertainty--;
  }

  create(sigil: Sigil, name: string, role: Variable['role'], scope = this.names): Variable {
    const variable = new Variable(
      sigil,
      name,
      role,
      scope,
      scope === this.unit.scope ? undefined : this.routine,
    );
    this.program.variables.push(variable);
    return variable;
  }

  declare(target: Pick<Node<'variable'>, 'sigil' | 'name'>, role: Variable['role']): Variable {
    const variable = this.create(target.sigil, target.name, role);
    this.scope.variables.set(target.sigil + target.name, variable);
    if (role !== 'lexical') this.markAssigned(variable);
    return variable;
  }

  /** Makes a variable that stands for a package variable until the scope ends. */
  shadow(global: Variable, how: Shadow['how'], role: Variable['role']): Variable {
    const variable = this.create(global.sigil, global.name, role);
    variable.shadow = { global, how };
    this.scope.shadows.set(global, variable);
    if (role !== 'lexical') this.markAssigned(variable);
    return variable;
  }

  get shadows(): Variable[] {
    const all: Variable[] = [];
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.inSameSub)
      all.push(...scope.shadows.values());
    return all;
  }

  markAssigned(variable: Variable): void {
    if (!this.uncertainty) this.scope.assigned.add(variable);
  }

  global(sigil: Sigil | '*', fullName: string): Variable {
    const { program, unit } = this;
    const [qualifier, bare] = splitName(fullName);
    const home = program.package(
      qualifier ?? (/^(_|STD(IN|OUT|ERR)|ARGV(OUT)?)$/.test(bare) ? 'main' : this.pragmas.package),
      unit,
    );
    const [from, name] = splitName(home.imports.get(sigil + bare) ?? bare);
    const owner = from ? program.package(from, unit) : home;
    if (!owner.globals.has(sigil + name)) {
      const isHandle = sigil === '*';
      const variable = new Variable(
        isHandle ? '$' : sigil,
        name,
        isHandle ? 'handle' : 'global',
        unit.scope,
        undefined,
        owner,
      );
      if (isHandle) variable.origins.push({ kind: HANDLE });
      if (program.isLibrary) variable.origins.push({ kind: ANY });
      owner.globals.set(sigil + name, variable);
      program.variables.push(variable);
    }
    return owner.globals.get(sigil + name)!;
  }

  lexical(name: string): Variable | undefined {
    for (
      let scope: Scope | undefined = this.scope;
      scope;
      scope = name === '@_' ? scope.inSameSub : scope.parent
    ) {
      const found = scope.variables.get(name);
      if (found) return found;
    }
    return undefined;
  }

  /** The lexicals that can be seen here, by their names. */
  get visible(): Map<string, Variable> {
    const all = new Map<string, Variable>();
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.parent)
      for (const name of scope.variables.keys()) if (this.lexical(name)) all.set(name, this.lexical(name)!);
    return all;
  }

  /** The variable that a name means, apart from loops and `local`. Perl's own have none. */
  named(target: Node<'variable'>): Variable | undefined {
    const lexical = this.lexical(target.sigil + target.name);
    if (lexical) return lexical;
    if (this.program.features.has('use English'))
      target.name = ENGLISH.get(target.name.replace(/^(main)?::/, '')) ?? target.name;
    return isPerlsOwn(target) ? undefined : this.global(target.sigil, target.name);
  }

  find(target: Node<'variable'>): Variable | undefined {
    const found = this.named(target);
    if (found?.role !== 'global') return found;
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.inSameSub)
      if (scope.shadows.has(found)) return scope.shadows.get(found);
    return found;
  }

  /** @param demand A write has none. */
  mention(at: Expression, variable: Variable, demand?: Demand): void {
    let [isAfterWrite, isAfterUse, isAfterMaking] = [false, false, false];
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.enclosing) {
      isAfterWrite ||= scope.assigned.has(variable);
      isAfterUse ||= scope.used.has(variable);
      isAfterMaking ||= scope.made.has(variable);
    }
    const mention = { ...this.position, node: at, demand, isAfterWrite, isAfterUse, isAfterMaking };
    this.program.variableOf.set(at, variable);
    this.program.mentionOf.set(at, mention);
    variable.mentionedIn.add(this.names);
    variable.mentions.push(mention);
    if (!this.uncertainty && (demand === '@' || demand === '%' || demand === 'object'))
      this.scope.used.add(variable);
    if (!this.uncertainty && demand === 'object') this.scope.made.add(variable);
  }

  site(at: Expression, type: CallSite['type'], context: Context, targets: Routine[] = []): CallSite {
    const site = {
      ...this.position,
      node: at,
      type,
      context,
      targets,
      isInClosure: this.isInClosure,
      shadows: this.shadows,
    };
    (this.routine ?? this.unit).sites.push(site);
    this.program.sites.push(site);
    if (type !== 'mention') this.program.siteOf.set(at, site);
    return site;
  }
}

/** The walk itself, for the rules that are kept in other files. */
export interface Resolver extends Scopes {
  readonly matches: MatchFlow;
  visit(expression: Expression, context: Context, demand?: Demand): void;
  all(expressions: readonly Expression[], context: Context, demand?: Demand): void;
  /** Walks a block in a scope of its own. The last statement gives its value. */
  block(block: Block, context: Context, how?: 'block' | 'open' | 'closure', opening?: () => void): void;
  sub(sub: Node<'sub'>): Routine;
  write(target: Expression, origin: Origin): void;
}
