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
} from '../syntax/syntax-tree.js';
import { isWidgetClass, libraryClass, shortName } from '../toolkit/widget-facts.js';
import type { Dispatch } from './method-targets.js';
import { append, type Package, type Routine, splitName, type Variable } from './model.js';
import type { Program } from './program.js';

/** The library's widget class that a package descends from. */
export function widgetBase(program: Program, owner: Package): string | undefined {
  const bases = program
    .ancestry(owner)
    .flatMap(({ parents }) => parents)
    .filter(isWidgetClass);
  const base = bases.find((name) => name !== 'Tk::Widget') ?? bases[0];
  return base && shortName(base);
}

/** Whether the subs of a package are added to one of the library's classes. */
export function extendsLibrary({ name, parents }: Package): boolean {
  return (libraryClass(name) !== undefined || /^Tk(::Wm|::Derived)?$/.test(name)) && !parents.length;
}

export function findClasses(program: Program): void {
  if (program.isFragment) return program.packages.forEach((each) => (each.isClass = false));
  for (const name of program.usedAsClasses) {
    const used = program.packages.get(name);
    if (used?.isDefined) used.isClass = true;
  }
  for (const each of program.packages.values()) {
    const looksLikeClass =
      each.name !== 'main' &&
      [...each.subs.values()].some(
        ({ name, node }) => name === 'new' || /^(self|class)$/.test(node.signature?.[0]?.target.name ?? ''),
      );
    if (each.parents.length || looksLikeClass)
      for (const member of program.ancestry(each)) member.isClass = true;
  }
  for (const each of program.packages.values()) {
    if (extendsLibrary(each)) each.isClass = each.isDefined = false;
    each.isBuiltInPerl &&= !each.factory && !each.parents.length;
    if (each.isBuiltInPerl) each.isClass = false;
    each.inheritsLate ||=
      each.parents.length > 1 ||
      each.parents.some((name) => {
        const parent = program.packages.get(name);
        return !libraryClass(name) && (!parent?.isDefined || parent.isBuiltInPerl);
      });
    if (each.isClass || extendsLibrary(each))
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

  const hasHeirs = program.classes.some((each) => each.parents.includes(routine.owner.name));
  const holdsClass = (each: TreeNode): boolean => classes.has(variableOf.get(each)!);
  const isClass = (e: Expression): boolean => {
    const bare = unwrap(e);
    if (bare.type === 'logical') return isClass(bare.left) && isClass(bare.right);
    return isCall(bare, 'ref') ? isClass(bare.args[0]) : holdsClass(bare);
  };
  const unblessed = (e: Expression): Expression =>
    isCall(e, 'bless') && e.args[0] && (e.args[1] ? isClass(e.args[1]) : !hasHeirs) ? unwrap(e.args[0]) : e;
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
    const isKept = variable
      ? !variable.writes &&
        !variable.isReferenced &&
        !variable.isExposed &&
        /^(lexical|self)$/.test(variable.role)
      : statement === last && e.type !== 'assign';
    if (variable && isClass(value) && !found) {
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
  // JavaScript has no `this` until the parent has made it.
  const isUsual =
    !rest.includes(last!) &&
    !contains(
      rest.filter((each) => each.start < making.start),
      ({ type }) => type === 'return',
    ) &&
    !contains([rest, start.type === 'hash' ? start : start.args], isUnusual, isSub);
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
        routine.callers.every(
          ({ node }) =>
            !(node as Node<'method'>).name.includes('::') ||
            constructionIn(program, program.siteOf.get(node)!.routine ?? routine)?.start === node,
        ) &&
        constructionIn(program, routine)?.start.type === (inherited ? 'method' : 'hash')
      );
    };
    const relatives = program.classes.filter((each) => program.ancestry(each).includes(root));
    const isPlain = relatives.every(
      ({ inheritsLate, subs }) => !inheritsLate && !subs.has('DESTROY') && !subs.has('AUTOLOAD'),
    );
    if (root.parents.length || !isPlain || program.isOpenWorld || !family.every(fits)) continue;
    for (const routine of family) {
      const { self } = constructionIn(program, routine)!;
      routine.form = 'constructor';
      if (self) self.role = 'self';
    }
  }
}

/** Whether a variable is used for nothing but to say which class is meant. */
function onlyNamesClass(program: Program, routine: Routine): boolean {
  const allowed = new Set<TreeNode>();
  contains(routine.node.body, (found) => {
    if (found.type === 'method') allowed.add(unwrap(found.invocant));
    if (isCall(found, 'bless') && found.args[1]) allowed.add(unwrap(found.args[1]));
    if (found.type === 'logical' && isCall(unwrap(found.left), 'ref'))
      allowed.add(unwrap((unwrap(found.left) as Node<'call'>).args[0])).add(unwrap(found.right));
    return false;
  });
  return (routine.first?.mentions ?? []).every(({ node }) => allowed.has(node));
}

export function findMethods(program: Program, dispatch: Dispatch): void {
  const isOnClass = ({ node, routine }: Routine['callers'][number]): boolean => {
    if (node.type !== 'method') return false;
    const { invocant } = node;
    const holder = program.variableOf.get(unwrap(invocant));
    return (
      dispatch.classNamedBy(invocant) !== undefined ||
      (holder !== undefined && holder === routine?.first && routine.name === 'new')
    );
  };
  const called = new Set(
    program.sites.flatMap(({ node, type }) =>
      type === 'method' ? splitName((node as Node<'method'>).name)[1] : [],
    ),
  );
  for (const [name, routines] of program.methods) {
    for (const routine of routines) {
      const { first, owner, callers } = routine;
      const isMethod =
        called.has(name) || program.isFoundByName(routine) || widgetBase(program, owner) !== undefined;
      const isExported = [...program.packages.values()].some(
        ({ imports }) => imports.get(name) === `${owner.name}::${name}`,
      );
      const isFunction =
        callers.some(({ type }) => type === 'sub') ||
        routine.escapes !== undefined ||
        !owner.isClass ||
        owner.name === 'main' ||
        isExported ||
        routine.isComparator ||
        routine.unit !== owner.scope.unit ||
        routine.isReplaceable;
      const wantsClass =
        /^(new|ClassInit)$/.test(name) ||
        (callers.length ? callers.every(isOnClass) : /^(class|proto|pkg)$/.test(first?.name ?? ''));
      const isStatic =
        wantsClass &&
        first?.sigil !== '@' &&
        (name === 'ClassInit' || callers.every(isOnClass) || onlyNamesClass(program, routine));
      if (isFunction) routine.isForwarded = isMethod || !owner.isClass;
      else if (isMethod || isStatic || first)
        routine.form = isStatic || name === 'ClassInit' ? 'static' : 'method';
      const isPlain =
        first?.sigil === '$' &&
        !first.writes &&
        !first.isReferenced &&
        !first.isExposed &&
        !first.isHoisted &&
        first.role === 'parameter';
      if (routine.form !== 'function' && isPlain) first.role = 'self';
    }
  }
  findConstructors(program);
}
