// Locks on whole files on Windows, which Node has no call for. It is loaded with `loadForWindows`.
import koffi from 'koffi';

const kernel = koffi.load('kernel32.dll');
const handleOf = koffi.load(null).func('intptr_t uv_get_osfhandle(int)');
const LockFileEx = kernel.func('int LockFileEx(intptr_t, uint, uint, uint, uint, void *)');
const UnlockFileEx = kernel.func('int UnlockFileEx(intptr_t, uint, uint, uint, void *)');

const [FAIL_AT_ONCE, EXCLUSIVE] = [1, 2];
const OVERLAPPED_BYTES = 32;
const ALL = 0xffffffff;

/** Replaces any lock that the descriptor has. Returns whether it could. */
export function lockFile(
  descriptor: number,
  kind: 'shared' | 'exclusive' | 'none',
  mayWait: boolean,
): boolean {
  const handle: unknown = handleOf(descriptor);
  UnlockFileEx(handle, 0, ALL, ALL, Buffer.alloc(OVERLAPPED_BYTES));
  const flags = (kind === 'exclusive' ? EXCLUSIVE : 0) | (mayWait ? 0 : FAIL_AT_ONCE);
  return kind === 'none' || Boolean(LockFileEx(handle, flags, 0, ALL, ALL, Buffer.alloc(OVERLAPPED_BYTES)));
}
