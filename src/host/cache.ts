// What is kept from one run for the next, in a folder that is the user's alone. Any of it may be deleted at any time.
import {
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import module from 'node:module';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { environment } from './process.js';

/** An entry takes the place of any other with the same number, so the cache cannot grow without end. */
const PLACES = 500;
const WRITABLE_BY_OTHERS = 0o022;

/** Windows has neither owners nor modes here, and keeps others out of a user's folders by itself. */
function isOurs({ uid }: Stats): boolean {
  return !process.geteuid || uid === process.geteuid();
}

function isPrivate(stats: Stats): boolean {
  return !process.geteuid || (isOurs(stats) && !(stats.mode & WRITABLE_BY_OTHERS));
}

/** Under `sudo`, the home may be another user's, and nothing is made there. */
function makeFolder(path: string): void {
  if (statSync(path, { throwIfNoEntry: false })) return;
  makeFolder(dirname(path));
  if (isOurs(statSync(dirname(path)))) mkdirSync(path, { recursive: true, mode: 0o700 });
}

function findFolder(): string | undefined {
  try {
    const usual = environment('XDG_CACHE_HOME') ?? environment('LOCALAPPDATA') ?? join(homedir(), '.cache');
    if (environment('PERLTK_CACHE') === 'none' || !isAbsolute(usual)) return undefined;
    const path = join(usual, 'perltk-ts');
    makeFolder(path);
    return isPrivate(lstatSync(path)) && isPrivate(statSync(usual)) ? path : undefined;
  } catch {
    return undefined;
  }
}

let found: { folder: string | undefined } | undefined;

export function cacheFolder(): string | undefined {
  return (found ??= { folder: findFolder() }).folder;
}

/** Node 22 and later can keep the modules that they have compiled. */
export function keepCompiledCode(): void {
  const { enableCompileCache } = module as { enableCompileCache?(folder: string): unknown };
  const folder = enableCompileCache && cacheFolder();
  if (folder) enableCompileCache(join(folder, 'compiled'));
}

function placeOf(key: string): number {
  return (
    [...key].reduce((place, character) => (31 * place + character.charCodeAt(0)) % 1_000_003, 0) % PLACES
  );
}

/** Another Node, or another build or installation of the library, may make something else of the same input. */
function maker(): string {
  return `${process.version} ${import.meta.url} ${statSync(new URL(import.meta.url)).ctimeMs}`;
}

/** What `remember` last stored under that key, if it is still there. */
export function recall(key: string): unknown {
  const folder = cacheFolder();
  try {
    const entry = folder && JSON.parse(readFileSync(join(folder, `${placeOf(key)}.json`), 'utf8'));
    return entry?.key === key && entry.maker === maker() ? entry.value : undefined;
  } catch {
    return undefined;
  }
}

/** A program that starts at the same time reads the old entry or the new one, and never a part. */
export function remember(key: string, value: unknown): void {
  const folder = cacheFolder();
  if (!folder) return;
  const draft = join(folder, `draft-${process.pid}-${Math.random().toString(36).slice(2)}`);
  try {
    try {
      writeFileSync(draft, JSON.stringify({ key, maker: maker(), value }), { mode: 0o600 });
      renameSync(draft, join(folder, `${placeOf(key)}.json`));
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // The disk is full, or cannot be written. The work is then done again next time.
  }
}
