// Follows the few sorts of value that need special care, through variables, fields, arguments and results.
import { declaredClasses } from '../../perl/declarations.js';
import {
  HINT_DUAL,
  HINT_FOREIGN,
  HINT_LATE,
  HINT_MORTAL,
  HINT_NAME,
  HINT_SYMBOL,
  HINT_WIDE,
  HINT_WIDGET,
  type Kind,
} from '../../perl/value-kinds.js';
import { factsOf } from '../library.js';
import { tailsOf } from '../syntax/idioms.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isCall,
  literalText,
  type Node,
  type Statement,
  undeclared,
  unwrap,
} from '../syntax/syntax-tree.js';
import { isWidgetClass, libraryClass } from '../toolkit/widget-facts.js';
import { widgetBase } from './find-classes.js';
import type { Dispatch } from './method-targets.js';
import { argumentsAt, type Package, type Routine, splitName, type Variable } from './model.js';
import type { Program } from './program.js';
import { SPECIAL_VARIABLES, specialName } from './special-variables.js';

/** A value's own hints are in the high half, and those of what it refers to in the low half. */
type Both = number;
/** The origins of a hash stand for what it has under keys that are not known. */
type Cell = Variable | Variable['origins'] | Routine | string;

const own = (both: Both): Kind => both & ~0xffff;
const held = (both: Both): Both => (both >>> 16) | (both & 0xffff);
const inside = (both: Both): Both => ((both & 0xffff) << 16) | (both & 0xffff) | (both & HINT_FOREIGN);

/** Their results are made of their arguments. */
const PASSES_ON =
  /^(shift|pop|splice|values|each|delete|grep|sort|reverse|scalar|<entries>|<pairs>|List::\w+::\w+|Storable::dclone|tied)$/;
const KEEPS_WIDTH =
  /^(abs|int|[lu]c(first)?|quotemeta|join|split|sprintf|substr|List::Util::(sum0?|product|max|min))$/;

/** To take an argument is not to do anything. */
function doesSomething(statement: Statement): boolean {
  const e = statement.type === 'expression' ? statement.expression : undefined;
  return (
    statement.type !== 'empty' &&
    !(e?.type === 'assign' && e.target.type === 'declare' && isCall(e.value, 'shift'))
  );
}

export class Hints {
  /** Says whether an operation may be where a wide number comes from. */
  isWideSource: (e: Expression) => boolean = () => false;
  readonly #cells = new Map<Cell, Both>();
  readonly #flows: [Cell, () => Both][] = [];
  readonly #symbols = new Set<string>();
  readonly #classHints = new Map<Package, Kind>();
  #settled?: Map<Expression, Both>;

  constructor(
    readonly program: Program,
    readonly dispatch: Dispatch,
  ) {
    for (const each of program.packages.values()) {
      for (const name of [...each.subs.keys(), ...[...each.globals.keys()].map((key) => key.slice(1))])
        this.#symbols.add(name);
      const line = program.ancestry(each);
      const has = (name: string): boolean =>
        line.some(({ subs }) => subs.get(name)?.node.body.statements.some(doesSomething));
      const isForeign = line.some(({ parents }) => parents.some((name) => program.foreignPackages.has(name)));
      const isMortal = has('DESTROY') && !widgetBase(program, each);
      this.#classHints.set(
        each,
        (has('AUTOLOAD') || isForeign ? HINT_LATE : 0) | (isMortal ? HINT_MORTAL : 0),
      );
    }
    this.#gatherFlows();
  }

  of(e: Expression): Kind {
    return own(this.#both(e));
  }

  /** Of the value, or of anything in it. */
  within(e: Expression): Kind {
    return own(this.#both(e) | inside(this.#both(e)));
  }

  ofCell(cell: Cell): Kind {
    return own(this.#cells.get(cell) ?? 0);
  }

  withinCell(cell: Cell): Kind {
    return this.ofCell(cell) | own(inside(this.#cells.get(cell) ?? 0));
  }

  /** Of an object of a package, or of one that inherits from it. */
  #ofFamily(owner: Package | undefined): Kind {
    let hints = 0;
    for (const [each, kind] of this.#classHints)
      if (kind && this.program.ancestry(each).includes(owner!)) hints |= kind;
    return hints;
  }

  #all(expressions: readonly (Expression | string | undefined)[]): Both {
    return expressions.reduce<Both>(
      (all, each) => (typeof each === 'object' ? all | this.#both(each) : all),
      0,
    );
  }

  #ofText(text: string): Both {
    const { packages, modules } = this.program;
    if (/\d{16}/.test(text)) return HINT_WIDE;
    const isPackage =
      (text !== 'main' && packages.get(text)?.isDefined) || modules.has(text) || isWidgetClass(text);
    return (
      (isPackage && /[A-Z_]/.test(text) ? HINT_NAME : 0) |
      (this.#symbols.has(splitName(text)[1]) ? HINT_SYMBOL : 0)
    );
  }

  #ofJoined(parts: (Expression | string)[]): Both {
    const texts = parts.map((part) => (typeof part === 'string' ? part : (literalText(part) ?? '\0')));
    if (!/^[\w:\0]+$/.test(texts.join(''))) return 0;
    return texts.some((text) => text.includes('::')) ? HINT_NAME | HINT_SYMBOL : HINT_SYMBOL;
  }

  #ofCall(e: Node<'call'>): Both {
    const { program } = this;
    const known = program.calleeOf.get(e) ?? (e.name === 'pos' ? undefined : program.variableOf.get(e));
    const [owner = ''] = splitName(e.name);
    if (known) return this.#cells.get(known) ?? 0;
    if (isCall(e, 'bless')) {
      const named = e.args[1] && program.packages.get(this.dispatch.classNamedBy(e.args[1]) ?? '');
      return (
        this.#all(e.args.slice(0, 1)) |
        (named
          ? this.#classHints.get(named)!
          : this.#ofFamily(program.packages.get(program.blessedIn.get(e) ?? '')))
      );
    }
    if (/^(ref|caller|Scalar::Util::blessed)$/.test(e.name)) return HINT_NAME;
    if (e.name === 'Scalar::Util::dualvar') return HINT_DUAL;
    if (e.name === 'map' && e.block) return this.#all(tailsOf(e.block));
    if (e.name === 'keys') return e.args.length ? this.#both(e.args[0]) & HINT_FOREIGN : 0;
    if (KEEPS_WIDTH.test(e.name) || PASSES_ON.test(e.name)) return this.#all(e.args);
    return program.foreignPackages.has(owner) && !factsOf(e.name) ? HINT_FOREIGN : 0;
  }

  #ofMethod(e: Node<'method'>): Both {
    const { dispatch, program } = this;
    const named = dispatch.classNamedBy(e.invocant);
    const made = named ? program.packages.get(named) : undefined;
    const receiver = named
      ? made?.isBuiltInPerl || (program.foreignPackages.has(named) && !made?.isDefined)
        ? HINT_FOREIGN
        : 0
      : this.#both(e.invocant);
    const { routines, mayBeLibrary } = dispatch.targetsOf(e);
    let both = routines.reduce(
      (all, routine) => all | (this.#cells.get(routine) ?? 0),
      receiver & HINT_FOREIGN,
    );
    if (made && both & (HINT_LATE | HINT_MORTAL) && e.name === 'new')
      both = (both & ~(HINT_LATE | HINT_MORTAL)) | this.#classHints.get(made)!;
    if (made && !routines.length) both |= this.#classHints.get(made)! & HINT_LATE;
    if (receiver & HINT_LATE && !routines.length) both |= HINT_LATE;
    // It may make an object of a class that the converter has not seen.
    const isUnknownMaker =
      e.name === 'new'
        ? !made?.isDefined && !libraryClass(named ?? '')
        : /^[A-Z]/.test(e.name) && !mayBeLibrary && !routines.length;
    if (isUnknownMaker && program.features.has('computed require') && !(named && declaredClasses.has(named)))
      both |= HINT_LATE;
    const isWidget =
      dispatch.isWidget(e) ||
      (mayBeLibrary &&
        /^(toplevel|parent|MainWindow|Subwidget|children|Component|W|focusCurrent|Widget)$/.test(e.name));
    return both | (isWidget ? HINT_WIDGET : 0);
  }

  #find(e: Expression): Both {
    const cell = (key: Cell | undefined): Both => (key ? (this.#cells.get(key) ?? 0) : 0);
    switch (e.type) {
      case 'string':
        return this.#ofText(e.value);
      case 'word':
        return this.#ofText(e.name);
      case 'template':
        return this.#ofJoined(e.parts);
      case 'variable':
        return cell(this.program.variableOf.get(e)) | own(SPECIAL_VARIABLES[specialName(e)]?.kind ?? 0);
      case 'entry': {
        const key = literalText(e.key);
        // What is put under one constant key of a hash says nothing of the others.
        const whole = key === undefined ? undefined : this.program.variableOf.get(e.container);
        const isKeyed =
          whole !== undefined && !whole.isTied && !this.program.foreignPackages.has(whole.owner?.name ?? '');
        const ofContainer = this.#both(e.container) & (isKeyed ? ~HINT_FOREIGN | cell(whole.origins) : ~0);
        return key === undefined
          ? ofContainer
          : cell(`{${key}`) |
              (ofContainer & HINT_FOREIGN) |
              (e.container.type === 'variable' ? ofContainer & HINT_WIDE : 0);
      }
      case 'element':
      case 'slice':
        return this.#both(e.container);
      case 'deref':
        return inside(this.#both(e.operand));
      case 'ref':
        return held(this.#both(e.operand));
      case 'array':
      case 'hash':
        return held(this.#all(e.items));
      case 'list':
        return this.#all(e.items);
      case 'declare':
      case 'local':
        return this.#both(e.target);
      case 'assign':
        return (
          this.#both(e.value) |
          (e.op
            ? this.#both(e.target) & (/^[|&/]{2}$/.test(e.op) ? ~0 : /^[.x]$/.test(e.op) ? 0 : HINT_WIDE)
            : 0)
        );
      case 'logical':
        return this.#all([e.left, e.right]);
      case 'ternary':
        return this.#all([e.then, e.otherwise]);
      case 'step':
      case 'unary':
        return e.op === '!' ? 0 : this.#both(e.operand) & HINT_WIDE;
      case 'binary':
        if (e.op === '.')
          return (
            (this.#ofJoined([e.left, e.right]) & ((literalText(e.left) ?? literalText(e.right)) ? ~0 : 0)) |
            (this.#all([e.left, e.right]) & ((literalText(e.left) ?? literalText(e.right)) ? 0 : HINT_WIDE))
          );
        if (e.op === '%' || e.op === '&')
          return this.#both(e.right) & (e.op === '%' ? ~0 : this.#both(e.left)) & HINT_WIDE;
        return /^([-+*/|^]|\*\*|<<|>>)$/.test(e.op)
          ? this.#all([e.left, e.right]) & (HINT_WIDE | HINT_FOREIGN)
          : 0;
      case 'do':
      case 'eval':
        return this.#all(tailsOf(e.body));
      case 'call':
        return this.#ofCall(e);
      case 'method':
        return this.#ofMethod(e);
      case 'apply':
        return cell('any result') | (this.#both(e.callee) & HINT_FOREIGN);
      default:
        return 0;
    }
  }

  #both(e: Expression): Both {
    const both = this.#settled?.get(e) ?? this.#find(e) | (this.isWideSource(e) ? HINT_WIDE : 0);
    this.#settled?.set(e, both);
    return both;
  }

  #flow(to: Cell | undefined, from: Expression, change: (both: Both) => Both = (both) => both): void {
    if (to && !(from.type === 'number' && typeof from.value === 'number' && from.value < 1e15))
      this.#flows.push([to, () => change(this.#both(from))]);
  }

  #gatherArguments(routine: Routine): void {
    const { program } = this;
    const parameters = routine.node.signature!.map(({ target }) => program.variableOf.get(target)!);
    const { first, owner, escapes } = routine;
    for (const site of routine.callers) {
      const args = [...(site.node.type === 'method' ? [site.node.invocant] : []), ...argumentsAt(site)];
      let isAligned = true;
      for (const [at, arg] of args.entries()) {
        isAligned &&= !aggregateSigil(arg);
        const isReceiver = !at && site.node.type === 'method';
        const reached = isAligned
          ? [parameters[at] ?? parameters.findLast(({ sigil }) => sigil !== '$'), ...(at ? [] : [first])]
          : parameters.slice(Math.min(at, parameters.length - 1));
        for (const parameter of reached)
          this.#flow(
            parameter,
            arg,
            isReceiver
              ? (both) => (this.dispatch.classNamedBy(arg) ? HINT_NAME : both & HINT_NAME)
              : undefined,
          );
      }
    }
    const isMethod = owner.isClass && routine.name !== '';
    const isOfWidget =
      (isMethod && widgetBase(program, owner)) ||
      (routine.name && /^Tk(::|$)/.test(owner.name)) ||
      escapes === 'callback';
    const isOfClass =
      isMethod && (routine.name === 'new' || /^(class|proto|pkg|package|type)$/.test(first?.name ?? ''));
    const hints = isOfClass
      ? HINT_NAME
      : (isOfWidget ? HINT_WIDGET : 0) | (isMethod ? this.#ofFamily(owner) & HINT_LATE : 0);
    if (first) this.#flows.push([first, () => (owner.isBuiltInPerl ? HINT_FOREIGN : hints)]);
    if (escapes === 'anywhere')
      for (const each of parameters) this.#flows.push([each, () => this.#cells.get('any argument') ?? 0]);
    for (const result of routine.results) if (result) this.#flow(routine, result);
    if (escapes === 'anywhere')
      this.#flows.push([
        'any result',
        () => (this.#cells.get(routine) ?? 0) & ~(HINT_NAME | HINT_SYMBOL | HINT_WIDGET),
      ]);
  }

  #gatherFlows(): void {
    const { program, dispatch } = this;
    for (const variable of program.variables) {
      for (const origin of variable.origins)
        if (!('kind' in origin)) this.#flow(variable, 'value' in origin ? origin.value : origin.items);
      for (const origin of variable.origins)
        if ('items' in origin) this.#flow(variable.origins, origin.items);
    }
    for (const { key, root, value } of program.stores) {
      if (key !== undefined) this.#flow(`{${key}`, value);
      else this.#flow(root, value, held);
      if (key === undefined) this.#flow(root?.origins, value);
    }
    for (const routine of program.routines.values()) this.#gatherArguments(routine);
    for (const call of program.blessedIn.keys())
      this.#flow(call.args[0] && program.variableOf.get(undeclared(unwrap(call.args[0]))), call);
    for (const { node, type } of program.sites) {
      if (type === 'any' && 'args' in node)
        for (const arg of flatten(node.args))
          this.#flow('any argument', arg, (both) => both & (HINT_FOREIGN | HINT_WIDE | HINT_LATE));
      if (node.type !== 'method' && node.type !== 'call') continue;
      const callbacks = flatten(node.args)
        .flatMap((arg) => (arg.type === 'hash' ? flatten(arg.items) : [arg]))
        .flatMap((arg) => (/^sub/.test(arg.type) && program.calleeOf.get(arg)) || []);
      for (const { target } of callbacks.flatMap((each) => each.node.signature!))
        this.#flow(program.variableOf.get(target), node, (both) => both & HINT_FOREIGN);
      if (node.type !== 'method' || node.dynamic) continue;
      // What the toolkit alone has a method for is likely a widget.
      const { routines, mayBeLibrary, mayBeStandard } = dispatch.targetsOf(node);
      const invocant = unwrap(node.invocant);
      const key = invocant.type === 'entry' && literalText(invocant.key);
      const holder = key
        ? `{${key}`
        : invocant.type === 'variable'
          ? program.variableOf.get(invocant)
          : undefined;
      if (holder && mayBeLibrary && !routines.length && !mayBeStandard)
        this.#flows.push([holder, () => HINT_WIDGET]);
    }
  }

  spread(): void {
    this.#settled = undefined;
    for (let isSettled = false; !isSettled;) {
      isSettled = true;
      for (const [cell, from] of this.#flows) {
        const before = this.#cells.get(cell) ?? 0;
        const after = before | from();
        if (after !== before) this.#cells.set(cell, after);
        isSettled &&= after === before;
      }
    }
    this.#settled = new Map();
  }
}
