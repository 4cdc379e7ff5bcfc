// The files of the library and of its packages that a program can need in Node.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { libraryPath } from './bundle.js';

/** What only the command uses, and the modules that are joined in `dist/node`. The tab's scripts are sent as they are. */
const LEFT_OUT =
  /^node\/(cli\.js|tools\/)|\.(d\.ts|tsbuildinfo)$|^(?!node\/|display\/browser\/viewer\/).*\.js$/;
const CODE = /^(?!(tests?|examples?|docs?|website|node_modules)\/).*\.([cm]?js|json|node)$/;
const ONLY_FOR_PAGES = ['buffer', 'path-browserify'];
const ONLY_FOR_PERL = ['iconv-lite', 'sucrase'];
/** Of the packages that these lie in, nothing else is needed. */
const PICKED = ['canvaskit-wasm/bin/canvaskit.js', 'canvaskit-wasm/bin/canvaskit.wasm'];

function filesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort();
}

/** Those that are installed. An optional one may not be. */
function dependenciesOf(folder: string): [name: string, folder: string][] {
  const manifest = join(folder, 'package.json');
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync(manifest, 'utf8')) as Record<
    string,
    object
  >;
  return Object.keys({ ...dependencies, ...optionalDependencies }).flatMap((name) => {
    const places = createRequire(manifest)
      .resolve.paths(name)
      ?.map((each) => join(each, name));
    const found = places?.find((each) => existsSync(join(each, 'package.json')));
    return found ? [[name, realpathSync(found)]] : [];
  });
}

type Placed = [place: string, path: string];

/** Each package goes inside the one that needs it, so that no two versions meet. */
function packageFiles(name: string, folder: string, outer: readonly string[]): Placed[] {
  const picked = PICKED.filter((file) => file.startsWith(`${name}/`)).map((file) =>
    file.slice(name.length + 1),
  );
  const own = picked.length ? ['package.json', ...picked] : filesIn(folder).filter((file) => CODE.test(file));
  const needed = picked.length ? [] : dependenciesOf(folder).filter(([, each]) => !outer.includes(each));
  const inside = [
    ...own.map((file): Placed => [file, join(folder, file)]),
    ...needed.flatMap(([inner, each]) => packageFiles(inner, each, [...outer, folder])),
  ];
  return inside.map(([place, path]) => [`node_modules/${name}/${place}`, path]);
}

/** Where each is now, by its place in a copy of the library. */
export function libraryFiles(needsPerl: boolean): Map<string, string> {
  const root = libraryPath('.');
  const built = filesIn(join(root, 'dist')).filter((file) => !LEFT_OUT.test(file));
  const unused = [...ONLY_FOR_PAGES, ...(needsPerl ? [] : ONLY_FOR_PERL)];
  const packages = dependenciesOf(root).filter(([name]) => !unused.includes(name));
  return new Map([
    ...['package.json', ...built.map((file) => `dist/${file}`)].map((file): Placed => [
      file,
      join(root, file),
    ]),
    ...packages.flatMap(([name, folder]) => packageFiles(name, folder, [])),
  ]);
}
