import { Screen } from '../core/application/screen.js';
import { Image } from '../core/image.js';
import { loop } from '../core/loop/loop.js';
import { mixIn } from '../core/tree/handle.js';
import { FORMAT_NAMES } from '../images/formats/index.js';
import { Photo } from '../images/photo.js';
import { toKeyword } from '../values/keyword.js';

const IMAGE_METHODS = ['delete', 'height', 'inuse', 'type', 'width'] as const;

/**
 * What programs call on any image.
 *
 * @hidden
 */
export abstract class PortedImageMethods {
  /** The same as any widget's. */
  update(): void {
    const [first] = Screen.allApps();
    first?.root.widget.update();
  }

  /** The same as any widget's. */
  idletasks(): void {
    loop.idletasks();
  }

  /** The same as `delete`. */
  destroy(): void {
    (this as unknown as Image).delete();
  }

  /** Binds a tag, as any widget's `bind` does. An image has no events of its own. */
  bind(tag: Image | string, sequence: string, handler: () => unknown): void {
    const [first] = Screen.allApps();
    first?.root.widget.bind(String(tag), sequence, handler);
  }

  /** Tcl's spelling: `image('width')` is `width()`, and so on. */
  image(name: (typeof IMAGE_METHODS)[number]): unknown {
    return (this as unknown as Image)[toKeyword(name, IMAGE_METHODS, 'option')]();
  }
}

/** @hidden */
export abstract class PortedPhotoMethods {
  /** The names of the formats that it reads and writes. */
  formats(): string[] {
    return FORMAT_NAMES.filter((name) => name.toLowerCase() !== 'svg');
  }
}

declare module '../core/image.js' {
  interface Image<Options extends object = object> extends PortedImageMethods {}
}

declare module '../images/photo.js' {
  interface Photo extends PortedPhotoMethods {}
}

mixIn(Image, PortedImageMethods);
mixIn(Photo, PortedPhotoMethods);
