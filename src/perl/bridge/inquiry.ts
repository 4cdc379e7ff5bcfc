// What can be learnt of the installed Perl by short runs of it. This file does not load the toolkit.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { packageFile } from '../../host/own-files.js';

/** A module that loads for longer than this is waiting for something. */
const PATIENCE = 30_000;

export function perlProgram(): string {
  return process.env.PERLTK_PERL || 'perl';
}

export function perlScript(name: string): string {
  return fileURLToPath(packageFile(`dist/perl/bridge/child/${name}`));
}

export function noPerlMessage(): string {
  return `"${perlProgram()}" cannot be started: install Perl, or name it in PERLTK_PERL`;
}

const searchPaths = new Map<string, string[] | undefined>();

function ownSearchPath(): string[] | undefined {
  const program = perlProgram();
  if (!searchPaths.has(program)) {
    const { status, stdout } = spawnSync(program, ['-e', 'print map "$_\\0", @INC'], {
      stdio: ['ignore', 'pipe', 'ignore'],
      env: process.env,
    });
    searchPaths.set(program, status === 0 ? String(stdout).split('\0').slice(0, -1) : undefined);
  }
  return searchPaths.get(program);
}

export function hasPerl(): boolean {
  return ownSearchPath() !== undefined;
}

/** The `@INC` of the installed Perl. It is empty if there is none. */
export function perlSearchPath(): string[] {
  return [...(ownSearchPath() ?? [])];
}

const propertyBounds = new Map<string, number[]>();

/** The code points at which a Unicode property starts and stops to hold, in turn. Empty if Perl cannot tell. */
export function boundsOfProperty(name: string): number[] {
  if (!propertyBounds.has(name)) {
    const code = 'print join " ", Unicode::UCD::prop_invlist(shift)';
    const { stdout } = spawnSync(perlProgram(), ['-mUnicode::UCD', '-e', code, '--', name], {
      stdio: ['ignore', 'pipe', 'ignore'],
      env: process.env,
    });
    propertyBounds.set(name, (String(stdout).match(/\d+/g) ?? []).map(Number));
  }
  return propertyBounds.get(name)!;
}

/** What a `use` does. */
export interface ModuleDescription {
  /** The subs that it imports, with their prototypes. */
  subs: Map<string, string | undefined>;
  /** The variables that it imports, with their sigils. */
  variables: string[];
  /** The packages that it defines, with those of the modules that it loads. */
  packages: string[];
  /** It rewrites the text of the script that follows it. */
  isSourceFilter: boolean;
  /** It builds a class or a role out of the package that uses it. */
  buildsClass: boolean;
}

type Description = ModuleDescription | { error: string };

const descriptions = new Map<string, Description>();

function describeAnew(words: string[]): Description {
  const { error, output } = spawnSync(perlProgram(), [perlScript('describe.pl'), ...words], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    env: process.env,
    timeout: PATIENCE,
  });
  if (!output) return { error: noPerlMessage() };
  if (error) return { error: `${words[0]} does not finish loading` };
  const facts = String(output[3])
    .split('\0')
    .map((fact) => /^(\w*) ?(.*)/s.exec(fact)!.slice(1));
  const all = (wanted: string): string[] => facts.flatMap(([kind, text]) => (kind === wanted ? text : []));
  if (!all('loaded').length) return { error: all('error')[0] ?? `${words[0]} ends Perl as it loads` };
  return {
    subs: new Map(all('sub').map((text) => text.split(/ (.*)/s, 2) as [string, string | undefined])),
    variables: all('variable'),
    packages: all('package'),
    isSourceFilter: all('filter').length > 0,
    buildsClass: all('class').length > 0,
  };
}

/**
 * Loads a module in a Perl of its own, to see what `use module args` does.
 *
 * @param args Without them it is a plain `use`, and with none `use module ()`, which imports nothing.
 * @param folders They come before Perl's own in `@INC`.
 */
export function describeModule(
  module: string,
  args: readonly string[] | undefined,
  folders: readonly string[],
): Description {
  const words = [
    module,
    args?.length === 0 ? '' : 'import',
    String(folders.length),
    ...folders,
    ...(args ?? []),
  ];
  const key = [perlProgram(), ...words].join('\0');
  if (!descriptions.has(key)) descriptions.set(key, describeAnew(words));
  return descriptions.get(key)!;
}
