import { toColor } from '../../values/color.js';
import { type Distance, MILLIMETRES_PER_POINT, toLength, toPixels } from '../../values/distance.js';
import { TkError } from '../../values/error.js';
import { textOf, toInteger, toNumber } from '../../values/scalar.js';
import type { Flag } from '../../values/typing.js';
import type { Screen } from '../application/screen.js';
import { Handle, peerOf } from '../tree/handle.js';
import type { Widget } from '../widget.js';

function screenOf(widget: Handle): Screen {
  return peerOf(widget).app.screen;
}

/** Returns `answer`, which is the same for every widget, if the widget still exists. */
function always<Answer>(widget: Handle, answer: Answer): Answer {
  peerOf(widget);
  return answer;
}

const atomNames = (): string[] => [];

/**
 * The screen that a widget is on.
 *
 * @hidden
 */
export abstract class ScreenMethods extends Handle {
  /** The name of the display, such as `:0.0` or `headless`. */
  screen(): string {
    return screenOf(this).info.name;
  }

  /** Who made the display's server, and its version. */
  server(): string {
    return screenOf(this).info.server;
  }

  /** `win32` on that display, and `x11` on all others. */
  windowingsystem(): 'x11' | 'win32' {
    return screenOf(this).info.name === 'win32' ? 'win32' : 'x11';
  }

  /** In pixels. */
  screenwidth(): number {
    return screenOf(this).info.width;
  }

  /** In pixels. */
  screenheight(): number {
    return screenOf(this).info.height;
  }

  /** In millimetres. */
  screenmmwidth(): number {
    return Math.round(this.screenwidth() / screenOf(this).pixelsPerMillimetre);
  }

  /** In millimetres. */
  screenmmheight(): number {
    return Math.round(this.screenheight() / screenOf(this).pixelsPerMillimetre);
  }

  /** Bits a pixel. */
  screendepth(): number {
    return screenOf(this).info.depth;
  }

  /** The same as `screendepth`. */
  depth(): number {
    return this.screendepth();
  }

  /** Always `truecolor`. */
  screenvisual(): 'truecolor' {
    return always(this, 'truecolor');
  }

  /** The same as `screenvisual`. */
  visual(): 'truecolor' {
    return this.screenvisual();
  }

  /** The one visual that is used, with its depth. */
  visualsavailable(): [visual: 'truecolor', depth: number][] {
    return [[this.screenvisual(), this.screendepth()]];
  }

  /** The levels of each colour channel: always 256. */
  screencells(): number {
    return always(this, 256);
  }

  /** The same as `screencells`. */
  cells(): number {
    return this.screencells();
  }

  /** Always false, since true colour never runs out. */
  colormapfull(): boolean {
    return always(this, false);
  }

  /** The same as `screenwidth`: virtual root windows are not used. */
  vrootwidth(): number {
    return this.screenwidth();
  }

  /** The same as `screenheight`. */
  vrootheight(): number {
    return this.screenheight();
  }

  /** Always 0. */
  vrootx(): number {
    return always(this, 0);
  }

  /** Always 0. */
  vrooty(): number {
    return always(this, 0);
  }

  /** Pixels a point. Setting it affects the distances and fonts that are given from then on. */
  scaling(pixelsPerPoint?: number): number {
    const screen = screenOf(this);
    if (pixelsPerPoint !== undefined) {
      const factor = toNumber(pixelsPerPoint);
      if (factor < 0.01 || factor > 100)
        throw new TkError(`bad scaling "${factor}": must be between 0.01 and 100`);
      screen.pixelsPerMillimetre = factor / MILLIMETRES_PER_POINT;
      for (const app of screen.apps) {
        app.parsedDefaults.clear();
        app.fonts.forgetDescriptions();
      }
    }
    return screen.pixelsPerMillimetre * MILLIMETRES_PER_POINT;
  }

  /** A distance such as `'2m'` in whole pixels. */
  pixels(distance: Distance): number {
    return toPixels(distance, screenOf(this));
  }

  /** A distance in pixels, with its fraction. */
  fpixels(distance: Distance): number {
    return toLength(distance, screenOf(this));
  }

  /** The red, green and blue of a colour, each from 0 to 65535. */
  rgb(color: string): [red: number, green: number, blue: number] {
    return always(this, [...toColor(color).wide]);
  }

  /** Where the pointer is on the screen. */
  pointerxy(): [x: number, y: number] {
    const { x, y } = screenOf(this).display.pointer();
    return [x, y];
  }

  /** The pointer's distance from the screen's left edge. */
  pointerx(): number {
    return this.pointerxy()[0];
  }

  /** The pointer's distance from the screen's top edge. */
  pointery(): number {
    return this.pointerxy()[1];
  }

  /** The deepest widget of this application that shows at a point of the screen. */
  containing(rootX: Distance, rootY: Distance): Widget | undefined {
    const found = screenOf(this).widgetAt(this.pixels(rootX), this.pixels(rootY));
    return found?.app === peerOf(this).app ? found.widget : undefined;
  }

  /** Rings the display's bell. `-nice` is accepted, and makes no difference. */
  bell(_nice?: '-nice'): void {
    screenOf(this).display.bell();
  }

  /** The application's name, which starts as the script's. Giving one changes it. */
  appname(name?: string): string {
    const { app } = peerOf(this);
    return (app.name = name === undefined ? app.name : textOf(name));
  }

  /** The names of this program's applications on the display. Other programs are not listed. */
  interps(): string[] {
    return [...screenOf(this).apps].map((app) => app.name);
  }

  /** A number for `name`, which holds within this application. */
  atom(name: string): number {
    const names = peerOf(this).app.shared(atomNames);
    return names.indexOf(textOf(name)) + 1 || names.push(textOf(name));
  }

  /** The name that `atom` gave this number to. */
  atomname(id: number): string {
    const name = peerOf(this).app.shared(atomNames)[toInteger(id) - 1] as string | undefined;
    if (name === undefined) throw new TkError(`no atom exists with id "${id}"`);
    return name;
  }

  /** Always true: dead keys cannot be turned off, so the argument makes no difference. */
  useinputmethods(_use?: Flag): boolean {
    return always(this, true);
  }
}
