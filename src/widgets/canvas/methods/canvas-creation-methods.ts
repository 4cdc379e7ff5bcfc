import { Handle, peerOf } from '../../../core/tree/handle.js';
import { isPlainObject, optionsIn } from '../../../values/arguments.js';
import type { CanvasPeer } from '../canvas-peer.js';
import type { CanvasItemTypes, ItemArguments } from '../canvas-types.js';
import { toCoordinates } from '../items/item-option-types.js';

function startsOptions(value: unknown, at: number, all: readonly unknown[]): boolean {
  if (value === undefined) return at === all.length - 1;
  return typeof value === 'string' ? /^-[a-z]/i.test(value) : isPlainObject(value);
}

function create(canvas: Handle, type: unknown, args: readonly unknown[]): number {
  const peer = peerOf<CanvasPeer>(canvas);
  const found = args.findIndex(startsOptions);
  const count = found < 0 ? args.length : found;
  return peer.create(type, toCoordinates(args.slice(0, count), peer.app), optionsIn(args.slice(count))).id;
}

/**
 * Making items. Each goes on top of the others, and gets an id that is never used again.
 *
 * @hidden
 */
export abstract class CreationMethods extends Handle {
  /** `create('line', ...)` is `createLine(...)`, and so on. */
  create<Type extends keyof CanvasItemTypes>(
    type: Type,
    ...args: ItemArguments<CanvasItemTypes[Type]>
  ): number {
    return create(this, type, args);
  }

  /** Adds part of the oval that fits between two opposite corners. Returns its id. */
  createArc(...args: ItemArguments<CanvasItemTypes['arc']>): number {
    return create(this, 'arc', args);
  }

  /** Adds a two-colour picture at a point. Returns its id. */
  createBitmap(...args: ItemArguments<CanvasItemTypes['bitmap']>): number {
    return create(this, 'bitmap', args);
  }

  /** Adds endless dots or lines, from one crossing and the next one diagonally. Returns its id. */
  createGrid(...args: ItemArguments<CanvasItemTypes['grid']>): number {
    return create(this, 'grid', args);
  }

  /** Adds an image at a point. Returns its id. */
  createImage(...args: ItemArguments<CanvasItemTypes['image']>): number {
    return create(this, 'image', args);
  }

  /** Adds a line through two or more points. Returns its id. */
  createLine(...args: ItemArguments<CanvasItemTypes['line']>): number {
    return create(this, 'line', args);
  }

  /** Adds the oval that fits between two opposite corners. Returns its id. */
  createOval(...args: ItemArguments<CanvasItemTypes['oval']>): number {
    return create(this, 'oval', args);
  }

  /** Adds a closed shape through the points. Its inside is part of it even when it is not filled. Returns its id. */
  createPolygon(...args: ItemArguments<CanvasItemTypes['polygon']>): number {
    return create(this, 'polygon', args);
  }

  /** Adds a rectangle between two opposite corners. Returns its id. */
  createRectangle(...args: ItemArguments<CanvasItemTypes['rectangle']>): number {
    return create(this, 'rectangle', args);
  }

  /** Adds text at a point. Returns its id. */
  createText(...args: ItemArguments<CanvasItemTypes['text']>): number {
    return create(this, 'text', args);
  }

  /** Adds a widget at a point, where it covers all other items. Returns its id. */
  createWindow(...args: ItemArguments<CanvasItemTypes['window']>): number {
    return create(this, 'window', args);
  }
}
