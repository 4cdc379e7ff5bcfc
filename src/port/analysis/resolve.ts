// The second pass: ties every name to its variable or sub, and notes the context of every call.
import { ANY, STRING } from '../../perl/kinds.js';
import {
  changedBy,
  changesTarget,
  constantsIn,
  failingTest,
  finalStatement,
  isExit,
  isMadeUpLabel,
  leaves,
} from '../syntax/idioms.js';
import {
  aggregateSigil,
  type Block,
  contains,
  type Expression,
  flatten,
  isListTarget,
  isMember,
  literalText,
  type Member,
  type Node,
  type Parts,
  type Statement,
  type StatementOf,
  undeclared,
  unwrap,
} from '../syntax/tree.js';
import { MatchFlow, merged, type State, UNREACHED } from './match-flow.js';
import {
  append,
  type Context,
  type Demand,
  type Origin,
  type Routine,
  splitName,
  type Unit,
  type Variable,
} from './model.js';
import type { Program } from './program.js';
import { resolveCall, resolveGlob, resolveMethod, resolveReference, resolveWord } from './resolve-calls.js';
import {
  declareItems,
  needCursor,
  noteItemsChanged,
  resolveAssignment,
  resolveDeclaration,
  resolveLocal,
  resolveWrite,
} from './resolve-writes.js';
import { type Resolver, Scopes } from './scopes.js';
import { isOfMatch, specialName } from './special-variables.js';

/** Statements that are moved to the start of a file run this much earlier than they stand. */
const EARLY = 2 ** 30;
const NUMERIC = /^([-+*/%]|\*\*|[<>]=?|[=!]=|<=>|<<|>>)$/;
const TEXTUAL = /^(\.|eq|ne|[lg][te]|cmp)$/;

function hasGroups({ pattern }: Node<'match'> | Node<'substitute'>): boolean {
  return pattern.some(
    (part) => typeof part !== 'string' || /\((?!\?[^<P']|\?<[=!])/.test(part.replace(/\\./gs, '')),
  );
}

export function demandOf(op: string): Demand {
  return NUMERIC.test(op) ? 'number' : TEXTUAL.test(op) ? 'text' : 'any';
}

export class FileResolver extends Scopes implements Resolver {
  readonly matches: MatchFlow = new MatchFlow(this);
  /** Where the value of the last statement of the block goes. */
  #results?: Pick<Routine, 'results' | 'failedTests'>;
  #isEarly = false;

  run(): void {
    this.#statements(this.unit.script.body, this.unit.keys.size || this.program.isFragment ? 'list' : 'void');
  }

  #statements(block: Block, context: Context): void {
    const last = finalStatement(block);
    for (const statement of block.statements)
      this.#statement(statement, statement === last ? context : 'void');
    if (context === 'tail' && !last) this.#results?.results.push(undefined);
  }

  block(
    block: Block,
    context: Context,
    how: 'block' | 'open' | 'closure' = 'block',
    opening?: () => void,
  ): void {
    const { state } = this.matches;
    this.within(how, () => {
      opening?.();
      this.#statements(block, context);
    });
    const isLeft = this.matches.state === UNREACHED && how === 'block' && !opening;
    this.matches.state = isLeft ? UNREACHED : state;
  }

  /** Visits a test, and says how the matches stand if it holds and if it does not. */
  #branches(test: Expression, context: Context = 'scalar', demand: Demand = 'test'): [yes: State, no: State] {
    this.visit(test, context, demand);
    const { outcome, state } = this.matches;
    return outcome?.node === unwrap(test) ? [outcome.yes, outcome.no] : [state, state];
  }

  #value(expression: Expression, context: Context): void {
    if (context === 'tail' && !isExit(expression)) this.#results?.results.push(expression);
    this.visit(expression, context);
  }

  #modified({ statements: [only] }: Block, context: Context): void {
    if (only?.type === 'expression') this.perhaps(() => this.#value(only.expression, context));
  }

  #conditional(statement: StatementOf<'if'>, context: Context): void {
    const { matches } = this;
    const failing = context === 'void' ? undefined : failingTest(statement);
    let after = UNREACHED;
    for (const [at, { test, body }] of statement.branches.entries()) {
      if (at) this.uncertainty++;
      const isValue = failing && at === statement.branches.length - 1;
      const [yes, no] = this.#branches(test, 'scalar', isValue ? 'any' : 'test');
      if (at) this.uncertainty--;
      matches.state = yes;
      if (statement.isModifier) this.#modified(body, context);
      else this.block(body, context);
      after = merged(after, matches.state);
      matches.state = no;
    }
    if (statement.otherwise) this.block(statement.otherwise, context);
    else if (context === 'tail') this.#results?.failedTests.push(failing!);
    matches.state = merged(after, matches.state);
  }

  #statement(statement: Statement, context: Context): void {
    const { program, time: outerTime } = this;
    const wasEarly = this.#isEarly;
    const isEarly = program.early.has(statement);
    if (isEarly) this.time = this.unit.early.indexOf(statement) - EARLY;
    else if (this.isAtTop && !wasEarly) this.time = statement.start;
    this.#isEarly ||= isEarly;
    this.scope.statement = statement;
    this.pragmas = statement.pragmas ?? this.pragmas;
    if (statement.type === 'package') this.pragmas = { ...this.pragmas, package: statement.name };
    if (statement.label && !isMadeUpLabel(statement.label) && this.matches.state === UNREACHED)
      this.matches.enterSub();
    if (!program.absorbed.has(statement) && !program.refused.has(statement)) this.#bare(statement, context);
    else if (context === 'tail') this.#results?.results.push(undefined);
    this.#isEarly = wasEarly;
    if (isEarly) this.time = outerTime;
  }

  #bare(statement: Statement, context: Context): void {
    switch (statement.type) {
      case 'expression':
        return this.#value(statement.expression, context);
      case 'if':
        return statement.isModifier
          ? this.#conditional(statement, context)
          : this.#scoped(statement, () => this.#conditional(statement, context));
      case 'block': {
        const { body, phase, label } = statement;
        const { state } = this.matches;
        const how = this.program.openBlocks.has(body) ? 'open' : phase === 'END' ? 'closure' : 'block';
        this.#inLoop(label, () => this.block(body, context, how), Boolean(phase) || isMadeUpLabel(label));
        this.matches.state = state;
        return context === 'tail' && leaves(body, 'jump')
          ? void this.#results?.results.push(undefined)
          : undefined;
      }
      case 'try':
        this.block(statement.body, context, 'block', () => {});
        if (statement.handler)
          this.block(
            statement.handler,
            context,
            'block',
            () => statement.error && declareItems(this, statement.error, undefined),
          );
        return statement.cleanup && this.block(statement.cleanup, 'void');
      case 'function':
        return void this.sub(statement.sub);
      case 'format':
        this.sub(statement.sub).escapes = 'anywhere';
        return void this.site(statement.sub, 'mention', 'void', [this.program.routines.get(statement.sub)!]);
      case 'use':
        return this.#constants(statement);
      case 'loop':
      case 'foreach':
        this.#loop(statement);
        break;
      case 'doWhile':
        this.block(statement.body, 'void', 'block', () => {});
        this.visit(statement.test, 'scalar', 'test');
        break;
    }
    if (context === 'tail') this.#results?.results.push(undefined);
  }

  /** What the head of a statement declares is not seen after it. */
  #scoped(statement: Statement, walk: () => void): void {
    const { variables } = this.scope;
    const heads = statement.type === 'if' ? statement.branches.map(({ test }) => test) : [];
    const before = contains(heads, ({ type }) => type === 'declare') ? new Map(variables) : undefined;
    walk();
    if (before) variables.clear();
    before?.forEach((variable, name) => variables.set(name, variable));
  }

  #inLoop(label: string | undefined, walk: () => void, isPassedOver = false): void {
    const { loops } = this;
    this.loops = [...loops, label, ...(isPassedOver ? [] : [''])];
    walk();
    this.loops = loops;
  }

  #constants(statement: StatementOf<'use'>): void {
    if (statement.module !== 'constant') return;
    for (const [key, value] of constantsIn(statement.args)) {
      const constant = this.package.constants.get(key.type === 'word' ? key.name : (literalText(key) ?? ''));
      this.visit(value, 'list');
      if (!constant) continue;
      constant.declaration = statement;
      constant.origins.push({ items: value });
      this.program.variables.push(constant);
      this.program.variableOf.set(key, constant);
    }
  }

  /** Whether `while (/.../g)` can be a loop over all the matches, since nothing else can see its position. */
  #scanIn({ test, init, step, body, continuation }: StatementOf<'loop'>): Node<'match'> | undefined {
    const scan = test && unwrap(test);
    if (
      scan?.type !== 'match' ||
      !scan.flags.includes('g') ||
      scan.flags.includes('c') ||
      init ||
      step ||
      continuation
    )
      return undefined;
    const subject = unwrap(scan.target);
    const isSubject = (e: Expression): boolean =>
      contains(subject, (each) => each.type === 'variable' && e.type === 'variable' && each.name === e.name);
    const disturbs = contains(body, (found) =>
      changedBy(found).some((each) => contains(each, (part) => part.type === 'variable' && isSubject(part))),
    );
    const mayStop = contains(
      body,
      (found) =>
        found.type === 'return' ||
        (found.type === 'jump' && (found.keyword !== 'next' || found.label !== undefined)),
    );
    const text = this.unit.source.text;
    const isWatched =
      /\bpos\b|\\G/.test(text) ||
      contains(
        this.unit.script.body,
        (found) =>
          found !== scan &&
          found.type === 'match' &&
          found.flags.includes('g') &&
          isSubject(unwrap(found.target)) &&
          !text.slice(Math.max(0, found.start - 9), found.start).includes('while') &&
          found.start < scan.start &&
          scan.start - found.start < 2000,
      );
    return disturbs || mayStop || isWatched ? undefined : scan;
  }

  #loop(loop: StatementOf<'loop'> | StatementOf<'foreach'>): void {
    const { matches, names } = this;
    const scan = loop.type === 'loop' ? this.#scanIn(loop) : undefined;
    if (loop.type === 'foreach') this.visit(loop.list, 'list');
    if (scan) this.all([...scan.pattern.filter((part) => typeof part !== 'string'), scan.target], 'scalar');
    const { state } = matches;
    const declares =
      loop.type === 'foreach' ||
      scan ||
      (loop.init?.type === 'assign' && loop.init.target.type === 'declare');
    const walk = (): void => {
      let items: Variable[] = [];
      if (loop.type === 'foreach') items = declareItems(this, loop.item, loop.list);
      else if (scan) matches.give(scan);
      else {
        if (loop.init) this.visit(loop.init, 'void');
        if (loop.test) [matches.state] = this.#branches(loop.test);
      }
      this.#inLoop(loop.label, () => {
        const isOwn = loop.type === 'loop' && loop.test && matches.state !== state;
        this.block(loop.body, 'void', 'block', () => {
          this.scope.loop = { statement: loop, names };
          if (!isOwn) matches.enterLoop();
        });
        if (loop.continuation) this.block(loop.continuation, 'void', 'block', () => {});
      });
      if (loop.type === 'foreach') noteItemsChanged(this, items, loop.list);
      else if (loop.step) this.perhaps(() => this.visit(loop.step!, 'void'));
    };
    if (loop.type === 'loop' && loop.isModifier && !scan) walk();
    else this.within(declares ? 'block' : 'open', walk);
    matches.state = loop.isModifier && !declares ? matches.state : state;
  }

  sub(sub: Node<'sub'>): Routine {
    const routine = this.program.routines.get(sub)!;
    const [results, { state }] = [this.#results, this.matches];
    routine.outer = this.routine;
    this.within(routine, () => {
      this.#results = routine;
      this.matches.enterSub();
      for (const { target, fallback } of sub.signature ?? []) {
        if (fallback) this.visit(fallback, 'scalar');
        const variable = this.declare(target, 'parameter');
        if (fallback) variable.origins.push({ value: fallback });
        this.program.variableOf.set(target, variable);
        routine.first ??= variable;
      }
      this.#statements(sub.body, 'tail');
    });
    [this.#results, this.matches.state] = [results, state];
    return routine;
  }

  #parts(parts: Parts, demand: Demand = 'any'): void {
    for (const part of parts) if (typeof part !== 'string') this.visit(part, 'scalar', demand);
  }

  #variable(target: Node<'variable'>, demand: Demand): void {
    const variable = this.find(target);
    if (!variable) this.program.features.add(specialName(target));
    else this.mention(target, variable, demand);
    if (!variable && isOfMatch(target)) this.matches.read(target);
    if (variable && target.sigil !== '$' && demand !== target.sigil) variable.isSurveyed = true;
    const isDeclared =
      !variable?.owner ||
      target.name.includes('::') ||
      /^[ab_]$/.test(target.name) ||
      this.lexical(target.sigil + target.name) ||
      this.package.imports.has(target.sigil + target.name);
    if (this.program.isFragment && this.pragmas.strictVars && !isDeclared)
      this.program.features.add(`undeclared ${target.sigil}${target.name}`);
  }

  write(target: Expression, origin: Origin): void {
    resolveWrite(this, target, origin);
  }

  all(expressions: readonly Expression[], context: Context, demand?: Demand): void {
    for (const each of expressions) this.visit(each, context, demand);
  }

  /** In a list, a value that follows some text may well be stored under it. */
  #notePairs(items: readonly Expression[]): void {
    for (const [at, key] of items.entries()) {
      if (key.type === 'string' && items[at + 1])
        this.program.stores.push({
          key: key.value,
          value: items[at + 1],
          statement: this.statement,
          unit: this.unit,
        });
    }
  }

  #member(e: Member, demand: Demand): void {
    const { program } = this;
    const key = e.type === 'entry' ? literalText(e.key) : undefined;
    this.visit(e.container, 'scalar', e.type === 'entry' ? '%' : '@');
    const whole = program.variableOf.get(e.container);
    if (key === undefined)
      this.visit(
        e.type === 'entry' ? e.key : e.index,
        e.type === 'entry' && flatten([e.key]).length > 1 ? 'list' : 'scalar',
        e.type === 'entry' ? 'text' : 'number',
      );
    if (key !== undefined && e.container.type === 'deref')
      append(program.fieldUses, key, e.container.operand);
    if (whole && e.type === 'entry' && (key === undefined || key in {})) whole.hasAnyKeys = true;
    if (demand === '@' || demand === '%' || demand === 'object') return;
    if (key !== undefined && demand === 'test') program.testedKeys.add(key);
    if (whole && demand === 'test') whole.isSurveyed = true;
  }

  #logical(e: Node<'logical'>, context: Context, demand: Demand): void {
    const { matches } = this;
    const [yes, no] = this.#branches(
      e.left,
      'scalar',
      context === 'void' || demand === 'test' ? 'test' : 'any',
    );
    const bare = unwrap(e.left);
    if (isMember(bare)) this.program.testedKeys.add((bare.type === 'entry' && literalText(bare.key)) || '');
    matches.state = e.op === '&&' ? yes : e.op === '||' ? no : matches.state;
    this.perhaps(() => {
      const [bothYes, bothNo] = this.#branches(e.right, context, demand === 'test' ? demand : 'any');
      matches.decide(
        e,
        e.op === '&&' ? bothYes : merged(yes, bothYes),
        e.op === '||' ? bothNo : merged(no, bothNo),
      );
    });
  }

  #ternary(e: Node<'ternary'>, context: Context, demand: Demand): void {
    const { matches } = this;
    const states = this.#branches(e.test);
    const ends = [e.then, e.otherwise].map((branch, at) => {
      matches.state = states[at];
      this.perhaps(() =>
        this.visit(branch, context, demand === 'number' || demand === 'text' ? demand : 'any'),
      );
      return matches.state;
    });
    matches.state = merged(ends[0], ends[1]);
  }

  #edit(e: Node<'substitute'> | Node<'transliterate'>): void {
    const bare = unwrap(e.target);
    this.visit(e.target, 'scalar');
    if (changesTarget(e))
      this.write(bare.type === 'assign' ? undeclared(bare.target) : bare, { kind: STRING });
    if (e.type === 'transliterate') return;
    const { state } = this.matches;
    this.#parts(e.pattern);
    this.within('closure', () => {
      this.matches.give(e);
      this.visit(e.replacement, 'scalar', 'text');
    });
    this.matches.state = state;
    this.matches.noteMatch(e, hasGroups(e));
  }

  #jump(e: Node<'jump'>): void {
    const { routine } = this;
    if (routine && !this.loops.includes(e.label ?? '')) routine.jumpsOut = true;
    this.matches.state = UNREACHED;
  }

  visit(e: Expression, context: Context, demand: Demand = 'any'): void {
    const { program, matches } = this;
    if (
      this.pragmas.integer &&
      (e.type === 'binary' || e.type === 'assign') &&
      /^([-+*/%&|^]|<<|>>|[<>=!]=?|<=>)$/.test(e.op)
    )
      program.integerOperations.add(e);
    if (e.type === 'step' && context !== 'void') program.usedSteps.add(e);
    switch (e.type) {
      case 'string':
        return void program.strings.add(e.value).add(splitName(e.value)[1]);
      case 'template':
        return this.#parts(e.parts, 'text');
      case 'regex':
        return this.#parts(e.pattern);
      case 'variable':
        return this.#variable(e, demand);
      case 'word':
        return resolveWord(this, e, context);
      case 'typeglob':
        return resolveGlob(this, e);
      case 'globSlot':
        program.features.add(`glob ${e.glob.type === 'typeglob' ? e.glob.name : ''}`);
        return this.all([e.glob, e.key], 'scalar');
      case 'declare':
        return resolveDeclaration(this, e);
      case 'local':
        return resolveLocal(this, e, e, { kind: ANY });
      case 'element':
      case 'entry':
        return this.#member(e, demand);
      case 'slice':
        this.visit(e.container, e.of === 'list' ? 'list' : 'scalar');
        if (program.variableOf.has(e.container)) program.variableOf.get(e.container)!.hasAnyKeys = true;
        return this.visit(e.keys, 'list');
      case 'lastIndex':
        return this.visit(e.container, 'scalar');
      case 'deref':
        if (this.pragmas.strictRefs !== 'on' || e.sigil === '*')
          program.symbolicUses.push({ node: e, operand: e.operand, sigil: e.sigil, pragmas: this.pragmas });
        return this.visit(e.operand, 'scalar', aggregateSigil(e));
      case 'unary': {
        const [yes, no] = this.#branches(e.operand, 'scalar', e.op === '!' ? 'test' : 'any');
        return matches.decide(e, no, yes);
      }
      case 'ref':
      case 'subRef':
      case 'codeRef':
      case 'sub':
        return resolveReference(this, e, 'anywhere');
      case 'list':
        this.#notePairs(e.items);
        return e.items.forEach((item, at) => {
          const isLast = at === e.items.length - 1;
          this.visit(
            item,
            context === 'scalar' && !isLast ? 'void' : context,
            e.items.length === 1 || demand === 'coordinate' ? demand : 'any',
          );
        });
      case 'hash':
      case 'array':
        this.#notePairs(e.items);
        return this.all(e.items, 'list');
      case 'call':
      case 'apply':
      case 'method':
        this.#notePairs(e.args);
        if (e.type === 'method') resolveMethod(this, e, context);
        else resolveCall(this, e, context);
        if (isExit(e)) matches.state = UNREACHED;
        return;
      case 'step':
        this.visit(
          e.operand,
          'scalar',
          e.op === '--' && (context === 'void' || e.isPrefix) ? 'number' : 'any',
        );
        return this.write(e.operand, { value: e });
      case 'binary':
        this.visit(e.left, e.op === 'x' && e.left.type === 'list' ? 'list' : 'scalar', demandOf(e.op));
        this.visit(e.right, 'scalar', e.op === 'x' ? 'number' : demandOf(e.op));
        for (const side of /^([=!]=|eq|ne)$/.test(e.op) ? [e.left, e.right] : [])
          program.comparedVariables.add(program.variableOf.get(unwrap(side)));
        return;
      case 'logical':
        return this.#logical(e, context, demand);
      case 'ternary':
        return this.#ternary(e, context, demand);
      case 'assign': {
        if (e.op) this.visit(e.target, 'scalar', /^(\|\||&&|\/\/)$/.test(e.op) ? 'test' : demandOf(e.op));
        if (/^(\|\||&&|\/\/)$/.test(e.op)) this.uncertainty++;
        const isOne =
          undeclared(e.target).type === 'list' &&
          flatten([undeclared(e.target)]).length === 1 &&
          !isListTarget(flatten([undeclared(e.target)])[0]) &&
          context === 'void';
        const [yes, no] = this.#branches(
          e.value,
          isListTarget(e.target) && !e.op ? (isOne ? 'loose' : 'list') : 'scalar',
          e.op ? demandOf(e.op) : 'any',
        );
        if (/^(\|\||&&|\/\/)$/.test(e.op)) this.uncertainty--;
        resolveAssignment(this, e);
        return e.op ? undefined : matches.decide(e, yes, no);
      }
      case 'match':
        this.#parts(e.pattern);
        this.visit(e.target, 'scalar', 'text');
        if (
          (e.flags.includes('g') && context !== 'list' && context !== 'loose') ||
          String(e.pattern[0]).startsWith('\\G')
        )
          needCursor(this, e.target);
        return matches.noteMatch(e, hasGroups(e));
      case 'substitute':
      case 'transliterate':
        return this.#edit(e);
      case 'do':
      case 'eval': {
        const results = this.#results;
        this.#results = undefined;
        this.block(
          e.body,
          context,
          context === 'void' && e.type === 'do' ? 'block' : 'closure',
          e.type === 'eval' ? () => {} : undefined,
        );
        this.#results = results;
        return;
      }
      case 'return':
        if (!this.#isInEval(e)) this.routine?.results.push(e.value);
        if (e.value) this.visit(e.value, this.routine && !this.#isInEval(e) ? 'tail' : 'list');
        if (e.value && this.#isInEval(e)) program.features.add('return in eval');
        matches.state = UNREACHED;
        return;
      case 'goto':
        this.visit(e.target, 'scalar');
        program.features.add('goto');
        matches.state = UNREACHED;
        return;
      case 'jump':
        return this.#jump(e);
    }
  }

  /** A `return` there leaves only the `eval`. */
  #isInEval(e: Node<'return'>): boolean {
    const root = this.routine?.node.body ?? this.unit.script.body;
    return (
      this.isInClosure &&
      !contains(
        root,
        (found) => found === e,
        ({ type }) => type === 'eval',
      )
    );
  }
}

export function resolve(program: Program, unit: Unit, prepare?: (r: Resolver) => void): MatchFlow {
  const resolver = new FileResolver(program, unit);
  prepare?.(resolver);
  resolver.run();
  return resolver.matches;
}
