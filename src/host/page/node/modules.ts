// In a page that `perltk build` makes, these take the place of Node's modules.
import path from 'path-browserify';
import * as buffer from './buffer.js';
import * as fs from './fs.js';
import { pageProcess } from './process.js';

/** The failures that can happen in a page. */
const ERRORS: [code: string, number: number, text: string][] = [
  ['ENOENT', 2, 'no such file or directory'],
  ['EBADF', 9, 'bad file descriptor'],
  ['EINVAL', 22, 'invalid argument'],
  ['ENOSYS', 38, 'function not implemented'],
];

const MODULES: Record<string, object | undefined> = {
  buffer,
  crypto: { randomUUID: () => crypto.randomUUID() },
  fs,
  'fs/promises': fs.promises,
  os: {
    EOL: '\n',
    constants: { errno: Object.fromEntries(ERRORS.map(([code, number]) => [code, number])), signals: {} },
    endianness: () => 'LE',
    homedir: () => '/',
    tmpdir: () => '/',
  },
  path: { ...path, posix: path },
  process: pageProcess,
  tty: { isatty: () => false },
  util: { getSystemErrorMap: () => new Map(ERRORS.map(([code, number, text]) => [-number, [code, text]])) },
};

/** Any member that a page lacks is a function that throws. */
export function standIn(name: string): object {
  const own = MODULES[name] ?? {};
  return new Proxy(own, {
    get(_, member) {
      if (member in own || typeof member === 'symbol' || ['then', '__esModule'].includes(member))
        return Reflect.get(own, member) as unknown;
      return function () {
        const message = `${member} of node:${name} needs Node, and this program runs in a web page`;
        throw Object.assign(new Error(message), { code: 'ENOSYS' });
      };
    },
  });
}
