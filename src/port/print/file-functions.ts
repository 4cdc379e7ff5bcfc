// Perl's functions that work on a file handle.
import { literalText } from '../syntax/tree.js';
import { words } from '../syntax/vocabulary.js';
import { call } from './code.js';
import { handle, place } from './places.js';
import { type Call, type Printer, refuse, type Rule } from './printer.js';

function onHandle(method: string): Rule {
  return (p, e) => call(`${handle(p, e.args[0])}.${method}`, ...e.args.slice(1).map((arg) => p.value(arg)));
}

function opening(p: Printer, e: Call): string {
  const [target, ...rest] = e.args;
  const mode = literalText(rest[0]) ?? '';
  const forks = rest.length === 1 && (mode === '-|' || mode === '|-');
  if (forks || /^[<>]+&/.test(mode)) refuse(e, 'open that forks, or duplicates a handle');
  const declared = target.type === 'declare' ? p.program.variableOf.get(target.target) : undefined;
  // A variable that only ever holds this handle is declared with it.
  if (declared?.writes === 1 && !declared.isHoisted && !declared.isReferenced && declared.role === 'lexical')
    declared.role = 'handle';
  const isNamed = ['word', 'typeglob', 'ref'].includes(target.type) || declared?.role === 'handle';
  const opened = isNamed ? handle(p, target) : `(${place(p, target)} = new ${p.use('FileHandle')}())`;
  return call(`${opened}.${e.name}`, ...p.items(rest));
}

function printing(p: Printer, e: Call): string {
  return call(e.lead ? `${handle(p, e.lead)}.${e.name}` : p.use(e.name), ...p.items(e.args));
}

function reading(p: Printer, { args: [from, into, count, offset] }: Call): string {
  if (offset) refuse(offset, 'read with an offset');
  return `(${place(p, into)} = ${handle(p, from)}.read(${p.value(count)})).length`;
}

export const FILE_RULES = new Map<string, Rule>([
  ...[...words('binmode eof seek tell getc fileno close readdir')].map(
    (name) => [name, onHandle(name)] as const,
  ),
  ...Object.entries({
    print: printing,
    printf: printing,
    say: printing,
    open: opening,
    opendir: opening,
    closedir: onHandle('close'),
    syswrite: (p, e) =>
      call(
        `${handle(p, e.args[0])}.write`,
        e.args[2] ? call(p.use('substr'), p.value(e.args[1]), '0', p.value(e.args[2])) : p.value(e.args[1]),
      ),
    readline: onHandle('getline'),
    read: reading,
    sysread: reading,
    select: (p, e) =>
      e.args.length === 4
        ? call(p.use('sleep'), p.value(e.args[3]))
        : call(p.use('select'), e.args[0] && handle(p, e.args[0])),
  } satisfies Record<string, Rule>),
]);
