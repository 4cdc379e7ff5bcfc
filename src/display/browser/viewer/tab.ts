// The script of the tab that shows a program running in Node.
import type { ChangesMessage, FromViewer, ToViewer } from '../protocol.js';
import { make } from './dom.js';
import { Viewer } from './viewer.js';

const NORMAL_CLOSURE = 1000;
const RETRY_MILLISECONDS = [100, 300, 1000, 2000];

document.body.style.margin = '12px';
const status = make('div', document.body, { font: '15px system-ui, sans-serif' });
status.role = 'status';

let socket: WebSocket | undefined;

function send(message: FromViewer | { type: 'ready' }): void {
  if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
}

async function upload(file: File): Promise<string> {
  const response = await fetch(`./${encodeURIComponent(file.name)}`, { method: 'PUT', body: file }).catch(
    () => undefined,
  );
  const answer = (await response?.text()) ?? 'it could not be read';
  status.textContent = response?.ok ? '' : `${file.name} was not dropped: ${answer}.`;
  if (!response?.ok) throw new Error(answer);
  return answer;
}

const viewer = new Viewer(document.body, send, false, upload);

function unpacked(bytes: ArrayBuffer): ChangesMessage {
  const end = 4 + new DataView(bytes).getUint32(0, true);
  const header = JSON.parse(new TextDecoder().decode(bytes.slice(4, end))) as ChangesMessage;
  return { ...header, data: new Uint8Array(bytes, end) };
}

function connect(failures: number): void {
  socket = new WebSocket(new URL('socket', location.href).href.replace('http', 'ws'));
  socket.binaryType = 'arraybuffer';
  socket.onopen = () => {
    failures = 0;
    status.textContent = '';
    viewer.clear();
    viewer.reportScreen(true);
    viewer.reportColorScheme();
  };
  socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>) => {
    if (typeof data !== 'string') return viewer.receive(unpacked(data));
    for (const message of JSON.parse(data) as ToViewer[]) viewer.receive(message);
    // A tab that is hidden or slow asks late, and the frames in between are merged.
    return void requestAnimationFrame(() => send({ type: 'ready' }));
  };
  socket.onclose = ({ code }) => {
    if (code === NORMAL_CLOSURE) {
      viewer.dispose();
      status.textContent = 'The program has ended. You can close this tab.';
      return;
    }
    if (failures) status.textContent = 'The program does not answer. Trying again…';
    setTimeout(connect, RETRY_MILLISECONDS[failures] ?? RETRY_MILLISECONDS.at(-1), failures + 1);
  };
}

connect(0);
