// How a program hands control to the loop, for all its main windows at once.
import { dialect } from '../../values/dialect.js';
import { loop } from '../loop/loop.js';
import type { Widget } from '../widget.js';
import { Screen } from './screen.js';

let interceptor: ((mainWindow: Widget | undefined) => void) | undefined;

/** Has `listener` called, with the first main window, whenever the program enters the main loop. */
export function interceptMainLoop(listener: typeof interceptor): void {
  interceptor = listener;
}

let isInMainLoop = false;

/** Returns whether there is anything to wait for: in Perl/Tk a `MainLoop` within another returns at once. */
function enterMainLoop(): boolean {
  if (isInMainLoop && dialect.isPerls) return false;
  const [first] = Screen.allApps();
  isInMainLoop = true;
  interceptor?.(first?.root.widget);
  return true;
}

function leaveMainLoop(): void {
  isInMainLoop = false;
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
  return enterMainLoop() ? loop.until(hasNoWindows).finally(leaveMainLoop) : Promise.resolve();
}

/** `MainLoop` for a caller that cannot await. */
export function blockInMainLoop(): void {
  if (!enterMainLoop()) return;
  try {
    loop.block('MainLoop', hasNoWindows);
  } finally {
    leaveMainLoop();
  }
}

/**
 * The flag that keeps {@link DoOneEvent} from waiting.
 *
 * @category Application
 */
export const DONT_WAIT = 2;

/**
 * The flag that has {@link DoOneEvent} handle input.
 *
 * @category Ported programs
 */
export const WINDOW_EVENTS = 4;

/**
 * The flag that has {@link DoOneEvent} handle the callbacks of `fileevent`. It and {@link WINDOW_EVENTS} each take in the other.
 *
 * @category Ported programs
 */
export const FILE_EVENTS = 8;

/**
 * The flag that has {@link DoOneEvent} handle timers.
 *
 * @category Ported programs
 */
export const TIMER_EVENTS = 16;

/**
 * The flag that has {@link DoOneEvent} handle idle work.
 *
 * @category Ported programs
 */
export const IDLE_EVENTS = 32;

/**
 * Every flag of {@link DoOneEvent} but {@link DONT_WAIT}.
 *
 * @category Ported programs
 */
export const ALL_EVENTS = ~DONT_WAIT;

/**
 * Handles what is ready, for a program with its own loop. If nothing is, it blocks until something is,
 * unless `flags` has {@link DONT_WAIT}. Other flags confine it to some kinds of work. Returns whether it
 * did anything.
 *
 * @category Application
 */
export function DoOneEvent(flags = 0): boolean {
  const mayWait = !(flags & DONT_WAIT);
  const [events, timers, idle] = [WINDOW_EVENTS | FILE_EVENTS, TIMER_EVENTS, IDLE_EVENTS].map((kind) =>
    Boolean(flags & kind),
  );
  const isAll = events === timers && timers === idle;
  return isAll
    ? loop.step('DoOneEvent', mayWait)
    : loop.stepSome('DoOneEvent', mayWait, { events, timers, idle });
}
