// The system's tables of users and groups.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { declare } from '../declarations.js';
import { INTEGER, NATURAL, STRING, UNDEFINED } from '../value-kinds.js';
import { integer, type Scalar, str } from '../language/scalars.js';
import { programPath } from './system-path.js';

function outputOf(program: string, ...args: string[]): string {
  return programPath(
    spawnSync(program, args, { stdio: ['inherit', 'pipe', 'ignore'] }).stdout ?? Buffer.of(),
  );
}

/** The lines of a file in `/etc`, without comments. */
export function tableLines(name: string): string[] {
  const text = existsSync(`/etc/${name}`) ? programPath(readFileSync(`/etc/${name}`)) : '';
  return text.split('\n').filter((line) => /^[^#\s]/.test(line));
}

const [NAME, NUMBER] = [0, 2];

class Table {
  #unread?: Scalar[][];

  constructor(
    private readonly name: string,
    private readonly entryOf: (fields: string[]) => Scalar[],
  ) {}

  #entries(lines: string[]): Scalar[][] {
    return lines.filter(Boolean).map((line) => this.entryOf(line.split(':')));
  }

  find(field: number, key: Scalar): Scalar[] {
    const within = (lines: string[]): Scalar[] | undefined =>
      this.#entries(lines).find((entry) => entry[field] === key);
    // `getent` also knows those of a directory service.
    return (
      within(tableLines(this.name)) ?? within(outputOf('getent', this.name, '--', str(key)).split('\n')) ?? []
    );
  }

  next(): Scalar[] {
    return (this.#unread ??= this.#entries(tableLines(this.name))).shift() ?? [];
  }

  rewind(): boolean {
    this.#unread = undefined;
    return true;
  }
}

const users = new Table('passwd', ([name, password, user, group, ...rest]) => [
  name,
  password,
  Number(user),
  Number(group),
  '',
  '',
  ...rest,
]);
const groups = new Table('group', ([name, password, group, members = '']) => [
  name,
  password,
  Number(group),
  members.replaceAll(',', ' '),
]);

/**
 * `getpwnam`
 *
 * @category System
 */
export function getpwnam(name: Scalar): Scalar[] {
  return users.find(NAME, str(name));
}

/**
 * `getpwuid`
 *
 * @category System
 */
export function getpwuid(user: Scalar): Scalar[] {
  return users.find(NUMBER, integer(user));
}

/**
 * `getgrnam`
 *
 * @category System
 */
export function getgrnam(name: Scalar): Scalar[] {
  return groups.find(NAME, str(name));
}

/**
 * `getgrgid`
 *
 * @category System
 */
export function getgrgid(group: Scalar): Scalar[] {
  return groups.find(NUMBER, integer(group));
}

/**
 * `getpwnam` in scalar context.
 *
 * @category System
 */
export function userId(name: Scalar): Scalar {
  return getpwnam(name)[NUMBER];
}

/**
 * `getgrnam` in scalar context.
 *
 * @category System
 */
export function groupId(name: Scalar): Scalar {
  return getgrnam(name)[NUMBER];
}

/**
 * `getpwent`
 *
 * @category System
 */
export function getpwent(): Scalar[] {
  return users.next();
}

/**
 * `getgrent`
 *
 * @category System
 */
export function getgrent(): Scalar[] {
  return groups.next();
}

/**
 * `setpwent` and `endpwent`
 *
 * @category System
 */
export function setpwent(): boolean {
  return users.rewind();
}

/**
 * `setgrent` and `endgrent`
 *
 * @category System
 */
export function setgrent(): boolean {
  return groups.rewind();
}

/**
 * `getlogin`
 *
 * @category System
 */
export function getlogin(): Scalar {
  return (process.platform === 'win32' ? process.env.USERNAME : outputOf('logname').trim()) || undefined;
}

/**
 * `getppid`
 *
 * @category System
 */
export function getppid(): number {
  return process.ppid;
}

/**
 * `getpgrp`, of this process unless another is named. It is -1 if there is no such process.
 *
 * @category System
 */
export function getpgrp(id?: Scalar): number {
  return Number(outputOf('ps', '-o', 'pgid=', '-p', String(integer(id) || process.pid)).trim() || -1);
}

declare('getpwnam', getpwnam, { inScalar: userId });
declare('getgrnam', getgrnam, { inScalar: groupId });
for (const [name, sub] of Object.entries({ getpwuid, getgrgid, getpwent, getgrent }))
  declare(name, sub, { inScalar: 'first' });
declare('setpwent endpwent', setpwent);
declare('setgrent endgrent', setgrent);
declare('getlogin', getlogin, { gives: STRING | UNDEFINED });
declare('getppid', getppid, { gives: NATURAL });
declare('getpgrp', getpgrp, { gives: INTEGER });
