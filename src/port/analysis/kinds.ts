// Works out what kind of value each variable and expression may have.
import { tailsOf } from '../syntax/idioms.js';
import {
  aggregateSigil,
  type Expression,
  flatten,
  isCall,
  isListTarget,
  type Node,
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { widgetBase } from './classes.js';
import {
  ANY,
  ARRAY,
  BOOLEAN,
  CODE,
  HASH,
  INTEGER,
  type Kind,
  NATURAL,
  NUMBER,
  numeric,
  OBJECT,
  REGEX,
  STRING,
  UNDEFINED,
  WIDGET,
  WORD,
} from './kind.js';
import { BUILTINS } from './library.js';
import { argumentsAt, type Origin, type Program, type Routine, splitName } from './model.js';
import type { Shapes } from './shapes.js';
import { GIVES_COUNT, GIVES_INTEGER, GIVES_TEXT, GIVES_TRUTH, GIVES_WIDGET } from './toolkit.js';

/** After so many rounds, whatever may still change is taken to be anything. */
const MAX_ROUNDS = 20;
const COMPARISON = /^([=!<>]=|[<>]|eq|ne|[lg][te]|xor|isa)$/;
const SPECIAL_KINDS: Record<string, Kind> = { '$^O': WORD, '$?': INTEGER, $$: NATURAL, $0: WORD };

function union(kinds: Kind[]): Kind {
  return kinds.reduce((all, kind) => all | kind, 0);
}

export class Kinds {
  /** The answers so far, once the kinds of the variables are final. */
  #settled?: Map<Expression, Kind>;

  constructor(
    readonly program: Program,
    readonly shapes: Shapes,
  ) {}

  /** In scalar context. */
  of(expression: Expression): Kind {
    const kind = this.#settled?.get(expression) ?? this.#find(expression);
    this.#settled?.set(expression, kind || ANY);
    return this.#settled ? kind || ANY : kind;
  }

  /** Of each item, in list context. */
  ofItems(expression: Expression): Kind {
    const e = unwrap(expression);
    const all = (expressions: Expression[]): Kind => union(expressions.map((each) => this.ofItems(each)));
    if (!this.shapes.isList(e)) return this.of(e);
    const variable = this.program.variableOf.get(e);
    if (variable && variable.sigil !== '$') return variable.kind | (variable.sigil === '%' ? STRING : 0);
    if (e.type === 'list') return all(e.items);
    if (e.type === 'ternary') return all([e.then, e.otherwise]);
    if (e.type === 'match') return STRING | UNDEFINED | NATURAL;
    if (e.type === 'binary' && e.op === 'x') return this.ofItems(e.left);
    if (e.type === 'binary') {
      const from = this.of(e.left);
      return from & STRING ? ANY : numeric(from) & INTEGER;
    }
    if (e.type !== 'call' || this.program.calleeOf.has(e)) return ANY;
    if (e.name === 'map' && e.block) return all(tailsOf(e.block));
    if (isCall(e, 'grep', 'sort', 'reverse', 'uniq', 'shuffle')) return all(e.args);
    return e.name === 'values' && e.args[0]
      ? this.#ofMembers(e.args[0])
      : (BUILTINS.get(e.name)?.kind ?? ANY);
  }

  #ofMembers(container: Expression): Kind {
    const variable = container.type === 'variable' ? this.program.variableOf.get(container) : undefined;
    return variable && !variable.holdsMatch ? variable.kind : ANY;
  }

  #ofOperation(op: string, left: Expression, right: Expression): Kind {
    if (COMPARISON.test(op)) return BOOLEAN;
    if (op === '||' || op === '//') return (this.of(left) & ~UNDEFINED) | this.of(right);
    if (op === '&&') return this.of(left) | this.of(right);
    if (op === '.')
      return [left, right].some((side) => side.type === 'string' && /[^0]/.test(side.value)) ? WORD : STRING;
    if (op === 'x') return STRING;
    if (op === '/') return NUMBER;
    if (op === 'cmp' || op === '<=>') return INTEGER;
    const [a, b] = [numeric(this.of(left)), numeric(this.of(right))];
    if (op === '%') return b & INTEGER;
    if (op === '&' && (a === NATURAL || b === NATURAL)) return NATURAL;
    if (op === '**') return NUMBER;
    if (op === '+' || op === '*') return a | b;
    if (op === '-') return a | b | INTEGER;
    return op === '..' ? ANY : INTEGER;
  }

  #ofCall(call: Node<'call'> | Node<'word'>): Kind {
    const { program } = this;
    const callee = program.calleeOf.get(call);
    const constant = call.name === 'pos' ? undefined : program.variableOf.get(call);
    if (callee) return this.#ofResult(callee);
    if (constant) return constant.sigil === '$' ? constant.kind : NATURAL;
    const builtin = BUILTINS.get(call.name);
    if (call.type === 'word') return builtin?.kind ?? ANY;
    const [first] = call.args;
    if (call.name === 'scalar' && first) return this.of(first);
    if (isCall(call, 'shift', 'pop') && first) return this.#ofMembers(first) | UNDEFINED;
    if (call.name === 'int' && first)
      return isCall(unwrap(first), 'rand') ? NATURAL : numeric(this.of(first)) & INTEGER;
    if (call.name === 'abs' && first) return numeric(this.of(first)) === NUMBER ? NUMBER : NATURAL;
    if (isCall(call, 'max', 'min'))
      return union(call.args.map((arg) => this.ofItems(arg) | (this.shapes.isList(arg) ? UNDEFINED : 0)));
    if (call.name === 'substr') return STRING | UNDEFINED;
    if (call.name === 'tkinit') return WIDGET;
    if (call.name === 'time' && program.units.some(({ modules }) => modules.has('Time::HiRes')))
      return NUMBER;
    if (isCall(call, 'localtime', 'gmtime', 'reverse', 'readpipe')) return STRING;
    if (builtin?.inScalar === 'count') return NATURAL;
    return !builtin || builtin.inScalar ? ANY : builtin.kind;
  }

  #ofResult({ shape, inScalar, kind }: Routine): Kind {
    if (shape === 'scalar') return kind;
    return shape === 'list' && inScalar === 'count' ? NATURAL : ANY;
  }

  #ofMethod(call: Node<'method'>): Kind {
    const name = splitName(call.name)[1];
    if (this.shapes.widgetClassOf(call)) return WIDGET;
    const { routines, mayBeLibrary } = this.shapes.targetsOf(call);
    if (routines[0]?.form === 'constructor') return OBJECT;
    if (call.dynamic || routines.length)
      return mayBeLibrary || call.dynamic ? ANY : union(routines.map((each) => this.#ofResult(each)));
    if (GIVES_WIDGET.has(name)) return WIDGET;
    if (name === 'isa') return BOOLEAN;
    if (GIVES_COUNT.has(name) || (GIVES_TRUTH.has(name) && !/Propagate|override|Modified/.test(name)))
      return NATURAL;
    if (GIVES_INTEGER.has(name)) return INTEGER;
    if (GIVES_TEXT.has(name)) return STRING | UNDEFINED;
    if (name !== 'size' && name !== 'get') return ANY;
    const className = this.shapes.widgetClassOf(call.invocant);
    if (!className) return ANY;
    if (name === 'size') return NATURAL;
    return /Entry$|Text/.test(className) && !this.shapes.isList(call) ? STRING : ANY;
  }

  #find(e: Expression): Kind {
    switch (e.type) {
      case 'number':
        return !Number.isSafeInteger(e.value) ? NUMBER : e.value < 0 ? INTEGER : NATURAL;
      case 'string':
        return e.value === '0' ? STRING : WORD;
      case 'template':
        return e.parts.some((part) => typeof part === 'string' && /[^0]/.test(part)) ? WORD : STRING;
      case 'variable': {
        const variable = this.program.variableOf.get(e);
        if (e.sigil !== '$') return NATURAL;
        if (!variable) return SPECIAL_KINDS[e.sigil + e.name] ?? ANY;
        return variable.holdsMatch ? STRING | UNDEFINED : variable.kind;
      }
      case 'declare':
      case 'local':
        return this.of(e.target);
      case 'element':
      case 'entry':
        return this.#ofMembers(e.container) | UNDEFINED;
      case 'lastIndex':
        return INTEGER;
      case 'deref':
        return aggregateSigil(e) ? NATURAL : ANY;
      case 'ref': {
        const sigil = aggregateSigil(e.operand);
        return sigil === '@' ? ARRAY : sigil === '%' ? HASH : OBJECT;
      }
      case 'array':
        return ARRAY;
      case 'hash':
        return HASH;
      case 'sub':
      case 'subRef':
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
      case 'unary':
        if (e.op === '-' && this.of(e.operand) & STRING && unwrap(e.operand).type === 'template')
          return STRING;
        return e.op === '!' ? BOOLEAN : e.op === '~' ? INTEGER : numeric(this.of(e.operand)) | INTEGER;
      case 'step': {
        const kind = this.of(e.operand);
        return e.op === '--' ? numeric(kind) | INTEGER : numeric(kind) | (kind & STRING && STRING);
      }
      case 'binary':
      case 'logical':
        return this.#ofOperation(e.op, e.left, e.right);
      case 'assign':
        // A running product soon outgrows the whole numbers.
        if (e.op === '*') return NUMBER;
        if (isListTarget(e.target)) return NATURAL;
        return e.op ? this.#ofOperation(e.op, e.target, e.value) : this.of(e.value);
      case 'ternary':
        return this.of(e.then) | this.of(e.otherwise);
      case 'call':
      case 'word':
        return this.#ofCall(e);
      case 'method':
        return this.#ofMethod(e);
      default:
        return ANY;
    }
  }

  #ofOrigin(origin: Origin): Kind {
    if ('kind' in origin) return origin.kind;
    if ('value' in origin) return this.of(origin.value);
    const items = flatten([origin.items]);
    const hasPlainKeys = origin.step && !items.some((item) => this.shapes.isList(item));
    return hasPlainKeys
      ? union(items.map((item, at) => (at % 2 ? this.of(item) : 0)))
      : this.ofItems(origin.items);
  }

  /** Parameters take the kinds of the arguments, where all the callers are known. */
  #linkParameters(routine: Routine): void {
    const { program, shapes } = this;
    const skipped = routine.receiverCount;
    const isKnown =
      program.isPrivate(routine) &&
      routine.sites.length > 0 &&
      !routine.isComparator &&
      !routine.owner.factory;
    for (const [at, { target, fallback }] of (routine.node.signature ?? []).entries()) {
      const { origins } = program.variableOf.get(target)!;
      if (!isKnown || at < skipped || target.sigil !== '$') origins.push({ kind: ANY });
      else {
        for (const site of routine.sites) {
          const args = argumentsAt(site).slice(0, at - skipped + 1);
          if (args.some((arg) => shapes.isList(arg))) origins.push({ kind: ANY });
          else if (args[at - skipped]) origins.push({ value: undeclared(args[at - skipped]) });
          else if (!fallback) origins.push({ kind: UNDEFINED });
        }
      }
    }
  }

  analyse(): void {
    const { program } = this;
    const routines = [...program.routines.values()];
    for (const routine of routines) this.#linkParameters(routine);
    for (const variable of program.variables) {
      // An object is not made by writing to one of its fields.
      if (variable.sigil === '$' && this.shapes.variableClass(variable))
        variable.origins = variable.origins.filter((origin) => !('kind' in origin && origin.kind === HASH));
      if (variable.role !== 'self') continue;
      const isWidget = variable.routine!.form === 'method' && widgetBase(program, variable.routine!.owner);
      variable.origins.splice(0, Infinity, { kind: isWidget ? WIDGET : OBJECT });
    }
    let isSettled = false;
    const widen = (holder: { kind: Kind }, kind: Kind): void => {
      if (kind & ~holder.kind) isSettled = false;
      holder.kind |= kind;
    };
    for (let round = 0; !isSettled; round++) {
      isSettled = true;
      const floor = round < MAX_ROUNDS ? 0 : ANY;
      for (const variable of program.variables) {
        for (const origin of variable.origins)
          if (variable.kind !== ANY) widen(variable, floor || this.#ofOrigin(origin));
      }
      for (const routine of routines) {
        if (routine.shape !== 'scalar') continue;
        for (const result of routine.results) widen(routine, floor || (result ? this.of(result) : UNDEFINED));
      }
    }
    this.#settled = new Map();
  }
}
