// The arguments of a call of a sub or a method.
import type { Routine } from '../analysis/model.js';
import type { Invocation } from '../analysis/result-shapes.js';
import { type Expression, flatten } from '../syntax/syntax-tree.js';
import { operandsFirst, withStored } from './order.js';
import { placesOf } from './print-places.js';
import type { Printer } from './printer.js';

/** The last arguments of a call whose callee may write to them. */
export function aliasedArguments(p: Printer, args: readonly Expression[]): string[] {
  return args.length ? [`...${p.call('aliased', ...placesOf(p, args))}`] : [];
}

export function listArguments(p: Printer, args: readonly Expression[], isLoose = false): string[] {
  const list = flatten(args);
  const first = operandsFirst(p, list);
  return first.length
    ? [`...${withStored(p, first, 'list', () => `[${p.items(list).join(', ')}] as ${p.use('Scalar')}[]`)}`]
    : p.items(list, isLoose);
}

/**
 * @param context The code of the context that the call is in.
 * @param routine The one sub that it reaches, if that is known.
 */
export function callArguments(p: Printer, e: Invocation, context: string, routine?: Routine): string[] {
  const args = flatten(e.args);
  // A context that nobody asks for is left over for the next sub that does, where `void` would do most harm.
  const isAsked =
    context !== "'void'" || [...p.program.routines.values()].some(({ usesWantarray }) => usesWantarray);
  const wanted = p.shapes.needsContext(e) ? [`...${p.call('wanting', isAsked ? context : "'scalar'")}`] : [];
  if (p.program.aliasingCalls.has(e)) return [...aliasedArguments(p, args), ...wanted];
  if (routine?.takesHash) {
    const count = routine.leadingCount;
    return [
      ...p.items(args.slice(0, count)),
      ...(args.length > count ? [p.hash(args.slice(count))] : []),
      ...wanted,
    ];
  }
  const isLoose =
    e.type === 'call' && routine?.node.signature!.every(({ target }) => target.sigil === '$') === true;
  const isOrdered = !operandsFirst(p, args).length && isLoose;
  return [
    ...(isOrdered
      ? [...p.items(args.slice(0, -1)), ...p.items(args.slice(-1), true)]
      : listArguments(p, args)),
    ...wanted,
  ];
}
