// Whether an expression is one value or a list, and so what each sub returns.
import { HINT_FOREIGN } from '../../perl/value-kinds.js';
import { factsOf, methodsOfModules } from '../library.js';
import { isExit, tailsOf } from '../syntax/idioms.js';
import {
  aggregateSigil,
  contains,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  isSub,
  type Node,
  unwrap,
} from '../syntax/syntax-tree.js';
import { CALLS_BACK, isLibraryMethod } from '../toolkit/widget-facts.js';
import { findContexts } from './contexts.js';
import type { Dispatch } from './method-targets.js';
import { argumentsAt, type Routine, splitName } from './model.js';
import type { Program } from './program.js';

export type Invocation = Node<'call'> | Node<'apply'> | Node<'method'>;

/** What a call gives in the output. An `answer` comes from the toolkit. */
export type Shape = Routine['shape'] | 'answer';

const ORDER: Shape[] = ['void', 'scalar', 'optional', 'list', 'marked'];
const MAY_ACT = /^(method|apply|step|assign|substitute|do|eval|sub)$/;

export function isListShape(shape: Shape | undefined): boolean {
  return shape === 'optional' || shape === 'list' || shape === 'marked';
}

export class Shapes {
  /** Some sub that is called through a reference returns a list, or asks for its context. */
  #hasBlindLists: boolean;
  #hasBlindAskers: boolean;

  constructor(
    readonly program: Program,
    readonly dispatch: Dispatch,
  ) {
    const { isOpenWorld, isFragment, foreignPackages, features } = program;
    this.#hasBlindAskers = isOpenWorld || isFragment || foreignPackages.size > 0;
    this.#hasBlindLists =
      this.#hasBlindAskers ||
      [...features].some((each) => each[0] === '&' && factsOf(each.slice(1))) ||
      program.sites.some(({ node }) => node.type === 'method' && node.name === 'can');
  }

  /** The program's own subs that a call may reach by name. */
  routinesOf(e: Invocation): Routine[] {
    const known = this.program.calleeOf.get(e);
    return known ? [known] : e.type === 'method' ? this.dispatch.targetsOf(e).routines : [];
  }

  /** Whether the call goes to a sub that the analysis cannot name. */
  isBlind(e: Invocation): boolean {
    if (e.type === 'apply') return true;
    if (e.type === 'method') return this.dispatch.isLate(e);
    const known = this.program.calleeOf.get(e);
    return known
      ? known.isReplaceable
      : this.program.features.has(`&${e.name}`) && !this.isToolkitFunction(e) && !factsOf(e.name);
  }

  /** `Tk::grid($a, $b)` */
  isToolkitFunction({ name }: Node<'call'>): boolean {
    return /^Tk::(\w+::)?\w+$/.test(name) && !factsOf(name) && isLibraryMethod(splitName(name)[1]);
  }

  /** What a call gives, unless it is one of Perl's own functions. */
  shapeOf(e: Invocation): Shape | undefined {
    const routines = this.routinesOf(e);
    const own = ORDER[Math.max(1, ...routines.map(({ shape }) => ORDER.indexOf(shape)))];
    if (e.type === 'apply') return this.#hasBlindLists ? 'marked' : 'scalar';
    if (e.type === 'call')
      return this.isBlind(e) || (!routines.length && this.isToolkitFunction(e))
        ? 'marked'
        : routines.length
          ? own
          : undefined;
    const { mayBeLibrary, mayBeStandard } = this.dispatch.targetsOf(e);
    const name = splitName(e.name)[1];
    const isStandardList =
      (mayBeStandard || this.dispatch.classNamedBy(e.invocant) !== undefined) &&
      methodsOfModules().lists.has(name);
    const isAnswerList = mayBeLibrary && this.dispatch.answerOf(e).isList;
    if (this.isBlind(e)) {
      const isKnown =
        (routines.length > 0 || name === 'new') &&
        !(this.dispatch.hintsOf(e.invocant) & HINT_FOREIGN) &&
        !routines.some((each) => each.isReplaceable) &&
        !this.program.lateNames.some(({ fits }) => fits(name));
      return isKnown && !isAnswerList && !isStandardList && own === 'scalar' ? own : 'marked';
    }
    if (routines.length) return isAnswerList || isStandardList ? 'marked' : own;
    const wantsList = /^Call/.test(name) && this.program.siteOf.get(e)?.context === 'list';
    if (mayBeLibrary) return CALLS_BACK.has(name) && (this.#hasBlindLists || wantsList) ? 'marked' : 'answer';
    return isStandardList ? 'marked' : 'scalar';
  }

  /** Whether the callee may ask for its context. */
  needsContext(e: Invocation): boolean {
    if (this.routinesOf(e).some(({ asksContext }) => asksContext)) return true;
    if (e.type === 'call' && !this.isBlind(e)) return factsOf(e.name)?.isMarked === true;
    if (e.type === 'method' && this.isBlind(e) && !e.dynamic && this.shapeOf(e) !== 'marked')
      // The class may be one that is loaded while the program runs, and stays in Perl.
      return this.program.isFragment || (this.program.isOpenWorld && !this.routinesOf(e).length);
    if (e.type === 'method' && !this.isBlind(e))
      return this.shapeOf(e) === 'marked' && !this.routinesOf(e).length && !CALLS_BACK.has(e.name);
    return this.#hasBlindAskers;
  }

  /** Whether it may be other than one value in list context. */
  isList(e: Expression): boolean {
    switch (e.type) {
      case 'variable':
      case 'deref':
        return aggregateSigil(e) !== undefined;
      case 'declare':
      case 'local':
        return this.isList(e.target);
      case 'slice':
      case 'match':
        return true;
      case 'list':
        return e.items.length !== 1 || this.isList(e.items[0]);
      case 'ref':
        return (
          (e.operand.type === 'list' || e.operand.type === 'declare' || e.operand.type === 'slice') &&
          isListTarget(e.operand) &&
          !(e.operand.type === 'declare' && aggregateSigil(e.operand)) &&
          (flatten([e.operand]).length !== 1 || this.isList(flatten([e.operand])[0]))
        );
      case 'assign':
        return isListTarget(e.target) && (!e.op || e.op === 'x');
      case 'binary':
        return e.op.startsWith('..') || (e.op === 'x' && e.left.type === 'list');
      case 'logical':
        return this.isList(e.right);
      case 'ternary':
        return this.isList(e.then) || this.isList(e.otherwise);
      case 'eval':
        return true;
      case 'do':
        return tailsOf(e.body).some((tail) => !tail || this.isList(tail));
      case 'call':
      case 'apply':
      case 'method':
        return this.#givesList(e);
      default:
        return false;
    }
  }

  #givesList(e: Invocation): boolean {
    const constant = e.type === 'call' && e.name !== 'pos' ? this.program.variableOf.get(e) : undefined;
    if (constant) return constant.sigil === '@';
    const shape = this.shapeOf(e);
    if (shape === 'answer')
      return (
        this.dispatch.answerOf(e as Node<'method'>).isList ||
        methodsOfModules().lists.has((e as Node<'method'>).name)
      );
    if (shape || e.type !== 'call') return isListShape(shape);
    if (isCall(e, 'delete')) return e.args.length > 0 && unwrap(e.args[0]).type === 'slice';
    const facts = factsOf(e.name);
    return Boolean(facts?.inScalar ?? facts?.isMarked ?? facts?.mayBeEmpty);
  }

  /** What a list comes to in scalar context, if that follows from the list alone. */
  inScalar(expression: Expression): 'count' | 'last' | undefined {
    const e = unwrap(expression);
    if (!this.isList(e) || e.type === 'slice') return 'last';
    if (e.type === 'list') return e.items.length && this.isList(e.items.at(-1)!) ? undefined : 'last';
    if (aggregateSigil(e) === '@' || e.type === 'ref') return e.type === 'ref' ? 'last' : 'count';
    if (e.type !== 'call' && e.type !== 'method') return undefined;
    const shape = this.shapeOf(e);
    const inScalar =
      shape === 'list'
        ? this.routinesOf(e)[0].inScalar
        : shape === 'optional'
          ? 'last'
          : !shape && factsOf(e.name)?.inScalar;
    return inScalar === 'count' || inScalar === 'last' ? inScalar : undefined;
  }

  /** Whether to work it out twice does no harm. */
  isPure(e: Expression): boolean {
    const acts = (found: Parameters<Parameters<typeof contains>[1]>[0]): boolean =>
      found.type === 'call'
        ? this.program.variableOf.get(found)?.role !== 'constant' &&
          (this.program.calleeOf.has(found) ||
            !(factsOf(found.name)?.isPure || (found.name === 'undef' && !found.args.length)) ||
            (found.name === 'substr' && found.args.length > 3))
        : found.type === 'match'
          ? found.flags.includes('g') || this.program.variableOf.has(found)
          : MAY_ACT.test(found.type);
    return !contains(e, acts, isSub);
  }

  /** Whether a result has to be worked out in one context or the other, since neither follows from the other. */
  turnsOnContext(expression: Expression): boolean {
    const e = unwrap(expression);
    if (e.type === 'ternary') return this.turnsOnContext(e.then) || this.turnsOnContext(e.otherwise);
    if (e.type === 'logical') return this.turnsOnContext(e.right);
    if (e.type === 'do' || e.type === 'eval')
      return (
        tailsOf(e.body).some((tail) => tail && this.turnsOnContext(tail)) ||
        (e.type === 'eval' && this.program.features.has('return in eval'))
      );
    const isCalling = e.type === 'call' || e.type === 'apply' || e.type === 'method';
    if (isCalling && this.needsContext(e)) return true;
    if (isCalling && (this.shapeOf(e) || factsOf((e as Node<'call'>).name)?.inScalar === 'first'))
      return false;
    const isSimpleMatch = e.type === 'match' && !e.flags.includes('g');
    return this.isList(e) && !this.inScalar(e) && !this.isPure(e) && !isSimpleMatch && e.type !== 'assign';
  }

  #asksContext(routine: Routine): boolean {
    const { contexts, usesWantarray, results } = routine;
    const isList = contexts.has('list') || contexts.has('loose');
    if (usesWantarray)
      return (
        Number(isList) + Number(contexts.has('scalar')) + Number(contexts.has('void')) > 1 ||
        !this.program.isPrivate(routine)
      );
    return (
      isList && contexts.has('scalar') && results.some((result) => result && this.turnsOnContext(result))
    );
  }

  #isNeverUndefined(expression: Expression): boolean {
    const e = unwrap(expression);
    if (e.type === 'ternary') return this.#isNeverUndefined(e.then) && this.#isNeverUndefined(e.otherwise);
    if (e.type === 'call' || e.type === 'method')
      return (
        this.shapeOf(e) === 'optional' || isCall(e, 'join', 'sprintf', 'bless', 'print', 'defined', 'exists')
      );
    return (
      /^(number|string|template|array|hash|sub|ref|binary|unary|step)$/.test(e.type) ||
      (e.type === 'variable' && e.name === 'self')
    );
  }

  #shapeFor(routine: Routine): Routine['shape'] {
    const { contexts, blindContexts, results, name, callers } = routine;
    const isList = contexts.has('list') || contexts.has('loose');
    if (routine.form === 'constructor') return 'scalar';
    if (/^(Populate|ClassInit)$/.test(name) || (!isList && !contexts.has('scalar') && !routine.escapes))
      return 'void';
    const values = results.flatMap((result) =>
      result && !(result.type === 'list' && !result.items.length) ? [result] : [],
    );
    const lists = values.filter((value) => this.isList(value) && !isExit(value));
    const isOptional = (value: Expression): boolean =>
      value.type === 'call' && this.shapeOf(value) === 'optional';
    const isAlone = callers.every(
      ({ node }) =>
        node.type !== 'method' ||
        (this.routinesOf(node).length === 1 && !this.dispatch.targetsOf(node).mayBeLibrary),
    );
    if (!isList) return 'scalar';
    if (lists.every(isOptional)) {
      if (!contexts.has('list') || (values.length === results.length && !lists.length)) return 'scalar';
      const isPlain = [...values, ...routine.failedTests].every((value) => this.#isNeverUndefined(value));
      return isPlain && isAlone && !blindContexts.has('list') ? 'optional' : 'marked';
    }
    const forms = new Set([...values, ...routine.failedTests].map((value) => this.inScalar(value)));
    // A bare `return` is undefined in scalar context, and not a count of 0.
    if (values.length < results.length) forms.add('last');
    if (
      blindContexts.size ||
      !isAlone ||
      routine.escapes ||
      routine.asksContext ||
      (contexts.has('scalar') && (forms.size > 1 || forms.has(undefined)))
    )
      return 'marked';
    routine.inScalar = forms.has('count') ? 'count' : 'last';
    return 'list';
  }

  #takesHash(routine: Routine): boolean {
    const { leadingCount } = routine;
    const endsWithHash = routine.node.signature?.at(-1)?.target.sigil === '%';
    if (!endsWithHash || leadingCount < 0 || routine.blindContexts.size || !this.program.isPrivate(routine))
      return false;
    return routine.callers.every((site) => {
      const { node } = site;
      const targets = node.type === 'method' ? this.dispatch.targetsOf(node) : undefined;
      if (
        targets &&
        (targets.mayBeLibrary || targets.routines.length > 1 || this.isBlind(node as Invocation))
      )
        return false;
      return !argumentsAt(site)
        .slice(0, leadingCount)
        .some((arg) => this.isList(arg));
    });
  }

  /** A sub that reaches `MainLoop` awaits it, if all its callers can await it in turn. */
  #findAsync(routine: Routine, chain: Set<Routine>): boolean {
    if (routine.form !== 'function' || !routine.name || !this.program.isPrivate(routine)) return false;
    chain.add(routine);
    return routine.callers.every(
      ({ routine: from, isInClosure, unit }) =>
        !isInClosure &&
        (from ? chain.has(from) || this.#findAsync(from, chain) : unit === this.program.units[0]),
    );
  }

  analyse(): void {
    const { program } = this;
    const all = [...program.routines.values()];
    const constants = program.variables.filter(({ role }) => role === 'constant');
    findContexts(program, this.dispatch);
    for (let round = 0, isSettled = false; !isSettled; round++) {
      isSettled = true;
      for (const constant of constants)
        if (constant.origins.some((each) => 'items' in each && this.isList(each.items))) constant.sigil = '@';
      for (const routine of round % 2 ? all : all.toReversed()) {
        const asksContext = routine.asksContext || this.#asksContext(routine);
        const shape = ORDER[
          Math.max(ORDER.indexOf(this.#shapeFor(routine)), ORDER.indexOf(routine.shape))
        ] as Routine['shape'];
        if (shape !== routine.shape || asksContext !== routine.asksContext) isSettled = false;
        Object.assign(routine, { shape, asksContext });
        const isBlind = routine.escapes !== undefined || routine.isInTable || program.isFoundByName(routine);
        this.#hasBlindLists ||=
          isBlind && (shape === 'marked' || (routine.isInTable && routine.results.includes(undefined)));
        this.#hasBlindAskers ||= isBlind && asksContext;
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
