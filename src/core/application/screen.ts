import type {
  Display,
  DisplayWindow,
  DragInput,
  Input,
  ScreenInfo,
  WindowId,
} from '../../display/display.js';
import { displayName, openDisplay } from '../../display/open-display.js';
import { TkError } from '../../values/error.js';
import { type Point, type Rect, rect } from '../../values/rect.js';
import { Focus } from '../input/focus.js';
import { Pointer } from '../input/pointer.js';
import { Selections } from '../input/selection-owners.js';
import { loop } from '../loop/loop.js';
import { followTheme } from '../options/theming.js';
import type { Peer } from '../peer.js';
import { destroy } from '../tree/lifecycle.js';
import type { Shell } from '../windows/shell.js';
import type { App } from './app.js';

const screens = new Map<string, Screen>();

/** One display, with what all its main windows share: the pointer, the keyboard and the selections. */
export class Screen {
  readonly apps = new Set<App>();
  readonly shells = new Set<Shell>();
  readonly pointer = new Pointer(this);
  readonly focus = new Focus();
  readonly selections: Selections;
  /** `scaling` changes it. */
  pixelsPerMillimetre: number;
  /** Set by the first drop site. Returns whether one takes the drag. */
  onDrag?: (input: DragInput) => boolean;
  readonly #byWindow = new Map<WindowId, Shell>();

  private constructor(
    private readonly name: string,
    readonly display: Display,
  ) {
    this.pixelsPerMillimetre = this.info.width / this.info.widthInMillimetres;
    this.selections = new Selections(display);
    display.onInput = (input) => loop.post(() => this.#receive(input));
    loop.displays.add(display);
    screens.set(name, this);
  }

  /** A browser's changes with the size of its window. */
  get info(): ScreenInfo {
    return this.display.info;
  }

  static open(wanted: string | undefined): Screen {
    const name = displayName(wanted);
    return screens.get(name) ?? new Screen(name, openDisplay(name));
  }

  static *allApps(): Generator<App> {
    for (const screen of screens.values()) yield* screen.apps;
  }

  /** Whether `wanted`, as given to a `screen` option, means this screen. */
  isNamed(wanted: string): boolean {
    return wanted === this.info.name || displayName(wanted) === this.name;
  }

  removeApp(app: App): void {
    this.apps.delete(app);
    if (this.apps.size) return;
    screens.delete(this.name);
    loop.displays.delete(this.display);
    this.display.close();
  }

  createWindow(shell: Shell): DisplayWindow {
    const window = this.display.createWindow(shell.properties.overrideRedirect);
    this.#byWindow.set(window.id, shell);
    return window;
  }

  shellOf(window: WindowId | undefined): Shell | undefined {
    return window === undefined ? undefined : this.#byWindow.get(window);
  }

  widgetAt(x: number, y: number): Peer | undefined {
    return this.shellOf(this.display.windowAt(x, y))?.widgetAt(x, y);
  }

  /** Where something that pops up at a point has to stay. */
  areaAround(point: Point): Rect {
    return this.display.workAreaAt?.(point) ?? rect(0, 0, this.info.width, this.info.height);
  }

  removeShell(shell: Shell, window: DisplayWindow | undefined): void {
    this.shells.delete(shell);
    if (window) this.#byWindow.delete(window.id);
  }

  windowHidden(shell: Shell): void {
    this.pointer.windowHidden(shell);
    this.focus.windowHidden(shell);
  }

  /** Drops every hold on a widget that has been destroyed. */
  forget(peer: Peer): void {
    this.pointer.forget(peer);
    this.focus.forget(peer);
    this.selections.forget(peer);
  }

  #receive(input: Input): void {
    if (!this.apps.size) return;
    switch (input.type) {
      case 'motion':
      case 'cross':
      case 'press':
      case 'release':
        return this.pointer.receive(input);
      case 'keyDown':
      case 'keyUp':
        return this.focus.receive(input, this.shellOf(input.window));
      case 'dragOver':
      case 'dragLeave':
      case 'drop': {
        const isAccepted = this.onDrag?.(input) ?? false;
        if (input.type === 'dragOver') this.shellOf(input.window)?.window.answerDrag?.(isAccepted);
        return undefined;
      }
      case 'selectionLost':
        return this.selections.lose(input.selection);
      case 'scale':
        return this.shells.forEach((shell) => shell.backing.damageAll());
      case 'colorScheme':
        return [...this.apps].forEach(followTheme);
      case 'abandoned':
        for (const { root } of [...this.apps])
          root.shell.receive({ type: 'protocol', name: 'WM_DELETE_WINDOW', window: root.shell.window.id });
        return undefined;
      case 'lost':
        for (const app of [...this.apps]) destroy(app.root);
        return loop.fail(new TkError(`lost the connection to display "${this.name}": ${input.reason}`));
      default:
        return this.shellOf(input.window)?.receive(input);
    }
  }
}
