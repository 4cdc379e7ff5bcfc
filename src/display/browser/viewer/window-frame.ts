import type { Box, ChangesMessage, FromViewer, PixelsMessage, WindowMessage } from '../protocol.js';
import { Mirror } from './aria-tree.js';
import { make, moveTo, setAttribute } from './dom.js';

const LIGHT = {
  activeBar: '#ebedf0',
  idleBar: '#f7f8f9',
  activeText: '#1d1f23',
  idleText: '#666b73',
  edge: '#00000030',
  body: '#f3f3f3',
};
const DARK = {
  activeBar: '#303237',
  idleBar: '#26272b',
  activeText: '#f1f2f4',
  idleText: '#9b9fa6',
  edge: '#ffffff30',
  body: '#222326',
};
const SHADOW = { active: '0 8px 28px #00000047', idle: '0 2px 10px #00000030' };
const RADIUS = 8;
const GRIP = 6;

/** One window in the page: its title bar and grips, its canvas, and the mirror over that. */
export class Frame {
  readonly element: HTMLElement;
  /** The window's inside. */
  readonly body: HTMLElement;
  readonly mirror: Mirror;
  shown?: WindowMessage;
  readonly #bar: HTMLElement;
  readonly #icon: HTMLImageElement;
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
      font: '600 13px system-ui, sans-serif',
      cursor: 'move',
    };
    this.#bar = make('div', this.element, barStyle);
    this.#icon = make('img', this.#bar, {
      width: '16px',
      height: '16px',
      marginLeft: '7px',
      objectFit: 'contain',
    });
    Object.assign(this.#icon, { alt: '', draggable: false });
    this.#title = make('span', this.#bar, {
      flex: '1',
      padding: '0 4px 0 32px',
      textAlign: 'center',
      overflow: 'hidden',
      whiteSpace: 'pre',
      textOverflow: 'ellipsis',
    });
    this.#title.ariaHidden = 'true';
    this.#addCloseButton();
    this.body = make('div', this.element, { position: 'absolute', overflow: 'clip' });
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
      width: '20px',
      margin: '0 6px 0 2px',
      borderRadius: '50%',
      textAlign: 'center',
      font: '16px/20px system-ui, sans-serif',
      cursor: 'pointer',
    });
    Object.assign(close, { type: 'button', textContent: '×', ariaLabel: 'Close window', tabIndex: -1 });
    close.addEventListener('pointerenter', () => (close.style.background = '#80808040'));
    close.addEventListener('pointerleave', () => (close.style.background = 'none'));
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

  usesWheelAt({ clientX, clientY }: MouseEvent): boolean {
    const { left, top } = this.body.getBoundingClientRect();
    const [across, down] = [clientX - left, clientY - top];
    const areas = this.mirror.tree?.wheelAreas ?? [];
    return areas.some(
      ({ x, y, width, height }) => across >= x && across < x + width && down >= y && down < y + height,
    );
  }

  /** A minimised window is only its title bar. */
  show(message: WindowMessage): void {
    const { area, frame, state, title, isActive } = (this.shown = message);
    const colors = message.isDark ? DARK : LIGHT;
    const { element, body, isFramed } = this;
    const height = state === 'iconic' ? frame.top : area.height + frame.top + frame.bottom;
    moveTo(element, area.x - frame.left, area.y - frame.top, area.width + frame.left + frame.right, height);
    moveTo(body, frame.left, frame.top, area.width, area.height);
    Object.assign(element.style, {
      display: state === 'withdrawn' ? 'none' : 'block',
      zIndex: String(message.level),
      opacity: String(message.opacity),
      background: isActive ? colors.activeBar : colors.idleBar,
      color: isActive ? colors.activeText : colors.idleText,
      borderRadius: isFramed ? `${RADIUS}px` : '0',
      boxShadow: `inset 0 0 0 1px ${colors.edge}, ${isActive ? SHADOW.active : SHADOW.idle}`,
    });
    Object.assign(body.style, {
      display: state === 'normal' ? 'block' : 'none',
      cursor: message.cursor,
      background: colors.body,
      borderRadius: isFramed ? `0 0 ${RADIUS - 1}px ${RADIUS - 1}px` : '0',
    });
    Object.assign(this.#bar.style, { display: isFramed ? 'flex' : 'none', height: `${frame.top}px` });
    for (const grip of this.#grips)
      grip.style.display = isFramed && message.isResizable && state === 'normal' ? 'block' : 'none';
    this.#title.textContent = title;
    if (!message.icon) this.#icon.remove();
    else if (!this.#icon.isConnected) this.#bar.prepend(this.#icon);
    setAttribute(this.#icon, 'src', message.icon);
    setAttribute(element, 'role', isFramed ? 'dialog' : undefined);
    setAttribute(element, 'aria-label', isFramed ? title : undefined);
  }

  draw(message: PixelsMessage | ChangesMessage): void {
    const { size, scale, data } = message;
    const canvas = this.#canvas;
    if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
    Object.assign(canvas.style, {
      width: `${size.width / scale}px`,
      height: `${size.height / scale}px`,
      imageRendering: Math.abs(scale - devicePixelRatio) < 0.01 ? 'pixelated' : 'auto',
    });
    // This keeps the canvas in memory, where many small pictures are cheap to put.
    const context = canvas.getContext('2d', { willReadFrequently: true })!;
    let offset = data.byteOffset;
    const put = ([x, y, width, height]: Box): void => {
      const bytes = new Uint8ClampedArray(data.buffer as ArrayBuffer, offset, 4 * width * height);
      if (bytes.length) context.putImageData(new ImageData(bytes, width, height), x, y);
      offset += bytes.length;
    };
    if (message.type === 'pixels')
      return put([message.area.x, message.area.y, message.area.width, message.area.height]);
    for (const [from, to] of message.scrolls) context.drawImage(canvas, ...from, ...to);
    for (const [color, boxes] of Object.entries(message.fills)) {
      context.fillStyle = color;
      for (const box of boxes) context.fillRect(...box);
    }
    return message.pictures.forEach(put);
  }
}
