import { workerEntry } from '../../host/own-files.js';
import type { Input } from '../display.js';
import { Thread } from '../thread.js';
import type { Commands } from './messages.js';

export type X11Thread = Thread<Commands, Input>;

let early: { name: string; thread: X11Thread } | undefined;

function start(name: string): X11Thread {
  const thread = new Thread<Commands, Input>(workerEntry('x11'));
  thread.tell('open', name);
  thread.flush();
  return thread;
}

export function connectAhead(name: string): void {
  early = { name, thread: start(name) };
}

/** A thread that has begun to connect to that display. */
export function threadFor(name: string): X11Thread {
  const ready = early;
  early = undefined;
  if (ready?.name === name && !ready.thread.isOver) return ready.thread;
  ready?.thread.end();
  return start(name);
}
