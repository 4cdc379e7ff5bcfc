// Commands on Windows, where a program gets one line of text in place of its arguments.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { toSystem } from '../../language/text-mode.js';
import { fail } from '../thread/link.js';
import type { Command } from './shell-commands.js';

/** Perl leaves a `%` to the shell even between quotes. */
const NEEDS_SHELL = /%|^(?:[^"]|"[^"]*")*?[<>|&]/;
const SPECIAL_TO_SHELL = /["%&()<>^|]/g;
const GRAPHICAL_SUBSYSTEM = 2;

export function throughCmd(line: string): Command {
  const program = process.env.ComSpec ?? 'cmd.exe';
  return { program, argv: ['cmd', '/d', '/s', '/c', `"${line}"`], isVerbatim: true };
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Batch files and the shell's own commands are no programs. */
function programNamed(name: string): string | undefined {
  const folders = /[/\\:]/.test(name) ? [] : (process.env.PATH ?? '').replaceAll('"', '').split(';');
  const files = /\.(exe|com)$/i.test(name) ? [name] : [`${name}.com`, `${name}.exe`];
  return ['.', ...folders].flatMap((folder) => files.map((file) => resolve(folder, file))).find(isFile);
}

/** As the C library will read it back. Scripts for Windows often put the quotes round a word themselves. */
function quoted(word: string, special = /^$|[\s"]/): string {
  if (!special.test(word) || /^"[^"]*"$/.test(word)) return word;
  return `"${word.replace(/(\\*)"/g, '$1$1\\"').replace(/\\+$/, '$&$&')}"`;
}

/** Each argument stays one, whatever it has in it. */
function lineForCmd([name, ...args]: readonly string[]): string {
  if (args.some((word) => /[\r\n]/.test(word))) fail('EINVAL');
  const words = args.map((word) => quoted(word, /^$|[\s"&<>^|]/).replace(SPECIAL_TO_SHELL, '^$&'));
  return [quoted(name, /[\s&<>^|]/), ...words].join(' ');
}

/** A program starts by itself where it can, so that its pid is the one that the script gets. */
export function windowsCommand(given: readonly string[]): Command {
  const words = given.map(toSystem);
  if (words.length !== 1) {
    const program = programNamed((words[0] ?? fail('ENOENT')).replaceAll('"', ''));
    const argv = words.map((word) => quoted(word));
    return program ? { program, argv, isVerbatim: true } : throughCmd(lineForCmd(words));
  }
  const line = words[0].trim();
  const [, first = '', rest] = /^("[^"]*"|\S+)\s*(.*)/s.exec(line) ?? fail('ENOENT');
  const program = !NEEDS_SHELL.test(line) && programNamed(first.replaceAll('"', ''));
  return program ? { program, argv: rest ? [first, rest] : [first], isVerbatim: true } : throughCmd(line);
}

/** Node ends its children when it exits, unless they are detached, which only one with no console can bear. */
export function needsNoConsole(program: string): boolean {
  const header = Buffer.alloc(4096);
  try {
    const file = openSync(program, 'r');
    readSync(file, header);
    closeSync(file);
    return header.readUInt16LE(header.readUInt32LE(0x3c) + 0x5c) === GRAPHICAL_SUBSYSTEM;
  } catch {
    return false;
  }
}
