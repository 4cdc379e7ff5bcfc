// Works out what kind of value each variable and expression may have.
import {
  ANY,
  ARRAY,
  BOOLEAN,
  CODE,
  HANDLE,
  HASH,
  HINT_DUAL,
  HINT_FOREIGN,
  HINT_OVERLOADED,
  HINT_WIDE,
  INTEGER,
  isOnly,
  type Kind,
  NATURAL,
  NUMBER,
  numeric,
  OBJECT,
  REGEX,
  SCALAR_REFERENCE,
  STRING,
  UNDEFINED,
  UNUSUAL,
  WIDGET,
  WORD,
} from '../../perl/value-kinds.js';
import { declarationNamed, formNamed, type KindsSoFar } from '../library.js';
import { isExit, tailsOf } from '../syntax/idioms.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isListTarget,
  type Node,
  undeclared,
  unwrap,
} from '../syntax/syntax-tree.js';
import type { Hints } from './value-hints.js';
import { type Routine } from './model.js';
import type { Program } from './program.js';
import type { Invocation, Shapes } from './result-shapes.js';
import { isOfMatch, SPECIAL_VARIABLES, specialName } from './special-variables.js';

/** After so many rounds, whatever may still change is taken to be anything. */
const COMPARISON = /^([=!<>]=|[<>]|eq|ne|[lg][te]|xor|isa|~~)$/;
/** The operator that Perl falls back on for another. */
const DERIVED_FROM: Record<string, string> = { neg: '-', abs: '-', '++': '+', '--': '-' };

export function union(kinds: Kind[]): Kind {
  return kinds.reduce((all, kind) => all | kind, 0);
}

export class Kinds implements KindsSoFar {
  /** The answers so far, once the kinds of the variables are final. */
  #settled?: Map<Expression, Kind>;
  readonly #overloaded: Set<string>;

  constructor(
    readonly program: Program,
    readonly shapes: Shapes,
    readonly hints: Hints,
  ) {
    this.#overloaded = new Set([...program.packages.values()].flatMap(({ overloads }) => [...overloads]));
  }

  #withHints(e: Expression, kind: Kind): Kind {
    const hints = this.hints.of(e);
    const isOverloaded = kind & OBJECT && (this.#overloaded.size || this.program.isFragment);
    const isWide = hints & HINT_WIDE && kind & (NUMBER | STRING | UNUSUAL);
    return (
      kind |
      (hints & ~HINT_WIDE) |
      (isWide ? HINT_WIDE : 0) |
      (isOverloaded ? HINT_OVERLOADED | HINT_DUAL : 0)
    );
  }

  /** In scalar context. */
  of(expression: Expression): Kind {
    if (!this.#settled) return this.#find(expression);
    if (!this.#settled.has(expression))
      this.#settled.set(expression, this.#withHints(expression, this.#find(expression) & ANY || ANY));
    return this.#settled.get(expression)!;
  }

  /** Whether an operator on this operand may be an object's own. */
  mayOverload(op: string, operand: Expression): boolean {
    const all = this.#overloaded;
    const isForeign =
      this.program.features.has('overloads in Perl') && op !== '.' && this.hints.of(operand) & HINT_FOREIGN;
    if (!isForeign && !all.size && !this.program.isFragment) return false;
    const from = DERIVED_FROM[op] ?? (COMPARISON.test(op) ? (/\w/.test(op) ? 'cmp' : '<=>') : `${op}=`);
    // Without `fallback`, an operator that a class lacks is an error.
    const refuses = /^[-+*/%](?!\{)/.test(op) && [...all].some((each) => /^[-+*/]$/.test(each));
    return (
      (this.of(operand) & OBJECT) !== 0 &&
      (Boolean(isForeign) ||
        all.has(op) ||
        all.has(from) ||
        all.has('nomethod') ||
        refuses ||
        (this.program.isFragment && !/^[.x@%&$]/.test(op)))
    );
  }

  /** Whether an operation has to go through the helpers that keep 64 bits and know objects. */
  isGeneral(op: string, e: Expression, ...operands: Expression[]): boolean {
    const isNumeric = !/^(\.|x|eq|ne|[lg][te]|cmp|~~)$/.test(op);
    return (
      operands.some((each) => this.mayOverload(op, each)) ||
      (isNumeric && [e, ...operands].some((each) => this.hints.of(each) & HINT_WIDE))
    );
  }

  /** Of each item, in list context. */
  ofItems(list: readonly Expression[]): Kind {
    return union(flatten(list).map((e) => this.#ofItems(e)));
  }

  #ofItems(e: Expression): Kind {
    if (!this.shapes.isList(e)) return this.of(e);
    const variable = this.program.variableOf.get(e);
    if (variable && variable.sigil !== '$') return variable.kind | (variable.sigil === '%' ? STRING : 0);
    if (e.type === 'ternary') return this.ofItems([e.then, e.otherwise]);
    if (e.type === 'match') return STRING | UNDEFINED | NATURAL;
    if (e.type === 'slice')
      return (
        (e.of === 'list' ? this.ofItems([e.container]) : this.ofMembers(e.container)) |
        UNDEFINED |
        (e.of === 'pairs' ? ANY : 0)
      );
    if (e.type === 'binary' && e.op === 'x') return this.ofItems([e.left]);
    if (e.type === 'binary') {
      const [from, to] = [this.of(e.left), this.of(e.right)];
      return from & STRING && to & (STRING | UNDEFINED) ? STRING | INTEGER : numeric(from) & INTEGER;
    }
    if (e.type !== 'call' && e.type !== 'method') return ANY;
    const shape = this.shapes.shapeOf(e);
    if (shape === 'list' || shape === 'optional') return this.shapes.routinesOf(e)[0].kind;
    return shape || e.type !== 'call' ? ANY : this.#ofFunction(e);
  }

  ofMembers(container: Expression): Kind {
    const variable = container.type === 'variable' ? this.program.variableOf.get(container) : undefined;
    if (container.type === 'variable' && specialName(container) === '%ENV') return STRING;
    return variable && variable.role !== 'match' ? variable.kind : ANY;
  }

  #ofOperation(op: string, e: Expression, left: Expression, right: Expression): Kind {
    if (op === '||' || op === '//') return (this.of(left) & ~UNDEFINED) | this.of(right);
    if (op === '&&')
      return (
        (this.of(left) &
          (UNDEFINED | NUMBER | STRING | BOOLEAN | UNUSUAL | (this.#overloaded.size ? OBJECT : 0))) |
        this.of(right)
      );
    if (this.mayOverload(op, left) || this.mayOverload(op, right)) return ANY;
    if (COMPARISON.test(op)) return BOOLEAN;
    if (op === '.')
      return [left, right].some((side) => side.type === 'string' && /[^0]/.test(side.value)) ? WORD : STRING;
    if (op === 'x' || op.endsWith('.')) return op.startsWith('..') ? STRING | NATURAL : STRING;
    if (op === 'cmp' || op === '<=>') return INTEGER;
    const [a, b] = [numeric(this.of(left)), numeric(this.of(right))];
    const wide = this.hints.of(e) & HINT_WIDE || this.program.integerOperations.has(e) ? UNUSUAL : 0;
    if (this.program.integerOperations.has(e))
      return INTEGER | (/^[-+*<]/.test(op) || this.hints.of(e) & HINT_WIDE ? wide : 0);
    if (op === '%') return (b & INTEGER) | wide;
    if (op === '+' || op === '*') return a | b | wide;
    if (op === '-') return a | b | INTEGER | wide;
    if (op === '/' || op === '**') return NUMBER | wide;
    const mayBeText =
      /^[&|^]$/.test(op) && this.of(left) & (STRING | UNDEFINED) && this.of(right) & (STRING | UNDEFINED);
    const isMasked =
      op === '&' && [left, right].some((side) => unwrap(side).type === 'number' && this.of(side) === NATURAL);
    return NATURAL | (mayBeText ? STRING : 0) | (isMasked && !wide ? 0 : UNUSUAL);
  }

  /** Of its result, or of each item if that is a list. */
  #ofFunction(call: Node<'call'>): Kind {
    const form = formNamed(call.name);
    const { gives } = form ?? declarationNamed(call.name) ?? {};
    const value = form ? undefined : declarationNamed(call.name)?.value;
    const wide = this.hints.of(call) & HINT_WIDE ? UNUSUAL : 0;
    if (typeof value === 'number')
      return Number.isSafeInteger(value) ? (value < 0 ? INTEGER : NATURAL) : NUMBER;
    if (call.args.length === 1 && this.mayOverload(call.name, call.args[0])) return ANY;
    return (
      (typeof gives === 'function' ? (call.args.length ? gives(this, call) : ANY) : (gives ?? ANY)) | wide
    );
  }

  #ofCall(call: Invocation): Kind {
    const { shapes, program } = this;
    const constant = call.type === 'call' && call.name !== 'pos' ? program.variableOf.get(call) : undefined;
    if (constant) return constant.sigil === '$' ? constant.kind : NATURAL;
    if (call.type === 'method' && shapes.dispatch.isWidget(call)) return WIDGET;
    const shape = shapes.shapeOf(call);
    if (shape === 'answer')
      return shapes.dispatch.targetsOf(call as Node<'method'>).mayBeStandard
        ? ANY
        : this.#ofAnswer(call as Node<'method'>);
    if (call.type === 'call' && !shape) {
      const form = formNamed(call.name);
      const { inScalar, mayBeEmpty, isMarked } = form ?? declarationNamed(call.name) ?? {};
      if (inScalar === 'count') return NATURAL;
      if (isMarked || inScalar === 'own' || typeof inScalar === 'function') return form?.givesInScalar ?? ANY;
      return this.#ofFunction(call) | (inScalar || mayBeEmpty ? UNDEFINED : 0);
    }
    const routines = shapes.routinesOf(call);
    const isOthers =
      call.type === 'method' &&
      (shapes.dispatch.targetsOf(call).mayBeLibrary || shapes.dispatch.targetsOf(call).mayBeStandard);
    if (call.type === 'method' && call.name === 'isa' && !routines.length) return BOOLEAN;
    return shapes.isBlind(call) || isOthers || !routines.length
      ? ANY
      : union(routines.map((each) => this.#ofResult(each)));
  }

  #ofAnswer(call: Node<'method'>): Kind {
    const { dispatch } = this.shapes;
    const { kind, isList, isThis } = dispatch.answerOf(call);
    // An object of unknown class may be a composite, whose method of that name does as it likes.
    if (kind & (OBJECT | HASH | CODE) || (isThis && !dispatch.classOf(call.invocant)))
      return isThis ? WIDGET | OBJECT : ANY;
    return kind | (isList ? UNDEFINED : 0);
  }

  #ofResult({ shape, inScalar, kind, form }: Routine): Kind {
    if (form === 'constructor') return OBJECT;
    if (shape === 'scalar') return kind;
    return shape === 'list' && inScalar === 'count'
      ? NATURAL
      : shape === 'list' || shape === 'optional'
        ? kind | UNDEFINED
        : ANY;
  }

  #ofVariable(e: Node<'variable'>): Kind {
    const variable = this.program.variableOf.get(e);
    if (e.sigil !== '$') return NATURAL;
    if (isOfMatch(e)) return STRING | UNDEFINED;
    if (!variable)
      return this.program.features.has(`${specialName(e)}=`)
        ? ANY
        : (SPECIAL_VARIABLES[specialName(e)]?.kind ?? ANY) & ANY;
    return variable.kind;
  }

  #find(e: Expression): Kind {
    switch (e.type) {
      case 'number':
        if (
          typeof e.value === 'bigint' ||
          (Math.abs(e.value) >= 1e15 &&
            /[.e]/.test(e.text) &&
            !/^0x/.test(e.text) &&
            Number.isSafeInteger(e.value))
        )
          return NUMBER | UNUSUAL;
        return !Number.isSafeInteger(e.value) ? NUMBER : e.value < 0 ? INTEGER : NATURAL;
      case 'string':
        return e.value === '0' ? STRING : WORD;
      case 'word':
        return this.program.variableOf.has(e) ? HANDLE : WORD;
      case 'template':
        if (
          e.parts.length > 1 &&
          e.parts.some((part) => typeof part !== 'string' && this.mayOverload('.', part))
        )
          return ANY;
        return e.parts.some((part) => typeof part === 'string' && /[^0]/.test(part)) ? WORD : STRING;
      case 'variable':
        return this.#ofVariable(e);
      case 'typeglob':
        return this.program.symbolic.has(e) ? OBJECT : HANDLE;
      case 'declare':
      case 'local':
        return this.of(e.target);
      case 'element':
      case 'entry':
        return this.ofMembers(e.container) | UNDEFINED;
      case 'lastIndex':
        return INTEGER;
      case 'deref':
        return aggregateSigil(e) ? NATURAL : ANY;
      case 'ref': {
        const sigil = e.operand.type === 'list' ? undefined : aggregateSigil(e.operand);
        if (e.operand.type === 'typeglob') return this.of(e.operand);
        // A reference may be blessed through another name for it.
        return sigil === '@'
          ? ARRAY
          : sigil === '%'
            ? HASH
            : e.operand.type === 'deref' || e.operand.type === 'list'
              ? ANY
              : SCALAR_REFERENCE;
      }
      case 'array':
        return ARRAY;
      case 'hash':
        return HASH;
      case 'sub':
      case 'subRef':
      case 'codeRef':
        return CODE;
      case 'regex':
        return REGEX;
      case 'match':
        return BOOLEAN;
      case 'substitute':
      case 'transliterate':
        if (e.flags.includes('r')) return STRING;
        return e.type === 'substitute' ? NATURAL | WORD : NATURAL;
      case 'list':
        return e.items.length ? this.of(e.items.at(-1)!) : UNDEFINED;
      case 'unary': {
        const kind = this.of(e.operand);
        if (e.op !== '-') return e.op === '!' ? BOOLEAN : ANY;
        return this.mayOverload('neg', e.operand)
          ? ANY
          : numeric(kind) |
              INTEGER |
              (this.hints.of(e) & HINT_WIDE ? UNUSUAL : 0) |
              (this.negatesText(e) ? STRING : 0);
      }
      case 'step': {
        const kind = this.of(e.operand);
        if (this.mayOverload(e.op, e.operand)) return ANY;
        const counts = e.op === '++' ? kind & STRING && STRING : INTEGER;
        return (
          numeric(kind) |
          counts |
          (this.hints.of(e) & HINT_WIDE ? UNUSUAL : 0) |
          (e.isPrefix || isOnly(kind, NUMBER) || (e.op === '++' && isOnly(kind, NUMBER | UNDEFINED))
            ? 0
            : kind & ~(e.op === '++' ? UNDEFINED : 0) & (this.program.usedSteps.has(e) ? ANY : 0))
        );
      }
      case 'binary':
      case 'logical':
        return this.#ofOperation(e.op, e, e.left, e.right);
      case 'assign':
        if (isListTarget(e.target) && !e.op) return NATURAL;
        if (!e.op && this.program.variableOf.get(undeclared(unwrap(e.target)))?.coercion)
          return this.of(e.target);
        return e.op ? this.#ofOperation(e.op, e, e.target, e.value) : this.of(e.value);
      case 'ternary':
        return this.of(e.then) | this.of(e.otherwise);
      case 'do':
        return union(tailsOf(e.body).map((tail) => (tail ? this.of(tail) : UNDEFINED)));
      case 'call':
      case 'apply':
      case 'method':
        return isExit(e) ? 0 : this.#ofCall(e);
      case 'return':
      case 'jump':
        return 0;
      default:
        return ANY;
    }
  }

  /** Whether a unary minus may put a dash before a word. */
  negatesText({ operand }: Node<'unary'>): boolean {
    return (this.of(operand) & STRING) !== 0;
  }

  /** Says whether the kinds of the variables are final, so that answers can be kept. */
  setSettled(isSettled: boolean): void {
    this.#settled = isSettled ? new Map() : undefined;
  }
}
