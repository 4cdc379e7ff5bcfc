import { rect } from '../values/rect.js';
import type { Display, DisplayWindow, Placement, WindowState } from './display.js';
import { scaleSetting } from './scale-factor.js';
import { DEFAULT_SCREEN, screenInfo, VirtualScreen, VirtualWindow } from './virtual-screen.js';

function nothing(): undefined {
  // With no one to see or hear, and no other program, these requests have no effect.
}

class HeadlessWindow extends VirtualWindow implements DisplayWindow {
  constructor(private readonly display: HeadlessDisplay) {
    super(display);
  }

  place({ position = this.area, width, height }: Placement): void {
    this.area = rect(position.x, position.y, width, height);
    this.display.windowsChanged();
  }

  /** The first window gets the focus when it appears. */
  setState(state: WindowState): void {
    const { display } = this;
    this.isVisible = state === 'normal';
    if (this.isVisible && this.id === 1 && !display.hasGivenFocus) {
      display.onInput({ type: 'focus', window: this.id });
      this.focus();
    }
    display.windowsChanged();
  }

  focus(): void {
    this.display.hasGivenFocus = true;
  }

  readonly describe = nothing;
  readonly setCursor = nothing;
  readonly present = nothing;
}

/** A screen in memory, with no window manager. Its only input is the robot's. */
export class HeadlessDisplay extends VirtualScreen<HeadlessWindow> implements Display {
  readonly info = screenInfo('headless', DEFAULT_SCREEN);
  readonly scale = scaleSetting() ?? 1;
  readonly isInteractive = false;
  hasGivenFocus = false;

  createWindow(): DisplayWindow {
    return new HeadlessWindow(this);
  }

  readonly readSelection = nothing;
  readonly grab = nothing;
  readonly ownSelection = nothing;
  readonly bell = nothing;
  readonly poll = nothing;
  readonly flush = nothing;
  readonly sync = nothing;
  readonly close = nothing;
}
