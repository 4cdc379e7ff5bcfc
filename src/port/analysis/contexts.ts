// Which contexts each sub may be called in. A call in tail position passes on those of its caller.
import type { Node } from '../syntax/syntax-tree.js';
import { CALLS_BACK } from '../toolkit/widget-facts.js';
import type { Dispatch } from './method-targets.js';
import { append, type CallSite, type Routine } from './model.js';
import type { Program } from './program.js';

type Contexts = Routine['contexts'];

class Flows {
  readonly #heirs = new Map<Contexts, Contexts[]>();

  link(from: Contexts, to: Contexts): void {
    append(this.#heirs, from, to);
  }

  addCall({ context, routine }: CallSite, to: Contexts): void {
    if (context !== 'tail') to.add(context);
    else if (routine) this.link(routine.contexts, to);
  }

  spread(): void {
    const pending = [...this.#heirs.keys()];
    for (let from; (from = pending.pop());) {
      for (const to of this.#heirs.get(from) ?? []) {
        const { size } = to;
        for (const context of from) to.add(context);
        if (to.size > size) pending.push(to);
      }
    }
  }
}

export function findContexts(program: Program, dispatch: Dispatch): void {
  const flows = new Flows();
  const [ofAnySub, ofAnyCallback, ofAnyMethod]: Contexts[] = [new Set(['scalar']), new Set(), new Set()];
  for (const site of program.sites) {
    const { node, type } = site;
    if (type === 'any' && node.type === 'call' && !program.features.has(`&${node.name}`))
      ofAnySub.add('list');
    else if (type === 'any') flows.addCall(site, node.type === 'method' ? ofAnyMethod : ofAnySub);
    else if (type === 'method' && CALLS_BACK.has((node as Node<'method'>).name))
      flows.addCall(site, ofAnyCallback);
    // What `cget` gives back can be called as it is.
    else if (type === 'method' && (node as Node<'method'>).name === 'can') flows.link(ofAnySub, ofAnyMethod);
  }
  flows.link(ofAnyMethod, ofAnySub);
  flows.link(ofAnyCallback, ofAnySub);
  for (const routine of program.routines.values()) {
    const { name, escapes, contexts, blindContexts, callers } = routine;
    flows.link(blindContexts, contexts);
    for (const site of callers)
      flows.addCall(
        site,
        site.node.type === 'method' && dispatch.isLate(site.node) ? blindContexts : contexts,
      );
    if (escapes) flows.link(escapes === 'anywhere' ? ofAnySub : ofAnyCallback, blindContexts);
    if (escapes === 'asked' || routine.isComparator) blindContexts.add('scalar');
    if (name && program.isFoundByName(routine)) {
      blindContexts.add('scalar');
      flows.link(ofAnyMethod, blindContexts);
      if (program.isOpenWorld || /^[A-Z]+$/.test(name))
        blindContexts.add(name === 'AUTOLOAD' ? 'list' : 'loose');
    }
    if (routine.isInTable)
      blindContexts.add('scalar').add(routine.isReplaceable || program.isFragment ? 'list' : 'loose');
    // Nothing may call it yet, but its owner will.
    if (name && (program.isLibrary || (!callers.length && !escapes))) contexts.add('scalar').add('loose');
  }
  flows.spread();
}
