// How a program hands control to the loop, for all its main windows at once.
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
