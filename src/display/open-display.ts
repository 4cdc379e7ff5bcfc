import { workerEntry } from '../host/own-files.js';
import { loadForWindows } from '../host/packages.js';
import { isWindows, printError } from '../host/process.js';
import { messageOf, TkError } from '../values/error.js';
import { useSystemColors } from '../values/windows-names.js';
import { BrowserDisplay } from './browser/browser-display.js';
import { ServerLink } from './browser/server-link.js';
import { chosenScreen } from './chosen-display.js';
import type { Display } from './display.js';
import { HeadlessDisplay } from './headless.js';
import { scaleSetting, usableScale } from './scale-factor.js';
import { ScaledDisplay } from './scaled-display.js';
import { Thread } from './thread.js';
import type * as win32 from './win32/win32-display.js';
import { X11Display } from './x11/x11-display.js';

/** `headless`, `web`, `win32`, or the address of an X server. Windows with the same name share one display. */
export function displayName(screen: string | undefined): string {
  const name = chosenScreen(screen);
  if (!name) {
    throw new TkError(
      'no display name and no $DISPLAY environment variable; start an X server, or set PERLTK_DISPLAY=web',
    );
  }
  if (name === 'win32' && !isWindows)
    throw new TkError(`couldn't connect to display "win32": this system is not Windows`);
  if (!['headless', 'web', 'win32'].includes(name) && !name.includes(':')) {
    throw new TkError(
      `couldn't connect to display "${name}": must be x11, win32, web, headless, or an X display such as :0`,
    );
  }
  return name;
}

function openWin32(scale: number | undefined): Display {
  try {
    const { Win32Display } = loadForWindows('win32-display') as typeof win32;
    const display = new Win32Display(new Thread(workerEntry('win32')), scale);
    useSystemColors(display.systemColors);
    return display;
  } catch (error) {
    printError(
      `perltk: showing the program in a browser, since the win32 display cannot load: ${messageOf(error)}`,
    );
    return openDisplay('web');
  }
}

export function openDisplay(name: string): Display {
  const setting = scaleSetting();
  if (name === 'headless') return new HeadlessDisplay();
  if (name === 'win32') return openWin32(setting);
  if (name === 'web') return new BrowserDisplay(name, new ServerLink(), setting);
  const display = X11Display.open(name);
  const scale = setting ?? usableScale(display.wantedScale);
  return scale === 1 ? display : new ScaledDisplay(display, scale);
}
