// Files dragged from other programs, by the XDND protocol.
import { unescape } from 'node:querystring';
import type { Point } from '../../../values/rect.js';
import type { Server } from '../server.js';
import { NONE, wordsOf } from '../wire/protocol.js';
import type { SelectionReader } from './selection-reader.js';

export const XDND_VERSION = 5;

const FILES = 'text/uri-list';
const HAS_TYPE_LIST = 1;
/** Whether a site lies under the pointer can change at any pixel. */
const WANTS_EVERY_POSITION = 2;

interface Drag {
  readonly source: number;
  readonly window: number;
  readonly hasFiles: boolean;
  at: Point;
  isAccepted: boolean;
}

function pathsIn(list: string): string[] {
  return [...list.matchAll(/^file:(?:\/\/[^/]*)?(\/[^\r\n\0]*)/gm)].map(([, path]) => unescape(path));
}

export class Drops {
  #drag?: Drag;

  constructor(
    private readonly server: Server,
    private readonly reader: SelectionReader,
  ) {}

  /** Takes any message to one of our windows. */
  handle(window: number, message: string, [source, ...data]: readonly number[]): void {
    const drag = this.#drag;
    if (message === 'XdndEnter') this.#enter(window, source, data);
    else if (drag?.source !== source) return;
    else if (message === 'XdndLeave') this.#leave();
    else if (message === 'XdndDrop') this.#drop(drag, data[1]);
    else if (message === 'XdndPosition') {
      drag.at = { x: data[1] >> 16, y: (data[1] << 16) >> 16 };
      if (drag.hasFiles) this.server.report({ type: 'dragOver', window: drag.window, ...drag.at });
      else this.answer(false);
    }
  }

  #enter(window: number, source: number, [flags, ...firstTypes]: readonly number[]): void {
    const { properties } = this.server;
    const types =
      flags & HAS_TYPE_LIST ? wordsOf(properties.request(source, 'XdndTypeList')().data) : firstTypes;
    this.#leave();
    const hasFiles = types.includes(properties.atom(FILES));
    this.#drag = { source, window, hasFiles, at: { x: 0, y: 0 }, isAccepted: false };
  }

  answer(isAccepted: boolean): void {
    const drag = this.#drag;
    if (!drag) return;
    drag.isAccepted = isAccepted;
    const flags = Number(isAccepted) | WANTS_EVERY_POSITION;
    this.server.properties.tell(drag.source, 'XdndStatus', [
      drag.window,
      flags,
      0,
      0,
      this.#action(isAccepted),
    ]);
  }

  /** Never a move, after which the source would delete the files. */
  #action(isAccepted: boolean): number {
    return isAccepted ? this.server.properties.atom('XdndActionCopy') : NONE;
  }

  #leave(): void {
    if (this.#drag) this.server.report({ type: 'dragLeave', window: this.#drag.window, ...this.#drag.at });
    this.#drag = undefined;
  }

  #drop({ source, window, at, isAccepted }: Drag, time: number): void {
    const paths = isAccepted ? pathsIn(this.reader.read('XdndSelection', FILES, time) ?? '') : [];
    const isTaken = paths.length > 0;
    this.server.properties.tell(source, 'XdndFinished', [window, Number(isTaken), this.#action(isTaken)]);
    this.#drag = undefined;
    this.server.report(
      isTaken ? { type: 'drop', window, ...at, paths } : { type: 'dragLeave', window, ...at },
    );
  }
}
