import { Screen } from '../../core/application/screen.js';
import { NO_PARENT, registerClass } from '../../core/classes/widget-class.js';
import { followTheme, themeOptions } from '../../core/options/theming.js';
import type { CreationArguments, Extended, Widget } from '../../core/widget.js';
import { type Inputs, OptionTable } from '../../values/option-table.js';
import { openByLetter, openFirst } from '../menu/shortcuts.js';
import { startAsAsked, withCommandLine } from './command-line.js';
import { Toplevel, TOPLEVEL_KIND, type ToplevelOptions, toplevelOptions, ToplevelPeer } from './toplevel.js';

/**
 * What a {@link MainWindow} takes beside the options of a {@link Toplevel}.
 *
 * @category Widget options
 */
export interface MainWindowOptions extends Inputs<typeof themeOptions> {}

class MainWindowPeer extends ToplevelPeer {
  #hasTheme = false;

  override optionsChanged(names: readonly string[], effect: number): void {
    super.optionsChanged(names, effect);
    if (this.#hasTheme && !names.some((name) => name in themeOptions)) return;
    this.#hasTheme = true;
    followTheme(this.app);
  }
}

/**
 * The first window of an application, and the root of its widgets. Destroying it destroys them all, and
 * {@link MainLoop} ends when no main window is left.
 *
 * Errors in callbacks go to `mw.on('error', (error, widget) => ...)`. With no listener they are printed,
 * and the program goes on.
 *
 * It gets the event `<<ThemeChanged>>` when the look has changed.
 *
 * In every toplevel, Tab and Shift-Tab move the focus, and F10 and Alt with a letter reach its menus.
 *
 * @example
 * ```ts
 * const mw = new Tk.MainWindow({ title: 'Hello' });
 * mw.Button({ text: 'Quit', command: [mw, 'destroy'] }).pack();
 * await Tk.MainLoop();
 * ```
 * @typeParam Extra - The options that a subclass adds.
 * @category Widgets
 */
export class MainWindow<Extra extends object = object> extends Toplevel<Extended<MainWindowOptions, Extra>> {
  /**
   * @param options `Name` is the application's name, and `class` its class in the option database.
   * @throws A {@link TkError} if the display cannot be opened.
   */
  constructor(...options: CreationArguments<Extended<ToplevelOptions, Extended<MainWindowOptions, Extra>>>) {
    super(NO_PARENT, ...withCommandLine(options));
    startAsAsked(this);
  }

  /** The main windows that exist, on every display. */
  static Existing(): MainWindow[] {
    return [...Screen.allApps()].map((app) => app.root.widget as MainWindow);
  }

  /** Makes the bindings of the tag `all`. */
  static override ClassInit(mainWindow: Widget): void {
    mainWindow.bind('all', '<Tab>', 'focusNext');
    mainWindow.bind('all', '<<LeftTab>>', 'focusPrev');
    mainWindow.bind('all', '<Alt-KeyPress>', openByLetter);
    mainWindow.bind('all', '<F10>', openFirst);
  }
}

declare module '../../core/methods/tree-methods.js' {
  interface KnownClasses {
    MainWindow: MainWindow;
  }
}

registerClass(MainWindow, 'MainWindow', 'MainWindow', {
  ...TOPLEVEL_KIND,
  table: new OptionTable({ ...toplevelOptions, ...themeOptions }),
  Peer: MainWindowPeer,
});
