// Converts Perl while a program runs: the text of an `eval`, or a file that the port did not see.
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import * as Tk from '../index.js';
import * as runTime from '../perl/index.js';
import { ANY } from '../perl/value-kinds.js';
import type { Compiled, Fragment } from '../perl/packages/evaluation.js';
import { noteOrigin } from '../values/user-frames.js';
import { analyse } from './analysis/analyse.js';
import { splitName } from './analysis/model.js';
import { Program } from './analysis/program.js';
import type { Resolver } from './analysis/scopes.js';
import { perlLines } from './index.js';
import { Finder } from './loading/finder.js';
import { Loader } from './loading/loader.js';
import { quote } from './print/code.js';
import { fileLines, FilePrinter, openingLines } from './print/print-file.js';
import { DEFAULT_PRAGMAS } from './syntax/parser.js';
import { PerlSyntaxError, Source } from './syntax/source.js';
import type { Pragmas, Sigil } from './syntax/syntax-tree.js';

let count = 0;

function pragmasOf({ package: owner = 'main', strict = '', features }: Fragment['scope']): Pragmas {
  return {
    ...DEFAULT_PRAGMAS,
    package: owner,
    strictVars: strict.includes('vars'),
    strictRefs: strict.includes('refs') ? 'on' : 'off',
    features: features === undefined ? DEFAULT_PRAGMAS.features : new Set(features.split(' ')),
  };
}

function read(loader: Loader, { name, text, scope, constants }: Fragment): ReturnType<Loader['read']> {
  const source = typeof text === 'string' ? Source.fromPerlString(name, text) : Source.fromBytes(name, text);
  try {
    const prototypes = constants.map(
      ([each, prototype]) => [each, prototype] as [string, string | undefined],
    );
    return loader.read(source, 'eval', {
      pragmas: pragmasOf(scope),
      isStrict: true,
      isInSub: '@_' in (scope.variables ?? {}),
      prototypes,
    });
  } catch (error) {
    if (!(error instanceof PerlSyntaxError)) throw error;
    return runTime.die(
      `syntax error at ${name} line ${error.line}, ${error.reason.replace(/^syntax error: /, '')}\n`,
    );
  }
}

export function compileFragment(fragment: Fragment): Compiled {
  const { name, scope, isKnownVariable } = fragment;
  const program = Object.assign(new Program(), { isFragment: true });
  const loader = new Loader(program, new Finder(process.cwd(), []));
  const unit = read(loader, fragment);
  const outer: [key: string, variable: { outputName: string }][] = [];
  const declareOuter = (r: Resolver): void => {
    r.pragmas = pragmasOf(scope);
    for (const [key, way] of Object.entries(scope.variables ?? {})) {
      const target = { sigil: key[0] as Sigil, name: key.slice(1) };
      if (typeof way === 'string') r.scope.variables.set(key, r.global(target.sigil, way));
      else if (unit.source.text.includes(target.name) || /\b(eval|shift)\b|&/.test(unit.source.text)) {
        const variable = Object.assign(r.declare(target, 'outer'), {
          isReferenced: true,
          hasAnyKeys: true,
          isSurveyed: true,
        });
        variable.origins.push({ kind: ANY });
        outer.push([key, variable]);
      }
    }
  };
  const p = new FilePrinter(analyse(loader, declareOuter), unit, true);
  for (const feature of program.features) {
    const [, sigil, bare] = /^undeclared (.)(.*)/.exec(feature) ?? [];
    if (bare && !isKnownVariable(sigil, bare))
      runTime.die(
        `Global symbol "${sigil}${bare}" requires explicit package name (did you forget to declare "my ${sigil}${splitName(bare)[1]}"?) at ${name} line 1.\n`,
      );
  }
  const lines = fileLines(p);
  const opening = openingLines(p);
  const helpers = [...p.helpers]
    .filter(([each]) => each in runTime)
    .map(([each, local]) => `${each}: ${local}`);
  const variables = outer.map(([key, { outputName }]) => `const ${outputName} = $outer(${quote(key)});`);
  const code = [`const { ${helpers.join(', ')} } = $perl;`, ...variables, ...opening, ...lines].join('\n');
  const { transform } = createRequire(import.meta.url)('sucrase') as typeof import('sucrase');
  const plain = transform(`function fragment() {${code}\n}`, {
    transforms: ['typescript'],
    disableESTransforms: true,
  }).code;
  const filename = `perl:${++count}`;
  noteOrigin(filename, { file: name, lines: perlLines(code) });
  const run = compileFunction(
    `'use strict'; ${plain} return fragment();`,
    ['$perl', 'Tk', '$outer', '$context'],
    { filename },
  ) as (...args: unknown[]) => unknown;
  return (reach, context) => run(runTime, Tk, reach, context);
}
