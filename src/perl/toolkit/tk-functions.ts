// The functions and variables of Perl's `Tk` module.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { blockInMainLoop } from '../../core/application/main-loop.js';
import { Screen } from '../../core/application/screen.js';
import { latestEvent } from '../../core/events/dispatch.js';
import { isWidget } from '../../core/tree/handle.js';
import * as Tk from '../../index.js';
import { perlSearchPath } from '../bridge/inquiry.js';
import { declare, declareConstants, declareModule } from '../declarations.js';
import { leaveChild } from '../io/index.js';
import { BOOLEAN, INTEGER, OBJECT, WIDGET } from '../value-kinds.js';
import { caught } from '../language/errors.js';
import { integer, type Scalar, str } from '../language/scalars.js';
import { special } from '../language/special.js';
import { toSystem } from '../language/text-mode.js';
import { finders, moduleOfFile, searchPath } from '../packages/loading.js';
import { stashOf } from '../packages/stash.js';
import { isToolkitModule } from './tk-modules.js';

const isExported = true;

/**
 * `MainLoop` where it cannot be awaited, as in a method. It blocks.
 *
 * @category Widgets
 */
export function mainLoop(): void {
  blockInMainLoop();
}
declare('Tk::MainLoop', mainLoop, { takes: '', isExported });
declare('Tk::Exists', Tk.Exists, {
  takes: '$',
  gives: BOOLEAN,
  isExported,
  isPure: true,
  spelled: 'Tk.Exists',
});
declare('Tk::Ev', Tk.Ev as Scalar, { gives: OBJECT, isExported, spelled: 'Tk.Ev' });
declare('Tk::DoOneEvent', Tk.DoOneEvent, {
  takes: ';$',
  gives: BOOLEAN,
  isExported,
  wants: 'numbers',
  spelled: 'Tk.DoOneEvent',
});
declare('Tk::tkinit', Tk.tkinit, { gives: WIDGET, isExported, spelled: 'Tk.tkinit' });
declare('Tk::NoOp', Tk.NoOp, { spelled: 'Tk.NoOp' });

const { DONT_WAIT, WINDOW_EVENTS, FILE_EVENTS, TIMER_EVENTS, IDLE_EVENTS, ALL_EVENTS } = Tk;
for (const module of ['Tk', 'Tk::Event'])
  declareConstants(
    module,
    { DONT_WAIT, WINDOW_EVENTS, FILE_EVENTS, TIMER_EVENTS, IDLE_EVENTS, ALL_EVENTS },
    { tags: ['eventtypes'] },
  );
const { NORMAL_BG, ACTIVE_BG, SELECT_BG, SELECT_FG, TROUGH, INDICATOR, DISABLED, BLACK, WHITE } = Tk;
declareConstants(
  'Tk',
  { NORMAL_BG, ACTIVE_BG, SELECT_BG, SELECT_FG, TROUGH, INDICATOR, DISABLED, BLACK, WHITE },
  { tags: ['colors'] },
);

declareConstants('Tk', { tainting: 0 });
// Signals are always passed on here.
declare('Tk::Event::HandleSignals', Tk.NoOp, { spelled: 'Tk.NoOp' });

const VERSION = '804.036';
Object.assign(stashOf('Tk').scalars, {
  VERSION,
  XS_VERSION: VERSION,
  version: '8.4',
  patchLevel: '8.4',
  strictMotif: 0,
  library: '',
});

finders.toolkit = (file) =>
  isToolkitModule(moduleOfFile(file) ?? '') ? { path: file, run: () => 1 } : undefined;

/**
 * The variables of the `Tk` package that the library keeps up to date.
 *
 * @category Widgets
 */
export const toolkit = {
  /** `$Tk::event`: the event that the running binding was called for. */
  get event(): Scalar {
    return latestEvent;
  },
  /** `$Tk::widget` */
  get widget(): Scalar {
    return latestEvent?.W();
  },
  /** `$Tk::platform` */
  platform: (process.platform === 'win32' ? 'MSWin32' : 'unix') as string,
};

/**
 * `Tk->break`
 *
 * @category Widgets
 */
export function breakOff(..._ignored: Scalar[]): never {
  return Tk.Widget.prototype.break();
}
declare('Tk::break', breakOff);

/**
 * `Tk::lsearch`: where some text is in an array, or -1.
 *
 * @category Widgets
 */
export function lsearch(items?: Scalar, ...[wanted]: Scalar[]): number {
  return items.findIndex((item: Scalar) => str(item) === str(wanted));
}
declare('Tk::lsearch', lsearch, { gives: INTEGER });

/**
 * `Tk::findINC`: a file in `@INC`, in the script's folder, or among an installed Perl's modules.
 *
 * @category Widgets
 */
export function findInPath(...parts: Scalar[]): Scalar {
  const name = toSystem(parts.map(str).join('/').replaceAll('::', '/'));
  const within = (folders: Scalar[]): Scalar =>
    folders.map((folder) => join(toSystem(folder), name)).find((path) => existsSync(path));
  return within([...searchPath, dirname(str(special.programName)), '.']) ?? within(perlSearchPath());
}
declare('Tk::findINC', findInPath);

/**
 * Has `sub Tk::Error` called with the main window and the message when a callback dies.
 *
 * @category Widgets
 */
export function handleErrors(handler: (...args: Scalar[]) => unknown): void {
  Tk.onError((mainWindow, error, ...places) => handler(mainWindow, caught(error), ...places));
}

/**
 * `use Tk::ErrorDialog`
 *
 * @category Widgets
 */
export function useErrorDialog(): void {
  Tk.useErrorDialog();
}
declareModule('Tk::ErrorDialog', { configure: useErrorDialog });

/**
 * `exit`. As in Perl/Tk, the main windows are destroyed first.
 *
 * @category System
 */
export function exit(status?: Scalar): never {
  leaveChild(status);
  for (const { root } of [...Screen.allApps()]) if (!root.isDying) root.widget.destroy();
  // A binding passes its widget.
  process.exit(isWidget(status) ? 0 : integer(status) & 255);
}
declare('exit', exit);
declare('Tk::exit', exit, { takes: ';$', isExported });
