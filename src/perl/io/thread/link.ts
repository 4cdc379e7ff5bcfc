// The main thread's end of the line to the thread of children, pipes and sockets, and all waiting.
import { existsSync } from 'node:fs';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { loop } from '../../../core/loop/loop.js';
import { addInputSource } from '../../../core/loop/stream-watch.js';
import { workerEntry } from '../../../host/own-files.js';
import { SIGNAL_THREAD_FLAGS } from '../../../host/signal-watch.js';
import { inputCount, inputSignal, sleepUntilInput } from '../../../host/sleep.js';
import { reporting } from '../../language/errors.js';
import { type Commands, type News, type Report, THREAD_ITSELF, type ThreadData } from './thread-messages.js';

/** An error as Node's own are, which `trySystem` puts in `$!`. */
export function failure(code: string): Error {
  return Object.assign(new Error(code), { code });
}

export function fail(code: string): never {
  throw failure(code);
}

let port: MessagePort | undefined;
let lastNumber = THREAD_ITSELF;
let breakdown: string | undefined;
export const listeners = new Map<number, (news: News) => void>([
  [THREAD_ITSELF, (news) => (breakdown = news.failure)],
]);

/** Gives the number under which `listener` gets news. */
export function listen(listener: (news: News) => void): number {
  listeners.set(++lastNumber, listener);
  return lastNumber;
}

/** Those who want to know whenever a handle may have become ready. */
export const watchers = new Set<() => void>();

export function announce(): void {
  for (const watcher of watchers) watcher();
}

/** The signals whose handlers have yet to run. */
export const pendingSignals = new Set<string>();
const signalsInHand = new Set<string>();

/** Returns whether any ran. */
export function runSignalHandlers(): boolean {
  let hasRun = false;
  for (const name of pendingSignals) {
    if (signalsInHand.has(name)) continue;
    pendingSignals.delete(name);
    const handler = reporting.subOf(reporting.handlers[name]);
    signalsInHand.add(name);
    try {
      handler?.(name);
    } finally {
      signalsInHand.delete(name);
    }
    hasRun ||= Boolean(handler);
  }
  return hasRun;
}

function hear([to, news]: Report): void {
  listeners.get(to)?.(news);
  announce();
  if (pendingSignals.size) loop.post(runSignalHandlers);
}

export function receive(): void {
  for (let next; port && (next = receiveMessageOnPort(port));) hear(next.message as Report);
  if (breakdown) throw new Error(`the thread of child processes has failed: ${breakdown}`);
}

let seenAtCheck = 0;

/** Lets signals in between the steps of a program that is not waiting. */
export function checkSignals(): void {
  if (!port || (seenAtCheck === inputCount() && !pendingSignals.size)) return;
  seenAtCheck = inputCount();
  receive();
  runSignalHandlers();
}

export function isLinked(): boolean {
  return port !== undefined;
}

function start(): MessagePort {
  const entry = workerEntry('processes');
  if (!existsSync(entry)) throw new Error(`${entry.pathname} is missing`);
  const { port1, port2 } = new MessageChannel();
  const workerData: ThreadData = { port: port2, signal: inputSignal };
  new Worker(entry, {
    workerData,
    transferList: [port2],
    execArgv: SIGNAL_THREAD_FLAGS,
    trackUnmanagedFds: false,
  }).unref();
  port1.on('message', hear).unref();
  let lastUpdate: number | undefined;
  addInputSource({
    poll: receive,
    sync(calledAt) {
      // Only once for each `update`, which a stream with no end would otherwise keep from returning.
      if (calledAt === lastUpdate || !watchers.size) return;
      lastUpdate = calledAt;
      ask('look');
      loop.post(receive);
    },
  });
  return port1;
}

/** What a signal does to a wait: nothing yet, or its handler runs, or that also ends the wait with `EINTR`. */
export type OnSignal = 'defer' | 'resume' | 'stop';

/** Blocks until `isOver`, and returns false if the time runs out first. */
export function waitUntil(isOver: () => boolean, onSignal: OnSignal, milliseconds = Infinity): boolean {
  const deadline = performance.now() + milliseconds;
  for (;;) {
    const seen = inputCount();
    receive();
    if (isOver()) return true;
    if (onSignal !== 'defer' && runSignalHandlers()) {
      if (onSignal === 'stop') fail('EINTR');
    } else if (performance.now() >= deadline) return false;
    else sleepUntilInput(seen, deadline - performance.now());
  }
}

type Name = keyof Commands;

export function tell<Given extends Name>(name: Given, ...args: Parameters<Commands[Given]>): void {
  (port ??= start()).postMessage([0, name, ...args]);
}

/** Blocks for the answer to a command that may take long. */
export function askWithin<Given extends Name>(
  milliseconds: number,
  onSignal: OnSignal,
  name: Given,
  ...args: Parameters<Commands[Given]>
): ReturnType<Commands[Given]> {
  let reply: News | undefined;
  const replyTo = listen((news) => (reply = news));
  try {
    (port ??= start()).postMessage([replyTo, name, ...args]);
    waitUntil(() => reply !== undefined, onSignal, milliseconds);
  } finally {
    listeners.delete(replyTo);
  }
  if (!reply || reply.failure) fail(reply?.failure ?? 'ETIMEDOUT');
  return reply.result as ReturnType<Commands[Given]>;
}

/** So long that only a thread that never started takes it. */
const PATIENCE = 60_000;

export function ask<Given extends Name>(
  name: Given,
  ...args: Parameters<Commands[Given]>
): ReturnType<Commands[Given]> {
  return askWithin(PATIENCE, 'defer', name, ...args);
}
