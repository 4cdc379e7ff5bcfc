// What programs call on frames, toplevels, lists, events, cascades and fonts.
import { DirTree } from '../composites/lists/dir-tree.js';
import { Scrollbars, scrollbarsOf } from '../composites/lists/scrollbars.js';
import { Tree } from '../composites/lists/tree.js';
import { Ev, fieldOf, XEvent } from '../core/events/event.js';
import { Font } from '../core/fonts/font.js';
import { Handle, mixIn, peerOf, toPeer } from '../core/tree/handle.js';
import type { Widget } from '../core/widget.js';
import { TkError } from '../values/error.js';
import { textOf, toBoolean } from '../values/scalar.js';
import type { Flag } from '../values/typing.js';
import { Frame } from '../widgets/containers/frame.js';
import { Listbox } from '../widgets/lists/listbox.js';
import { CascadeItem } from '../widgets/menu/menu-items.js';
import { Toplevel } from '../widgets/toplevels/toplevel.js';

const SIGNS = ['plus', 'minus', 'plusarm', 'minusarm'];

function partOf(frame: Handle, given: unknown): Widget {
  const whole = peerOf(frame);
  const part = toPeer(given, whole);
  if (part === whole || !part.isWithin(whole))
    throw new TkError(`"${part.path}" is not a part of "${whole.path}"`);
  return part.widget;
}

/**
 * For composites.
 *
 * @hidden
 */
export abstract class PortedFrameMethods extends Handle {
  /** Makes a part the main one: packs it to fill the frame, advertises it, and hands on all other options and methods. */
  Default(name: string, part: Widget): void {
    const frame = peerOf(this).widget;
    frame.Advertise(name, partOf(this, part)).pack({ expand: true, fill: 'both' });
    frame.Delegates({ DEFAULT: part });
    frame.ConfigSpecs({ DEFAULT: [part] });
  }

  /** Gives the frame the option `scrollbars`, which packs them around `part` as in a `Scrolled` widget. */
  AddScrollbars(part: Widget): void {
    const peer = peerOf(this);
    const bars = new Scrollbars(peer.widget, partOf(this, part));
    // The part may not be packed yet.
    peer.widget.afterIdle(() => bars.arrange());
  }

  /** Packs the scrollbars that are called for now. */
  packscrollbars(): void {
    scrollbarsOf(peerOf(this).widget)?.arrange();
  }
}

/**
 * For windows.
 *
 * @hidden
 */
export abstract class PortedToplevelMethods extends Handle {
  /** Makes it as large as the screen. With `isBare`, it also loses its frame. */
  FullScreen(isBare?: Flag): void {
    const top = peerOf(this).widget as Toplevel;
    top.geometry(`${top.screenwidth()}x${top.screenheight()}`);
    top.overrideredirect(toBoolean(isBare));
    top.Post(0, 0);
  }

  /** Does what the close button of its window does. */
  WmDeleteWindow(): void {
    peerOf(this).shell.receive({
      type: 'protocol',
      window: peerOf(this).shell.window.id,
      name: 'WM_DELETE_WINDOW',
    });
  }
}

/** @hidden */
export abstract class PortedListboxMethods extends Handle {
  /** The same as `getSelected`. */
  Getselected(): string[] {
    return (peerOf(this).widget as Listbox).getSelected();
  }
}

/** @hidden */
export abstract class PortedDirTreeMethods extends Handle {
  /** The older name of `chdir`. */
  set_dir(directory: string): void {
    (peerOf(this).widget as DirTree).chdir(directory);
  }
}

/** @hidden */
export abstract class PortedTreeMethods extends Handle {
  /** The name of the image that is an entry's indicator, as `Getimage` takes it. A name sets it, and `undefined` removes it. */
  _indicator_image(path: string, ...name: [] | [string | undefined]): string | undefined {
    const tree = peerOf(this).widget as Tree;
    if (name[0] !== undefined)
      tree.indicatorCreate(path, { itemtype: 'image', image: tree.Getimage(name[0]) });
    else if (name.length) tree.setmode(path, 'none');
    if (name.length || !tree.indicatorExists(path)) return name[0];
    const image = tree.indicatorCget(path, 'image');
    return SIGNS.find((each) => tree.Getimage(each) === image) ?? textOf(image);
  }
}

/** @hidden */
export abstract class PortedEventMethods {
  /** A field by its letter: `Info('x')` is `x()`. */
  Info(letter: string): unknown {
    const { source } = Ev(textOf(letter).charAt(0));
    return fieldOf(this as unknown as XEvent, source as string);
  }
}

/** @hidden */
export abstract class PortedCascadeMethods {
  /** Returns the item. Its menu places it, so the options, which old programs give as to a menubutton, are ignored. */
  pack(..._options: unknown[]): this {
    return this;
  }
}

const fontOf = (font: PortedFontMethods): Font => font as Font;

/**
 * The accessors of Perl/Tk's older font objects.
 *
 * @hidden
 */
export abstract class PortedFontMethods {
  /** Its name, or the description that it was made from. */
  Name(): string {
    return String(this);
  }

  /** The same as `Name`. */
  as_string(): string {
    return String(this);
  }

  /** The family that is really drawn. */
  Family(): string {
    return fontOf(this).actual('family');
  }

  /** The size that is really drawn: in pixels, so it is negative. */
  Size(): number {
    return fontOf(this).actual('size');
  }

  /** Its weight. */
  Weight(): 'normal' | 'bold' {
    return fontOf(this).actual('weight');
  }

  /** Its slant. */
  Slant(): 'roman' | 'italic' {
    return fontOf(this).actual('slant');
  }

  /** An X11 name for the font that is really drawn. */
  Pattern(): string {
    const { family, weight, slant, size } = fontOf(this).actual();
    return `-*-${family}-${weight === 'bold' ? weight : 'medium'}-${slant[0]}-*-*-${-size}-*-*-*-*-*-*-*`;
  }
}

declare module '../widgets/containers/frame.js' {
  interface Frame<Extra extends object = object> extends PortedFrameMethods {}
}

declare module '../widgets/toplevels/toplevel.js' {
  interface Toplevel<Extra extends object = object> extends PortedFrameMethods, PortedToplevelMethods {}
}

declare module '../widgets/lists/listbox.js' {
  interface Listbox<Extra extends object = object> extends PortedListboxMethods {}
}

declare module '../widgets/menu/menu-items.js' {
  interface CascadeItem extends PortedCascadeMethods {}
}

declare module '../core/fonts/font.js' {
  interface Font extends PortedFontMethods {}
}

declare module '../composites/lists/dir-tree.js' {
  interface DirTree<Extra extends object = object> extends PortedDirTreeMethods {}
}

declare module '../composites/lists/tree.js' {
  interface Tree<Extra extends object = object> extends PortedTreeMethods {}
}

declare module '../core/events/event.js' {
  interface XEvent extends PortedEventMethods {}
}

mixIn(Tree, PortedTreeMethods);
mixIn(DirTree, PortedDirTreeMethods);
mixIn(XEvent, PortedEventMethods);
mixIn(Frame, PortedFrameMethods);
mixIn(Toplevel, PortedFrameMethods, PortedToplevelMethods);
mixIn(Listbox, PortedListboxMethods);
mixIn(CascadeItem, PortedCascadeMethods);
mixIn(Font, PortedFontMethods);
