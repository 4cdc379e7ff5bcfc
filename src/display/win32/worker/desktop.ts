// The monitors and the user's settings.
import { usableScale } from '../../scale-factor.js';
import { fromEdges, GetDpiForMonitor, type Handle, RegGetValueW, user } from '../api.js';
import type { Desktop } from '../messages.js';
import type { Monitor } from '../monitors.js';

const PER_MONITOR = -3;
const PER_MONITOR_WITH_FRAMES = -4;
const EFFECTIVE_DPI = 0;
const MONITOR_INFO_BYTES = 40;
const CURRENT_USER = 0x80000001 | 0;
const THEME_KEY = 'Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize';
const ONLY_DWORD = 0x10;
const COLOR_COUNT = 31;
/** A remote session has no monitor while it is disconnected. */
const NO_MONITOR = { x: 0, y: 0, width: 1024, height: 768 };

/** Without this, Windows would stretch our pixels. It has to come before any window. */
export function takeRealPixels(): void {
  for (const awareness of [PER_MONITOR_WITH_FRAMES, PER_MONITOR]) {
    // It fails where the process has chosen before, so the thread chooses too.
    user.SetProcessDpiAwarenessContext(awareness);
    if (user.SetThreadDpiAwarenessContext(awareness)) return;
  }
}

export function scaleFor(dotsPerInch: number, setting: number | undefined): number {
  return setting ?? usableScale(dotsPerInch / 96);
}

function readMonitors(setting: number | undefined): Monitor[] {
  const monitors: Monitor[] = [];
  const add = (monitor: Handle): number => {
    const info = new Int32Array(MONITOR_INFO_BYTES / 4).fill(MONITOR_INFO_BYTES, 0, 1);
    if (!user.GetMonitorInfoW(monitor, info)) return 1;
    const [across, down] = [Uint32Array.of(96), Uint32Array.of(96)];
    GetDpiForMonitor(monitor, EFFECTIVE_DPI, across, down);
    const [bounds, workArea] = [info.subarray(1), info.subarray(5)].map(fromEdges);
    const isPrimary = info[9] & 1;
    monitors[isPrimary ? 'unshift' : 'push']({ bounds, workArea, scale: scaleFor(across[0], setting) });
    return 1;
  };
  user.EnumDisplayMonitors(0, null, add, 0);
  return monitors.length ? monitors : [{ bounds: NO_MONITOR, workArea: NO_MONITOR, scale: setting ?? 1 }];
}

function isDark(): boolean {
  const [isLight, bytes] = [Uint32Array.of(1), Uint32Array.of(4)];
  const failure = RegGetValueW(
    CURRENT_USER,
    THEME_KEY,
    'AppsUseLightTheme',
    ONLY_DWORD,
    null,
    isLight,
    bytes,
  );
  return !failure && !isLight[0];
}

export function readDesktop(scaleSetting: number | undefined): Desktop {
  return {
    monitors: readMonitors(scaleSetting),
    isDark: isDark(),
    colors: Array.from({ length: COLOR_COUNT }, (_, index) => user.GetSysColor(index)),
  };
}
