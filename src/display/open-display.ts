import { TkError } from '../values/error.js';
import { BrowserDisplay } from './browser/browser-display.js';
import { ServerLink } from './browser/server-link.js';
import { chosenScreen } from './chosen-display.js';
import type { Display } from './display.js';
import { HeadlessDisplay } from './headless.js';
import { scaleSetting, usableScale } from './scale-factor.js';
import { ScaledDisplay } from './scaled-display.js';
import { X11Display } from './x11/x11-display.js';

/** `headless`, `web`, or the address of an X server. Windows with the same name share one display. */
export function displayName(screen: string | undefined): string {
  const name = chosenScreen(screen);
  if (!name) {
    throw new TkError(
      'no display name and no $DISPLAY environment variable; start an X server, or set PERLTK_DISPLAY=web',
    );
  }
  if (name !== 'headless' && name !== 'web' && !name.includes(':')) {
    throw new TkError(
      `couldn't connect to display "${name}": must be x11, web, headless, or an X display such as :0`,
    );
  }
  return name;
}

export function openDisplay(name: string): Display {
  const setting = scaleSetting();
  if (name === 'headless') return new HeadlessDisplay();
  if (name === 'web') return new BrowserDisplay(name, new ServerLink(), setting);
  const display = new X11Display(name);
  const scale = setting ?? usableScale(display.wantedScale);
  return scale === 1 ? display : new ScaledDisplay(display, scale);
}
