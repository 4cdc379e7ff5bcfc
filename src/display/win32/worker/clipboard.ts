// Text on the clipboard. Its lines end with CRLF there, and with LF in the program.
import { type Handle, kernel, memoryAt, user } from '../api.js';

const UNICODE_TEXT = 13;
const MOVEABLE = 2;
/** Other programs open the clipboard for a moment after each change. */
const TRIES = 50;
const PAUSE_MILLISECONDS = 10;

function withClipboard<Result>(owner: Handle, use: () => Result): Result | undefined {
  for (let tried = 1; !user.OpenClipboard(owner); tried++) {
    if (tried === TRIES) return undefined;
    kernel.Sleep(PAUSE_MILLISECONDS);
  }
  try {
    return use();
  } finally {
    user.CloseClipboard();
  }
}

function withBytes<Result>(memory: Handle, use: (bytes: Buffer) => Result): Result | undefined {
  const address = memory && kernel.GlobalLock(memory);
  if (!address) return undefined;
  try {
    return use(Buffer.from(memoryAt(address, kernel.GlobalSize(memory))));
  } finally {
    kernel.GlobalUnlock(memory);
  }
}

/** Returns whether it could. No text leaves the clipboard empty. */
export function copy(owner: Handle, text: string | undefined): boolean {
  const put = (): boolean => {
    if (!user.EmptyClipboard()) return false;
    if (text === undefined) return true;
    const bytes = Buffer.from(`${text.replace(/\r?\n/g, '\r\n')}\0`, 'utf16le');
    const memory = kernel.GlobalAlloc(MOVEABLE, bytes.length);
    // The memory is Windows' from here on, unless it refuses it.
    if (withBytes(memory, (target) => bytes.copy(target)) && user.SetClipboardData(UNICODE_TEXT, memory))
      return true;
    kernel.GlobalFree(memory);
    return false;
  };
  return withClipboard(owner, put) ?? false;
}

export function paste(owner: Handle): string | undefined {
  const text = withClipboard(owner, () =>
    withBytes(user.GetClipboardData(UNICODE_TEXT), (bytes) => bytes.toString('utf16le')),
  );
  return text?.split('\0', 1)[0].replaceAll('\r\n', '\n');
}
