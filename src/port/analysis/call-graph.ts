// What may call what, and what follows from that for package variables and jumps.
import { ANY } from '../../perl/value-kinds.js';
import { flatten, literalText, type Node } from '../syntax/syntax-tree.js';
import { mayRunCallbacks } from '../toolkit/widget-facts.js';
import type { Dispatch } from './method-targets.js';
import { append, type Caller, type CallSite, Routine, splitName, type Variable } from './model.js';
import type { Program } from './program.js';

export class CallGraph {
  /** The calls that may reach any sub that a reference was taken to. */
  readonly blindSites: CallSite[] = [];
  readonly #callers = new Map<Caller, CallSite[]>();

  constructor(
    readonly program: Program,
    dispatch: Dispatch,
  ) {
    for (const site of program.sites) {
      if (site.type === 'method') site.targets = dispatch.targetsOf(site.node as Node<'method'>).routines;
      if (site.type === 'mention') continue;
      for (const routine of site.targets) routine.callers.push(site);
      for (const callee of this.calleesOf(site)) append(this.#callers, callee, site);
      if (this.isBlind(site)) this.blindSites.push(site);
    }
  }

  isBlind({ type, node, targets }: CallSite): boolean {
    if (type !== 'method') return type === 'any' || type === 'callbacks';
    return !targets.length && mayRunCallbacks(splitName((node as Node<'method'>).name)[1]);
  }

  /** What a call certainly may run: subs by name, those of a widget class that it makes, and files that it loads. */
  calleesOf({ node, targets, type, unit }: CallSite): Caller[] {
    const { program } = this;
    if (node.type === 'call' && /^(require|do|%use\w+)$/.test(node.name)) return [...unit.requires];
    if (node.type !== 'method' || type !== 'method') return targets;
    const made = node.name === 'Scrolled' ? literalText(flatten(node.args)[0]) : node.name;
    const owner =
      made === 'new' && node.invocant.type === 'word'
        ? program.packages.get(node.invocant.name)
        : program.factories.get(made ?? '');
    const isImplicit = ({ name, owner: home }: Routine): boolean =>
      home.factory !== undefined || home.overloads.size > 0 || /^[A-Z]+$/.test(name);
    return [
      ...targets,
      ...program.ancestry(owner).flatMap((each) => [...each.subs.values()].filter(isImplicit)),
    ];
  }

  isReachedBlindly(routine: Routine): boolean {
    return (
      Boolean(routine.escapes) ||
      routine.isInTable ||
      this.program.isFoundByName(routine) ||
      (this.program.isOpenWorld && routine.name !== '')
    );
  }

  /**
   * Walks back from some subs, over all the calls that may lead to them.
   *
   * @param passes Is shown each call, and says whether to go on from the sub that it is in.
   * @param isBlindToo Whether calls that do not name their sub count.
   */
  walkBack(starts: Iterable<Caller>, passes: (site: CallSite) => boolean, isBlindToo: boolean): Set<Caller> {
    const found = new Set(starts);
    for (const callee of found) {
      const isReached = isBlindToo && callee instanceof Routine && this.isReachedBlindly(callee);
      const sites = [...(this.#callers.get(callee) ?? []), ...(isReached ? this.blindSites : [])];
      if (isReached) isBlindToo = false;
      for (const site of sites) if (passes(site)) found.add(site.routine ?? site.unit);
    }
    return found;
  }
}

/** Marks the stand-ins for a package variable that some other sub can tell from it. */
function findSeen(program: Program, graph: CallGraph, global: Variable, standIns: Variable[]): void {
  const sees = (site: CallSite): boolean => {
    const innermost = site.shadows.find(({ shadow }) => shadow!.global === global);
    if (innermost) innermost.shadow!.isSeen = true;
    return !innermost || innermost.shadow!.how === 'assigns';
  };
  // The write that comes before a read in a closure may be outside it.
  const freeReads = global.mentions.filter(
    ({ demand, isAfterWrite, routine }) => demand && (!isAfterWrite || routine?.name === ''),
  );
  const callerOf = ({ routine, unit }: Variable['mentions'][number]): Caller => routine ?? unit;
  graph.walkBack(freeReads.map(callerOf), sees, true);
  for (const site of program.sites) if (program.evalScopes.has(site.node)) sees(site);
  // What a sub assigns goes to the item of its caller's loop.
  const assigning = standIns.filter(({ shadow }) => shadow!.how === 'assigns');
  const changes = (site: CallSite): boolean =>
    site.shadows.some(({ shadow }) => shadow!.global === global && shadow!.how !== 'assigns')
      ? sees(site)
      : (sees(site), true);
  graph.walkBack(global.mentions.filter(({ demand }) => !demand).map(callerOf), changes, false);
  for (const variable of assigning) {
    const isClobbering = (site: CallSite): boolean => {
      const isWatched =
        site.shadows.some(({ shadow }) => shadow!.global === global) ||
        freeReads.some(({ routine, node }) => routine === site.routine && node.start > site.node.start);
      variable.shadow!.isSeen ||= isWatched;
      return !isWatched || changes(site);
    };
    variable.shadow!.isSeen ||= global.reads.some(({ routine }) => routine === variable.routine);
    if (variable.routine) graph.walkBack([variable.routine], isClobbering, false);
  }
}

/** Has a stand-in be the package variable itself. */
function merge(program: Program, variable: Variable): void {
  const { global } = variable.shadow!;
  for (const mention of variable.mentions)
    if (program.variableOf.get(mention.node) === variable) program.variableOf.set(mention.node, global);
  global.mentions.push(...variable.mentions.splice(0));
  global.origins.push({ kind: ANY }, ...variable.origins);
  global.writes += variable.writes + 1;
  for (const scope of [variable.scope, ...variable.mentionedIn]) global.mentionedIn.add(scope);
  for (const flag of ['isReferenced', 'isExposed', 'isTied', 'hasAnyKeys', 'isSurveyed'] as const)
    global[flag] ||= variable[flag];
  global.cursor ??= variable.cursor;
  global.mayHaveGaps = true;
  program.listOf.get(variable)?.expose();
}

export function settleShadows(program: Program, graph: CallGraph): void {
  const byGlobal = new Map<Variable, Variable[]>();
  for (const variable of program.variables)
    if (variable.shadow) append(byGlobal, variable.shadow.global, variable);
  for (const [global, standIns] of byGlobal) {
    findSeen(program, graph, global, standIns);
    // What is in the table may be read by name, or by a module, from anywhere.
    const isForeign = global.owner && !global.owner.isDefined;
    for (const { shadow } of standIns)
      shadow!.isSeen ||=
        isForeign || (shadow!.how === 'localizes' && (global.isInTable || global.name === 'TODO'));
    for (const variable of standIns) if (variable.shadow!.isSeen) merge(program, variable);
  }
}

/** A `next` in a sub goes on through its callers, as far as a loop. */
export function spreadJumps(program: Program, graph: CallGraph): void {
  const jumpers = [...program.routines.values()].filter(({ jumpsOut }) => jumpsOut);
  for (const caller of graph.walkBack(jumpers, () => true, false))
    if (caller instanceof Routine) caller.jumpsOut = true;
}
