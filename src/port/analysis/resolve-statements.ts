// The statements' part of resolve.ts: scopes, branches and loops.
import {
  changedBy,
  constantsIn,
  failingTest,
  finalStatement,
  isExit,
  isMadeUpLabel,
  leaves,
} from '../syntax/idioms.js';
import {
  type Block,
  contains,
  type Expression,
  type Node,
  type Statement,
  type StatementOf,
  unwrap,
} from '../syntax/syntax-tree.js';
import { MatchFlow, merged, type State, UNREACHED } from './match-flow.js';
import { type Context, type Demand, type Origin, type Routine, type Variable } from './model.js';
import { declareItems, noteItemsChanged } from './resolve-writes.js';
import { type Resolver, Scopes } from './scopes.js';

/** Statements that are moved to the start of a file run this much earlier than they stand. */
const EARLY = 2 ** 30;

export abstract class StatementResolver extends Scopes implements Resolver {
  readonly matches: MatchFlow = new MatchFlow(this);
  /** Where the value of the last statement of the block goes. */
  protected results?: Pick<Routine, 'results' | 'failedTests'>;
  #isEarly = false;

  abstract visit(e: Expression, context: Context, demand?: Demand): void;
  abstract all(expressions: readonly Expression[], context: Context, demand?: Demand): void;
  abstract write(target: Expression, origin: Origin): void;

  run(): void {
    this.#statements(this.unit.script.body, this.unit.keys.size || this.program.isFragment ? 'list' : 'void');
  }

  #statements(block: Block, context: Context): void {
    const last = finalStatement(block);
    for (const statement of block.statements)
      this.#statement(statement, statement === last ? context : 'void');
    if (context === 'tail' && !last) this.results?.results.push(undefined);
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
  protected branches(
    test: Expression,
    context: Context = 'scalar',
    demand: Demand = 'test',
  ): [yes: State, no: State] {
    this.visit(test, context, demand);
    const { outcome, state } = this.matches;
    return outcome?.node === unwrap(test) ? [outcome.yes, outcome.no] : [state, state];
  }

  #value(expression: Expression, context: Context): void {
    if (context === 'tail' && !isExit(expression)) this.results?.results.push(expression);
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
      const [yes, no] = this.branches(test, 'scalar', isValue ? 'any' : 'test');
      if (at) this.uncertainty--;
      matches.state = yes;
      if (statement.isModifier) this.#modified(body, context);
      else this.block(body, context);
      after = merged(after, matches.state);
      matches.state = no;
    }
    if (statement.otherwise) this.block(statement.otherwise, context);
    else if (context === 'tail') this.results?.failedTests.push(failing!);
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
    else if (context === 'tail') this.results?.results.push(undefined);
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
          ? void this.results?.results.push(undefined)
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
    if (context === 'tail') this.results?.results.push(undefined);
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
      const constant = this.program.variableOf.get(key);
      this.visit(value, 'list');
      if (!constant) continue;
      this.program.variables.push(constant);
      constant.declaration = statement;
      constant.origins.push({ items: value });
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
        if (loop.test) [matches.state] = this.branches(loop.test);
      }
      this.#inLoop(loop.label, () => {
        const isOwn = loop.type === 'loop' && loop.test && matches.state !== state;
        this.block(loop.body, 'void', 'block', () => {
          this.scope.loop = { statement: loop, names };
          // Where something runs between the turns, Perl has forgotten the match of the last.
          if (!isOwn && !loop.continuation && !(loop.type === 'loop' && loop.step)) matches.enterLoop();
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
    const [results, { state }] = [this.results, this.matches];
    routine.outer = this.routine;
    this.within(routine, () => {
      this.results = routine;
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
    [this.results, this.matches.state] = [results, state];
    return routine;
  }
}
