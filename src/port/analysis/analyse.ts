import type { Loader } from '../loading/loader.js';
import { simplify } from '../lowering/simplify.js';
import { CallGraph, settleShadows, spreadJumps } from './call-graph.js';
import { findClasses, findMethods } from './find-classes.js';
import { findCoercions } from './coercions.js';
import { Dispatch } from './method-targets.js';
import { Hints } from './value-hints.js';
import { inferKinds, prepareKinds } from './inference.js';
import { Kinds } from './expression-kinds.js';
import { findLifetimes } from './lifetimes.js';
import { settleLoadOrder } from './load-order.js';
import { settleMatches } from './match-flow.js';
import { giveNames } from './names.js';
import { outline } from './outline.js';
import { findOwnership } from './ownership.js';
import type { Program } from './program.js';
import { resolve } from './resolve.js';
import type { Resolver } from './scopes.js';
import { Shapes } from './result-shapes.js';
import { findSymbols } from './symbols.js';
import { findWideSources } from './wide-numbers.js';

export interface Analysis {
  program: Program;
  dispatch: Dispatch;
  graph: CallGraph;
  shapes: Shapes;
  kinds: Kinds;
}

/**
 * Looks at a script and its own modules as a whole. Each pass needs the ones before it.
 *
 * @param prepare Declares what is known before the first statement.
 */
export function analyse(loader: Loader, prepare?: (r: Resolver) => void): Analysis {
  const { program } = loader;
  outline(program, loader, simplify(program));
  findClasses(program);
  const matchFlows = program.units.map((unit) => resolve(program, unit, prepare));

  const dispatch = new Dispatch(program);
  const graph = new CallGraph(program, dispatch);
  const hints = new Hints(program, dispatch);
  hints.spread();
  dispatch.hintsOf = (e) => hints.of(e);
  findSymbols(program, hints);
  settleShadows(program, graph);
  spreadJumps(program, graph);
  const blind = [...program.routines.values()].filter((each) => graph.isReachedBlindly(each));
  settleMatches(program, matchFlows, (site) => (site.type === 'any' ? blind : site.targets));
  settleLoadOrder(program, graph);
  findLifetimes(program, graph);
  findMethods(program, dispatch);
  findOwnership(program, hints);

  const shapes = new Shapes(program, dispatch);
  shapes.analyse();
  const kinds = new Kinds(program, shapes, hints);
  prepareKinds(kinds);
  inferKinds(kinds);
  const wide = findWideSources(program, kinds);
  hints.isWideSource = (e) => wide.has(e);
  if (wide.size) hints.spread();
  if (findCoercions(program, kinds) || wide.size) inferKinds(kinds);
  giveNames(program, dispatch);
  return { program, dispatch, graph, shapes, kinds };
}
