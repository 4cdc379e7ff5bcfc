// What `use` and `no` change in the way that the code after them is read and run.
import type { Scanner } from './scanner.js';
import {
  flatten,
  isCall,
  isSub,
  literalText,
  type Pragmas,
  type StatementOf,
  unwrap,
  walk,
} from './syntax-tree.js';

/** The minor versions of Perl 5 whose bundles have each feature: from the first, and before the second. */
const BUNDLED: Record<string, [since: number, until?: number]> = {
  bareword_filehandles: [0, 37],
  indirect: [0, 35],
  multidimensional: [0, 35],
  say: [10],
  state: [10],
  switch: [10, 35],
  unicode_strings: [11],
  current_sub: [15],
  evalbytes: [15],
  fc: [15],
  unicode_eval: [15],
  postderef_qq: [23],
  bitwise: [27],
  isa: [35],
  signatures: [35],
  try: [39],
  declared_refs: [Infinity],
  defer: [Infinity],
  refaliasing: [Infinity],
};
const FIRST_STRICT_VERSION = 11;

function bundleOf(minor: number): string[] {
  return Object.entries(BUNDLED).flatMap(([feature, [since, until = Infinity]]) =>
    minor >= since && minor < until ? [feature] : [],
  );
}

export const DEFAULT_PRAGMAS: Pragmas = {
  package: 'main',
  strictRefs: 'off',
  strictVars: false,
  integer: false,
  bytes: false,
  utf8: false,
  features: new Set(bundleOf(0)),
  inputLayers: '',
  outputLayers: '',
};

/** 10 for each of `v5.10`, `5.10.1` and `5.010`. */
function minorOf(version: string): number {
  const [major, minor = '', patch] = version.replaceAll('_', '').split('.');
  return Number(major.startsWith('v') || patch ? minor : minor.padEnd(3, '0').slice(0, 3));
}

function afterVersion({ strictRefs }: Pragmas, version: string): Partial<Pragmas> {
  const minor = minorOf(version);
  const features = new Set(bundleOf(minor));
  const impliesStrict = minor >= FIRST_STRICT_VERSION && strictRefs !== 'lifted';
  return impliesStrict ? { features, strictRefs: 'on', strictVars: true } : { features };
}

function afterStrict(kinds: string[], isOn: boolean): Partial<Pragmas> {
  const covers = (kind: string): boolean => !kinds.length || kinds.includes(kind);
  return {
    ...(covers('refs') && { strictRefs: isOn ? 'on' : 'lifted' }),
    ...(covers('vars') && { strictVars: isOn }),
  };
}

function featuresNamed(name: string): string[] {
  if (name === ':all') return Object.keys(BUNDLED);
  if (name === 'postderef') return ['postderef_qq'];
  return name.startsWith(':') ? bundleOf(Number(name.split('.')[1] ?? 0)) : [name];
}

function afterFeature({ features }: Pragmas, names: string[], isOn: boolean): Partial<Pragmas> {
  if (!isOn && !names.length) return { features: DEFAULT_PRAGMAS.features };
  const named = names.flatMap(featuresNamed);
  const kept = [...features].filter((feature) => !named.includes(feature));
  return { features: new Set(isOn ? [...kept, ...named] : kept) };
}

export function afterOpen(args: string[]): Partial<Pragmas> {
  const changes: { inputLayers?: string; outputLayers?: string } = {};
  args.forEach((layers, at) => {
    if (/^(IN|OUT|IO|:std)$/.test(layers)) return;
    const written = layers.replace(/^(?!:)/, ':');
    if (args[at - 1] !== 'OUT') changes.inputLayers = written;
    if (args[at - 1] !== 'IN') changes.outputLayers = written;
  });
  return changes;
}

function changesBy(pragmas: Pragmas, use: StatementOf<'use'>): Partial<Pragmas> | undefined {
  if (use.args?.length === 0) return undefined;
  const isOn = !use.isNegated;
  const args = flatten(use.args ?? []).flatMap((arg) => literalText(arg) ?? []);
  switch (use.module) {
    case '':
      return isOn ? afterVersion(pragmas, use.version!) : undefined;
    case 'strict':
      return afterStrict(args, isOn);
    case 'integer':
    case 'bytes':
    case 'utf8':
      return { [use.module]: isOn };
    case 'feature':
    case 'experimental':
      return afterFeature(pragmas, args, isOn);
    case 'open':
      return isOn ? afterOpen(args) : undefined;
    default:
      return undefined;
  }
}

export function pragmasAfter(pragmas: Pragmas, use: StatementOf<'use'>): Pragmas {
  const changes = changesBy(pragmas, use);
  return changes ? { ...pragmas, ...changes } : pragmas;
}

const SUB_HEADING = /\bsub\s+([\w:]+)\s*(?:\(([^)\w]*|_)\)\s*)?\{/g;

/** A sub that a `BEGIN` block puts in a glob, or makes with `eval`, is known to the rest of the file. */
export function obeyBegin(s: Scanner, statement: StatementOf<'block'>): void {
  const { reading } = s;
  walk(
    statement.body,
    (found) => {
      const code = (isCall(found, 'eval') && literalText(found.args[0])) || '';
      for (const [, name, prototype] of code.matchAll(SUB_HEADING)) reading.declare(name, { prototype });
      if (found.type !== 'assign' || found.target.type !== 'typeglob') return;
      const value = unwrap(found.value);
      if (value.type !== 'sub' && value.type !== 'subRef') return;
      const { prototype } = (value.type === 'sub' ? value : reading.knownSub(value.name, value.start)) ?? {};
      reading.declare(found.target.name, prototype === undefined ? {} : { prototype });
    },
    isSub,
  );
  reading.options.onBegin?.(statement);
}
