// A page has the files that its user has chosen, and the standard three descriptors.
import { hasFile, needsNode, readBytes, writeBytes } from '../files.js';
import { Buffer } from './buffer.js';
import { pageProcess } from './process.js';

type Options = BufferEncoding | { encoding?: BufferEncoding | null } | null;

function encodingIn(options?: Options): BufferEncoding | undefined {
  return typeof options === 'string' ? options : (options?.encoding ?? undefined);
}

function bytesOf(data: string | Uint8Array, options?: Options): Uint8Array {
  return typeof data === 'string' ? Buffer.from(data, encodingIn(options)) : data;
}

export const existsSync = hasFile;
export const openSync = needsNode;
export const constants = {
  O_RDONLY: 0,
  O_WRONLY: 1,
  O_RDWR: 2,
  O_CREAT: 0o100,
  O_EXCL: 0o200,
  O_TRUNC: 0o1000,
  O_APPEND: 0o2000,
};

export function readFileSync(path: string, options?: Options): string | Uint8Array {
  const [bytes, encoding] = [Buffer.from(readBytes(path)), encodingIn(options)];
  return encoding ? bytes.toString(encoding) : bytes;
}

export function writeFileSync(path: string, data: string | Uint8Array, options?: Options): void {
  writeBytes(path, bytesOf(data, options));
}

export const promises = {
  readFile: async (path: string, options?: Options) => readFileSync(path, options),
  writeFile: async (path: string, data: string | Uint8Array, options?: Options) =>
    writeFileSync(path, data, options),
};

export function statSync(_path: string, options?: { throwIfNoEntry?: boolean }): undefined {
  return options?.throwIfNoEntry === false ? undefined : needsNode();
}

export function fstatSync(): object {
  return {
    size: 0,
    isFile: () => false,
    isFIFO: () => false,
    isSocket: () => false,
    isCharacterDevice: () => true,
  };
}

/** The standard input is empty. */
export function readSync(): number {
  return 0;
}

export function writeSync(
  descriptor: number,
  data: string | Uint8Array,
  _position?: unknown,
  encoding?: BufferEncoding,
): number {
  const bytes = bytesOf(data, typeof encoding === 'string' ? encoding : undefined);
  (descriptor === 2 ? pageProcess.stderr : pageProcess.stdout).write(bytes);
  return bytes.length;
}
