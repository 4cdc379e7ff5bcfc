// The thread that owns children, pipes and sockets. Its event loop runs while the program's is blocked.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants as fileConstants, openSync, statSync } from 'node:fs';
import { constants } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type SignalWatch, signalWatchClass } from '../../../host/signal-watch.js';
import { channelCommands, socketOf } from './channels.js';
import { type Commands, type Request, THREAD_ITSELF } from './thread-messages.js';
import { port, report, reportFailure, type Served } from './reports.js';

const SIGNALS: Record<string, number> = constants.signals;
const LONGEST_DELAY = 2 ** 31 - 1;

const running = new Set<number>();
const caught = new Map<string, SignalWatch | undefined>();
let signalsTo = 0;
let timer: NodeJS.Timeout | undefined;

const commands: Served<keyof Commands> = {
  ...channelCommands,

  async look() {
    // The first turn may be the one that is under way, which has looked for input already.
    await nextTurn();
    await nextTurn();
  },

  async launch(to, { program, args, stdio, options }) {
    const given = stdio.map((each) => (typeof each === 'object' ? socketOf(each.channel) : each));
    const child = spawn(program, args, { ...options, stdio: given });
    const { pid } = child;
    if (pid === undefined) throw (await once(child, 'error'))[0];
    running.add(pid);
    child.on('exit', (code, signal) => {
      running.delete(pid);
      report(to, { status: signal ? SIGNALS[signal] : code! << 8 });
    });
    return pid;
  },

  nudge(pid, descriptor, inode) {
    const path = `/proc/${pid}/fd/${descriptor}`;
    const again = (delay: number): void => {
      try {
        if (!running.has(pid) || statSync(path).ino !== inode) return;
        closeSync(openSync(path, fileConstants.O_RDWR | fileConstants.O_NONBLOCK));
        setTimeout(again, delay, Math.min(delay * 2, 2000));
      } catch {
        // The child has closed it, or this system has no such path and no such wait.
      }
    };
    setTimeout(again, 10, 10);
  },

  catchSignals(to, names) {
    const Watch = signalWatchClass();
    signalsTo = to;
    for (const [name, watch] of caught) if (!names.includes(name) && caught.delete(name)) watch?.close();
    for (const signal of names.filter((name) => !caught.has(name))) {
      // On Windows some are only raised here.
      const watch =
        Watch && `SIG${signal}` in SIGNALS
          ? Object.assign(new Watch(), { onsignal: () => report(to, { signal }) })
          : undefined;
      watch?.start(SIGNALS[`SIG${signal}`]);
      caught.set(signal, watch);
    }
    return Boolean(Watch);
  },

  alarm(milliseconds, interval) {
    const ring = (): void => {
      if (caught.has('ALRM')) report(signalsTo, { signal: 'ALRM' });
      else process.kill(process.pid, SIGNALS.SIGALRM ?? SIGNALS.SIGKILL);
      commands.alarm(interval, interval);
    };
    clearTimeout(timer);
    if (milliseconds > 0) timer = setTimeout(ring, Math.min(milliseconds, LONGEST_DELAY));
  },
};

port.on('message', async ([replyTo, name, ...args]: Request) => {
  try {
    const result = await Reflect.apply(commands[name], commands, args);
    if (replyTo) report(replyTo, { result });
  } catch (error) {
    if (!replyTo) throw error;
    reportFailure(replyTo, error);
  }
});
process.on('uncaughtException', (error) => report(THREAD_ITSELF, { failure: error.message }));
report(THREAD_ITSELF, {});
