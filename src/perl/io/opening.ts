// What `open` makes of its arguments, and how a stream is closed.
import { randomUUID } from 'node:crypto';
import { constants, openSync, unlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isWindows } from '../../host/process.js';
import { Ref } from '../../values/ref.js';
import { die } from '../language/errors.js';
import { blessed, type Scalar, str } from '../language/scalars.js';
import { noteFailure, special, succeeds, trySystem } from '../language/special.js';
import { isBytes, textMode, utf8 } from '../language/text-mode.js';
import { allocate, deviceFor, slotAt } from './devices/descriptors.js';
import { type Access, type Device, MemoryDevice } from './devices/device.js';
import { makePipe } from './devices/pipe-devices.js';
import { current, findHandle, type HandleState, openStates, stateOf } from './handle-state.js';
import { reap, start } from './processes/children.js';
import { commandOf } from './processes/shell-commands.js';
import { Stream } from './stream.js';
import { systemPath } from './system-path.js';
import { FILE_LAYERS, Layers } from './text/layers.js';
import { askWithin, fail, isLinked } from './thread/link.js';

const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_TRUNC, O_APPEND, O_EXCL, O_NONBLOCK } = constants;

export const O_BINARY = isWindows ? 0x8000 : 0;

export const FLAGS: Record<string, number> = {
  '<': O_RDONLY,
  '>': O_WRONLY | O_CREAT | O_TRUNC,
  '>>': O_WRONLY | O_CREAT | O_APPEND,
  '+<': O_RDWR,
  '+>': O_RDWR | O_CREAT | O_TRUNC,
  '+>>': O_RDWR | O_CREAT | O_APPEND,
  '-|': O_RDONLY,
  '|-': O_WRONLY,
};

export const MODE = /^\s*(\+?(?:<|>>?)|-\||\|-)\s*(&=?)?\s*(:.*)?$/s;

export function accessOf(flags: number): Access {
  return {
    canRead: !(flags & O_WRONLY),
    canWrite: Boolean(flags & (O_WRONLY | O_RDWR)),
    appends: Boolean(flags & O_APPEND),
  };
}

/** A mode of C's `fopen`, such as `r+`, as Perl spells it. Any other stays as it is. */
export function perlMode(mode: string): string {
  const [, letter, plus] = /^([rwa])b?(\+?)b?$/.exec(mode) ?? [];
  return letter ? plus + { r: '<', w: '>', a: '>>' }[letter] : mode;
}

export function streamOn(device: Device, layers = FILE_LAYERS): Stream {
  return new Stream(allocate(device), device.access, layers);
}

export function openPath(path: Scalar, flags: number, permissions = 0o666): Device {
  const name = systemPath(path);
  const device = deviceFor(openSync(name, flags & ~O_BINARY, permissions), accessOf(flags), name);
  if (flags & O_APPEND && device.canSeek) device.seek(device.size());
  device.isBlocking = !(flags & O_NONBLOCK);
  return device;
}

export function openTemporary(): Device {
  const path = join(tmpdir(), `perltk-${randomUUID()}`);
  const device = deviceFor(openSync(path, O_RDWR | O_CREAT | O_EXCL, 0o600), accessOf(O_RDWR));
  unlinkSync(path);
  return device;
}

export function openVariable(given: Ref<Scalar>, mode: string, layers: string): Stream {
  const access = accessOf(FLAGS[mode]);
  const variable = textMode.isPerls || access.canWrite ? given : new Ref(utf8(given.value));
  if (FLAGS[mode] & O_TRUNC && (variable.value !== undefined || !textMode.isPerls)) variable.value = '';
  if (textMode.isPerls && !isBytes(str(variable.value))) fail('EINVAL');
  const device = new MemoryDevice(access, variable);
  if (access.appends) device.seek(device.size());
  return new Stream(device, access, Layers.of('scalar').with(layers));
}

/** @param isSame It shares the very descriptor, as with `>&=`. */
function duplicate(target: Scalar, access: Access, isSame: boolean, layers: string): Stream {
  const isNumber = /^\d+$/.test(str(target));
  const original = isNumber ? undefined : findHandle(target) ? stateOf(target).open : fail('EINVAL');
  original?.settle();
  const number = original?.descriptor ?? Number(str(target));
  const stack = (original?.layers ?? FILE_LAYERS).with(layers);
  if (number < 0) return new Stream(original!.device, access, stack);
  return new Stream(isSame ? number : allocate(slotAt(number).device), access, stack);
}

/** @param launch Starts the child, given its end of the pipe and the descriptor that this is to have. */
export function openPiped(
  mode: string,
  layers: Layers,
  launch: (end: Device, number: number) => number,
): Stream {
  const [reader, writer] = makePipe(mode === '-|' ? 'writer' : 'reader');
  const [ours, theirs] = mode === '-|' ? [reader, writer] : [writer, reader];
  theirs.users++;
  try {
    const pid = launch(theirs, mode === '-|' ? 1 : 0);
    return Object.assign(streamOn(ours, layers), { pid });
  } catch (error) {
    ours.close();
    throw error;
  } finally {
    theirs.close();
  }
}

export function openCommand(mode: string, words: Scalar[], layers: Layers): Stream {
  return openPiped(mode, layers, (end, number) => start(commandOf(words), { devices: { [number]: end } }));
}

/** `'> out.txt'` and `'ls |'` as the arguments of the longer form. */
function spelledOut(given: string): [mode: string, target: Scalar] {
  const text = given.replace(/^[\t-\r ]+|[\t-\r ]+$/g, '');
  if (text === '-|' || text === '|-') die('This open forks, which needs the statements of its child');
  if (text.startsWith('|')) return ['|-', text.slice(1).replace(/\|$/, '')];
  if (text.endsWith('|') && !/^\+?[<>]/.test(text)) return ['-|', text.slice(0, -1)];
  const [, mode = '<', dup = '', path] = /^(?:(\+?(?:>>?|<))(&=?)?)?[\t-\r ]*(.*)/s.exec(text)!;
  return path === '-' && !dup ? [`${mode}&=`, mode.includes('<') ? 0 : 1] : [mode + dup, path];
}

/** The layers that `use open` gives this open, which uses them up. */
export function takeDefaults(state: HandleState, mode: string): string {
  const { defaults } = state;
  state.defaults = undefined;
  return (/<|-\|/.test(mode) ? defaults?.input : defaults?.output) ?? '';
}

export function openStream(state: HandleState, specification: Scalar, given: Scalar[]): Stream {
  const [text, ...targets] = given.length ? [str(specification), ...given] : spelledOut(str(specification));
  const [, mode, dup, own] = MODE.exec(text) ?? die(`Unknown open() mode '${text}'`);
  const defaults = takeDefaults(state, mode);
  const [target] = targets;
  if (dup) return duplicate(target, accessOf(FLAGS[mode]), dup === '&=', own ?? '');
  if (target instanceof Ref && !blessed(target)) return openVariable(target, mode, own ?? defaults);
  const layers = (own?.startsWith(':unix') ? Layers.of() : FILE_LAYERS).with(own ?? defaults);
  if (mode.includes('|')) return openCommand(mode, targets, layers);
  if (targets.length > 1) die("More than one argument to open(,':perlio')");
  const isTemporary = target === undefined && mode.startsWith('+');
  return streamOn(isTemporary ? openTemporary() : openPath(target, FLAGS[mode]), layers);
}

/** Closes it, and gives the status of its command if it has one. */
export function closeStream(state: HandleState): number | undefined {
  const stream = state.open;
  state.setStream(undefined);
  // Other handles may have the same descriptor, or one to the same file.
  if (!current.child) trySystem(() => stream.settle());
  stream.close();
  return stream.pid === undefined || current.child ? undefined : reap(stream.pid);
}

/** `close` */
export function closeAndReport(state: HandleState): boolean {
  const error = state.stream?.error;
  let status: number | undefined;
  state.variables.lineNumber = 0;
  if (!succeeds(() => (status = closeStream(state)))) return false;
  if (status !== undefined) special.childStatus = status;
  if (error) noteFailure(error);
  else if (status && status > 0) special.osError = 0;
  return !error && !status;
}

/** Closes it as Perl does by itself, which leaves `$!` and `$?` alone. */
export function closeQuietly(state: HandleState): void {
  const { osError } = special;
  if (state.stream) trySystem(() => closeStream(state));
  special.osError = osError;
}

/** Milliseconds that a reader gets, as the program ends, to take what was written to it last. */
const LAST_CHANCE = 2000;

function finish(): void {
  // The latest first, since it may hold on to the pipe of an earlier one.
  for (const state of [...openStates].reverse()) if (state.stream?.pid) closeQuietly(state);
  if (isLinked()) trySystem(() => askWithin(LAST_CHANCE, 'defer', 'drain'));
}

/**
 * Gives a handle the stream that `make` opens. One of the three standard descriptors keeps its number, so
 * that children follow, and also its layers; and it stays as it was if the open fails.
 */
export function reopen(state: HandleState, make: () => Stream): Stream | undefined {
  const before = state.stream;
  const isStandard = before && before.descriptor >= 0 && before.descriptor <= 2;
  if (!isStandard) closeQuietly(state);
  return trySystem(() => {
    let stream = make();
    if (isStandard && stream.descriptor !== before.descriptor) {
      const made = stream;
      allocate(made.descriptor < 0 ? fail('EBADF') : made.device, before.descriptor);
      stream = Object.assign(new Stream(before.descriptor, made.access, before.layers), { pid: made.pid });
      made.close();
    }
    if (isStandard) before.close();
    state.setStream(stream);
    // After the listeners that were added so far, which may still write.
    if (isLinked()) process.off('exit', finish).on('exit', finish);
    return stream;
  });
}
