// Pipes. Node's own are sockets, which a child cannot open as `/dev/stdin`, so ours are FIFOs with no name.
import { spawnSync } from 'node:child_process';
import { constants, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isWindows } from '../../../host/process.js';
import { ask, tell } from '../thread/link.js';
import { Conduit } from './conduit.js';

const READING = { canRead: true, canWrite: false };
const WRITING = { canRead: false, canWrite: true };
/** To make one takes a process, so several are made at a time. */
const BATCH = 8;
/** The program may change `%ENV`. */
const FIRST_ENVIRONMENT = { ...process.env };
const TEMPORARY = tmpdir();

const spare: number[][] = [];
let hasFifos = !isWindows;

function makeFifos(): void {
  let folder: string | undefined;
  try {
    folder = mkdtempSync(join(TEMPORARY, 'perltk-'));
    const paths = Array.from({ length: BATCH }, (_, at) => join(folder!, String(at)));
    hasFifos = spawnSync('mkfifo', ['-m', '600', ...paths], { env: FIRST_ENVIRONMENT }).status === 0;
    const { O_RDONLY, O_WRONLY, O_NONBLOCK } = constants;
    for (const path of hasFifos ? paths : [])
      spare.push([O_RDONLY, O_WRONLY].map((flags) => openSync(path, flags | O_NONBLOCK)));
  } catch {
    // Sockets will do, or will fail with the reason.
  } finally {
    if (folder) rmSync(folder, { recursive: true });
  }
}

/** Unlike a plain pipe, a FIFO whose other end is closed blocks whoever opens it again by name. */
class FifoEnd extends Conduit {
  other!: FifoEnd;
  #isClosed = false;
  readonly #nudges: (() => void)[] = [];

  override noteChild(pid: number, number: number): void {
    const { ino } = this.stats();
    const nudge = (): void => tell('nudge', pid, number, ino);
    if (this.other.#isClosed) nudge();
    else this.other.#nudges.push(nudge);
  }

  override close(): void {
    super.close();
    this.#isClosed = true;
    for (const nudge of this.#nudges) nudge();
  }
}

/** @param forChild The end that only a child is to use. */
export function makePipe(forChild?: 'reader' | 'writer'): [reader: Conduit, writer: Conduit] {
  if (isWindows && forChild) {
    // Most programs cannot use the handles of Node's own pipes, which are made for overlapped calls.
    const [own, other] = forChild === 'writer' ? [READING, WRITING] : [WRITING, READING];
    const ours = new Conduit(own);
    const theirs = new Conduit(other, ask('pairWithDescriptor', ours.attach()));
    return forChild === 'writer' ? [ours, theirs] : [theirs, ours];
  }
  if (hasFifos && !spare.length) makeFifos();
  const descriptors = spare.pop();
  if (!descriptors) {
    const [reader, writer] = [new Conduit(READING), new Conduit(WRITING)];
    ask('pair', reader.attach(), writer.attach());
    return [reader, writer];
  }
  const [reader, writer] = [new FifoEnd(READING, descriptors[0]), new FifoEnd(WRITING, descriptors[1])];
  [reader.other, writer.other] = [writer, reader];
  return [reader, writer];
}
