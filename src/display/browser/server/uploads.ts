// Copies of the files that are dropped on a tab. A browser does not tell where the files themselves are.
import { createWriteStream, mkdirSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';

const MOST_GIGABYTES = 2;

export class Uploads {
  /** A tab knows a file only by its key, so it can name no other to the program. */
  readonly #paths = new Map<string, string>();
  #count = 0;

  constructor(private readonly folder: string) {}

  /** Returns the file's key. Each gets a folder of its own, and so keeps its name. */
  async receive(encodedName: string, request: IncomingMessage): Promise<string> {
    const name = decodeURIComponent(encodedName).replace(/[/\\:\0]/g, '_');
    if (/^\.{0,2}$/.test(name)) throw new Error('it has no name');
    if (!(Number(request.headers['content-length']) <= MOST_GIGABYTES * 1e9))
      throw new Error(`it is larger than ${MOST_GIGABYTES} GB`);
    const key = String(++this.#count);
    mkdirSync(join(this.folder, key), { recursive: true, mode: 0o700 });
    const path = join(this.folder, key, name);
    await pipeline(request, createWriteStream(path, { flags: 'wx' }));
    this.#paths.set(key, path);
    return key;
  }

  pathsOf(keys: readonly string[]): string[] {
    return keys.flatMap((key) => this.#paths.get(key) ?? []);
  }
}
