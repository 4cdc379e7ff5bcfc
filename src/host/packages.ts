// What the library takes from other packages at run time.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { CanvasKit } from 'canvaskit-wasm';
import { packageFile } from './own-files.js';

const require = createRequire(import.meta.url);

let loading: Promise<CanvasKit> | undefined;

export function loadCanvasKit(): Promise<CanvasKit> {
  return (loading ??= (require('canvaskit-wasm') as () => Promise<CanvasKit>)());
}

export function readBundledFont(file: string): Uint8Array {
  return readFileSync(packageFile(`dist/fonts/${file}`));
}

export type KeysymDefinitions = Record<string, { code: number; description: string | null }>;

/** X.Org's table of keysyms, keyed `XK_name`. */
export function loadKeysymDefinitions(): KeysymDefinitions {
  return JSON.parse(readFileSync(packageFile('dist/node/keysyms.json'), 'utf8')) as KeysymDefinitions;
}

/** A script that the build makes of a module that only Windows loads. It shares no state with the library. */
export function loadForWindows(name: 'win32-display' | 'win32-locks'): unknown {
  return require(fileURLToPath(packageFile(`dist/node/${name}.cjs`)));
}
