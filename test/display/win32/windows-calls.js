// For program.js: looks at its windows as another program would, and does what Windows would do.
import { createRequire } from 'node:module';

const koffi = createRequire(import.meta.url)('koffi');
const dlls = ['user32', 'kernel32', 'advapi32', 'gdi32', 'imm32'].map((name) => koffi.load(`${name}.dll`));

/** Calls a function by its name. Each argument is a number, a string or a typed array. */
export function call(name, ...args) {
  const types = args.map((each) => ({ number: 'intptr_t', string: 'str16' })[typeof each] ?? 'void *');
  const result = /^(Global(Alloc|Lock)|GetClipboardData)$/.test(name) ? 'intptr_t' : 'int';
  for (const dll of dlls) {
    try {
      dll.symbol(name);
    } catch {
      continue;
    }
    return dll.func(name, result, types)(...args);
  }
  throw new Error(`no function ${name}`);
}

export const handleOf = (toplevel) => Number(toplevel.update().frame());
export const send = (toplevel, ...message) => call('SendMessageW', handleOf(toplevel), ...message);
export const post = (toplevel, ...message) => call('PostMessageW', handleOf(toplevel), ...message);
export const styleOf = (toplevel) => call('GetWindowLongW', handleOf(toplevel), -16);
export const extendedStyleOf = (toplevel) => call('GetWindowLongW', handleOf(toplevel), -20);

/** The window that has the mouse to itself, in the thread of `toplevel`. */
export function captureIn(toplevel) {
  const info = new Int32Array(18).fill(72, 0, 1);
  call('GetGUIThreadInfo', call('GetWindowThreadProcessId', handleOf(toplevel), null), info);
  return info[6];
}

export function edgesOf(handle, how = 'GetWindowRect') {
  const edges = new Int32Array(4);
  call(how, handle, edges);
  return [...edges];
}

export function titleOf(handle) {
  const buffer = Buffer.alloc(1024);
  return buffer.toString('utf16le', 0, 2 * call('GetWindowTextW', handle, buffer, 512));
}

function globalMemory(bytes) {
  const memory = call('GlobalAlloc', 2, bytes.length);
  new Uint8Array(koffi.view(BigInt(call('GlobalLock', memory)), bytes.length)).set(bytes);
  call('GlobalUnlock', memory);
  return memory;
}

function withClipboard(use) {
  while (!call('OpenClipboard', call('GetDesktopWindow'))) call('Sleep', 10);
  try {
    return use();
  } finally {
    call('CloseClipboard');
  }
}

export function copy(text) {
  withClipboard(() => {
    call('EmptyClipboard');
    call('SetClipboardData', 13, globalMemory(Buffer.from(`${text}\0`, 'utf16le')));
  });
}

export function paste() {
  return withClipboard(() => {
    const memory = call('GetClipboardData', 13);
    const text = memory ? koffi.decode.string16(BigInt(call('GlobalLock', memory))) : null;
    if (memory) call('GlobalUnlock', memory);
    return text;
  });
}

/** What Explorer sends, for a point of the window's inside. */
export function drop(toplevel, x, y, paths) {
  const head = Buffer.from(Int32Array.of(20, x, y, 0, 1).buffer);
  const names = Buffer.from(`${paths.join('\0')}\0\0`, 'utf16le');
  post(toplevel, 0x233, globalMemory(Buffer.concat([head, names])), 0);
}

export function setDarkMode(isDark) {
  const key = 'Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize';
  call('RegSetKeyValueW', 0x80000001 | 0, key, 'AppsUseLightTheme', 4, Int32Array.of(Number(!isDark)), 4);
  call('SendMessageTimeoutW', 0xffff, 0x1a, 0, 'ImmersiveColorSet', 0, 30_000, null);
}

/** Wine has no working `GetGuiResources`, but it takes the low half of a handle for the whole. */
export function countHandles() {
  const [user32, gdi32] = [dlls[0], dlls[3]];
  const IsWindow = user32.func('int IsWindow(intptr_t)');
  const GetIconInfo = user32.func('int GetIconInfo(intptr_t, void *)');
  const GetObjectType = gdi32.func('int GetObjectType(intptr_t)');
  const isIcon = (handle) => {
    const info = new Int32Array(8);
    if (!GetIconInfo(handle, info)) return false;
    for (const bitmap of [info[4], info[6]]) call('DeleteObject', bitmap);
    return true;
  };
  const count = (step, test) =>
    Array.from({ length: 2048 }, (_, at) => step * at).filter((each) => test(each)).length;
  return { windows: count(2, IsWindow), icons: count(2, isIcon), gdi: count(1, GetObjectType) };
}
