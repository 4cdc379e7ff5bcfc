// The build writes this module: see build.js.
import type { CanvasKit } from 'canvaskit-wasm';
import type { KeysymDefinitions } from '../packages.js';

export declare function startCanvasKit(options: { locateFile(): string }): Promise<CanvasKit>;
export declare const wasmAddress: string;
/** By the name that `readBundledFont` takes. */
export declare const fontAddresses: Record<string, string>;
export declare const keysyms: KeysymDefinitions;
