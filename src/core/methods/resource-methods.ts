import { bareOptionsIn } from '../../values/arguments.js';
import { toColor } from '../../values/color.js';
import { textOf, toNumber } from '../../values/scalar.js';
import { readTextFile } from '../../values/text-file.js';
import { type Priority, toPriority } from '../options/option-database.js';
import { BISQUE, darkened, setPalette } from '../options/palette.js';
import { Handle, peerOf } from '../tree/handle.js';
import { callSubmethod, type Submethod, type SubmethodResult } from './submethods.js';

const OPTION_METHODS = ['add', 'clear', 'get', 'readfile'] as const;

/**
 * The option database and colour schemes.
 *
 * @hidden
 */
export abstract class ResourceMethods extends Handle {
  /**
   * Sets a default for the widgets made from now on. In `pattern`, such as `*Button.background`, a dot is
   * one level and a star any number; the last word is an option's database name or class.
   *
   * @param priority The highest wins, and among equals the newest. The default is `interactive` (80).
   */
  optionAdd(pattern: string, value: unknown, priority?: Priority): void {
    peerOf(this).app.database.add(textOf(pattern), value, toPriority(priority));
  }

  /** Adds the `pattern: value` lines of a resource file. A line that starts with `!` or `#` is a comment. */
  optionReadfile(file: string, priority?: Priority): void {
    peerOf(this).app.database.addResources(readTextFile(textOf(file)), toPriority(priority));
  }

  /** What the option database holds for this widget under a name or a class. */
  optionGet(name: string, className: string): unknown {
    const peer = peerOf(this);
    return peer.app.database.get(peer, name, className);
  }

  /** Empties the option database. */
  optionClear(): void {
    peerOf(this).app.database.clear();
  }

  /** `option('add', ...)` is `optionAdd(...)`, and so on. */
  option<Name extends (typeof OPTION_METHODS)[number]>(
    name: Name,
    ...args: Parameters<Submethod<ResourceMethods, 'option', Name>>
  ): SubmethodResult<ResourceMethods, 'option', Name>;
  option(...args: unknown[]): unknown {
    return callSubmethod(this, 'option', OPTION_METHODS, args);
  }

  /**
   * Recolours the application from one background colour, or from colours by their database names
   * (`{ background: 'wheat', selectColor: 'green' }`). The rest are derived; colours set by hand stay.
   */
  setPalette(...colors: [Record<string, string>] | string[]): void {
    const given =
      colors.length === 1 && typeof colors[0] === 'string'
        ? { background: colors[0] }
        : bareOptionsIn(colors);
    setPalette(
      peerOf(this).app,
      Object.fromEntries(Object.entries(given).map(([name, color]) => [name, textOf(color)])),
    );
  }

  /** Sets the light brown palette of early Tk. */
  bisque(): void {
    setPalette(peerOf(this).app, BISQUE);
  }

  /** `color` at `percent` of its brightness, as `#rrggbb`. */
  Darken(color: string, percent: number): string {
    peerOf(this);
    return darkened(toColor(color), toNumber(percent)).name;
  }
}
