// From the words that a program gives to the program and the arguments that Node starts.
import { isWindows } from '../../../host/process.js';
import { type Scalar, str } from '../../language/scalars.js';
import { systemPath } from '../system-path.js';
import { fail } from '../thread/link.js';
import { throughCmd, windowsCommand } from './windows-commands.js';

export interface Command {
  program: string;
  /** The first is what the program is told that it is called. */
  argv: string[];
  /** It ended with `2>&1`, and needed the shell for nothing else. */
  mergesErrors?: boolean;
  /** On Windows: the words have their quotes already. */
  isVerbatim?: boolean;
}

const NEEDS_SHELL = /[$&*(){}[\]'";\\|?<>~`\n]|^(\.|exec)\s|^\w*=/;

export function shellCommand(line: string): Command {
  return isWindows ? throughCmd(line) : { program: '/bin/sh', argv: ['sh', '-c', line] };
}

/** One word is a line, which goes to the shell only if it needs to. Several are a program and its arguments. */
export function commandOf(words: readonly Scalar[]): Command {
  const given = words.map(str);
  if (isWindows) return windowsCommand(given);
  if (given.length !== 1) return { program: given[0] ?? '', argv: given };
  const line = given[0].replace(/^[\t-\r ]+/, '');
  const plain = line.replace(/[\t ]2>&1[\t-\r ]*$/, '');
  if (NEEDS_SHELL.test(plain.replace(/\n$/, ''))) return shellCommand(line);
  const argv = plain.match(/[^\t-\r ]+/g) ?? [];
  return { program: argv[0] ?? '', argv, mergesErrors: plain !== line };
}

function quotedForShell(word: string | Buffer): string {
  const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;
  if (typeof word === 'string') return quoted(word);
  const octal = (run: string): string => run.replace(/./g, (byte) => `\\${byte.charCodeAt(0).toString(8)}`);
  return quoted(word.toString('latin1')).replace(/[\x80-\xff]+/g, (run) => `'"$(printf '${octal(run)}')"'`);
}

/** Node passes only UTF-8, so a shell has to spell out any other bytes. */
export function forNode({ program, argv }: Command): { program: string; args: string[]; argv0?: string } {
  const words = [program || fail('ENOENT'), ...argv.slice(1)].map((word) => systemPath(word.split('\0')[0]));
  if (words.every((word) => typeof word === 'string'))
    return { program: words[0], args: words.slice(1), argv0: argv[0] };
  return { program: '/bin/sh', args: ['-c', `exec ${words.map(quotedForShell).join(' ')}`] };
}
