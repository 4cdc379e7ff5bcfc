// Which packages become classes, and which subs their methods and constructors.
import {
  contains,
  type Expression,
  isCall,
  isSub,
  type Node,
  type Statement,
  type TreeNode,
  unwrap,
} from '../syntax/tree.js';
import { append, type Package, type Program, type Routine, splitName, type Variable } from './model.js';
import { isWidgetClass, libraryClass, shortName } from './toolkit.js';

/** The library's widget class that a package descends from. */
export function widgetBase(program: Program, owner: Package): string | undefined {
  const base = program.ancestry(owner).at(-1)?.parents[0];
  return base && isWidgetClass(base) ? shortName(base) : undefined;
}

export function findClasses(program: Program): void {
  for (const name of program.usedAsClasses) {
    const used = program.packages.get(name);
    if (used?.isDefined) used.isClass = true;
  }
  for (const each of program.packages.values()) {
    if (each.parents.length) for (const member of program.ancestry(each)) member.isClass = true;
  }
  for (const each of program.packages.values()) {
    // Subs in a package of the library's are added to its class.
    const isForeign =
      libraryClass(each.name) !== undefined && each.name.includes('::') && !each.parents.length;
    if (isForeign) each.isClass = each.isDefined = false;
    if (each.isClass || isForeign)
      for (const [name, routine] of each.subs) append(program.methods, name, routine);
  }
}

/** The parts of a `new` that has the usual form. */
interface Construction {
  /** The statement that makes the object, and what it starts from: a hash, or a call of the parent's `new`. */
  statement: Statement;
  start: Node<'hash'> | Node<'method'>;
  self?: Variable;
  /** Statements that only find the class, bless the object or return it. */
  dropped: Set<Statement>;
}

/** The scalar that a statement gives a value with a plain `=`. */
function assignedScalar({ variableOf }: Program, e: Expression): Variable | undefined {
  if (e.type !== 'assign' || e.op) return undefined;
  const target = unwrap(e.target.type === 'declare' ? e.target.target : e.target);
  return target.type === 'variable' && target.sigil === '$' ? variableOf.get(target) : undefined;
}

function callsParentsNew(e: Expression, { parents }: Package): boolean {
  if (e.type !== 'method' || splitName(e.name)[1] !== 'new') return false;
  return e.name === 'SUPER::new' || (e.invocant.type === 'word' && e.invocant.name === parents[0]);
}

export function constructionIn(program: Program, routine: Routine): Construction | undefined {
  const { variableOf } = program;
  const { body } = routine.node;
  const last = body.statements.at(-1);
  /** The variables that hold the class. */
  const classes = new Set(routine.first && [routine.first]);
  const dropped = new Set<Statement>();
  let found: Omit<Construction, 'dropped'> | undefined;

  const holdsClass = (each: TreeNode): boolean => classes.has(variableOf.get(each)!);
  const isClass = (e: Expression): boolean => {
    const bare = unwrap(e);
    if (bare.type === 'logical') return isClass(bare.left) && isClass(bare.right);
    return isCall(bare, 'ref') ? isClass(bare.args[0]) : isCall(bare, '__PACKAGE__') || holdsClass(bare);
  };
  const unblessed = (e: Expression): Expression =>
    isCall(e, 'bless') && e.args[0] && (!e.args[1] || isClass(e.args[1])) ? unwrap(e.args[0]) : e;
  const isSelf = (e?: Expression): boolean =>
    e !== undefined && found?.self !== undefined && variableOf.get(unblessed(unwrap(e))) === found.self;
  const isBlessedLater = (variable?: Variable): boolean =>
    contains(
      body,
      (each) => isCall(each, 'bless') && variableOf.get(unwrap(each.args[0] ?? each)) === variable,
    );

  for (const statement of body.statements) {
    if (statement.type !== 'expression') continue;
    const e = statement.expression;
    const variable = assignedScalar(program, e);
    const hasValue = e.type === 'assign' || (e.type === 'return' && statement === last);
    const value = unwrap(hasValue ? (e.value ?? e) : e);
    const start = unblessed(value);
    const isParents = callsParentsNew(start, routine.owner);
    const isKept = variable ? !variable.writes : statement === last;
    if (variable && isClass(value)) {
      classes.add(variable);
      dropped.add(statement);
    } else if (!found && (start.type === 'hash' || isParents) && isKept) {
      if (isParents || start !== value || isBlessedLater(variable))
        found = { statement, start: start as Construction['start'], self: variable };
    } else if (isSelf(value) && (e.type !== 'assign' || variable === found?.self)) dropped.add(statement);
  }
  if (!found || routine.first?.sigil === '@') return undefined;

  const { statement: making, start } = found;
  const rest = body.statements.filter((statement) => !dropped.has(statement) && statement !== making);
  const isUnusual = (each: TreeNode): boolean =>
    isCall(each, 'bless') || holdsClass(each) || (each.type === 'return' && !isSelf(each.value));
  const isUsual =
    !rest.includes(last!) && !contains([rest, start.type === 'hash' ? start : start.args], isUnusual, isSub);
  return isUsual ? { ...found, dropped } : undefined;
}

/** A family of classes has constructors only if every `new` in it can be one. */
function findConstructors(program: Program): void {
  const families = new Map<Package, Routine[]>();
  for (const routine of program.methods.get('new') ?? [])
    append(families, program.ancestry(routine.owner).at(-1)!, routine);
  for (const [root, family] of families) {
    const fits = (routine: Routine): boolean => {
      const inherited = program.findMethod(program.packages.get(routine.owner.parents[0]), 'new');
      return (
        routine.form === 'static' &&
        constructionIn(program, routine)?.start.type === (inherited ? 'method' : 'hash')
      );
    };
    if (root.parents.length || !family.every(fits)) continue;
    for (const routine of family) {
      const { self } = constructionIn(program, routine)!;
      routine.form = 'constructor';
      if (self) self.role = 'self';
    }
  }
}

export function findMethods(program: Program): void {
  const called = new Set<string>();
  const onClass = new Set<Routine | undefined>();
  for (const { node } of program.methodSites) {
    const { name, invocant } = node as Node<'method'>;
    called.add(splitName(name)[1]);
    if (invocant.type === 'word' || isCall(invocant, '__PACKAGE__')) onClass.add(program.calleeOf.get(node));
  }
  for (const [name, routines] of program.methods) {
    for (const routine of routines) {
      const { first, owner } = routine;
      const firstName = first?.sigil === '$' ? first.name : '';
      const isNamed = program.spellsOut(name);
      const isMethod = called.has(name) || isNamed || name === 'Populate';
      const isStatic =
        /^(new|ClassInit)$/.test(name) || onClass.has(routine) || /^(class|proto|pkg)$/.test(firstName);
      const isFunction =
        routine.sites.length > 0 ||
        routine.escapes !== undefined ||
        !owner.isClass ||
        owner.exports.includes(name);
      if (isFunction) routine.isForwarded = called.has(name) || isNamed || !owner.isClass;
      else if (isMethod || isStatic || first) routine.form = isStatic ? 'static' : 'method';
      if (routine.form !== 'function' && first?.sigil === '$' && !first.writes) first.role = 'self';
    }
  }
  findConstructors(program);
}
