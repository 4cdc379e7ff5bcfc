// The user's part of a stack trace, so that an error names their line and none of ours.
import { libraryAddress } from '../host/own-files.js';
import { environment } from '../host/process.js';
import { DEEP_ENOUGH } from './error.js';

export interface Frame {
  /** The function, as JavaScript names it. */
  name: string;
  /** The address of the module that is running. */
  url: string;
  /** What the user wrote: for a Perl script that is run as it is, the Perl file and its line. */
  file: string;
  line: number;
  isUsers: boolean;
}

interface Origin {
  file: string;
  /** For each line of the module, from 0, the line of `file`. */
  lines: readonly number[];
}

const FRAME = /^\s*at (?:async )?(?:(.*?) \()?(.+?)(?::(\d+):\d+)?\)?$/gm;

const origins = new Map<string, Origin>();

/** Says which file the module at `url` was made from. */
export function noteOrigin(url: string, origin: Origin): void {
  origins.set(url, origin);
}

function pathOf(url: string): string {
  return url.startsWith('file:') ? decodeURIComponent(new URL(url).pathname).replace(/^\/(?=\w:)/, '') : url;
}

/** The file that the user wrote, for the address of a module. */
export function originOf(url: string): string {
  return origins.get(url)?.file ?? pathOf(url);
}

function isUsers(url: string): boolean {
  const isOurs = libraryAddress !== undefined && pathOf(url).startsWith(pathOf(libraryAddress));
  return !isOurs && /[/\\:]/.test(url) && !/^node:|[/\\]node_modules[/\\]eventemitter3[/\\]/.test(url);
}

/** Makes an error with all of its stack. */
export function withDeepStack<Made>(make: () => Made): Made {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = Math.max(limit, DEEP_ENOUGH);
  try {
    return make();
  } finally {
    Error.stackTraceLimit = limit;
  }
}

/** Ours and the user's. The innermost comes first. */
export function framesOf(error: Error = withDeepStack(() => new Error())): Frame[] {
  return [...(error.stack ?? '').matchAll(FRAME)].map(([, name = '', url, number]) => {
    const origin = origins.get(url);
    const line = origin ? origin.lines[Number(number) - 1] : Number(number);
    return { name, url, file: originOf(url), line, isUsers: line > 0 && isUsers(url) };
  });
}

export function userFrames(error?: Error): Frame[] {
  return framesOf(error).filter((frame) => frame.isUsers);
}

/** The user's file that the present call has come from. */
export function callingFile(): string | undefined {
  return framesOf().find(({ url }) => isUsers(url))?.file;
}

/** An error as a user wants to see it: the message, and then their own files and lines. */
export function errorReport(error: Error): string {
  if (environment('PERLTK_STACK')) return error.stack ?? error.message;
  const places = userFrames(error).map(
    ({ name, file, line }) => `${file} line ${line}${/^[\w.]+$/.test(name) ? `, in ${name}` : ''}`,
  );
  const kind = /^(Tk)?Error$/.test(error.name) ? '' : `${error.name}: `;
  return [kind + error.message.trimEnd(), ...new Set(places)].join('\n    at ');
}
