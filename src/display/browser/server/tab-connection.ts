import type { WebSocket } from 'ws';
import type { ChangesMessage, FromViewer, ToViewer } from '../protocol.js';
import { parseMessage } from './message-checks.js';
import { Backlog, type Scene } from './scene.js';

const POLICY_VIOLATION = 1008;

/** The header's length, the header as JSON, then the pixels. */
function packed({ data, ...header }: ChangesMessage): Buffer {
  const text = Buffer.from(JSON.stringify(header));
  return Buffer.concat([Buffer.from(Uint32Array.of(text.length).buffer), text, data]);
}

/** One open tab. It gets a frame only when it has shown the last, so a slow one gets fewer frames. */
export class Tab {
  readonly #backlog: Backlog;
  #isReady = true;
  /** Until a frame has left this process, a tab that says it has shown it is not believed. */
  #isSending = false;
  #isRefused = false;

  constructor(
    readonly socket: WebSocket,
    scene: Scene,
    report: (message: FromViewer) => void,
  ) {
    this.#backlog = new Backlog(scene);
    // The library has closed the connection by then, as it does for a message that is too large.
    socket.on('error', () => undefined);
    socket.on('message', (data, isBinary) => {
      const message = isBinary || this.#isRefused ? undefined : parseMessage((data as Buffer).toString());
      if (!message) return this.#refuse();
      if (message.type !== 'ready') return report(message);
      this.#isReady = true;
      return this.flush();
    });
    this.flush();
  }

  #refuse(): void {
    this.#isRefused = true;
    this.socket.close(POLICY_VIOLATION, 'malformed message');
  }

  add(message: ToViewer): void {
    this.#backlog.add(message);
  }

  flush(): void {
    if (!this.#isReady || this.#isSending) return;
    const { notices, pictures } = this.#backlog.take();
    if (!notices.length && !pictures.length) return;
    [this.#isReady, this.#isSending] = [false, true];
    for (const picture of pictures) this.socket.send(packed(picture));
    // The notices end the frame.
    this.socket.send(JSON.stringify(notices), () => {
      this.#isSending = false;
      this.flush();
    });
  }
}
