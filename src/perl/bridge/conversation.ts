// Requests and replies. Either side may ask while it waits for an answer, so they nest as calls do.
//
// A message is a verb and three lists: the values that go with it, the copies that have changed, and other
// news.
import { readFileSync } from 'node:fs';
import { userFrames } from '../../values/user-frames.js';
import { systemPath } from '../io/system-path.js';
import { caught, Death, die, warn } from '../language/errors.js';
import { Unwinding } from '../language/jumps.js';
import { argumentList } from '../language/references.js';
import { callContext, results } from '../language/results.js';
import type { Scalar } from '../language/scalars.js';
import { special } from '../language/special.js';
import { afterExit } from '../modules/after-exit.js';
import { findFile, moduleOfFile, requireFile } from '../packages/loading.js';
import { exit } from '../toolkit/tk-functions.js';
import { natureOf } from '../toolkit/tk-modules.js';
import { Channel } from './channel.js';
import { changedCopies, type Copy, copyWithId, endRequest, forgetCopy } from './copies.js';
import { noPerlMessage } from './inquiry.js';
import { lentWithId, SERVICES, takeBack } from './lent.js';
import { Live, Reader, Writer } from './bridge-messages.js';
import { changedMirrors, isBuiltInPerl, noteBuiltInPerl, notePerlPackages } from './mirrors.js';
import { adoptState, changedState } from './process-state.js';
import { givenUp, remoteOf } from './proxies.js';

interface Message {
  verb: string;
  values: Scalar[];
  copies: Copy[];
}

/** These only look at a thing, and need no news of the process. */
const GLANCES = new Set(['get', 'set', 'has', 'remove', 'keys', 'can', 'sub', 'operators']);
const REPLIES = new Set(['return', 'die']);

let channel: Channel | undefined;
let isEnding = false;
/** Answers that hold until Perl has other subs. */
const answers = new Map<string, Scalar[]>();

export function isStarted(): boolean {
  return channel !== undefined;
}

/** Starts Perl unless it is running. Returns whether it could. */
export function start(): boolean {
  if (!channel && (channel = Channel.open())) afterExit(end);
  return isStarted();
}

/** Waits while Perl runs its `END` blocks and destructors, and writes out its files. */
function end(): void {
  isEnding = true;
  ask('end');
}

const NEWS: Record<string, (value: Scalar) => unknown> = {
  dropped: (id) => forgetCopy(copyWithId(id)),
  released: takeBack,
  evalError: (error) => (special.evalError = relocated(error)),
  built: noteBuiltInPerl,
  packages(names) {
    notePerlPackages(names);
    answers.clear();
  },
};

/** @param answered The request that this is the reply to. */
function send(verb: string, values: Scalar[], copies?: Copy[], answered?: Message): void {
  const writer = new Writer(verb, copies);
  const topic = answered?.verb ?? verb;
  writer.list(values);
  writer.list(changedCopies(answered?.copies));
  const mirrors = changedMirrors();
  if (mirrors.length) answers.clear();
  const news = [
    ...mirrors.flatMap((mirror) => ['mirror', mirror]),
    ...givenUp().flatMap((id) => ['released', id]),
  ];
  if (!GLANCES.has(topic)) news.push(...changedState());
  writer.list(news);
  channel!.send(writer.tokens);
}

function receive(): Message | undefined {
  const tokens = channel!.receive();
  if (!tokens) return undefined;
  const reader = new Reader(tokens);
  const [verb] = tokens;
  const copies: Copy[] = [];
  if (!REPLIES.has(verb)) reader.request = copies;
  const values = reader.list();
  reader.request = undefined;
  reader.list();
  const news = reader.list();
  for (let at = 0; at < news.length; at += 2) {
    if (news[at] in NEWS) NEWS[news[at]](news[at + 1]);
    else adoptState(news[at], news[at + 1]);
  }
  return { verb, values, copies };
}

/** Perl leaves a gap where a message would name a line of ours. */
function relocated(complaint: Scalar): Scalar {
  if (typeof complaint !== 'string') return complaint;
  const { file = 'the program', line = 0 } = userFrames()[0] ?? {};
  return complaint.replaceAll(' at \0', () => ` at ${file} line ${line}`);
}

/** Loads a file that Perl has been asked for, if that makes widgets. */
function loadsWidgets(file: string, path: string): boolean {
  const { isOfWidgets } = natureOf(moduleOfFile(file) ?? '', readFileSync(systemPath(path), 'latin1'));
  return isOfWidgets && findFile(file) !== undefined && Boolean(requireFile(file));
}

function perform({ verb, values: [first, ...rest] }: Message): Scalar[] {
  if (verb === 'warn') return [warn(relocated(first))];
  if (verb === 'exit') return exit(first);
  if (verb === 'widgets') return [Number(loadsWidgets(first, rest[0]))];
  // A class has no number.
  const answer = SERVICES[verb](typeof first === 'number' ? lentWithId(first) : first, ...rest);
  return verb === 'get' ? [new Live(answer[0])] : answer;
}

/** Answers a request of Perl's. Returns what was thrown, if anything. */
function serve(request: Message): unknown {
  try {
    send('return', perform(request), undefined, request);
    return undefined;
  } catch (error) {
    send('die', [error instanceof Unwinding ? `${error.message}\n` : caught(error)], undefined, request);
    return error;
  } finally {
    endRequest(request.copies);
  }
}

/** Has Perl do something, and gives its answer. `child/main.pl` has the verbs. */
export function ask(verb: string, ...values: Scalar[]): Scalar[] {
  if (!start()) die(`A module that stays in Perl is needed, but ${noPerlMessage()}`);
  const copies: Copy[] = [];
  let thrown: unknown;
  try {
    send(verb, values, copies);
    for (let message; (message = receive());) {
      if (!REPLIES.has(message.verb)) {
        const error = serve(message);
        if (!(thrown instanceof Unwinding)) thrown = error ?? thrown;
        continue;
      }
      // No `eval` may stop a jump, not even one in Perl. An error of ours that comes back has been reported.
      if (thrown instanceof Unwinding) throw thrown;
      if (message.verb === 'return') return message.values;
      if (thrown instanceof Death && thrown.payload === message.values[0]) throw thrown;
      die(relocated(message.values[0]));
    }
  } finally {
    endRequest(copies);
  }
  return isEnding ? [] : die('The Perl process that runs the installed modules has died');
}

/** {@link ask}, for a question about packages, which is put only once. */
export function learnt(verb: string, ...words: string[]): Scalar[] {
  const question = `${verb} ${words.join(' ')}`;
  const answer = answers.get(question) ?? ask(verb, ...words);
  answers.set(question, answer);
  return answer;
}

/**
 * Calls a sub in Perl, in the context that the program gave.
 *
 * @param target The sub, or the name of a method of the first argument.
 */
export function callPerl(target: Scalar, args: Scalar[], from?: string): Scalar {
  const context = callContext();
  const list = argumentList(args);
  // The program's own class keeps the very arrays and hashes that it is given.
  const shares = typeof target === 'string' && isBuiltInPerl(remoteOf(list[0])?.className ?? list[0]);
  const values = ask('call', target, context, shares ? list.map((arg) => new Live(arg)) : list, shares, from);
  remoteOf(list[0])?.catchUp();
  return context === 'list' ? results(values, 'last') : values[0];
}
