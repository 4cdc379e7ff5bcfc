import { saveFocus } from '../composites/dialogs/modal.js';
import { errorHandler } from '../core/application/error-handler.js';
import { DoOneEvent } from '../core/application/main-loop.js';
import { currentPalette, recolor, STANDARD_PALETTE } from '../core/options/palette.js';
import { Handle, peerOf } from '../core/tree/handle.js';
import { Exists, type Widget } from '../core/widget.js';
import { printError } from '../host/process.js';
import { bareOptionsIn } from '../values/arguments.js';
import { toColor } from '../values/color.js';
import { TkError } from '../values/error.js';
import { isEmpty, textOf, toInteger } from '../values/scalar.js';
import type { CallbackSpec } from '../values/typing.js';
import { Frame } from '../widgets/containers/frame.js';
import { Menu, Menubutton } from '../widgets/menu/index.js';
import { menuWithLetter, openByLetter, openFirst } from '../widgets/menu/shortcuts.js';
import { Toplevel } from '../widgets/toplevels/toplevel.js';

const widgetOf = (handle: Handle): Widget => peerOf(handle).widget;

/**
 * What programs call on any widget.
 *
 * @hidden
 */
export abstract class PortedWidgetMethods extends Handle {
  /** All widgets below it, children before their parent; or those of one `class`. */
  Descendants(className?: string): Widget[] {
    const found: Widget[] = [];
    widgetOf(this).Walk((each) => (isEmpty(className) || each.class() === className) && found.push(each));
    return found;
  }

  /** Whether it has not been destroyed. */
  Exists(): boolean {
    return Exists(this);
  }

  /** The same as `Exists`. */
  IsWidget(): boolean {
    return Exists(this);
  }

  /** Whether it is a frame or a toplevel. */
  IsFrame(): boolean {
    return this instanceof Frame || this instanceof Toplevel;
  }

  /** Whether it is a toplevel or a main window. */
  IsToplevel(): boolean {
    return this instanceof Toplevel;
  }

  /** Whether it is a menu. */
  IsMenu(): boolean {
    return this instanceof Menu;
  }

  /** Whether it is a menubutton. */
  IsMenubutton(): boolean {
    return this instanceof Menubutton;
  }

  /** Whether `other` is this very widget. */
  IS(other: unknown): boolean {
    return other === this;
  }

  /** The same as `Tk.DoOneEvent`. */
  DoOneEvent(flags?: number): boolean {
    return DoOneEvent(toInteger(flags ?? 0));
  }

  /** Like `afterIdle`, without the timer. */
  DoWhenIdle(callback: CallbackSpec): void {
    widgetOf(this).afterIdle(callback as () => unknown);
  }

  /** Throws an error with that message. */
  BackTrace(message: string): never {
    throw new TkError(textOf(message));
  }

  /** Hands a message to the handler of `Tk.onError` at once, or else prints it. */
  Error(message: string, ...locations: string[]): void {
    const [handler, mainWindow] = [errorHandler(), widgetOf(this).MainWindow()];
    if (handler) handler(mainWindow, new TkError(textOf(message)), ...locations);
    else printError([`Tk::Error: ${textOf(message)}`, ...locations].join('\n '));
  }

  /** The application's colours, by their names in the option database. */
  Palette(): Record<string, string> {
    return { ...STANDARD_PALETTE, ...peerOf(this).app.shared(currentPalette) };
  }

  /** Gives it and its descendants colours by their database names, where they still have the palette's. */
  RecolorTree(colors: Record<string, string>): void {
    const given = Object.entries(bareOptionsIn([colors]));
    const palette = Object.fromEntries(given.map(([name, color]) => [name, toColor(color).name]));
    for (const each of [widgetOf(this), ...this.Descendants()]) recolor(peerOf(each), palette);
  }

  /** Returns a function that gives the focus back to the widget that has it now. */
  focusSave(): () => void {
    return saveFocus(widgetOf(this));
  }

  /** Returns a function that brings back the present grab. */
  grabSave(): () => void {
    const { pointer } = peerOf(this).app.screen;
    const { grab } = pointer;
    return () => {
      if (grab?.peer.isViewable && !grab.peer.isDying) pointer.setGrab(grab);
    };
  }

  /** The menubar or menubutton of its window that has that letter underlined. For `''`, the first. */
  FindMenu(letter: string): Widget | undefined {
    const peer = peerOf(this);
    const found = menuWithLetter(peer, textOf(letter));
    return found && (found.role === 'menubar' || found.isWithin(peer)) ? found.widget : undefined;
  }

  /** Does what Alt with that letter does: opens a menu of its window. */
  TraverseToMenu(letter: string): void {
    openByLetter(widgetOf(this), textOf(letter));
  }

  /** Does what F10 does: goes to the first menu of its window. */
  FirstMenu(): void {
    openFirst(widgetOf(this));
  }
}
