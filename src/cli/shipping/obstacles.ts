// Finds what in a program cannot work where it is built for. It goes by names, and so can miss some.
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { relative } from 'node:path';
import type { Plugin } from '@rollup/wasm-node';
import { libraryPath } from './bundle.js';
import { packageAround } from './notices.js';
import type { Program } from './program.js';

/** What is used of ESTree's nodes. */
interface Node {
  readonly type: string;
  readonly start: number;
  readonly name?: string;
  readonly value?: unknown;
  readonly callee?: Node;
  readonly arguments?: Node[];
  readonly object?: Node;
  readonly property?: Node;
  readonly properties?: Node[];
  readonly key?: Node;
  readonly source?: Node;
  readonly specifiers?: Node[];
  readonly imported?: Node;
  readonly local?: Node;
}

function* nodesIn(value: unknown): Generator<Node> {
  for (const pending = [value]; pending.length;) {
    const next = pending.pop();
    if (typeof next !== 'object' || !next) continue;
    if ('type' in next) yield next as Node;
    for (const inner of Object.values(next)) pending.push(inner);
  }
}

const words = (text: string): string[] => text.trim().split(/\s+/);

const FOLDER_METHODS = words('chooseDirectory chooseDirectoryAsync DirTree Dirlist FBox FileSelect');
const HANDLE_METHODS = words('open opendir sysopen');
const PICTURE_METHODS = words('Photo Bitmap Pixmap Animation');
/** What a page has of Node's modules. */
const STAND_INS: Record<string, string[] | 'all' | undefined> = {
  buffer: 'all',
  path: 'all',
  process: 'all',
  fs: words('readFileSync writeFileSync existsSync'),
  'fs/promises': words('readFile writeFile'),
};
const PERL_NEEDS: [need: string, helpers: string[]][] = [
  [
    'files',
    words(`open openFile sysopen opendir glob nextGlob argumentFiles fileTest stat lstat canStat chdir chmod chown link
    mkdir readlink rename rmdir symlink truncate unlink utime doFile IOFile IODir`),
  ],
  [
    'other programs',
    words('system systemAs shell shellLines exec execAs fork kill pipe open2 open3 wait waitpid'),
  ],
  ['sockets', words('socket socketpair IOSocket IOSocketINET IOSocketUNIX gethostbyname')],
  ['a wait that blocks', words('sleep sleepSeconds')],
  ['the converter, for eval of a string', ['evaluate']],
];

/** The methods that have an Async twin. */
function blockingMethods(): Set<string> {
  const api = JSON.parse(readFileSync(libraryPath('dist/port/toolkit/api.json'), 'utf8')) as {
    classes: Record<string, object>;
  };
  const names = Object.values(api.classes).flatMap((methods) => Object.keys(methods));
  return new Set(names.flatMap((name) => /^(.+)Async$/.exec(name)?.[1] ?? []));
}

/** The name of a file that a call gives a picture, if it is spelt out. */
function pictureFileIn({ callee, arguments: given = [] }: Node): string | undefined {
  if (!PICTURE_METHODS.includes(callee?.property?.name ?? '')) return undefined;
  const file = given
    .flatMap(({ properties = [] }) => properties)
    .find(({ key }) => /^-?file$/.test(String(key?.name ?? key?.value)));
  const name = (file?.value as Node | undefined)?.value;
  return file && (typeof name === 'string' ? `the file "${name}"` : 'a file');
}

export class Obstacles {
  readonly #found: [file: string, line: number, problem: string][] = [];
  readonly #blocking = blockingMethods();

  constructor(
    private readonly program: Program,
    private readonly isForPage: boolean,
  ) {
    for (const { file, line, type, reason } of program.findings) {
      if (type === 'todo') this.#found.push([file, line, `not converted: ${reason}`]);
      if (type !== 'perl') continue;
      const need = isForPage
        ? 'which a page does not have'
        : 'so Perl and the module must be installed where the program runs';
      this.#found.push([file, line, `${reason} stays in Perl, ${need}`]);
    }
  }

  /** Each once, as `file:line: problem`. */
  get lines(): string[] {
    const sorted = this.#found.toSorted((a, b) => a[0].localeCompare(b[0]) || a[1] - b[1]);
    return [...new Set(sorted.map(([file, line, problem]) => `${relative('.', file)}:${line}: ${problem}`))];
  }

  #ofImport({ source, specifiers = [] }: Node): string | undefined {
    const specifier = String(source?.value);
    const there = STAND_INS[specifier.replace('node:', '')];
    if (!this.isForPage || !isBuiltin(specifier) || there === 'all') return undefined;
    const names = specifiers.map(({ imported }) => imported?.name);
    if (there && names.every((name) => there.includes(name ?? '')))
      return `${specifier} reaches only the files that the user chooses in a dialog`;
    return there ? `of ${specifier} a page has only ${there.join(', ')}` : `${specifier} needs Node`;
  }

  /** @param helpers By their local names, what the file imports from the Perl run-time. */
  #ofCall(call: Node, helpers: Map<unknown, string | undefined>): string | undefined {
    const file = pictureFileIn(call);
    if (file)
      return `a picture is read from ${file}, ${this.isForPage ? 'which a page has only if the user chose it' : 'which is not bundled'}; give it as data`;
    if (!this.isForPage) return undefined;
    const { callee } = call;
    const method = callee?.property?.name ?? '';
    if (FOLDER_METHODS.includes(method)) return `${method} needs folders, which a page does not have`;
    // With a callback, `after` sets a timer.
    const isTimer = method === 'after' && call.arguments?.length !== 1;
    if (this.#blocking.has(method) && !isTimer)
      return `${method} blocks, which a page cannot; await ${method}Async`;
    const helper =
      helpers.get(callee?.name ?? callee?.object?.name) ??
      (this.program.isPerl && HANDLE_METHODS.includes(method) && method);
    const [need] = PERL_NEEDS.find(([, names]) => helper && names.includes(helper)) ?? [];
    return need && `this needs ${need}, which a page does not have`;
  }

  #inspect(path: string, code: string, tree: unknown): void {
    const nodes = [...nodesIn(tree)];
    const ofPerl = nodes
      .filter(({ source }) => source?.value === 'perltk-ts/perl')
      .flatMap(({ specifiers = [] }) => specifiers);
    const helpers = new Map(ofPerl.map(({ local, imported }) => [local?.name, imported?.name]));
    helpers.delete(undefined);
    const isOwn = !packageAround(path);
    for (const node of nodes) {
      const isCall = isOwn && node.type === 'CallExpression';
      const problem = isCall ? this.#ofCall(node, helpers) : node.source && this.#ofImport(node);
      if (!problem) continue;
      const line = code.slice(0, node.callee?.property?.start ?? node.start).split('\n').length;
      this.#found.push([...this.program.origin(path, line), problem]);
    }
  }

  get plugin(): Plugin {
    const library = libraryPath('dist/');
    return {
      name: 'obstacles',
      moduleParsed: ({ id, code, ast }) => {
        if (code && !id.startsWith('\0') && !id.startsWith(library)) this.#inspect(id, code, ast);
      },
    };
  }
}
