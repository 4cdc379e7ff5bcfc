import type { CanvasKit } from 'canvaskit-wasm';
import type { KeysymDefinitions } from '../packages.js';
import { fontAddresses, keysyms, startCanvasKit, wasmAddress } from './assets.js';

/** Nearly every program needs this one, so it is fetched beside CanvasKit. */
const DEFAULT_FONT = Object.keys(fontAddresses).find((file) => file.endsWith('Arimo_700Bold.ttf')) as string;

const fetched = new Map<string, Uint8Array>();

export async function loadCanvasKit(): Promise<CanvasKit> {
  const font = fetch(fontAddresses[DEFAULT_FONT]).then(async (response) => {
    if (response.ok) fetched.set(DEFAULT_FONT, new Uint8Array(await response.arrayBuffer()));
  });
  return (await Promise.all([startCanvasKit({ locateFile: () => wasmAddress }), font]))[0];
}

/** Measuring text cannot wait for a promise, so the request blocks. Only as text can such a one be read. */
function fetchNow(address: string): Uint8Array {
  const request = new XMLHttpRequest();
  request.open('GET', address, false);
  request.overrideMimeType('text/plain; charset=x-user-defined');
  request.send();
  if (request.status !== 200) throw new Error(`couldn't fetch the font ${address}: status ${request.status}`);
  const text = request.responseText;
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}

export function readBundledFont(file: string): Uint8Array {
  if (!fetched.has(file)) fetched.set(file, fetchNow(fontAddresses[file]));
  return fetched.get(file) as Uint8Array;
}

export function loadKeysymDefinitions(): KeysymDefinitions {
  return keysyms;
}

export function loadForWindows(): never {
  throw new Error('a web page cannot call Windows');
}
