import { environment, isWindows } from '../host/process.js';

/** The display that the option, or else the environment, asks for. Nothing means X11 with no address. */
export function chosenScreen(screen: string | undefined): string | undefined {
  // Unix shells for Windows set `DISPLAY` though there is no X server.
  const usual = isWindows ? 'win32' : (environment('DISPLAY') ?? 'web');
  const choice = screen ?? environment('PERLTK_DISPLAY') ?? usual;
  return choice === 'x11' ? environment('DISPLAY') : choice;
}
