import { type Callback, toOptionalCallback } from '../../values/callback.js';
import { TkError } from '../../values/error.js';
import { toKeyword } from '../../values/keyword.js';
import { textOf } from '../../values/scalar.js';
import type { CallbackSpec, CheckedCallback } from '../../values/typing.js';
import type { App } from '../application/app.js';
import {
  HandleWatch,
  type ReadableHandle,
  ReadWatch,
  type StreamWatch,
  WATCH,
  type WatchedHandle,
  type WritableHandle,
  WriteWatch,
} from '../loop/stream-watch.js';
import { Handle, peerOf } from '../tree/handle.js';

type Mode = 'readable' | 'writable';

function watchesOf({ root }: App): Record<Mode, Map<unknown, StreamWatch>> {
  const watches = { readable: new Map<unknown, StreamWatch>(), writable: new Map<unknown, StreamWatch>() };
  root.onDestroy(() =>
    [...watches.readable.values(), ...watches.writable.values()].forEach((each) => each.stop()),
  );
  return watches;
}

function checkStream(stream: unknown, mode: Mode): void {
  const members = Object(stream) as Record<string, unknown>;
  const needed = ['on', 'off', mode === 'readable' ? 'read' : 'write'];
  if (needed.some((name) => typeof members[name] !== 'function'))
    throw new TkError(`expected a ${mode} stream but got "${textOf(stream)}"`);
}

/**
 * Streams in the event loop.
 *
 * @hidden
 */
export abstract class FileEventMethods extends Handle {
  /** The callback for a stream, if it has one. */
  fileevent(stream: ReadableHandle | WritableHandle, mode: 'readable' | 'writable'): Callback | undefined;
  /**
   * Runs `callback` for as long as `stream.read()` has something to give. At the end of the stream or after an
   * error it runs once more, when `read()` gives `null`, and is then removed. An empty string removes it, and
   * so does its throwing, or the end of the main window.
   *
   * Under `MainLoop` and the `Async` waits any stream works. In a blocking wait or a loop of `update`, Node
   * itself stands still: pipes, plain sockets and the output of child processes go on (except on Windows), but
   * files, terminals and other streams give only what they already hold.
   *
   * @example
   * ```ts
   * import { spawn } from 'node:child_process';
   * const log = mw.Text().pack();
   * const output = spawn('ls', ['-l']).stdout.setEncoding('utf8');
   * mw.fileevent(output, 'readable', () => log.insert('end', output.read() ?? 'done\n'));
   * ```
   */
  fileevent<const Given extends CallbackSpec | undefined>(
    stream: ReadableHandle,
    mode: 'readable',
    callback: Given & CheckedCallback<Given>,
  ): void;
  /**
   * Runs `callback` for as long as the stream's buffer has room, and once more after an error. Ending the
   * stream removes it. A full buffer drains only while Node's loop runs, so not in a blocking wait.
   */
  fileevent<const Given extends CallbackSpec | undefined>(
    stream: WritableHandle,
    mode: 'writable',
    callback: Given & CheckedCallback<Given>,
  ): void;
  /**
   * With a `FileHandle` of `perltk-ts/perl`, runs `callback` for as long as a read or a write would not block,
   * also in a blocking wait. As in Perl/Tk, that holds at the end of the input too, so the callback must then
   * close the handle, or remove itself with an empty string.
   */
  fileevent<const Given extends CallbackSpec | undefined>(
    handle: { fileno(): unknown },
    mode: 'readable' | 'writable',
    callback?: Given & CheckedCallback<Given>,
  ): Callback | undefined;
  fileevent(target: unknown, givenMode: unknown, ...given: unknown[]): Callback | undefined {
    const peer = peerOf(this);
    const mode = toKeyword<Mode>(givenMode, ['readable', 'writable'], 'event name');
    const handle = (Object(target) as { [WATCH]?(): WatchedHandle })[WATCH]?.();
    const stream = handle ?? target;
    if (!handle) checkStream(stream, mode);
    const watches = peer.app.shared(watchesOf)[mode];
    const current = watches.get(stream);
    if (!given.length) return current?.callback;
    const callback = toOptionalCallback(given[0]);
    const forget = (): void => void watches.delete(stream);
    if (!callback) current?.stop();
    else if (current) Object.assign(current, { peer, callback });
    else if (handle) watches.set(handle, new HandleWatch(handle, mode, peer, callback, forget));
    else if (mode === 'writable')
      watches.set(stream, new WriteWatch(stream as WritableHandle, ['drain'], peer, callback, forget));
    else
      watches.set(
        stream,
        new ReadWatch(stream as ReadableHandle, ['readable', 'end'], peer, callback, forget),
      );
    return undefined;
  }
}
