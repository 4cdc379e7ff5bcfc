// What a handle holds, and which handles are the current ones.
import { Ref } from '../../values/ref.js';
import { integer, isReference, type Scalar, str } from '../language/scalars.js';
import { inScalar } from '../language/results.js';
import { trySystem } from '../language/special.js';
import { callMethod } from '../packages/methods.js';
import { qualified, table } from '../packages/stash.js';
import type { Stream } from './stream.js';
import { fail } from './thread/link.js';

/** The key of a method by which a glob or another object gives its `FileHandle`. */
export const AS_HANDLE = Symbol('handle');
export const STATE = Symbol('state');

export interface Folder {
  path: string;
  names: string[];
  at: number;
}

export class HandleState {
  stream?: Stream;
  folder?: Folder;
  tied?: Scalar;
  /** With its package, if it has one. */
  name = '$fh';
  /** The layers of `use open`, for the next `open`. */
  defaults?: { input: string; output: string };
  /** The variables that belong to a handle, by their names in `special`. */
  readonly variables: Record<string, Scalar> = {
    lineNumber: 0,
    autoflush: 0,
    linesPerPage: 60,
    linesLeft: 0,
    pageNumber: 0,
    formatName: undefined,
    formatTopName: undefined,
  };

  get bareName(): string {
    return this.name.replace(/.*::/, '');
  }

  /** The stream, or else a failure for `$!`. */
  get open(): Stream {
    return this.stream ?? fail('EBADF');
  }

  /** The result of `use`, or else `undefined`, with the reason in `$!`. */
  attempt<Result>(use: (stream: Stream) => Result): Result | undefined {
    return trySystem(() => use(this.open));
  }

  askTied(method: string, ...args: Scalar[]): Scalar {
    return inScalar(callMethod(this.tied, method, ...args));
  }

  /** Gives one of its variables, and sets it if a value is given. */
  swap(name: string, given: Scalar[]): Scalar {
    const suffix = name === 'formatName' ? '' : '_TOP';
    const before = this.variables[name] ?? this.bareName + suffix;
    const [value] = given;
    if (given.length && name.startsWith('format')) this.variables[name] = value;
    else if (given.length)
      this.variables[name] = name === 'autoflush' ? Number(integer(value) !== 0) : integer(value);
    return before;
  }

  setStream(stream: Stream | undefined): void {
    const before = this.stream;
    current.child?.undo.push(() => this.#hold(before));
    this.#hold(stream);
  }

  #hold(stream: Stream | undefined): void {
    this.stream = stream;
    if (stream && stream.descriptor >= 0) openStates.add(this);
    else openStates.delete(this);
  }
}

/** Those that have a descriptor. */
export const openStates = new Set<HandleState>();

export const current = {
  /** A name where the handle has one, since that may come to stand for another. */
  selected: 'main::STDOUT' as Scalar,
  lastRead: undefined as Scalar,
  /** Is there while the statements of a forked child run. */
  child: undefined as { undo: (() => void)[]; isDetached: boolean } | undefined,
};

/** A child must find each file where the program has got to. */
export function settleStreams(): void {
  for (const state of openStates) if (state.stream!.buffered) state.attempt((stream) => stream.settle());
}

/** The `FileHandle` that a value stands for, if there is one already. */
export function findHandle(value: Scalar): Scalar {
  if (value instanceof Ref) return findHandle(value.value);
  if (isReference(value)) return value[AS_HANDLE]?.();
  const [owner, name] = qualified(str(value).replace(/^std(in|out|err)$/, (all) => all.toUpperCase()));
  return table.stashes.get(owner)?.handles.get(name);
}

/** For what is no handle, that of a closed one. */
export function stateOf(value: Scalar): HandleState {
  return findHandle(value)?.[STATE] ?? new HandleState();
}
