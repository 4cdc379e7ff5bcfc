// The selected handle and the one that was read last, their variables, and both forms of `select`.
import { declare } from '../declarations.js';
import { reporting } from '../language/errors.js';
import { location } from '../language/location.js';
import { argumentList } from '../language/references.js';
import { results } from '../language/results.js';
import { num, type Scalar, str } from '../language/scalars.js';
import { special, trySystem } from '../language/special.js';
import { vec, withVec } from '../language/vec.js';
import { slotAt } from './devices/descriptors.js';
import { current, findHandle, STATE, stateOf } from './handle-state.js';
import { type FileHandle, handle, handleNamed, STDERR } from './handles.js';
import { awaitReady } from './watching.js';

/**
 * `print`
 *
 * @category Files
 */
export function print(...items: Scalar[]): boolean {
  return handle(current.selected).print(...items);
}

/**
 * `say`
 *
 * @category Files
 */
export function say(...items: Scalar[]): boolean {
  return handle(current.selected).say(...items);
}

/**
 * `printf`
 *
 * @category Files
 */
export function printf(...items: Scalar[]): boolean {
  return handle(current.selected).printf(...items);
}

function choose(given: Scalar[]): FileHandle {
  const previous = handle(current.selected);
  if (given[0] === undefined) return previous;
  const chosen = handle(given[0]);
  const { name } = chosen[STATE];
  current.selected = findHandle(name) === chosen ? name : chosen;
  return previous;
}

/** The third set is of exceptions, which never come. */
const DIRECTIONS = ['readable', 'writable'] as const;

function awaitSets(sets: Scalar[]): Scalar {
  const seconds = sets[3] === undefined ? Infinity : Math.max(0, num(sets[3]));
  const start = performance.now();
  const ready = trySystem(() => {
    const interests = DIRECTIONS.flatMap((direction, set) =>
      Array.from({ length: 8 * str(sets[set]).length }, (_, number) => number)
        .filter((number) => vec(sets[set], number, 1))
        .map((number) => ({ device: slotAt(number).device, direction, set, number })),
    );
    return awaitReady(interests, seconds);
  });
  for (const set of ready ? [0, 1, 2] : []) {
    if (!str(sets[set])) continue;
    const none = '\0'.repeat(str(sets[set]).length);
    sets[set] = ready!.reduce(
      (bits, each) => (each.set === set ? withVec(bits, each.number, 1, 1) : bits),
      none,
    );
  }
  const count = ready?.length ?? -1;
  const left = Math.max(0, seconds - (performance.now() - start) / 1000);
  return results(left < Infinity ? [count, left] : [count], () => count);
}

/**
 * `select`. With a handle, makes that the one that {@link print} writes to, and returns the one that was.
 * With three sets of descriptors and a time, which are passed `aliased`, it waits until some are ready, and
 * returns `results`: how many, and the time that is left.
 *
 * @category Files
 */
export function select(...args: Scalar[]): Scalar {
  return args.length === 4 ? awaitSets(argumentList(args)) : choose(args);
}
declare('select', select, { isMarked: true });

for (const name of ['autoflush', 'formatName', 'formatTopName', 'linesPerPage', 'linesLeft', 'pageNumber']) {
  Object.defineProperty(special, name, {
    get: () => stateOf(current.selected).swap(name, []),
    set: (value) => stateOf(current.selected).swap(name, [value]),
  });
}

Object.defineProperty(special, 'lineNumber', {
  get: () => current.lastRead?.[STATE].variables.lineNumber,
  set: (value) => value !== undefined && current.lastRead?.[STATE].swap('lineNumber', [value]),
});

location.lastRead = () => {
  const { bareName, variables } = stateOf(current.lastRead);
  const unit = special.inputSeparator === '\n' ? 'line' : 'chunk';
  return variables.lineNumber
    ? `, <${bareName === 'ARGV' ? '' : bareName}> ${unit} ${variables.lineNumber}`
    : '';
};

reporting.write = (text) => {
  const state = stateOf('main::STDERR');
  const { osError } = special;
  if (state.tied) return state.askTied('PRINT', text);
  // As with `local *STDERR`, messages still come out.
  (state.stream ? state : STDERR[STATE]).attempt((stream) => stream.write([text]));
  special.osError = osError;
};

/**
 * `use open ':std'`
 *
 * @category Files
 */
export function setStandardLayers(input: string, output: string): void {
  if (input) handleNamed('main::STDIN').binmode(input);
  for (const name of output ? ['STDOUT', 'STDERR'] : []) handleNamed(`main::${name}`).binmode(output);
}
