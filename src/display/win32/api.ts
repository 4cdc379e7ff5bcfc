// The functions and structures of Windows that the display uses, for its 64-bit editions.
import koffi from 'koffi';
import { type Rect, rect } from '../../values/rect.js';

/** A handle or an address. Nothing is 0. */
export type Handle = number;

// Koffi's names of types are the whole thread's, where the program may use Koffi too. So ours have a prefix.
const HANDLE = 'intptr_t';
const POINT = koffi.struct('PerlTkPOINT', { x: 'int', y: 'int' });
const MSG = koffi.struct('PerlTkMSG', {
  window: HANDLE,
  message: 'uint',
  wParam: HANDLE,
  lParam: HANDLE,
  time: 'uint',
  point: POINT,
  reserved: 'uint',
});
export const WINDOW_PROCEDURE = koffi.pointer(
  koffi.proto('PerlTkWNDPROC', HANDLE, [HANDLE, 'uint', HANDLE, HANDLE]),
);
export const TRACKMOUSEEVENT = koffi.struct('PerlTkTRACKMOUSEEVENT', {
  size: 'uint',
  flags: 'uint',
  window: HANDLE,
  hoverTime: 'uint',
});
const ICONINFO = koffi.struct('PerlTkICONINFO', {
  isIcon: 'int',
  x: 'uint',
  y: 'uint',
  mask: HANDLE,
  colors: HANDLE,
});
const WNDCLASSW = koffi.struct('PerlTkWNDCLASSW', {
  style: 'uint',
  procedure: WINDOW_PROCEDURE,
  classBytes: 'int',
  windowBytes: 'int',
  instance: HANDLE,
  icon: HANDLE,
  cursor: HANDLE,
  background: HANDLE,
  menuName: 'str16',
  name: 'str16',
});

const TYPES: Record<string, Parameters<typeof koffi.pointer>[1] | undefined> = {
  HANDLE,
  LPARAM: HANDLE,
  BOOL: 'int',
  HRESULT: 'int',
  POINT,
  'MSG *': koffi.pointer(MSG),
  '_Out_ MSG *': koffi.out(koffi.pointer(MSG)),
  '_Out_ void **': koffi.out('void **'),
  'ICONINFO *': koffi.pointer(ICONINFO),
  'TRACKMOUSEEVENT *': koffi.pointer(TRACKMOUSEEVENT),
  'WNDCLASSW *': koffi.pointer(WNDCLASSW),
  'MONITORENUMPROC *': koffi.pointer(
    koffi.proto('PerlTkMONITORENUMPROC', 'int', [HANDLE, HANDLE, 'void *', HANDLE]),
  ),
};

/** @param signatures The result, then the parameters. A structure of plain integers goes as a typed array. */
function bind<Name extends string>(
  file: string,
  signatures: Record<Name, string>,
): Record<Name, (...args: unknown[]) => number> {
  const library = koffi.load(file);
  const bound = Object.entries<string>(signatures).map(([name, signature]) => {
    const words = signature.split(/ \(|, |\)/).filter(Boolean);
    const [result, ...parameters] = words.map((word) => TYPES[word] ?? word);
    return [name, library.func(name, result, parameters)];
  });
  return Object.fromEntries(bound) as never;
}

export const user = bind('user32.dll', {
  AdjustWindowRectExForDpi: 'BOOL (void *, uint, BOOL, uint, uint)',
  BeginPaint: 'HANDLE (HANDLE, void *)',
  ClientToScreen: 'BOOL (HANDLE, void *)',
  CloseClipboard: 'BOOL ()',
  CreateIconIndirect: 'HANDLE (ICONINFO *)',
  CreateWindowExW: 'HANDLE (uint, str16, str16, uint, int, int, int, int, HANDLE, HANDLE, HANDLE, void *)',
  DefWindowProcW: 'LPARAM (HANDLE, uint, LPARAM, LPARAM)',
  DestroyIcon: 'BOOL (HANDLE)',
  DestroyWindow: 'BOOL (HANDLE)',
  DispatchMessageW: 'LPARAM (MSG *)',
  EmptyClipboard: 'BOOL ()',
  EnableWindow: 'BOOL (HANDLE, BOOL)',
  EndPaint: 'BOOL (HANDLE, void *)',
  EnumDisplayMonitors: 'BOOL (HANDLE, void *, MONITORENUMPROC *, LPARAM)',
  GetActiveWindow: 'HANDLE ()',
  GetCapture: 'HANDLE ()',
  GetClientRect: 'BOOL (HANDLE, void *)',
  GetClipboardData: 'HANDLE (uint)',
  GetCursor: 'HANDLE ()',
  GetCursorPos: 'BOOL (void *)',
  GetDpiForWindow: 'uint (HANDLE)',
  GetForegroundWindow: 'HANDLE ()',
  GetKeyboardLayout: 'HANDLE (uint)',
  GetKeyboardState: 'BOOL (void *)',
  GetKeyState: 'int16_t (int)',
  GetMessagePos: 'int ()',
  GetMessageTime: 'uint ()',
  GetMonitorInfoW: 'BOOL (HANDLE, void *)',
  GetSysColor: 'uint (int)',
  GetSystemMetricsForDpi: 'int (int, uint)',
  GetTopWindow: 'HANDLE (HANDLE)',
  GetWindow: 'HANDLE (HANDLE, uint)',
  GetWindowLongW: 'uint (HANDLE, int)',
  GetWindowRect: 'BOOL (HANDLE, void *)',
  InvalidateRect: 'BOOL (HANDLE, void *, BOOL)',
  IsIconic: 'BOOL (HANDLE)',
  IsWindowVisible: 'BOOL (HANDLE)',
  IsZoomed: 'BOOL (HANDLE)',
  KillTimer: 'BOOL (HANDLE, uintptr_t)',
  LoadCursorW: 'HANDLE (HANDLE, HANDLE)',
  MessageBeep: 'BOOL (uint)',
  MsgWaitForMultipleObjectsEx: 'uint (uint, void *, uint, uint, uint)',
  OpenClipboard: 'BOOL (HANDLE)',
  PeekMessageW: 'BOOL (_Out_ MSG *, HANDLE, uint, uint, uint)',
  PostMessageW: 'BOOL (HANDLE, uint, LPARAM, LPARAM)',
  RegisterClassW: 'uint16_t (WNDCLASSW *)',
  ReleaseCapture: 'BOOL ()',
  SendMessageW: 'LPARAM (HANDLE, uint, LPARAM, LPARAM)',
  SendNotifyMessageW: 'BOOL (HANDLE, uint, LPARAM, LPARAM)',
  SetCapture: 'HANDLE (HANDLE)',
  SetClipboardData: 'HANDLE (uint, HANDLE)',
  SetCursor: 'HANDLE (HANDLE)',
  SetCursorPos: 'BOOL (int, int)',
  SetFocus: 'HANDLE (HANDLE)',
  SetForegroundWindow: 'BOOL (HANDLE)',
  SetLayeredWindowAttributes: 'BOOL (HANDLE, uint, uint8_t, uint)',
  SetProcessDpiAwarenessContext: 'BOOL (HANDLE)',
  SetThreadDpiAwarenessContext: 'HANDLE (HANDLE)',
  SetTimer: 'uintptr_t (HANDLE, uintptr_t, uint, void *)',
  SetWindowLongPtrW: 'LPARAM (HANDLE, int, LPARAM)',
  SetWindowLongW: 'uint (HANDLE, int, uint)',
  SetWindowPos: 'BOOL (HANDLE, HANDLE, int, int, int, int, uint)',
  SetWindowTextW: 'BOOL (HANDLE, str16)',
  ShowWindow: 'BOOL (HANDLE, int)',
  ToUnicodeEx: 'int (uint, uint, void *, void *, int, uint, HANDLE)',
  TrackMouseEvent: 'BOOL (TRACKMOUSEEVENT *)',
  TranslateMessage: 'BOOL (MSG *)',
  UnregisterClassW: 'BOOL (str16, HANDLE)',
  UpdateWindow: 'BOOL (HANDLE)',
  WindowFromPoint: 'HANDLE (POINT)',
});

export const gdi = bind('gdi32.dll', {
  CreateBitmap: 'HANDLE (int, int, uint, uint, void *)',
  DeleteObject: 'BOOL (HANDLE)',
  GdiFlush: 'BOOL ()',
  SetDIBitsToDevice: 'int (HANDLE, int, int, uint, uint, int, int, uint, uint, void *, void *, uint)',
  StretchDIBits: 'int (HANDLE, int, int, int, int, int, int, int, int, void *, void *, uint, uint)',
});

export const kernel = bind('kernel32.dll', {
  GetCurrentProcess: 'HANDLE ()',
  GetModuleHandleW: 'HANDLE (str16)',
  GlobalAlloc: 'HANDLE (uint, size_t)',
  GlobalFree: 'HANDLE (HANDLE)',
  GlobalLock: 'HANDLE (HANDLE)',
  GlobalSize: 'size_t (HANDLE)',
  GlobalUnlock: 'BOOL (HANDLE)',
  Sleep: 'void (uint)',
  TerminateProcess: 'BOOL (HANDLE, uint)',
});

export const shell = bind('shell32.dll', {
  DragAcceptFiles: 'void (HANDLE, BOOL)',
  DragFinish: 'void (HANDLE)',
  DragQueryFileW: 'uint (HANDLE, uint, void *, uint)',
  DragQueryPoint: 'BOOL (HANDLE, void *)',
  SHCreateItemFromParsingName: 'HRESULT (str16, void *, void *, _Out_ void **)',
});

export const ole = bind('ole32.dll', {
  CLSIDFromString: 'HRESULT (str16, void *)',
  CoCreateInstance: 'HRESULT (void *, void *, uint, void *, _Out_ void **)',
  CoTaskMemFree: 'void (void *)',
  OleInitialize: 'HRESULT (void *)',
  OleUninitialize: 'void ()',
});

export const imm = bind('imm32.dll', {
  ImmGetContext: 'HANDLE (HANDLE)',
  ImmReleaseContext: 'BOOL (HANDLE, HANDLE)',
  ImmSetCandidateWindow: 'BOOL (HANDLE, void *)',
  ImmSetCompositionFontW: 'BOOL (HANDLE, void *)',
  ImmSetCompositionWindow: 'BOOL (HANDLE, void *)',
});

export const { DwmSetWindowAttribute } = bind('dwmapi.dll', {
  DwmSetWindowAttribute: 'HRESULT (HANDLE, uint, void *, uint)',
});
export const { GetDpiForMonitor } = bind('shcore.dll', {
  GetDpiForMonitor: 'HRESULT (HANDLE, int, void *, void *)',
});
export const { RegGetValueW } = bind('advapi32.dll', {
  RegGetValueW: 'int (HANDLE, str16, str16, uint, void *, void *, void *)',
});

/** Windows' own memory, which is good only for as long as the call or the lock that gave its address. */
export function memoryAt(address: Handle, bytes: number): ArrayBuffer {
  return koffi.view(BigInt(address), bytes);
}

/** From a `RECT`. */
export function fromEdges([left, top, right, bottom]: Int32Array): Rect {
  return rect(left, top, right - left, bottom - top);
}

export function toEdges({ x, y, width, height }: Rect): Int32Array {
  return Int32Array.of(x, y, x + width, y + height);
}

/** The signed halves of a message's parameter. */
export const lowWord = (value: number): number => (value << 16) >> 16;
export const highWord = (value: number): number => value >> 16;
