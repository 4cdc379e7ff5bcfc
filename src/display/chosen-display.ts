import { environment } from '../host/process.js';

/** The display that the option, or else the environment, asks for. Nothing means X11 with no address. */
export function chosenScreen(screen: string | undefined): string | undefined {
  const choice = screen ?? environment('PERLTK_DISPLAY') ?? environment('DISPLAY') ?? 'web';
  return choice === 'x11' ? environment('DISPLAY') : choice;
}
