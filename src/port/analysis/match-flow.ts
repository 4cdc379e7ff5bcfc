// Which matches `$1` and its like may be read from. A failed match leaves the one before it, a block puts back
// the one that it started with, and a sub starts with its caller's.
import type { Expression, Statement } from '../syntax/syntax-tree.js';
import { append, type CallSite, type NameScope, type Routine, Variable } from './model.js';
import type { Program } from './program.js';
import type { Scope, Scopes } from './scopes.js';

interface Match {
  node: Expression;
  scope: Scope;
  statement: Statement;
  hasGroups: boolean;
  /** The output has it in a parameter, or in the variable of a loop. */
  given?: Variable;
}

/** Stands for the matches of an earlier turn of a loop, or else for those of the caller. */
type Earlier = { loop: Match[] } | 'caller';

export interface State {
  candidates: readonly (Match | Earlier)[];
  /** The matches that have failed since. */
  failed: readonly Match[];
}

interface Read {
  state: State;
  scope: Scope;
  /** `$1` itself, or a call of something that may read it. */
  node: Expression;
}

/** No match comes here, since the code before has left. */
export const UNREACHED: State = { candidates: [], failed: [] };
const ENTRY: State = { candidates: ['caller'], failed: [] };
/** Bounds the work on a long run of matches whose success nobody asks about. */
const MOST_CANDIDATES = 40;

export function merged(a: State, b: State): State {
  if (a === b || a === UNREACHED || b === UNREACHED) return a === UNREACHED ? b : a;
  const union = <Item>(x: readonly Item[], y: readonly Item[]): Item[] =>
    [...new Set([...x, ...y])].slice(0, MOST_CANDIDATES);
  return { candidates: union(a.candidates, b.candidates), failed: union(a.failed, b.failed) };
}

function matchesIn({ candidates }: State): Match[] {
  return candidates.flatMap((each) => (each === 'caller' ? [] : 'loop' in each ? each.loop : each));
}

export class MatchFlow {
  state = ENTRY;
  /** How things stand if the expression that was visited last was true, and if it was false. */
  outcome?: { node: Expression; yes: State; no: State };
  readonly reads: Read[] = [];
  readonly calls = new Map<CallSite, Read>();
  readonly #loops = new Map<Scope, Match[]>();

  constructor(readonly scopes: Scopes) {}

  decide(node: Expression, yes: State, no: State): void {
    this.outcome = { node, yes, no };
    this.state = merged(yes, no);
  }

  noteMatch(node: Expression, hasGroups: boolean): void {
    const { scope, statement } = this.scopes;
    const match = { node, scope, statement, hasGroups };
    this.#loops.get(scope)?.push(match);
    this.decide(
      node,
      { candidates: [match], failed: [] },
      { ...this.state, failed: [match, ...this.state.failed] },
    );
  }

  /** Starts the scope off with a match that the output is handed. */
  give(node: Expression): Variable {
    const { scope, statement, program } = this.scopes;
    const given = this.scopes.create('$', 'match', 'match');
    program.givenMatchOf.set(node, given);
    this.state = { candidates: [{ node, scope, statement, hasGroups: true, given }], failed: [] };
    return given;
  }

  /** The scope that has just been entered is the body of a loop. */
  enterLoop(): void {
    const loop: Match[] = [];
    this.#loops.set(this.scopes.scope, loop);
    if (!matchesIn(this.state).some(({ given }) => given))
      this.state = merged(this.state, { candidates: [{ loop }], failed: [] });
  }

  enterSub(): void {
    this.state = ENTRY;
  }

  read(node: Expression): void {
    this.reads.push({ node, state: this.state, scope: this.scopes.scope });
  }

  noteCall(site: CallSite): void {
    this.calls.set(site, { node: site.node, state: this.state, scope: this.scopes.scope });
  }
}

class Settler {
  /** The subs that some caller hands a match to. */
  readonly handed = new Set<Routine>();
  readonly #declaredBefore = new Map<Variable, Statement>();

  constructor(readonly program: Program) {}

  /** Without the matches that could only make `$1` as undefined as it would be anyway. */
  relevant({ state, node }: Read): Match[] {
    const all = matchesIn(state);
    const wantsGroups = node.type !== 'variable' || /^[1-9]/.test(node.name);
    const grouped = all.filter(({ hasGroups }) => hasGroups);
    const first = Math.min(...grouped.map((each) => each.node.start));
    const isCarried = state.candidates.some((each) => typeof each === 'object' && 'loop' in each);
    return wantsGroups
      ? all.filter((each) => each.hasGroups || (grouped.length > 0 && (isCarried || each.node.start > first)))
      : all;
  }

  #variableIn(scope: Scope, statement: Statement, names: NameScope): Variable {
    if (!scope.match) {
      scope.match = new Variable('$', 'match', 'match', names, scope.routine);
      this.program.variables.push(scope.match);
    }
    const known = this.#declaredBefore.get(scope.match);
    if (!known || statement.start < known.start || names !== scope.names)
      this.#declaredBefore.set(scope.match, statement);
    if (names !== scope.names) scope.match.scope = names;
    return scope.match;
  }

  /** The variable to read, or nothing if there is no match but the caller's. */
  settle(read: Read): Variable | undefined {
    const { program } = this;
    const matches = this.relevant(read);
    const carried = new Set(
      read.state.candidates.flatMap((each) => (typeof each === 'object' && 'loop' in each ? each.loop : [])),
    );
    const isHanded = read.state.candidates.includes('caller') && this.handed.has(read.scope.routine!);
    const chain: Variable[] = [];
    for (let scope: Scope | undefined = read.scope; scope; scope = scope.inSameSub) {
      for (const match of matches
        .filter((each) => each.scope === scope)
        .sort((a, b) => Number(!b.given) - Number(!a.given))) {
        const { statement, names } =
          carried.has(match) && scope.loop ? scope.loop : { statement: match.statement, names: scope.names };
        const variable = match.given ?? this.#variableIn(scope, statement, names);
        if (!match.given) program.variableOf.set(match.node, variable);
        if (!chain.includes(variable)) chain.push(variable);
        variable.mentionedIn.add(read.scope.names).add(scope.names);
      }
    }
    chain.forEach(
      (variable, at) => (variable.startsAs ??= chain[at + 1] ?? (isHanded ? 'caller' : undefined)),
    );
    for (const match of new Set([...read.state.failed, ...carried])) {
      const mayLose = isHanded || carried.has(match) || matches.some((each) => each !== match);
      if (mayLose) program.keepingMatches.add(match.node);
    }
    return chain[0];
  }

  declareAll(): void {
    const inOrder = [...this.#declaredBefore].sort(
      ([a], [b]) => Number(a.startsAs === b) - Number(b.startsAs === a),
    );
    for (const [variable, statement] of inOrder) append(this.program.declaredAhead, statement, variable);
  }
}

/** @param calleesOf The subs that a call may reach. */
export function settleMatches(
  program: Program,
  flows: MatchFlow[],
  calleesOf: (site: CallSite) => Iterable<Routine>,
): void {
  const settler = new Settler(program);
  const reads = flows.flatMap((flow) => flow.reads);
  const calls = flows.flatMap((flow) => [...flow.calls]);
  /** The subs that may read their caller's match, and whether they have no other to read. */
  const inheritors = new Map<Routine | undefined, boolean>();
  const inherits = (read: Read, isMeant: boolean): void => {
    const { routine } = read.scope;
    if (routine && read.state.candidates.includes('caller'))
      inheritors.set(routine, Boolean(inheritors.get(routine)) || isMeant);
  };
  for (const read of reads) inherits(read, !settler.relevant(read).length);
  const reached = (site: CallSite): Routine[] =>
    site.type === 'sub'
      ? site.targets.filter((each) => inheritors.has(each))
      : [...inheritors].some(([, isMeant]) => isMeant)
        ? [...calleesOf(site)].filter((each) => inheritors.get(each))
        : [];
  for (let known = 0; known < inheritors.size;) {
    known = inheritors.size;
    for (const [site, read] of calls)
      if (site.type === 'sub' && site.targets.some((each) => inheritors.get(each)))
        inherits(read, !settler.relevant(read).length);
  }
  const passing = calls.filter(([site, read]) => settler.relevant(read).length && reached(site).length);
  for (const [site] of passing) for (const routine of reached(site)) settler.handed.add(routine);
  for (const [routine, isMeant] of inheritors) if (isMeant) settler.handed.add(routine!);
  for (const [site, read] of passing) program.passedMatchOf.set(site.node, settler.settle(read)!);
  for (const read of reads) {
    const variable = settler.settle(read);
    if (variable) program.variableOf.set(read.node, variable);
    variable?.mentions.push({
      node: read.node,
      unit: read.scope.names.unit,
      routine: read.scope.routine,
      time: 0,
      demand: 'any',
      isAfterWrite: read.state.candidates.every((each) => typeof each === 'object' && 'node' in each),
      isAfterUse: false,
    });
  }
  settler.declareAll();
}
