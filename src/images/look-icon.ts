import type { App } from '../core/application/app.js';
import { Image, type ImageContent } from '../core/image.js';
import { peerOf } from '../core/tree/handle.js';
import type { Widget } from '../core/widget.js';
import type { Painter } from '../paint/painter.js';
import type { Raster } from '../paint/raster.js';
import { Configuration } from '../values/configuration.js';
import { OptionTable } from '../values/option-table.js';
import { builtInPixmap } from './built-in-pixmaps.js';

const NO_OPTIONS = new OptionTable({});

class IconContent implements ImageContent {
  readonly width = 16;
  readonly height = 16;
  readonly options: Configuration;
  /** For a look that has no such icon. */
  readonly #standIn = builtInPixmap('folder');

  constructor(
    private readonly app: App,
    private readonly name: string,
  ) {
    this.options = new Configuration(NO_OPTIONS, app, { optionsChanged() {} });
  }

  draw(painter: Painter, x: number, y: number, paper = this.app.root.background): void {
    const { look } = this.app;
    const icon = look.icons.get(this.name);
    if (icon) icon.draw(painter, x, y, look.textOn(paper));
    else painter.image(this.#standIn, x, y);
  }

  toRaster(): Raster {
    return this.#standIn;
  }

  release(): void {
    this.#standIn.changed();
  }
}

/** A small icon of the look, as an image. It lasts as long as `owner`. */
export class LookIcon extends Image {
  constructor(owner: Widget, name: string) {
    const peer = peerOf(owner);
    super(peer.app, undefined, new IconContent(peer.app, name));
    peer.onDestroy(() => peer.app.images.get(String(this))?.image === this && this.delete());
  }

  type(): 'pixmap' {
    return 'pixmap';
  }
}
