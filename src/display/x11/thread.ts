// The X connection lives in a worker thread, so that the main thread can block and still get input.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { inputCount, inputSignal, sleepUntilInput } from '../../host/sleep.js';
import type { Input } from '../display.js';
import type { Command, Commands, Put, Report, ThreadData } from './messages.js';

/** Small, because touching fresh memory costs more than the extra round trips of a large picture. */
const OUTBOX_BYTES = 2 << 20;

export class Thread {
  readonly outbox = new SharedArrayBuffer(OUTBOX_BYTES);
  /** The number of the last command given. */
  serial = 0;
  onInput: (input: Input, serial: number) => void = () => undefined;
  readonly #port: MessagePort;
  #commands: Command[] = [];
  #reply?: { result: unknown };
  #isOver = false;
  /** Whether the thread has been given commands since its last reply. */
  #isBusy = false;

  constructor() {
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { port: port2, signal: inputSignal, outbox: this.outbox };
    const entry = new URL('./worker/main.js', import.meta.url);
    const worker = new Worker(entry, { workerData, transferList: [port2], execArgv: [] });
    worker.on('error', (error) => this.#lose(error.message)).unref();
    this.#port = port1;
    port1.on('message', (report: Report) => this.#receive(report)).unref();
  }

  tell<Name extends keyof Commands>(name: Name, ...args: Parameters<Commands[Name]>): void {
    this.serial++;
    if (!this.#isOver) this.#commands.push([name, ...args]);
  }

  /** Blocks for the result. Gives nothing once the connection is lost. */
  ask<Name extends keyof Commands>(
    patience: number,
    name: Name,
    ...args: Parameters<Commands[Name]>
  ): ReturnType<Commands[Name]> | undefined {
    this.tell(name, ...args);
    this.flush(true);
    const deadline = performance.now() + patience;
    for (;;) {
      const seen = inputCount();
      this.poll();
      if (this.#reply || this.#isOver) break;
      if (performance.now() < deadline) sleepUntilInput(seen, deadline - performance.now());
      else this.#lose('the X server does not answer');
    }
    const result = this.#reply?.result as ReturnType<Commands[Name]> | undefined;
    this.#reply = undefined;
    this.#isBusy = false;
    return result;
  }

  flush(wantsReply = false): void {
    if (!this.#commands.length) return;
    this.#port.postMessage({ commands: this.#commands, wantsReply });
    this.#commands = [];
    this.#isBusy = true;
  }

  /** Offers the unsent commands to `send`, if they are all pictures and nothing has to come before them. */
  divertPuts(send: (puts: Put[]) => boolean): boolean {
    if (this.#isOver || this.#isBusy || this.#commands.some(([name]) => name !== 'put')) return false;
    if (!send(this.#commands.map((command) => command.slice(1) as Put))) return false;
    this.serial -= this.#commands.splice(0).length;
    return true;
  }

  poll(): void {
    for (let next; !this.#isOver && (next = receiveMessageOnPort(this.#port));)
      this.#receive(next.message as Report);
  }

  /** The thread ends by itself when its port closes. */
  end(): void {
    this.#isOver = true;
    this.#port.close();
  }

  #receive(report: Report): void {
    if ('result' in report) this.#reply = report;
    else if (report.input.type === 'lost') this.#lose(report.input.reason);
    else this.onInput(report.input, report.serial);
  }

  #lose(reason: string): void {
    if (this.#isOver) return;
    this.end();
    this.onInput({ type: 'lost', reason }, this.serial);
  }
}

let prepared: Thread | undefined;

export function prepareThread(): void {
  prepared ??= new Thread();
}

export function takeThread(): Thread {
  const thread = prepared ?? new Thread();
  prepared = undefined;
  return thread;
}
