import { type RunningCommand, startCommand } from '../../host/commands.js';
import { isWindows } from '../../host/process.js';
import { printError } from '../../host/process.js';
import { optionsIn } from '../../values/arguments.js';
import type { Callback } from '../../values/callback.js';
import { Configuration, configure } from '../../values/configuration.js';
import { messageOf, TkError } from '../../values/error.js';
import { extension, type Inputs, option, OptionTable } from '../../values/option-table.js';
import { callback, keyword } from '../../values/option-types.js';
import { numberIn, textOf } from '../../values/scalar.js';
import type { OptionArguments, OptionName, OptionRow, OptionValue } from '../../values/typing.js';
import { type Alarm, loop } from '../loop/loop.js';
import { awaited, block, type Wait } from '../loop/wait.js';
import { Screen } from './screen.js';

export const ioOptions = {
  /** Called once the command has ended and all its output is read, with its status and the `IO`. */
  childcommand: option(callback<[status: number, io: IO]>(), ''),
  /** How the output is decoded. `latin1` gives one character for each byte, as Perl does. */
  encoding: extension(option(keyword('encoding', ['utf8', 'latin1']), 'utf8')),
  /** Called with each line of the output, with its newline. */
  linecommand: option(callback<[line: string]>(), ''),
};

/**
 * The options of an {@link IO}.
 *
 * @category Application
 */
export interface IOOptions extends Inputs<typeof ioOptions> {}

const table = new OptionTable(ioOptions);
const context = { pixelsPerMillimetre: 1, parsedDefaults: new Map() };

/** Milliseconds between looks at a command, when the last found nothing and when it found output. */
const IDLE_INTERVAL = 10;
const BUSY_INTERVAL = 1;

const hasMainWindow = (): boolean => !Screen.allApps().next().done;

/**
 * Runs a shell command beside the interface, and calls back with each line that it prints. It works under
 * `MainLoop` and in blocking waits alike. The command shares the program's standard input and error. It does
 * not keep the program alive once the last main window has closed.
 *
 * A status is what Perl's `$?` holds: the exit code times 256, or the number of the signal that ended it. Errors
 * in the callbacks go to the first main window's `error` event.
 *
 * @example
 * ```ts
 * const log = mw.Text().pack();
 * const job = new Tk.IO({ linecommand: (line) => log.insert('end', line) });
 * job.exec('ls -l');
 * ```
 * @category Application
 */
export class IO {
  readonly #options = new Configuration(table, context, { optionsChanged() {} });
  #running?: RunningCommand;
  #started?: { line: string; pid: number };
  #status?: number;
  #look?: () => void;
  #alarm?: Alarm;
  /** Whether the program is to stay alive for the command even with no main window. */
  #isAwaited = false;

  /** Nothing runs until `exec`. */
  constructor(...options: OptionArguments<IOOptions>) {
    this.#options.apply(optionsIn(options));
  }

  /** The value of an option. */
  cget<Name extends OptionName<IOOptions>>(name: Name): OptionValue<IOOptions, Name> {
    return this.#options.read(name) as OptionValue<IOOptions, Name>;
  }

  /** Describes every option. */
  configure(): OptionRow[];
  /** Describes one option. */
  configure(name: OptionName<IOOptions>): OptionRow;
  /** Sets options: all of them, or none if one is bad. */
  configure(...options: OptionArguments<IOOptions>): void;
  configure(...args: unknown[]): unknown {
    return configure(this.#options, args);
  }

  /** Starts a command in the system's shell, and returns its process id. One `IO` runs one at a time. */
  exec(command: string): number {
    const line = textOf(command);
    if (this.#running) throw new TkError(`can't run "${line}": "${this.#started?.line}" is still running`);
    try {
      this.#running = startCommand(line);
    } catch (cause) {
      throw new TkError(`can't run "${line}": ${messageOf(cause)}`, { cause });
    }
    this.#started = { line, pid: this.#running.pid };
    this.#isAwaited = !hasMainWindow();
    this.#follow(this.#running);
    return this.#started.pid;
  }

  #follow(running: RunningCommand): void {
    const decoder = this.#options.values.encoding === 'utf8' && new TextDecoder();
    const decode = (bytes?: Uint8Array): string =>
      decoder
        ? decoder.decode(bytes, { stream: !!bytes })
        : Array.from(bytes ?? [], (byte) => String.fromCharCode(byte)).join('');
    let unfinished = '';
    this.#look = (): void => {
      this.#alarm = undefined;
      const news = running.take();
      if (!news) return this.#lookAfter(IDLE_INTERVAL);
      const lines = decode('output' in news ? news.output : undefined).split('\n');
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? '';
      for (const line of lines)
        report(this.#options.values.linecommand, `${isWindows ? line.replace(/\r$/, '') : line}\n`);
      if ('output' in news) return this.#lookAfter(BUSY_INTERVAL);
      if (unfinished) report(this.#options.values.linecommand, unfinished);
      this.#running = undefined;
      this.#status = news.status;
      report(this.#options.values.childcommand, news.status, this);
      loop.wake();
    };
    this.#lookAfter(BUSY_INTERVAL);
  }

  #lookAfter(delay: number): void {
    loop.cancelAlarm(this.#alarm);
    this.#alarm = loop.setAlarm(delay, () => this.#look?.(), !this.#isAwaited && !hasMainWindow());
  }

  /** The process id of the latest command. */
  pid(): number | undefined {
    return this.#started?.pid;
  }

  /** The latest command. */
  command(): string | undefined {
    return this.#started?.line;
  }

  #end(): Wait<number | undefined> {
    this.#isAwaited = true;
    if (this.#alarm) this.#lookAfter(BUSY_INTERVAL);
    return { isOver: () => !this.#running, result: () => this.#status };
  }

  /** Blocks, with the interface alive, until the command has ended. Returns its status. */
  wait(): number | undefined {
    return block('wait', () => this.#end());
  }

  /** Like `wait`, without blocking. */
  waitAsync(): Promise<number | undefined> {
    return awaited(() => this.#end());
  }

  #signal(signal: unknown, isForGroup: boolean): boolean {
    try {
      return (
        this.#running?.signal(numberIn(signal) ?? textOf(signal).replace(/^(SIG)?/, 'SIG'), isForGroup) ??
        false
      );
    } catch (cause) {
      throw new TkError(`can't send the signal "${textOf(signal)}": ${messageOf(cause)}`, { cause });
    }
  }

  /** Sends the command a signal, given by its name or number. Returns whether it was still there. */
  kill(signal: string | number = 'INT'): boolean {
    return this.#signal(signal, false);
  }

  /** Like `kill`, for all the processes that the command has started too. */
  killpg(signal: string | number = 'INT'): boolean {
    return this.#signal(signal, true);
  }
}

function report(command: Callback | undefined, ...args: unknown[]): void {
  const [app] = Screen.allApps();
  if (app) return void app.guard(app.root, () => command?.Call(...args));
  try {
    command?.Call(...args);
  } catch (error) {
    printError(`Tk::Error in a callback of Tk::IO: ${messageOf(error)}`);
  }
}
