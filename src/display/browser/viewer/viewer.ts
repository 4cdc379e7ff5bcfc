import type { ChangesMessage, FromViewer, ToViewer, WindowMessage } from '../protocol.js';
import { make, setAttribute } from './dom.js';
import { DropInput } from './drop-input.js';
import { KeyInput } from './key-input.js';
import { PointerInput } from './pointer-input.js';
import { Frame } from './window-frame.js';

const BEEP = { hertz: 880, seconds: 0.06, volume: 0.05 };
const DESK = { light: '#dde1e7', dark: '#131417' };

/** Shows a program's windows in an element, and reports what the user does. It knows no widget. */
export class Viewer {
  readonly #desktop: HTMLElement;
  readonly #frames = new Map<number, Frame>();
  readonly #pointer: PointerInput;
  readonly #drops: DropInput;
  readonly #darkScheme = matchMedia('(prefers-color-scheme: dark)');
  readonly #listeners = new AbortController();
  readonly #resizes = new ResizeObserver(() => this.reportScreen());
  #lastScreen = '';
  /** Set while the focus moves because the program said so, which is then no news to it. */
  #isFollowing = false;
  #audio?: AudioContext;

  /**
   * @param isEmbedded Whether the page has other things in it. If not, the program takes the keyboard.
   * @param handOver Makes a dropped file readable by the program, and gives its name for that.
   */
  constructor(
    host: Element,
    private readonly send: (message: FromViewer) => void,
    private readonly isEmbedded: boolean,
    handOver: (file: File) => Promise<string>,
  ) {
    const { signal } = this.#listeners;
    const desktop = (this.#desktop = make('div', host, {
      position: 'relative',
      isolation: 'isolate',
      direction: 'ltr',
    }));
    this.#pointer = new PointerInput(
      desktop,
      send,
      (element) =>
        [...this.#frames.values()].find(({ body }) => element instanceof Node && body.contains(element)),
      signal,
    );
    this.#drops = new DropInput(desktop, send, handOver);
    new KeyInput(desktop, send, (element) => this.#frameOf(element)?.mirror, isEmbedded);
    desktop.addEventListener('pointerdown', ({ target }) => this.#pressed(target), { capture: true });
    desktop.addEventListener('focusin', (event) => this.#focusEntered(event));
    desktop.addEventListener('focusout', (event) => this.#focusLeft(event));
    addEventListener('resize', () => this.reportScreen(), { signal });
    this.#resizes.observe(host);
    this.#watchRatio();
    this.#darkScheme.addEventListener('change', () => this.reportColorScheme(), { signal });
    this.reportColorScheme();
    this.#windowsChanged();
  }

  reportColorScheme(): void {
    this.send({ type: 'colorScheme', isDark: this.#darkScheme.matches });
  }

  /** Moving the page to another monitor changes the ratio without resizing anything. */
  #watchRatio(): void {
    this.reportScreen();
    const options = { once: true, signal: this.#listeners.signal };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
      'change',
      () => this.#watchRatio(),
      options,
    );
  }

  /** The screen reaches from the element's corner over as much as the browser shows at once. */
  reportScreen(isForced = false): void {
    const { clientWidth, clientHeight } = document.documentElement;
    const width = Math.max(1, Math.floor(clientWidth - this.#desktop.getBoundingClientRect().left));
    const message = {
      type: 'screen',
      width,
      height: Math.max(1, Math.min(innerHeight, clientHeight || Infinity)),
      ratio: devicePixelRatio,
    } as const;
    if (isForced || JSON.stringify(message) !== this.#lastScreen) this.send(message);
    this.#lastScreen = JSON.stringify(message);
  }

  #frameOf(element: EventTarget | null): Frame | undefined {
    return element instanceof Node
      ? [...this.#frames.values()].find((frame) => frame.element.contains(element))
      : undefined;
  }

  get #hasKeyboard(): boolean {
    return this.#desktop.matches(':focus-within');
  }

  #pressed(target: EventTarget | null): void {
    const frame = this.#frameOf(target);
    if (!frame?.isFramed) return;
    this.send({ type: 'activate', id: frame.id });
    if (!frame.element.matches(':focus-within')) this.#focus(frame.mirror.focusedElement ?? frame.element);
  }

  #focusEntered({ target, relatedTarget }: FocusEvent): void {
    const frame = this.#frameOf(target);
    this.#setTabStops();
    if (!frame || this.#isFollowing) return;
    if (frame !== this.#frameOf(relatedTarget)) this.send({ type: 'activate', id: frame.id });
    frame.mirror.request(target, 'focus');
    // After a brief absence the program has no change to report, and its widget still has the focus.
    if (target === frame.element) this.#focus(frame.mirror.focusedElement ?? frame.element);
  }

  #focusLeft({ relatedTarget }: FocusEvent): void {
    if (this.#isFollowing || this.#frameOf(relatedTarget)) return;
    this.send({ type: 'blur' });
    // The next key can come before any timer. With no new element, only a timer learns where the focus went.
    if (relatedTarget) this.#setTabStops(false);
    else setTimeout(() => this.#setTabStops());
  }

  /** From the page, Tab stops at each window; from within the program, it goes past them all. */
  #setTabStops(hasKeyboard = this.#hasKeyboard): void {
    for (const frame of this.#frames.values())
      frame.element.tabIndex = frame.isFramed && !hasKeyboard ? 0 : -1;
  }

  #focus(element: HTMLElement): void {
    const wasFollowing = this.#isFollowing;
    this.#isFollowing = true;
    element.focus({ preventScroll: true });
    this.#isFollowing = wasFollowing;
  }

  /** Puts the browser's focus where the program's is. */
  #followFocus(): void {
    const showing = [...this.#frames.values()].filter((frame) => frame.shown?.state === 'normal');
    const active = showing.find((frame) => frame.shown?.isActive);
    const inMenu = showing.filter((frame) => !frame.isFramed).find((frame) => frame.mirror.focusedElement);
    const element = (inMenu ?? active)?.mirror.focusedElement ?? active?.element;
    if (!element) return;
    const hadKeyboard = this.#hasKeyboard;
    if (!element.matches(':focus')) this.#focus(element);
    if (!hadKeyboard && active) this.send({ type: 'activate', id: active.id });
  }

  receive(message: ToViewer | ChangesMessage): void {
    // Hiding or removing an element drops the focus, which the program has not given up.
    const isLoose = !this.isEmbedded && document.activeElement === document.body;
    const wantsKeyboard = this.#hasKeyboard || message.type === 'focus' || isLoose;
    this.#isFollowing = true;
    this.#apply(message);
    this.#isFollowing = false;
    if (wantsKeyboard && !('data' in message)) this.#followFocus();
  }

  #frameFor(id: number): Frame {
    if (!this.#frames.has(id)) this.#frames.set(id, new Frame(this.#desktop, id, this.send));
    return this.#frames.get(id) as Frame;
  }

  #apply(message: ToViewer | ChangesMessage): void {
    switch (message.type) {
      case 'pixels':
      case 'changes':
        return this.#frameFor(message.id).draw(message);
      case 'tree':
        return this.#frameFor(message.id).mirror.show(message.tree);
      case 'window':
        this.#frameFor(message.id).show(message);
        return this.#windowsChanged();
      case 'gone':
        this.#frames.get(message.id)?.element.remove();
        this.#frames.delete(message.id);
        return this.#windowsChanged();
      case 'grab':
        this.#pointer.isGrabbed = message.isOn;
        return undefined;
      case 'dragAnswer':
        this.#drops.isAccepted = message.isAccepted;
        return undefined;
      case 'copy':
        // A browser refuses while the user is elsewhere; the text can then be pasted only within the program.
        return void navigator.clipboard?.writeText(message.text).catch(() => undefined);
      case 'bell':
        return this.#beep();
      case 'focus':
        return undefined;
    }
  }

  /** The element grows to hold the windows. Menus may reach out of it. */
  #windowsChanged(): void {
    const windows = [...this.#frames.values()].flatMap(({ shown, isFramed }) =>
      isFramed && shown && shown.state !== 'withdrawn' ? shown : [],
    );
    this.#desktop.style.minHeight = `${Math.max(0, ...windows.map(({ area, frame }) => area.y + area.height + frame.bottom))}px`;
    this.#setTabStops();
    if (this.isEmbedded) return;
    if (windows.length) this.#nameTab(windows[0]);
    const scheme = (windows[0]?.isDark ?? this.#darkScheme.matches) ? 'dark' : 'light';
    Object.assign(document.documentElement.style, { colorScheme: scheme, background: DESK[scheme] });
  }

  #nameTab({ title, icon = 'data:,' }: WindowMessage): void {
    document.title = title;
    const link = document.querySelector('link[rel=icon]');
    if (link) setAttribute(link, 'href', icon);
  }

  #beep(): void {
    const audio = (this.#audio ??= new AudioContext());
    if (audio.state !== 'running') void audio.resume();
    const tone = new OscillatorNode(audio, { frequency: BEEP.hertz });
    tone.connect(new GainNode(audio, { gain: BEEP.volume })).connect(audio.destination);
    tone.start();
    tone.stop(audio.currentTime + BEEP.seconds);
  }

  /** For a fresh connection, which sends everything again. */
  clear(): void {
    for (const id of [...this.#frames.keys()]) this.receive({ type: 'gone', id });
  }

  dispose(): void {
    this.#listeners.abort();
    this.#resizes.disconnect();
    this.#isFollowing = true;
    this.#desktop.remove();
    void this.#audio?.close();
  }
}
