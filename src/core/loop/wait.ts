// Every wait comes in two forms, blocking and asynchronous. Both are made from one description.
import { canBlock } from '../../host/sleep.js';
import { TkError } from '../../values/error.js';
import { type Ref, watchRef } from '../../values/ref.js';
import type { Peer } from '../peer.js';
import { loop } from './loop.js';

export interface Wait<Result = void> {
  isOver(): boolean;
  /** Runs however the wait ends. */
  cleanUp?(): void;
  result(): Result;
}

export function checkCanBlock(call: string): void {
  if (!canBlock) throw new TkError(`${call} cannot block in a web page: await ${call}Async instead`);
}

/** @param call The method that the user called, for error messages. */
export function block<Result>(call: string, start: () => Wait<Result>): Result {
  checkCanBlock(call);
  const wait = start();
  try {
    loop.block(call, () => wait.isOver());
  } finally {
    wait.cleanUp?.();
  }
  return wait.result();
}

export async function awaited<Result>(start: () => Wait<Result>): Promise<Result> {
  const wait = start();
  try {
    await loop.until(() => wait.isOver());
  } finally {
    wait.cleanUp?.();
  }
  return wait.result();
}

/** Ends at the next write to `variable`, or when `peer` is destroyed. */
export function writeTo(variable: Ref, peer: Peer): Wait {
  let isWritten = false;
  const cleanUp = watchRef(variable, () => {
    isWritten = true;
    loop.wake();
  });
  return { isOver: () => isWritten || peer.isDestroyed, cleanUp, result: () => undefined };
}
