import type { Display, SelectionContents } from '../../display/display.js';
import { TkError } from '../../values/error.js';
import { loop } from '../loop/loop.js';
import type { Peer } from '../peer.js';

export interface Offer {
  /** Asked only when it is needed, since a selection can be large and change with every motion. */
  contents(): SelectionContents;
  /** Called when another widget or program takes the selection. */
  readonly onLost?: () => void;
}

export interface Ownership extends Offer {
  readonly owner: Peer;
  /** Where the program has added handlers: what the widget offers without them. */
  readonly builtIn?: Offer;
}

/** The selections that this program owns, the clipboard among them. */
export class Selections {
  readonly #owned = new Map<string, Ownership>();

  readonly #unpublished = new Set<string>();

  constructor(private readonly display: Display) {}

  ownership(selection: string): Ownership | undefined {
    return this.#owned.get(selection);
  }

  /** Call it again whenever the contents change. */
  own(selection: string, ownership: Ownership): void {
    const before = this.#owned.get(selection);
    this.#owned.set(selection, ownership);
    if (this.display.isInteractive) {
      this.#unpublished.add(selection);
      loop.whenIdle(this.#publish);
    }
    if (before?.onLost && before.owner !== ownership.owner)
      before.owner.app.guard(before.owner, before.onLost);
  }

  readonly #publish = (): void => {
    for (const selection of this.#unpublished)
      this.display.ownSelection(selection, this.#owned.get(selection)?.contents());
    this.#unpublished.clear();
  };

  lose(selection: string): void {
    const before = this.#owned.get(selection);
    this.#owned.delete(selection);
    if (before?.onLost) before.owner.app.guard(before.owner, before.onLost);
  }

  /** Gives the selection up without telling its owner. */
  disown(selection: string): void {
    if (this.#owned.delete(selection)) this.display.ownSelection(selection, undefined);
  }

  /** Takes it from whoever owns it, in this program or another, and leaves it with no owner. */
  clear(selection: string): void {
    this.display.ownSelection(selection, new Map());
    this.display.ownSelection(selection, undefined);
    this.lose(selection);
  }

  find(selection: string, type: string): string | undefined {
    const contents = this.#owned.get(selection)?.contents();
    const form = type === 'UTF8_STRING' ? 'STRING' : type;
    const ours = type === 'TARGETS' ? [...(contents?.keys() ?? [])].join(' ') : contents?.get(form);
    return contents ? ours : this.display.readSelection(selection, form);
  }

  read(selection: string, type: string): string {
    const text = this.find(selection, type);
    if (text === undefined)
      throw new TkError(`${selection} selection doesn't exist or form "${type}" not defined`);
    return text;
  }

  forget(peer: Peer): void {
    for (const [selection, { owner }] of this.#owned) if (owner === peer) this.disown(selection);
  }
}
