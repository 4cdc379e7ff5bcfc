import type { FromViewer, PixelsMessage, WindowMessage } from '../protocol.js';
import { Mirror } from './aria-tree.js';
import { make, moveTo, setAttribute } from './dom.js';

const ACTIVE_BAR = '#3c5a80';
const IDLE_BAR = '#70757c';
const GRIP = 6;

/** One window in the page: its title bar and grips, its canvas, and the mirror over that. */
export class Frame {
  readonly element: HTMLElement;
  /** The window's inside. */
  readonly body: HTMLElement;
  readonly mirror: Mirror;
  shown?: WindowMessage;
  readonly #bar: HTMLElement;
  readonly #title: HTMLElement;
  readonly #canvas: HTMLCanvasElement;
  readonly #grips: HTMLElement[];

  constructor(
    desktop: HTMLElement,
    readonly id: number,
    private readonly send: (message: FromViewer) => void,
  ) {
    this.element = make('div', desktop, {
      position: 'absolute',
      display: 'none',
      touchAction: 'none',
      userSelect: 'none',
    });
    const barStyle = {
      display: 'flex',
      alignItems: 'center',
      color: 'white',
      font: '600 13px system-ui, sans-serif',
      cursor: 'move',
    };
    this.#bar = make('div', this.element, barStyle);
    this.#title = make('span', this.#bar, {
      flex: '1',
      padding: '0 9px',
      overflow: 'hidden',
      whiteSpace: 'pre',
      textOverflow: 'ellipsis',
    });
    this.#title.ariaHidden = 'true';
    this.#addCloseButton();
    this.body = make('div', this.element, { position: 'absolute', overflow: 'clip', background: '#d9d9d9' });
    this.#canvas = make('canvas', this.body, { position: 'absolute', left: '0', top: '0' });
    this.#canvas.ariaHidden = 'true';
    const layer = make('div', this.body, { position: 'absolute', inset: '0' });
    this.mirror = new Mirror(layer, (target, action, value) =>
      send({ type: 'action', id, target, action, value }),
    );
    this.#onDrag(this.#bar, ({ area, frame }, dx, dy) => ({
      type: 'move',
      id,
      x: area.x - frame.left + dx,
      y: area.y - frame.top + dy,
    }));
    this.#grips = [this.#addGrip(true, false), this.#addGrip(false, true), this.#addGrip(true, true)];
  }

  #addCloseButton(): void {
    const close = make('button', this.#bar, {
      width: '28px',
      textAlign: 'center',
      fontSize: '18px',
      cursor: 'pointer',
    });
    Object.assign(close, { type: 'button', textContent: '×', ariaLabel: 'Close window', tabIndex: -1 });
    close.addEventListener('click', () => this.send({ type: 'close', id: this.id }));
  }

  #addGrip(widens: boolean, heightens: boolean): HTMLElement {
    const [near, thick] = [`-${GRIP - 1}px`, `${widens && heightens ? 2 * GRIP : GRIP}px`];
    const grip = make('div', this.element, {
      position: 'absolute',
      cursor: `${heightens ? 's' : ''}${widens ? 'e' : ''}-resize`,
      ...(widens ? { right: near, width: thick } : { left: '0', right: '0' }),
      ...(heightens ? { bottom: near, height: thick } : { top: '0', bottom: '0' }),
    });
    this.#onDrag(grip, ({ area }, dx, dy) => {
      const [width, height] = [area.width + (widens ? dx : 0), area.height + (heightens ? dy : 0)];
      return { type: 'resize', id: this.id, width: Math.max(1, width), height: Math.max(1, height) };
    });
    return grip;
  }

  #onDrag(handle: HTMLElement, request: (start: WindowMessage, dx: number, dy: number) => FromViewer): void {
    handle.addEventListener('pointerdown', (press) => {
      const start = this.shown;
      if (!start || press.button !== 0 || press.target instanceof HTMLButtonElement) return;
      const follow = ({ pageX, pageY }: PointerEvent): void =>
        this.send(request(start, Math.round(pageX - press.pageX), Math.round(pageY - press.pageY)));
      handle.setPointerCapture(press.pointerId);
      handle.addEventListener('pointermove', follow);
      handle.addEventListener('lostpointercapture', () => handle.removeEventListener('pointermove', follow), {
        once: true,
      });
    });
  }

  get isFramed(): boolean {
    return Boolean(this.shown?.frame.top);
  }

  /** A minimised window is only its title bar. */
  show(message: WindowMessage): void {
    const { area, frame, state, title } = (this.shown = message);
    const { element, body, isFramed } = this;
    const height = state === 'iconic' ? frame.top : area.height + frame.top + frame.bottom;
    moveTo(element, area.x - frame.left, area.y - frame.top, area.width + frame.left + frame.right, height);
    moveTo(body, frame.left, frame.top, area.width, area.height);
    Object.assign(element.style, {
      display: state === 'withdrawn' ? 'none' : 'block',
      zIndex: String(message.level),
      opacity: String(message.opacity),
      background: message.isActive ? ACTIVE_BAR : IDLE_BAR,
      borderRadius: isFramed ? '5px 5px 0 0' : '0',
      boxShadow: '0 2px 9px rgb(0 0 0 / 0.3)',
    });
    Object.assign(body.style, { display: state === 'normal' ? 'block' : 'none', cursor: message.cursor });
    Object.assign(this.#bar.style, { display: isFramed ? 'flex' : 'none', height: `${frame.top}px` });
    for (const grip of this.#grips)
      grip.style.display = isFramed && message.isResizable && state === 'normal' ? 'block' : 'none';
    this.#title.textContent = title;
    setAttribute(element, 'role', isFramed ? 'dialog' : undefined);
    setAttribute(element, 'aria-label', isFramed ? title : undefined);
  }

  draw({ size, scale, area, data }: PixelsMessage): void {
    const canvas = this.#canvas;
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    Object.assign(canvas.style, {
      width: `${size.width / scale}px`,
      height: `${size.height / scale}px`,
      imageRendering: Math.abs(scale - devicePixelRatio) < 0.01 ? 'pixelated' : 'auto',
    });
    if (!area.width || !area.height) return;
    const bytes = new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length);
    canvas.getContext('2d')?.putImageData(new ImageData(bytes, area.width, area.height), area.x, area.y);
  }
}
