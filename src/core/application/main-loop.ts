// The functions that concern all main windows at once.
import { addFontFile } from '../../paint/font-library.js';
import { TkError } from '../../values/error.js';
import { RESIZE } from '../../values/option-table.js';
import { loop } from '../loop/loop.js';
import type { Widget } from '../widget.js';
import { Screen } from './screen.js';

let interceptor: ((mainWindow: Widget | undefined) => void) | undefined;

/** Has `listener` called, with the first main window, whenever the program enters the main loop. */
export function interceptMainLoop(listener: typeof interceptor): void {
  interceptor = listener;
}

function enterMainLoop(): void {
  const [first] = Screen.allApps();
  interceptor?.(first?.root.widget);
}

function hasNoWindows(): boolean {
  return Boolean(Screen.allApps().next().done);
}

/**
 * Resolves when the last main window has been destroyed, and keeps the program alive until then. Timers,
 * sockets and other promises go on beside the interface. It rejects if the display is lost.
 *
 * @category Application
 */
export function MainLoop(): Promise<void> {
  enterMainLoop();
  return loop.until(hasNoWindows);
}

/** `MainLoop` for a caller that cannot await. */
export function blockInMainLoop(): void {
  enterMainLoop();
  loop.block('MainLoop', hasNoWindows);
}

/**
 * The flag that keeps {@link DoOneEvent} from waiting.
 *
 * @category Application
 */
export const DONT_WAIT = 2;

/**
 * Handles what is ready, for a program with its own loop. If nothing is, it blocks until something is,
 * unless `flags` has {@link DONT_WAIT}. Returns whether it did anything.
 *
 * @category Application
 */
export function DoOneEvent(flags = 0): boolean {
  return loop.step('DoOneEvent', !(flags & DONT_WAIT));
}

/**
 * Makes a TrueType or OpenType font available under its family's name, which is returned. Load each style
 * that you have; a missing bold or italic is imitated. It also supplies glyphs that other fonts lack.
 *
 * @example
 * ```ts
 * const family = Tk.loadFont(readFileSync('Inter-Regular.ttf'));
 * mw.Label({ text: 'Hello', font: [family, 14] }).pack();
 * ```
 * @category Fonts
 */
export function loadFont(bytes: Uint8Array | ArrayBuffer): string {
  if (typeof bytes?.byteLength !== 'number')
    throw new TkError("loadFont takes a font file's bytes, not its name");
  const family = addFontFile(new Uint8Array(bytes));
  for (const app of Screen.allApps()) {
    app.fonts.version++;
    for (const peer of app.peers.values()) if (peer.values.font) peer.optionsChanged(['font'], RESIZE);
  }
  return family;
}
