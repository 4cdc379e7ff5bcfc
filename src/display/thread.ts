// A display's connection lives in a worker thread, so that the main thread can block and still get input.
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { inputCount, inputSignal, sleepUntilInput } from '../host/sleep.js';
import type { Command, CommandSet, Report, ThreadData } from './thread-side.js';

/**
 * @typeParam Commands - What the thread carries out, one after another, each to its end.
 * @typeParam Event - What it reports.
 */
export class Thread<Commands extends CommandSet<Commands>, Event> {
  /** The number of the last command given. */
  serial = 0;
  /** `serial` counts the commands begun by then, which shows whether a later one has outdated the event. */
  onEvent: (event: Event, serial: number) => void = () => undefined;
  onLost: (reason: string) => void = () => undefined;
  /** For a thread that has to be woken. */
  onFlush: () => void = () => undefined;
  readonly #port: MessagePort;
  #commands: Command[] = [];
  #reply?: { result: unknown };
  #isOver = false;

  constructor(entry: URL) {
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { port: port2, signal: inputSignal };
    // Node misses that a descriptor sent to the server is closed. If it kept track, it would close that
    // number again when the thread ends, and by then it may be one of the program's files.
    const worker = new Worker(entry, {
      workerData,
      transferList: [port2],
      execArgv: [],
      trackUnmanagedFds: false,
    });
    worker.on('error', (error) => this.#lose(error.message)).unref();
    this.#port = port1;
    port1.on('message', (report: Report<Event>) => this.#receive(report)).unref();
  }

  get isOver(): boolean {
    return this.#isOver;
  }

  tell<Name extends keyof Commands & string>(name: Name, ...args: Parameters<Commands[Name]>): void {
    this.serial++;
    if (!this.#isOver) this.#commands.push([name, ...args]);
  }

  /** Blocks for the result, for at most `patience` milliseconds. Gives nothing once the thread is lost. */
  ask<Name extends keyof Commands & string>(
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
      else this.#lose('it does not answer');
    }
    const result = this.#reply?.result as ReturnType<Commands[Name]> | undefined;
    this.#reply = undefined;
    return result;
  }

  flush(wantsReply = false): void {
    if (!this.#commands.length) return;
    this.#port.postMessage({ commands: this.#commands, wantsReply });
    this.onFlush();
    this.#commands = [];
  }

  poll(): void {
    for (let next; !this.#isOver && (next = receiveMessageOnPort(this.#port));)
      this.#receive(next.message as Report<Event>);
  }

  /** The thread ends by itself when its port closes. */
  end(): void {
    this.#isOver = true;
    this.#port.close();
  }

  #receive(report: Report<Event>): void {
    if ('result' in report) this.#reply = report;
    else if ('lost' in report) this.#lose(report.lost);
    else this.onEvent(report.event, report.serial);
  }

  #lose(reason: string): void {
    if (this.#isOver) return;
    this.end();
    this.onLost(reason);
  }
}
