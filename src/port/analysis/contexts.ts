// Which contexts each sub may be called in. A call in tail position passes on those of its caller.
import { append, type CallSite, type Program, type Routine } from './model.js';
import { ASKS_CALLBACK } from './toolkit.js';

/** A sub, or all the subs that one kind of indirect call may reach. */
type Callee = Pick<Routine, 'contexts'>;

class Flows {
  readonly #heirs = new Map<Callee, Callee[]>();

  link(from: Callee, to: Callee): void {
    append(this.#heirs, from, to);
  }

  addCall({ context, from }: CallSite, callee: Callee): void {
    if (context === 'scalar' || context === 'list') callee.contexts.add(context);
    else if (context === 'tail' && from) this.link(from, callee);
  }

  spread(): void {
    const pending = [...this.#heirs.keys()];
    for (let from; (from = pending.pop());) {
      for (const to of this.#heirs.get(from) ?? []) {
        const { size } = to.contexts;
        for (const context of from.contexts) to.contexts.add(context);
        if (to.contexts.size > size) pending.push(to);
      }
    }
  }
}

export function findContexts(program: Program): void {
  const flows = new Flows();
  const isAsked = [...program.strings].some((text) => ASKS_CALLBACK.test(text));
  const anySub: Callee = { contexts: new Set(isAsked ? ['scalar'] : []) };
  const anyCallback: Callee = { contexts: new Set() };
  for (const site of program.dynamicSites) {
    flows.addCall(site, anySub);
    if (site.node.type === 'method' && !site.node.dynamic) flows.addCall(site, anyCallback);
  }
  for (const routine of program.routines.values()) {
    const { name, escapes, contexts } = routine;
    for (const site of routine.sites) flows.addCall(site, routine);
    const isMethod = name !== '' && (routine.form !== 'function' || routine.isForwarded);
    const isCalledByName = isMethod && !program.isPrivate(routine);
    if (escapes === 'anywhere' || isCalledByName) flows.link(anySub, routine);
    if (escapes) flows.link(anyCallback, routine);
    const servesOption = isCalledByName && program.strings.has(`-${name}`);
    if (servesOption || name === 'new' || routine.isComparator) contexts.add('scalar');
    if (program.isLibrary && name) contexts.add('scalar').add('list');
  }
  flows.spread();
}
