// Which subs become methods and constructors of classes.
import {
  contains,
  type Expression,
  isCall,
  isSub,
  type Node,
  type Statement,
  unwrap,
  walk,
} from '../syntax/tree.js';
import { type Package, type Program, type Routine, splitName, type Variable } from './model.js';
import { isWidgetClass } from './toolkit.js';

/** The library's widget class that a package descends from. */
export function widgetBase(program: Program, owner: Package): string | undefined {
  const base = program.ancestry(owner).at(-1)?.parents[0];
  return base && isWidgetClass(base) ? base.replace(/^Tk::/, '') : undefined;
}

/** The parts of a `new` that has the usual form. */
export interface Construction {
  /** The statement that makes the object, and what it starts from: a hash, or a call of the parent's `new`. */
  statement: Statement;
  start: Node<'hash'> | Node<'method'>;
  self?: Variable;
  /** Statements that only find the class, bless the object or return it. */
  dropped: Set<Statement>;
}

export function constructionIn(program: Program, routine: Routine): Construction | undefined {
  const { variableOf } = program;
  const { statements } = routine.node.body;
  const classes = new Set([routine.first]);
  const dropped = new Set<Statement>();
  let found: Omit<Construction, 'dropped'> | undefined;
  const isClass = (e: Expression): boolean => {
    const bare = unwrap(e);
    if (bare.type === 'logical') return isClass(bare.left) && isClass(bare.right);
    return isCall(bare, 'ref')
      ? isClass(bare.args[0])
      : isCall(bare, '__PACKAGE__') || classes.has(variableOf.get(bare) ?? null!);
  };
  const unblessed = (e: Expression): Expression =>
    isCall(e, 'bless') && e.args[0] && (!e.args[1] || isClass(e.args[1])) ? unwrap(e.args[0]) : e;
  const isSelf = (e?: Expression): boolean =>
    e !== undefined && variableOf.get(unblessed(unwrap(e))) === (found?.self ?? null);

  for (const statement of statements) {
    if (statement.type !== 'expression') continue;
    const e = statement.expression;
    const isLast = statement === statements.at(-1);
    const target =
      e.type === 'assign' && !e.op
        ? unwrap(e.target.type === 'declare' ? e.target.target : e.target)
        : undefined;
    const variable = target?.type === 'variable' && target.sigil === '$' ? variableOf.get(target) : undefined;
    const value = unwrap(
      (e.type === 'assign' ? e.value : e.type === 'return' && isLast ? e.value : undefined) ?? e,
    );
    const start = unblessed(value);
    const isParents =
      start.type === 'method' &&
      splitName(start.name)[1] === 'new' &&
      (start.name === 'SUPER::new' ||
        (start.invocant.type === 'word' && start.invocant.name === routine.owner.parents[0]));
    if (variable && isClass(value)) {
      classes.add(variable);
      dropped.add(statement);
    } else if (!found && (start.type === 'hash' || isParents) && (variable ? !variable.writes : isLast)) {
      const isBlessed =
        isParents ||
        start !== value ||
        contains(
          routine.node.body,
          (each) =>
            isCall(each as Expression, 'bless') &&
            variableOf.get(unwrap((each as Node<'call'>).args[0] ?? each)) === variable,
        );
      if (isBlessed) found = { statement, start: start as Construction['start'], self: variable };
    } else if (isSelf(value) && (e.type !== 'assign' || variable === found?.self)) dropped.add(statement);
  }
  if (!found || routine.first?.sigil === '@') return undefined;

  const last = statements.at(-1)!;
  let isPlain = dropped.has(last) || last === found.statement;
  const check = (each: Expression | Statement): void => {
    const isOtherUse =
      isCall(each as Expression, 'bless') || classes.has(variableOf.get(each as Expression) ?? null!);
    if (isOtherUse || (each.type === 'return' && !isSelf(each.value))) isPlain = false;
  };
  const rest = statements.filter((statement) => !dropped.has(statement) && statement !== found.statement);
  walk([rest, found.start.type === 'hash' ? found.start : found.start.args], check, isSub);
  return isPlain ? { ...found, dropped } : undefined;
}

/** A family of classes has constructors only if every `new` in it can be one. */
function findConstructors(program: Program): void {
  const families = new Map<Package, Routine[]>();
  for (const routine of program.methods.get('new') ?? []) {
    const root = program.ancestry(routine.owner).at(-1)!;
    families.set(root, [...(families.get(root) ?? []), routine]);
  }
  for (const [root, family] of families) {
    const fits = (routine: Routine): boolean => {
      const inherited = program.findMethod(program.packages.get(routine.owner.parents[0]), 'new');
      const start = routine.form === 'static' && constructionIn(program, routine)?.start;
      return Boolean(start) && (start as Expression).type === (inherited ? 'method' : 'hash');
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
      const isNamed = program.strings.has(name) || program.strings.has(`-${name}`);
      const isMethod =
        called.has(name) || isNamed || name === 'Populate' || /^(self|this|class)$/.test(firstName);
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
