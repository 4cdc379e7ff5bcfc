// What is one thing for the whole of a Perl program, and so must be the same in both processes.
import { toHash } from '../language/hashes.js';
import { refill } from '../language/lists.js';
import { integer, isReference, type Scalar, str } from '../language/scalars.js';
import { ARGV, special } from '../language/special.js';
import { fromUtf8, isBytes, utf8 } from '../language/text-mode.js';
import { searchPath } from '../packages/loading.js';

function joined(items: Scalar[]): string {
  return items.reduce((text, item) => (isReference(item) ? text : `${text}${str(item)}\0`), '');
}

function parted(text: string): string[] {
  return text.split('\0').slice(0, -1);
}

function unicode(bytes: string): string {
  return (isBytes(bytes) && fromUtf8(bytes)) || bytes;
}

function workingFolder(): string {
  try {
    return utf8(process.cwd());
  } catch {
    return '';
  }
}

function environment(): string {
  let text = '';
  for (const name of Reflect.ownKeys(process.env) as string[]) text += `${name}\0${process.env[name]}\0`;
  return text;
}

function setEnvironment(text: string): void {
  const given = toHash(parted(text).map(unicode));
  for (const name of Object.keys(process.env)) if (!(name in given)) delete process.env[name];
  for (const [name, value] of Object.entries(given))
    if (process.env[name] !== value) process.env[name] = value;
}

const PARTS: Record<string, [read: () => Scalar, write: (value: Scalar) => unknown]> = {
  errno: [() => integer(special.osError), (code) => (special.osError = code)],
  status: [() => integer(special.childStatus), (status) => (special.childStatus = status)],
  separator: [() => special.inputSeparator, (text) => (special.inputSeparator = text)],
  program: [() => str(special.programName), (name) => (special.programName = name)],
  arguments: [() => joined(ARGV), (text) => refill(ARGV, parted(text))],
  path: [() => joined(searchPath), (text) => refill(searchPath, parted(text))],
  folder: [workingFolder, (path) => path && process.chdir(unicode(path))],
  environment: [environment, setEnvironment],
};

const agreed = new Map<string, Scalar>();

/** The names and values of what has changed since Perl last heard. */
export function changedState(): Scalar[] {
  const changes: Scalar[] = [];
  for (const [name, [read]] of Object.entries(PARTS)) {
    const value = read();
    if (value === agreed.get(name) && agreed.has(name)) continue;
    agreed.set(name, value);
    changes.push(name, name === 'environment' ? utf8(value) : value);
  }
  return changes;
}

export function adoptState(name: string, value: Scalar): void {
  const [read, write] = PARTS[name];
  write(value);
  agreed.set(name, read());
}
