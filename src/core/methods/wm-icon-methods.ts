import type { Icon } from '../../display/display.js';
import { bareOptionsIn, isPlainObject } from '../../values/arguments.js';
import { TkError } from '../../values/error.js';
import { toPoint } from '../../values/rect.js';
import { isEmpty, textOf } from '../../values/scalar.js';
import type { Xbm } from '../../values/xbm.js';
import type { App } from '../application/app.js';
import { findImage, type Image, type ImageContent } from '../image.js';
import { toBitmap } from '../options/app-option-types.js';
import { Handle, toPeer } from '../tree/handle.js';
import type { Widget } from '../widget.js';
import type { Shell } from '../windows/shell.js';
import { shellOf } from './wm-geometry-methods.js';

interface Chosen {
  bitmap?: { name: string; xbm: Xbm };
  mask?: { name: string; xbm: Xbm };
  image?: Image;
}

const chosen = new WeakMap<Shell, Chosen>();

function chosenFor(shell: Shell): Chosen {
  if (!chosen.has(shell)) chosen.set(shell, {});
  return chosen.get(shell) as Chosen;
}

/** Black on white, and transparent outside the mask. */
function iconOfBitmap({ width, height, bits }: Xbm, mask: Xbm | undefined): Icon {
  const data = new Uint8Array(4 * width * height).fill(255);
  bits.forEach((bit, at) => {
    if (bit) data.fill(0, 4 * at, 4 * at + 3);
    if (mask && !mask.bits[Math.floor(at / width) * mask.width + (at % width)]) data[4 * at + 3] = 0;
  });
  return { width, height, data };
}

function iconOfImage(image: unknown, app: App): Icon {
  const { width, height, data } = (findImage(image, app).content as ImageContent).toRaster();
  return { width, height, data: data.slice() };
}

function chooseBitmap(shell: Shell, which: 'bitmap' | 'mask', given: readonly unknown[]): string | undefined {
  const state = chosenFor(shell);
  if (given.length) {
    const name = textOf(given[0]);
    state[which] = isEmpty(name) ? undefined : { name, xbm: toBitmap(name, shell.toplevel.app) };
    if (state.bitmap || which === 'bitmap')
      shell.describe({ icons: state.bitmap ? [iconOfBitmap(state.bitmap.xbm, state.mask?.xbm)] : [] });
  }
  return state[which]?.name;
}

/**
 * A toplevel's icon.
 *
 * @hidden
 */
export abstract class WmIconMethods extends Handle {
  /** The text under its icon; by default the title is used. An argument sets it. */
  iconname(name?: string): string {
    const shell = shellOf(this);
    if (arguments.length) shell.describe({ iconName: textOf(name) });
    return shell.properties.iconName;
  }

  /** The bitmap of its icon. An argument sets it, and an empty one removes it. */
  iconbitmap(...bitmap: [bitmap?: string]): string | undefined {
    return chooseBitmap(shellOf(this), 'bitmap', bitmap);
  }

  /** The bitmap that says which pixels of `iconbitmap` show. An argument sets it. */
  iconmask(...bitmap: [bitmap?: string]): string | undefined {
    return chooseBitmap(shellOf(this), 'mask', bitmap);
  }

  /** The image of its icon. An argument sets it to that image as it is now. */
  iconimage(image?: Image | string): Image | undefined {
    const shell = shellOf(this);
    if (arguments.length) {
      shell.describe({ icons: isEmpty(image) ? [] : [iconOfImage(image, shell.toplevel.app)] });
      chosenFor(shell).image = isEmpty(image) ? undefined : findImage(image, shell.toplevel.app).image;
    }
    return chosenFor(shell).image;
  }

  /** Sets its icon, in one or more sizes. With `'-default'` first, later toplevels get it too. */
  iconphoto(...images: (Image | string)[]): void;
  /** The same, with `default` as an option. */
  iconphoto(options: { default: Image | string }): void;
  iconphoto(...given: unknown[]): void {
    const images = isPlainObject(given[0]) ? ['-default', bareOptionsIn(given).default] : given;
    const shell = shellOf(this);
    const { app } = shell.toplevel;
    const isDefault = images[0] === '-default';
    const icons = images.slice(Number(isDefault)).map((image) => iconOfImage(image, app));
    if (!icons.length) throw new TkError('iconphoto needs at least one image');
    if (isDefault) app.defaultIcons = icons;
    shell.describe({ icons });
  }

  /** The same as `iconimage`, with the image as an option. */
  Icon(...options: [{ image: Image | string }] | ['-image', Image | string]): void {
    const { image, ...others } = bareOptionsIn(options);
    if (Object.keys(others).length || isEmpty(image)) throw new TkError('Icon takes one option, -image');
    this.iconimage(image as Image);
  }

  /** Where the window manager is asked to put its icon. Two arguments set it; empty ones withdraw it. */
  iconposition(x?: number | '', y?: number | ''): number[] {
    const shell = shellOf(this);
    if (arguments.length) shell.describe({ iconPosition: isEmpty(x) ? undefined : toPoint(x, y) });
    const { iconPosition } = shell.properties;
    return iconPosition ? [iconPosition.x, iconPosition.y] : [];
  }

  /** The toplevel that is offered to the window manager as its icon. An argument sets it, and withdraws that one. */
  iconwindow(window?: Widget | ''): Widget | undefined {
    const shell = shellOf(this);
    if (arguments.length) {
      const icon = isEmpty(window) ? undefined : toPeer(window, shell.toplevel);
      if (icon && icon.role !== 'toplevel')
        throw new TkError(`can't use ${icon.path} as icon window: not at top level`);
      icon?.shell.setState('withdrawn');
      shell.iconWindow = icon?.shell;
      shell.describe();
    }
    return shell.iconWindow?.toplevel.widget;
  }
}
