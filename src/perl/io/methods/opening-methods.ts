import { constants } from 'node:fs';
import { Ref } from '../../../values/ref.js';
import { integer, looksLikeNumber, REFTYPE, type Scalar, str } from '../../language/scalars.js';
import { utf8 } from '../../language/text-mode.js';
import { MemoryDevice } from '../devices/device.js';
import {
  accessOf,
  closeAndReport,
  closeQuietly,
  MODE,
  O_BINARY,
  openPath,
  openPiped,
  openStream,
  perlMode,
  reopen,
  streamOn,
  takeDefaults,
} from '../opening.js';
import { allocate } from '../devices/descriptors.js';
import { AS_HANDLE, current, HandleState, STATE } from '../handle-state.js';
import { fork } from '../processes/fork.js';
import { Stream } from '../stream.js';
import { BINARY_LAYERS, FILE_LAYERS, Layers } from '../text/layers.js';

/**
 * How a handle is opened and closed.
 *
 * @hidden
 */
export abstract class OpeningMethods {
  /** @hidden */
  declare readonly [STATE]: HandleState;

  /** @param source The descriptor of a stream that is open already, or text to read. */
  constructor(source?: number | string) {
    const state = new HandleState();
    Object.defineProperty(this, STATE, { value: state, configurable: true });
    const access = accessOf(typeof source === 'number' && source ? constants.O_WRONLY : constants.O_RDONLY);
    if (typeof source === 'number') state.setStream(new Stream(source, access, FILE_LAYERS));
    else if (source !== undefined)
      state.setStream(
        new Stream(new MemoryDevice(access, new Ref(utf8(source))), access, Layers.of('scalar')),
      );
  }

  /** @hidden */
  get [REFTYPE](): string {
    return 'GLOB';
  }

  /** @hidden */
  [AS_HANDLE](): Scalar {
    return this;
  }

  /** Gives it the name that messages call it by, such as `$log`. */
  named(name: string): this {
    this[STATE].name = name;
    return this;
  }

  /** Has the methods of `object` do its work, or else takes that back. */
  tie(object: Scalar): void {
    this[STATE].tied = object;
  }

  /** `use open`: the layers for the next open, unless that names its own. */
  withLayers(input: Scalar, output: Scalar): this {
    this[STATE].defaults = { input: str(input), output: str(output) };
    return this;
  }

  /**
   * `open`, with a mode and a target, or with both in one text. As in `IO::File`, a path may also come before
   * its mode. Gives the pid of a command, else true, or `undefined` if it fails.
   */
  open(specification?: Scalar, ...targets: Scalar[]): Scalar {
    const state = this[STATE];
    if (state.tied) return state.askTied('OPEN', specification, ...targets);
    if (targets.length && !MODE.test(str(specification))) {
      const [given, permissions] = targets;
      const mode = perlMode(str(given));
      if (looksLikeNumber(given)) return this.sysopen(specification, given, permissions);
      if (MODE.test(mode)) [specification, targets] = [mode, [specification]];
    }
    const stream = reopen(state, () => openStream(state, specification, targets));
    return stream && (stream.pid ?? true);
  }

  /** `open` with the mode `-|` or `|-` alone. `child` is as for {@link fork}. */
  openForked(mode: Scalar, child: () => unknown): Scalar {
    const state = this[STATE];
    const [, direction, , own] = MODE.exec(str(mode))!;
    const layers = own ?? takeDefaults(state, direction);
    return reopen(state, () =>
      openPiped(direction, FILE_LAYERS.with(layers), (end, number) =>
        fork(() => (allocate(end, number), child())),
      ),
    )?.pid;
  }

  /** `sysopen` */
  sysopen(path: Scalar, flags: Scalar, permissions: Scalar = 0o666): Scalar {
    const layers = takeDefaults(this[STATE], accessOf(integer(flags)).canRead ? '<' : '>');
    const stack = (integer(flags) & O_BINARY ? BINARY_LAYERS : FILE_LAYERS).with(layers);
    const open = (): Stream => streamOn(openPath(path, integer(flags), integer(permissions)), stack);
    return reopen(this[STATE], open) && true;
  }

  /** `IO::Handle::fdopen`: opens it on a descriptor, or on a copy of that of another handle. */
  fdopen(source: Scalar, mode: Scalar): Scalar {
    const state = this[STATE];
    const dup = perlMode(str(mode)) + (looksLikeNumber(source) ? '&=' : '&');
    return reopen(state, () => openStream(state, dup, [source])) && this;
  }

  /** `close`. For a command it waits, and sets `special.childStatus`. */
  close(): boolean {
    const state = this[STATE];
    if (state.tied) return state.askTied('CLOSE');
    return state.folder && !state.stream ? this.closedir() : closeAndReport(state);
  }

  /** Closes it as Perl does when its variable goes: `$!` and `$?` stay as they are. */
  release(): void {
    this[STATE].folder = undefined;
    closeQuietly(this[STATE]);
  }

  /** `closedir` */
  abstract closedir(): boolean;

  /** `binmode`, which puts layers such as `:encoding(UTF-8)` on top of those that it has. */
  binmode(...layers: Scalar[]): Scalar {
    const state = this[STATE];
    if (state.tied) return state.askTied('BINMODE', ...layers);
    return state.attempt((stream) => {
      const before = stream.layers;
      stream.setLayers(before.with(str(layers[0] ?? ':raw')));
      current.child?.undo.push(() => stream.setLayers(before));
      return true;
    });
  }

  /** `fileno` */
  fileno(): Scalar {
    const state = this[STATE];
    return state.tied ? state.askTied('FILENO') : state.stream?.descriptor;
  }

  /** `IO::Handle::opened` */
  opened(): boolean {
    return this.fileno() !== undefined;
  }
}
