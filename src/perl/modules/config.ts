// Config and Sys::Hostname: what the computer is.
import * as os from 'node:os';
import { delimiter } from 'node:path';
import { hasPerl } from '../bridge/inquiry.js';
import { perlModule, perlVariable } from '../bridge/foreign-modules.js';
import { declare, declareModule } from '../declarations.js';
import { WORD } from '../value-kinds.js';
import { die } from '../language/errors.js';
import { hash } from '../language/hashes.js';
import type { Hash, Scalar } from '../language/scalars.js';
import { special } from '../language/special.js';
import { stashOf } from '../packages/stash.js';

declareModule('Sys::Hostname', { version: '1.24' });

/**
 * `Sys::Hostname::hostname`
 *
 * @category System
 */
export function hostname(): string {
  return os.hostname();
}
declare('Sys::Hostname::hostname', hostname, { gives: WORD, isExported: true });

declareModule('Config', { version: '5.036000', variables: ['%Config'] });

function signalNames(): string[] {
  const names = ['ZERO'];
  for (const [name, number] of Object.entries(os.constants.signals))
    names[number] ??= name.slice('SIG'.length);
  return Array.from(names, (name, number) => name ?? `NUM${number}`);
}

let common: Hash | undefined;

/** The keys that say what the program runs on. */
function commonKeys(): Hash {
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return (common ??= hash({
    osname: special.osName,
    osvers: os.release(),
    archname: `${os.machine()}-${special.osName}`,
    version: '5.36.0',
    path_sep: delimiter,
    exe_ext: suffix,
    _exe: suffix,
    byteorder: os.endianness() === 'LE' ? '12345678' : '87654321',
    intsize: '4',
    ivsize: '8',
    uvsize: '8',
    nvsize: '8',
    longsize: '8',
    ptrsize: '8',
    use64bitint: 'define',
    useithreads: undefined,
    usethreads: undefined,
    sig_name: `${signalNames().join(' ')} `,
    sig_num: `${[...signalNames().keys()].join(' ')} `,
  }));
}

/** The others are those of the installed Perl, if there is one. */
function otherKeys(): Hash {
  if (!hasPerl()) return {};
  perlModule('Config');
  return perlVariable('%Config::Config');
}

function holderOf(key: string): Hash {
  return key in commonKeys() ? commonKeys() : otherKeys();
}

const refuseChange = (): never => die('%Config::Config is read-only\n');

stashOf('Config').hashes.set(
  'Config',
  new Proxy(hash(), {
    get: (_, key): Scalar => (typeof key === 'string' ? holderOf(key)[key] : undefined),
    has: (_, key) => typeof key === 'string' && Object.hasOwn(holderOf(key), key),
    ownKeys: () => [...new Set([...Object.keys(commonKeys()), ...Object.keys(otherKeys())])],
    getOwnPropertyDescriptor: (_, key) =>
      typeof key === 'string' ? Object.getOwnPropertyDescriptor(holderOf(key), key) : undefined,
    set: refuseChange,
    deleteProperty: refuseChange,
  }),
);
