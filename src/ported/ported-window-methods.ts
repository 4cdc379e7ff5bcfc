import { loop } from '../core/loop/loop.js';
import { Handle, peerOf } from '../core/tree/handle.js';
import type { Widget } from '../core/widget.js';
import { TkError } from '../values/error.js';
import { textOf } from '../values/scalar.js';

const widgetOf = (handle: Handle): Widget => peerOf(handle).widget;

function callByName(handle: Handle, name: string, args: readonly unknown[]): unknown {
  const method = Reflect.get(widgetOf(handle), name) as unknown;
  if (typeof method !== 'function') throw new TkError(`bad option "${name}"`);
  return Reflect.apply(method, handle, args);
}

/**
 * Tk's C functions and Tcl's commands, as Perl/Tk lets them show through.
 *
 * @hidden
 */
export abstract class PortedWindowMethods extends Handle {
  /** The same as `class`. */
  Class(): string {
    return widgetOf(this).class();
  }

  /** The same as `name`. */
  Name(): string {
    return widgetOf(this).name();
  }

  /** The same as `parent`. */
  Parent(): Widget | undefined {
    return widgetOf(this).parent();
  }

  /** The same as `ismapped`. */
  IsMapped(): boolean {
    return widgetOf(this).ismapped();
  }

  /** The same as `x`. */
  X(): number {
    return widgetOf(this).x();
  }

  /** The same as `y`. */
  Y(): number {
    return widgetOf(this).y();
  }

  /** The same as `reqwidth`. */
  ReqWidth(): number {
    return widgetOf(this).reqwidth();
  }

  /** The same as `reqheight`. */
  ReqHeight(): number {
    return widgetOf(this).reqheight();
  }

  /** The same as `depth`. */
  Depth(): number {
    return widgetOf(this).depth();
  }

  /** The same as `id`. */
  WindowId(): string {
    return widgetOf(this).id();
  }

  /** The same as `pointerxy`. */
  GetPointerCoords(): [x: number, y: number] {
    return widgetOf(this).pointerxy();
  }

  /** `rootx` and `rooty`. */
  GetRootCoords(): [x: number, y: number] {
    const { x, y } = peerOf(this).screenOrigin;
    return [x, y];
  }

  /** Whether it has a window of its own. */
  IsTopLevel(): boolean {
    return peerOf(this).role === 'toplevel';
  }

  /** The thickness of the border that slaves keep clear of. */
  InternalBorderWidth(): number {
    const peer = peerOf(this);
    // Reading it settles the measurement that sets the insets.
    void peer.requested;
    return peer.insets.left;
  }

  /** Makes its toplevel's window on the display, if that has not been needed yet. */
  MakeWindowExist(): void {
    void peerOf(this).shell.window;
  }

  /** Puts it above its siblings. */
  XRaiseWindow(): void {
    widgetOf(this).raise();
  }

  /** Returns once the display has carried out what it was sent. */
  XSync(_discard?: unknown): void {
    const { display } = peerOf(this).app.screen;
    loop.idletasks();
    display.sync();
  }

  /** Tcl's spelling: `wm('title', ...)` is `title(...)`, and so on. */
  wm(name: string, ...args: unknown[]): unknown {
    return callByName(this, name === 'grid' ? 'wmGrid' : textOf(name), args);
  }

  /** Tcl's spelling: `winfo('width')` is `width()`, and so on. */
  winfo(name: string, ...args: unknown[]): unknown {
    return callByName(this, textOf(name), args);
  }
}
