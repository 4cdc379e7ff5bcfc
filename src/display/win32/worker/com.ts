// As much of COM as the file dialogs need.
import koffi, { type TypeObject } from 'koffi';
import { ole } from '../api.js';

const POINTER_BYTES = 8;

/** A method's place in its interface's table, and its parameters after `this`. */
export type Method = readonly [slot: number, type: TypeObject];

export function method(slot: number, ...parameters: (string | TypeObject)[]): Method {
  return [slot, koffi.proto('int', ['void *', ...parameters])];
}

export const OUT_POINTER = koffi.out('void **') as unknown as TypeObject;
const RELEASE = method(2);

export function guid(text: string): Uint8Array {
  const bytes = new Uint8Array(16);
  checked(ole.CLSIDFromString(`{${text}}`, bytes));
  return bytes;
}

export function checked(result: number): void {
  if (result < 0) throw new Error(`Windows reports the error 0x${(result >>> 0).toString(16)}`);
}

/** Returns its `HRESULT`. */
export function call(object: bigint, [slot, type]: Method, ...args: unknown[]): number {
  const table = koffi.decode(object, 'void *') as bigint;
  return koffi.call(koffi.decode(table, slot * POINTER_BYTES, 'void *'), type, object, ...args) as number;
}

/** What a call writes to its last argument. */
export function obtain(fill: (out: unknown[]) => number): bigint {
  const out = [null];
  checked(fill(out));
  return out[0] as unknown as bigint;
}

/** Releases `object` after its use. */
export function using<Result>(object: bigint, use: (object: bigint) => Result): Result {
  try {
    return use(object);
  } finally {
    call(object, RELEASE);
  }
}
