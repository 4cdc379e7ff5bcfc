// A file that a server on this machine maps (MIT-SHM). Large pictures go through it four times as fast.
import { closeSync, ftruncateSync, openSync, unlinkSync, writeSync } from 'node:fs';
import type { Connection } from '../wire/connection.js';

/** It is small, because touching fresh memory costs more than the extra round trips of a large picture. */
export const SHARED_BYTES = 2 << 20;

const ATTACH_FILE = 6;
const READ_ONLY = 1;

/** Two descriptors of a file with no name: ours, and one to give away. */
function createFile(): [number, number] {
  const path = `/dev/shm/perltk-${process.pid}-${Math.random().toString(36).slice(2)}`;
  const ours = openSync(path, 'wx+', 0o600);
  try {
    ftruncateSync(ours, SHARED_BYTES);
    return [ours, openSync(path, 'r+')];
  } finally {
    unlinkSync(path);
  }
}

export class SharedMemory {
  #used = 0;
  /** The number of the last request that reads it. */
  #readBy = 0;

  private constructor(
    private readonly connection: Connection,
    private readonly file: number,
    readonly opcode: number,
    readonly id: number,
  ) {}

  /** Gives nothing where the system has no such files, or the server is forwarded or in a sandbox. */
  static attach(connection: Connection): SharedMemory | undefined {
    const { writeWithFile } = connection.line;
    const opcode = writeWithFile && connection.extension('MIT-SHM')().opcode;
    if (!opcode) return undefined;
    try {
      const [[ours, theirs], id] = [createFile(), connection.newId()];
      const request = Int32Array.of(opcode | (ATTACH_FILE << 8) | (3 << 16), id, READ_ONLY);
      if (connection.succeeds(() => writeWithFile(Buffer.from(request.buffer), theirs)))
        return new SharedMemory(connection, ours, opcode, id);
      closeSync(ours);
    } catch {
      // The socket then carries everything.
    }
    return undefined;
  }

  /** Returns where the pixels lie, for the very next request; or nothing if the file system is full. */
  write(pixels: Int32Array): number | undefined {
    const { connection } = this;
    if (this.#used + pixels.byteLength > SHARED_BYTES && connection.heard <= this.#readBy) connection.sync();
    if (connection.heard > this.#readBy) this.#used = 0;
    const offset = this.#used;
    try {
      if (writeSync(this.file, pixels, 0, pixels.byteLength, offset) < pixels.byteLength) return undefined;
    } catch {
      return undefined;
    }
    this.#used += pixels.byteLength;
    this.#readBy = connection.serial + 1;
    return offset;
  }

  close(): void {
    closeSync(this.file);
  }
}
