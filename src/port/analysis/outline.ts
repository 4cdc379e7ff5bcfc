// The first pass: which packages, subs and constants there are, and what inherits from what.
import type { Loader } from '../loading/loader.js';
import { helper, text } from '../lowering/made-up.js';
import type { SubFacts } from '../lowering/simplify.js';
import { constantsIn, leaves } from '../syntax/idioms.js';
import {
  type Block,
  contains,
  type Expression,
  isCall,
  isSub,
  literalText,
  type Node,
  type Statement,
  type StatementOf,
  type TreeNode,
  undeclared,
  unwrap,
  walk,
} from '../syntax/syntax-tree.js';
import { type Package, Routine, splitName, type Unit, Variable } from './model.js';
import type { Program } from './program.js';
import { importLate, outlineUse } from './uses.js';

/** Base classes that bring nothing which the output needs. */
const EMPTY_BASES = /^(-norequire|Exporter|AutoLoader|SelfLoader|DynaLoader|Tk::Derived)$/;

/** Whether a block's statements join the enclosing ones, so that the subs in it are seen outside. */
function isOpen({ body, phase }: StatementOf<'block'>): boolean {
  if (
    phase === 'END' ||
    (contains(
      body,
      ({ type }) => type === 'jump',
      (found) => isSub(found) || /^(loop|foreach)$/.test(found.type),
    ) &&
      !phase)
  )
    return false;
  return (
    !leaves(body, 'return') &&
    body.statements.some(
      (each) =>
        /^(function|package|format)$/.test(each.type) || (each.type === 'use' && each.module === 'constant'),
    )
  );
}

export class Outliner {
  package: Package;
  /** It is in a sub, a branch or a loop, and so may run at any time or never. */
  #isUncertain = false;
  /** Something that does work has come before. */
  #hasStarted = false;
  readonly #inits: Statement[] = [];

  constructor(
    readonly program: Program,
    readonly unit: Unit,
    readonly loader: Loader,
    readonly facts: SubFacts,
  ) {
    this.package = program.package('main', unit);
    this.package.isDefined = true;
  }

  run(): void {
    this.#block(this.unit.script.body);
    for (const statement of this.#inits) this.runEarly(statement);
  }

  #block(block: Block): void {
    for (const statement of block.statements) this.#statement(statement);
  }

  /** Has a statement run as the file is compiled. It can stay where it is if nothing runs before it. */
  runEarly(statement: Statement): void {
    if (!this.#hasStarted && !this.#isUncertain) return;
    this.unit.early.push(statement);
    this.program.early.add(statement);
  }

  /** Looks at whatever is directly in `root`, and hands its inner statements on. */
  #inside(root: Statement): void {
    const isInner = (found: TreeNode): boolean => found !== root && 'before' in found;
    const [wasUncertain, owner] = [this.#isUncertain, this.package];
    this.#isUncertain = true;
    const visit = (found: TreeNode): void => {
      this.package = owner;
      if (isInner(found)) this.#statement(found as Statement);
      else if (found.type === 'sub')
        this.#routine(root.type === 'function' && found === root.sub ? root.name : '', found);
      else if (isCall(found, '%useModule') && found.args[2]?.type === 'array')
        importLate(this, literalText(found.args[1]), found.args[2].items);
      else if (found.type === 'method') {
        const invocant = unwrap(found.invocant);
        if (found.name === 'import')
          importLate(this, invocant.type === 'word' ? invocant.name : literalText(invocant), found.args);
        this.#noteClassName(invocant);
      } else if (isCall(found, 'bless', 'tie')) {
        if (found.name === 'bless' && literalText(found.args[1]) === undefined) owner.isClass = true;
        this.#noteClassName(found.args[1]);
      }
    };
    walk(root, visit, isInner);
    [this.#isUncertain, this.package] = [wasUncertain, owner];
  }

  #noteClassName(named: Expression | undefined): void {
    const name = named?.type === 'word' ? named.name : literalText(named);
    if (name) this.program.usedAsClasses.add(name);
  }

  #routine(fullName: string, sub: Node<'sub'>): void {
    const [qualifier, name] = splitName(fullName);
    const owner = qualifier ? this.program.package(qualifier, this.unit) : this.package;
    const routine = new Routine(name, this.unit.scope, sub, owner);
    routine.isComparator = this.facts.comparators.has(sub);
    routine.changesArguments = this.facts.changers.has(sub);
    this.program.routines.set(sub, routine);
    if (!name) return;
    const earlier = owner.subs.get(name);
    // Which of two files has the last word depends on when each is loaded.
    if (earlier && earlier.unit !== this.unit) earlier.isReplaceable = routine.isReplaceable = true;
    owner.subs.set(name, routine);
    if (!owner.isDefined) owner.scope = this.unit.scope;
    owner.isDefined = true;
  }

  #statement(statement: Statement): void {
    const { program, unit } = this;
    const name = statement.type === 'package' ? statement.name : statement.pragmas?.package;
    if (name) this.package = program.package(name, unit);
    if (statement.type === 'package') {
      if (!this.package.isDefined || unit.keys.has(`${name!.replaceAll('::', '/')}.pm`))
        this.package.scope = unit.scope;
      this.package.isDefined = true;
    } else if (statement.type === 'block') this.#bareBlock(statement);
    else if (statement.type === 'use') {
      outlineUse(this, statement);
      if (!program.absorbed.has(statement) && !program.refused.has(statement)) this.#inside(statement);
    } else if (statement.type === 'expression' && this.#declares(statement)) program.absorbed.add(statement);
    else {
      if (statement.type === 'format') this.runEarly(statement);
      this.#inside(statement);
      this.#hasStarted ||=
        !this.#isUncertain &&
        !['function', 'empty', 'format'].includes(statement.type) &&
        !(statement.type === 'expression' && statement.expression.type === 'declare');
    }
  }

  #bareBlock(statement: StatementOf<'block'>): void {
    const { phase, body } = statement;
    const [hadStarted, wasUncertain] = [this.#hasStarted, this.#isUncertain];
    if (isOpen(statement)) this.program.openBlocks.add(body);
    if (phase === 'BEGIN' || phase === 'END') this.runEarly(statement);
    else if (phase) this.#inits.push(statement);
    if (phase) [this.#hasStarted, this.#isUncertain] = [false, phase === 'END'];
    this.#block(body);
    if (phase) [this.#hasStarted, this.#isUncertain] = [hadStarted || phase !== 'BEGIN', wasUncertain];
  }

  /** Returns whether the output can say it with `extends`. */
  inherit(names: string[] | undefined, heir = this.package): boolean {
    const parents = (names ?? []).filter((name) => !EMPTY_BASES.test(name) && !heir.parents.includes(name));
    heir.parents.push(...parents);
    heir.inheritsLate ||= !names || this.#isUncertain;
    heir.isClass ||= heir.inheritsLate;
    if (!this.#isUncertain) heir.givenParents.push(...parents);
    return !(!names || this.#isUncertain);
  }

  defineConstants(args: Expression[] | undefined): void {
    for (const [key] of constantsIn(args)) {
      const name = key.type === 'word' ? key.name : literalText(key);
      if (!name) continue;
      const constant = new Variable('$', name, 'constant', this.unit.scope);
      // Of two files that define it, either may be the one that is loaded.
      const earlier = this.package.constants.get(name);
      if (earlier) earlier.isInTable = constant.isInTable = true;
      this.unit.constants.set(`${this.package.name}::${name}`, constant);
      this.package.constants.set(name, constant);
      this.program.variableOf.set(key, constant);
    }
  }

  /** Whether an ordinary statement only says something about its package. */
  #declares(statement: StatementOf<'expression'>): boolean {
    const e = unwrap(statement.expression);
    const values = this.loader.valuesOf(this.unit);
    if (e.type === 'method' && e.name === 'Construct' && this.program.isFragment)
      statement.expression = helper(
        'defineFactory',
        [text(values.text(e.invocant) ?? 'Tk::Widget', e), ...e.args, text(this.package.name, e)],
        e,
      );
    if (this.program.isFragment) return false;
    if (e.type === 'method' && e.name === 'Construct') {
      const name = values.text(e.args[0]);
      const host = values.text(e.invocant) ?? 'Tk::Widget';
      if (!name) return false;
      this.package.isClass = true;
      this.package.factory = { name, host };
      this.program.factories.set(name, this.package);
      return true;
    }
    const isAdding = isCall(e, 'push', 'unshift') && e.args.length > 0;
    const written = isAdding ? e.args[0] : e.type === 'assign' && !e.op ? e.target : undefined;
    const target = written && unwrap(undeclared(written));
    const [qualifier, name] =
      target?.type === 'variable' && target.sigil === '@' ? splitName(target.name) : [];
    if (target?.type === 'variable' && /^EXPORT(_OK|_TAGS)?$/.test(splitName(target.name)[1]))
      this.package.exportLists.push(statement);
    if (name !== 'ISA') return false;
    const heir = qualifier ? this.program.package(qualifier, this.unit) : this.package;
    const given = e.type === 'assign' ? [e.value] : (e as Node<'call'>).args.slice(1);
    const names = contains(given, ({ type }) => type === 'variable') ? undefined : values.all(given);
    const changesOrder = heir.parents.length > 0 && !isCall(e, 'push');
    heir.inheritsLate ||= changesOrder;
    return this.inherit(names, heir) && !changesOrder;
  }
}

export function outline(program: Program, loader: Loader, facts: SubFacts): void {
  for (const unit of program.units) new Outliner(program, unit, loader, facts).run();
}
