// Whether an expression is one value or a list, and so what each sub returns.
import { choosesByContext, tailsOf } from '../syntax/idioms.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  isMember,
  literalText,
  type Node,
  unwrap,
} from '../syntax/tree.js';
import { widgetBase } from './classes.js';
import { findContexts } from './contexts.js';
import { CODE, OBJECT, REGEX, WIDGET } from './kind.js';
import { BUILTINS } from './library.js';
import { argumentsAt, type Program, type Routine, splitName, type Variable } from './model.js';
import {
  answerShape,
  CHAINING,
  isFactory,
  isLibraryMethod,
  isWidgetClass,
  joinedName,
  shortName,
} from './toolkit.js';

const MAX_ROUNDS = 50;

export class Shapes {
  /** Some sub that is called through a reference returns a list. */
  hasListCallbacks = false;
  readonly #classes = new Map<Variable, string | undefined>();

  constructor(readonly program: Program) {}

  /** The class of a widget, or the package of an object, where that is plain to see. */
  classOf(expression: Expression): string | undefined {
    const e = unwrap(expression);
    if (e.type === 'assign' && !e.op) return this.classOf(e.value);
    if (isCall(e, 'tkinit')) return 'MainWindow';
    if (e.type === 'variable' || isMember(e)) {
      const variable = this.program.variableOf.get(e.type === 'variable' ? e : e.container);
      return variable && this.variableClass(variable);
    }
    if (e.type !== 'method') return undefined;
    if (CHAINING.has(e.name)) return this.classOf(e.invocant);
    const name = e.name === 'Scrolled' ? literalText(flatten(e.args)[0]) : e.name;
    if (name === 'new' && e.invocant.type === 'word') {
      const { name: owner } = e.invocant;
      if (this.program.packages.get(owner)?.isClass) return owner;
      return isWidgetClass(owner) ? shortName(owner) : undefined;
    }
    if (!name) return undefined;
    return this.program.factories.get(name)?.name ?? (isFactory(name) ? name : undefined);
  }

  variableClass(variable: Variable): string | undefined {
    if (variable.role === 'self') return variable.routine?.owner.name;
    if (!this.#classes.has(variable)) {
      this.#classes.set(variable, undefined);
      // Being unset, or having a field written to, says nothing against the class.
      const origins = variable.origins.filter(
        (origin) => !('kind' in origin) || origin.kind & (CODE | REGEX | WIDGET | OBJECT),
      );
      const classes = new Set(
        origins.map((origin) => ('value' in origin ? this.classOf(origin.value) : undefined)),
      );
      if (classes.size === 1 && variable.role !== 'parameter') this.#classes.set(variable, [...classes][0]);
    }
    return this.#classes.get(variable);
  }

  /** The library's class that a widget is, or descends from. */
  widgetClassOf(expression: Expression): string | undefined {
    const name = this.classOf(expression);
    const own = this.program.packages.get(name ?? '');
    return own?.isClass ? widgetBase(this.program, own) : name;
  }

  /** The program's own subs that a method call may reach, and whether it may reach the library instead. */
  targetsOf(call: Node<'method'>): { routines: Routine[]; mayBeLibrary: boolean } {
    const { program } = this;
    const [qualifier, name] = splitName(call.name);
    const known = program.calleeOf.get(call);
    if (known) return { routines: [known], mayBeLibrary: false };
    const routines = qualifier ? [] : (program.methods.get(name) ?? []);
    if (!routines.length) return { routines, mayBeLibrary: true };
    const className = this.classOf(call.invocant);
    if (!className) return { routines, mayBeLibrary: isLibraryMethod(name) };
    const own = program.packages.get(className);
    const related = routines.filter(
      ({ owner }) =>
        !owner.isClass || program.ancestry(own).includes(owner) || program.ancestry(owner).includes(own!),
    );
    return { routines: related, mayBeLibrary: !related.length };
  }

  /** What the library answers to a method call. */
  answerOf(call: Node<'method'>): 'scalar' | 'list' | 'either' {
    const name = splitName(call.name)[1];
    const args = flatten(call.args).map(literalText);
    const joined = joinedName(name, args[0]);
    if (/^(getlines|splitdir|splitpath)$/.test(name)) return 'list';
    if (name === 'get' && args.length === 1 && this.isList(flatten(call.args)[0])) return 'either';
    return answerShape(joined ?? name, this.widgetClassOf(call.invocant), joined ? args.slice(1) : args);
  }

  /** Whether it may be other than one value in list context. */
  isList(e: Expression): boolean {
    const returnsList = (routine?: Routine): boolean =>
      routine?.shape === 'list' || routine?.shape === 'marked';
    switch (e.type) {
      case 'variable':
      case 'deref':
        return aggregateSigil(e) !== undefined;
      case 'declare':
      case 'local':
        return this.isList(e.target);
      case 'slice':
        return !(e.of === 'list' && flatten([e.keys]).length === 1 && !this.isList(e.keys));
      case 'match':
        return true;
      case 'list':
        return e.items.length !== 1 || this.isList(e.items[0]);
      case 'ref':
        return e.operand.type === 'list' && e.operand.items.length > 1;
      case 'assign':
        return isListTarget(e.target);
      case 'binary':
        return e.op === '..' || (e.op === 'x' && e.left.type === 'list');
      case 'logical':
        return this.isList(e.right);
      case 'ternary':
        return this.isList(e.then) || this.isList(e.otherwise) || choosesByContext(e);
      case 'do':
      case 'eval':
        return tailsOf(e.body).some((tail) => this.isList(tail));
      case 'word':
      case 'call': {
        const constant = this.program.variableOf.get(e);
        if (constant || this.program.calleeOf.has(e))
          return constant?.sigil === '@' || returnsList(this.program.calleeOf.get(e));
        if (isCall(e, 'delete') && e.args[0]) return this.isList(e.args[0]);
        return (
          BUILTINS.get(e.name)?.inScalar !== undefined && (e.type === 'call' || e.name === 'gettimeofday')
        );
      }
      case 'apply':
        return this.hasListCallbacks;
      case 'method': {
        if (e.dynamic) return this.hasListCallbacks;
        const { routines, mayBeLibrary } = this.targetsOf(e);
        return routines.some(returnsList) || (mayBeLibrary && this.answerOf(e) !== 'scalar');
      }
      default:
        return false;
    }
  }

  /** What a list comes to in scalar context, if that follows from the list alone. */
  inScalar(expression: Expression): 'count' | 'last' | undefined {
    const e = unwrap(expression);
    if (!this.isList(e) || e.type === 'slice') return 'last';
    if (e.type === 'list') return e.items.length && this.isList(e.items.at(-1)!) ? undefined : 'last';
    if (aggregateSigil(e) || e.type === 'assign') return 'count';
    const callee = this.program.calleeOf.get(e);
    if (callee) return callee.shape === 'list' ? callee.inScalar : undefined;
    return e.type === 'call' && BUILTINS.get(e.name)?.inScalar === 'count' ? 'count' : undefined;
  }

  #shapeOf(routine: Routine): Routine['shape'] {
    const { contexts, results, name } = routine;
    if (!contexts.size || /^(Populate|ClassInit)$/.test(name)) return 'void';
    const values = results.flatMap((result) => result ?? []);
    if (!contexts.has('list') || !values.some((value) => this.isList(value))) return 'scalar';
    const forms = new Set(values.map((value) => this.inScalar(value)));
    const isAlone =
      routine.form === 'function' || (this.program.methods.get(name)?.length === 1 && !isLibraryMethod(name));
    const isKnown =
      isAlone &&
      routine.escapes !== 'anywhere' &&
      (this.program.isPrivate(routine) || routine.form === 'function');
    if (!isKnown || (contexts.has('scalar') && (forms.size > 1 || forms.has(undefined)))) return 'marked';
    routine.inScalar = forms.has('count') ? 'count' : 'last';
    return 'list';
  }

  #takesHash(routine: Routine): boolean {
    const { leadingCount } = routine;
    const endsWithHash = routine.node.signature?.at(-1)?.target.sigil === '%';
    if (!endsWithHash || leadingCount < 0 || !this.program.isPrivate(routine)) return false;
    return routine.sites.every((site) => {
      const { node } = site;
      const targets = node.type === 'method' ? this.targetsOf(node) : undefined;
      if (targets && (targets.mayBeLibrary || targets.routines.length > 1)) return false;
      return !argumentsAt(site)
        .slice(0, leadingCount)
        .some((arg) => this.isList(arg));
    });
  }

  /** A sub that reaches `MainLoop` awaits it, if all its callers can await it in turn. */
  #findAsync(routine: Routine, chain: Set<Routine>): boolean {
    if (routine.form !== 'function' || !routine.name || !this.program.isPrivate(routine)) return false;
    chain.add(routine);
    return routine.sites.every(
      ({ from, isInClosure }) => !isInClosure && (!from || chain.has(from) || this.#findAsync(from, chain)),
    );
  }

  analyse(): void {
    const { program } = this;
    const all = [...program.routines.values()];
    for (const site of program.methodSites) {
      for (const routine of this.targetsOf(site.node as Node<'method'>).routines) routine.sites.push(site);
    }
    findContexts(program);
    for (let round = 0, isSettled = false; !isSettled && round < MAX_ROUNDS; round++) {
      isSettled = true;
      for (const routine of round % 2 ? all : all.toReversed()) {
        const shape = routine.shape === 'marked' ? 'marked' : this.#shapeOf(routine);
        if (shape !== routine.shape) isSettled = false;
        routine.shape = shape;
        this.hasListCallbacks ||= shape === 'marked' && !this.program.isPrivate(routine);
      }
    }
    for (const routine of all) {
      const chain = new Set<Routine>();
      routine.takesHash = this.#takesHash(routine);
      if (routine.runsMainLoop && this.#findAsync(routine, chain))
        for (const each of chain) each.isAsync = true;
    }
  }
}
