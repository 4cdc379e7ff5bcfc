import { callSubmethod, type SubmethodResult } from '../../../core/methods/submethods.js';
import { peerOf } from '../../../core/tree/handle.js';
import type { Widget } from '../../../core/widget.js';
import { optionsIn } from '../../../values/arguments.js';
import { configure } from '../../../values/configuration.js';
import { TkError } from '../../../values/error.js';
import { textOf } from '../../../values/scalar.js';
import type { OptionArguments, OptionName, OptionRow, OptionValue } from '../../../values/typing.js';
import { type Embedded, EmbeddedImage, EmbeddedWindow } from '../embedded.js';
import type { TextImageOptions, TextWindowOptions } from '../text-options.js';
import type { TextPeer } from '../text-peer.js';
import type { TextIndex } from './text-content-methods.js';
import { TextTagMethods } from './text-tag-methods.js';

const EMBEDDING_METHODS = ['cget', 'configure', 'create', 'names'] as const;

function optionsAt(peer: TextPeer, kind: Embedded['kind'], index: unknown): Embedded['options'] {
  const item = peer.document.embedded.at(peer.offsetOf(index));
  if (item?.kind !== kind) throw new TkError(`no embedded ${kind} at index "${textOf(index)}"`);
  return item.options;
}

/** The last number that was added to each name, by the text. */
const imageNumbers = new WeakMap<TextPeer, Map<string, number>>();

function freeImageName(peer: TextPeer, wanted: string): string {
  if (!peer.images.size || !imageNumbers.has(peer)) imageNumbers.set(peer, new Map());
  const numbers = imageNumbers.get(peer) as Map<string, number>;
  let name = wanted;
  while (peer.images.has(name)) {
    numbers.set(wanted, (numbers.get(wanted) ?? 0) + 1);
    name = `${wanted}#${numbers.get(wanted)}`;
  }
  return name;
}

/**
 * Embedded windows and images.
 *
 * @hidden
 */
export abstract class TextEmbeddingMethods extends TextTagMethods {
  /** Puts a widget into the text, where it counts as one character. Deleting that character destroys it. */
  windowCreate(index: TextIndex, ...options: OptionArguments<TextWindowOptions>): void {
    const peer = peerOf<TextPeer>(this);
    const offset = peer.placeOf(index);
    const item = new EmbeddedWindow(peer.windows);
    item.options.apply(optionsIn(options));
    peer.embed(offset, item);
  }

  /** The value of an option of the embedded window at `index`. */
  windowCget<Name extends OptionName<TextWindowOptions>>(
    index: TextIndex,
    name: Name,
  ): OptionValue<TextWindowOptions, Name>;
  windowCget(index: TextIndex, name: string): unknown {
    return optionsAt(peerOf(this), 'window', index).read(name);
  }

  /** Describes every option of the embedded window at `index`. */
  windowConfigure(index: TextIndex): OptionRow[];
  /** Describes one of its options. */
  windowConfigure(index: TextIndex, name: OptionName<TextWindowOptions>): OptionRow;
  /** Sets its options. */
  windowConfigure(index: TextIndex, ...options: OptionArguments<TextWindowOptions>): void;
  windowConfigure(index: TextIndex, ...args: unknown[]): unknown {
    return configure(optionsAt(peerOf(this), 'window', index), args);
  }

  /** The embedded widgets, in the order of the text. */
  windowNames(): Widget[] {
    const { all } = peerOf<TextPeer>(this).document.embedded;
    return all.flatMap((item) => (item.kind === 'window' && item.held ? [item.held.widget] : []));
  }

  /** `window('create', ...)` is `windowCreate(...)`, and so on. */
  window<Name extends (typeof EMBEDDING_METHODS)[number]>(
    name: Name,
    ...args: unknown[]
  ): Name extends 'configure' ? unknown : SubmethodResult<TextEmbeddingMethods, 'window', Name>;
  window(...args: unknown[]): unknown {
    return callSubmethod(this, 'window', EMBEDDING_METHODS, args, 'window option');
  }

  /**
   * Puts an image into the text, where it counts as one character. Returns a name to use as its index: the
   * `name` option or else the image's name, with `#` and a number added if that is taken.
   */
  imageCreate(index: TextIndex, ...options: OptionArguments<TextImageOptions>): string {
    const peer = peerOf<TextPeer>(this);
    const offset = peer.placeOf(index);
    const item = new EmbeddedImage(peer);
    item.options.apply(optionsIn(options));
    const wanted = item.options.values.name ?? item.options.values.image?.name;
    if (wanted === undefined)
      throw new TkError(
        'Either a "-name" or a "-image" argument must be provided to the "image create" subcommand.',
      );
    item.name = freeImageName(peer, wanted);
    peer.images.set(item.name, item);
    peer.embed(offset, item);
    return item.name;
  }

  /** The value of an option of the embedded image at `index`. */
  imageCget<Name extends OptionName<TextImageOptions>>(
    index: TextIndex,
    name: Name,
  ): OptionValue<TextImageOptions, Name>;
  imageCget(index: TextIndex, name: string): unknown {
    return optionsAt(peerOf(this), 'image', index).read(name);
  }

  /** Describes every option of the embedded image at `index`. */
  imageConfigure(index: TextIndex): OptionRow[];
  /** Describes one of its options. */
  imageConfigure(index: TextIndex, name: OptionName<TextImageOptions>): OptionRow;
  /** Sets its options. */
  imageConfigure(index: TextIndex, ...options: OptionArguments<TextImageOptions>): void;
  imageConfigure(index: TextIndex, ...args: unknown[]): unknown {
    return configure(optionsAt(peerOf(this), 'image', index), args);
  }

  imageNames(): string[] {
    return [...peerOf<TextPeer>(this).images.keys()];
  }

  image(...args: unknown[]): unknown {
    return callSubmethod(this, 'image', EMBEDDING_METHODS, args, 'image option');
  }
}
