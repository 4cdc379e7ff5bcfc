import type { Origin } from '../../display/display.js';
import { TkError } from '../../values/error.js';
import { toKeyword } from '../../values/keyword.js';
import { type Size, toPoint } from '../../values/rect.js';
import { isEmpty, textOf, toBoolean, toInteger } from '../../values/scalar.js';
import type { Flag } from '../../values/typing.js';
import { Handle, peerOf } from '../tree/handle.js';
import { rearrange } from '../tree/layout.js';
import type { Shell } from '../windows/shell.js';
import type { WindowGeometry } from '../windows/window-geometry.js';

/** What Perl/Tk leaves for a window manager's frame, in the largest size that it reports. */
const FRAME_ALLOWANCE: Size = { width: 15, height: 30 };

export function shellOf(widget: Handle): Shell {
  const { role, path, shell } = peerOf(widget);
  if (role !== 'toplevel') throw new TkError(`window "${path}" isn't a top-level window`);
  return shell;
}

function change(widget: Handle, changes: Partial<WindowGeometry>): void {
  const shell = shellOf(widget);
  Object.assign(shell.geometry, changes);
  rearrange(shell);
}

function toSize(width: unknown, height: unknown): Size {
  return { width: toInteger(width), height: toInteger(height) };
}

function toOrigin(who: unknown): Origin | undefined {
  return isEmpty(who) ? undefined : toKeyword<Origin>(who, ['program', 'user'], 'argument');
}

/**
 * The size and place of a toplevel's window.
 *
 * @hidden
 */
export abstract class WmGeometryMethods extends Handle {
  /**
   * Its size and the place of its frame, as `WIDTHxHEIGHT+X+Y`; with `-` for `+`, the distance is from the
   * screen's right or bottom edge. Give either part or both to change them at idle time. A size that is set
   * stays, whatever the contents need, until an empty string is given.
   */
  geometry(specifier?: string): string {
    const shell = shellOf(this);
    if (arguments.length) {
      shell.geometry.parse(textOf(specifier));
      rearrange(shell);
    }
    return shell.geometry.format(shell.toplevel, shell.toplevel.requested);
  }

  /** Moves it at once. */
  MoveToplevelWindow(x: number, y: number): void {
    const shell = shellOf(this);
    shell.geometry.moveTo(toPoint(x, y));
    if (shell.shownWindow) shell.applyNow();
  }

  /** The smallest size that it may have. Two arguments set it. */
  minsize(width?: number, height?: number): [width: number, height: number] {
    if (width !== undefined) change(this, { smallest: toSize(width, height) });
    const { smallest } = shellOf(this).geometry;
    return [smallest.width, smallest.height];
  }

  /** The largest size that it may have. Two arguments set it. */
  maxsize(width?: number, height?: number): [width: number, height: number] {
    const { geometry, toplevel } = shellOf(this);
    if (width !== undefined) {
      const size = toSize(width, height);
      change(this, { largest: size.width > 0 && size.height > 0 ? size : undefined });
    }
    const screen = toplevel.app.screen.info;
    const fitting = {
      width: screen.width - FRAME_ALLOWANCE.width,
      height: screen.height - FRAME_ALLOWANCE.height,
    };
    const largest = geometry.largest ?? geometry.inSteps(fitting, toplevel.requested);
    return [largest.width, largest.height];
  }

  /** Whether the user may change its width and its height. Two arguments set that. */
  resizable(width?: Flag, height?: Flag): [width: boolean, height: boolean] {
    if (arguments.length) change(this, { resizable: { width: toBoolean(width), height: toBoolean(height) } });
    const { resizable } = shellOf(this).geometry;
    return [resizable.width, resizable.height];
  }

  /** The least and the greatest ratio of width to height that the user may give it. Empty strings lift them. */
  aspect(
    ...ratios:
      [] | ['', '', '', ''] | [minNumer: number, minDenom: number, maxNumer: number, maxDenom: number]
  ): number[] {
    if (ratios.length) {
      const aspect = isEmpty(ratios[0]) ? undefined : [0, 1, 2, 3].map((at) => toInteger(ratios[at]));
      if (aspect?.some((number) => number <= 0)) throw new TkError("aspect number can't be <= 0");
      change(this, { aspect });
    }
    return [...(shellOf(this).geometry.aspect ?? [])];
  }

  /**
   * Counts its size in steps, such as characters: the size that its contents ask for is `baseWidth` by
   * `baseHeight` steps. `geometry`, `minsize` and `maxsize` then take steps. Empty strings end this.
   */
  wmGrid(
    ...steps:
      [] | ['', '', '', ''] | [baseWidth: number, baseHeight: number, widthInc: number, heightInc: number]
  ): number[] {
    const shell = shellOf(this);
    if (steps.length) {
      const grid = isEmpty(steps[0])
        ? undefined
        : { base: toSize(steps[0], steps[1]), step: toSize(steps[2], steps[3]) };
      if (grid && Math.min(grid.base.width, grid.base.height) < 0)
        throw new TkError("baseWidth and baseHeight can't be < 0");
      if (grid && Math.min(grid.step.width, grid.step.height) <= 0)
        throw new TkError("widthInc and heightInc can't be <= 0");
      shell.setGrid(grid);
    }
    const { grid } = shell.geometry;
    return grid ? [grid.base.width, grid.base.height, grid.step.width, grid.step.height] : [];
  }

  /** Who chose its place, as the window manager is told. An argument sets it. */
  positionfrom(who?: 'program' | 'user' | ''): 'program' | 'user' | undefined {
    if (arguments.length) change(this, { positionFrom: toOrigin(who) });
    return shellOf(this).geometry.positionFrom;
  }

  /** Who chose its size, as the window manager is told. An argument sets it. */
  sizefrom(who?: 'program' | 'user' | ''): 'program' | 'user' | undefined {
    if (arguments.length) change(this, { sizeFrom: toOrigin(who) });
    return shellOf(this).geometry.sizeFrom;
  }
}
