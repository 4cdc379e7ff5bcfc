import { loadCanvasKit } from '../host/packages.js';

/** Importing the library waits for this, so programs need no init call. */
export const Skia = await loadCanvasKit();
