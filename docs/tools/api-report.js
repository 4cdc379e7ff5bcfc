// Writes docs/api-report.txt from the built declarations. With --check, only fails if that is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const ROOT = new URL('../../', import.meta.url);
const REPORT = new URL('docs/api-report.txt', ROOT);
const DIST = fileURLToPath(new URL('dist', ROOT)).replaceAll('\\', '/');

const TYPE_FORMAT = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const manifest = JSON.parse(readFileSync(new URL('package.json', ROOT), 'utf8'));
const entryPoints = Object.entries(manifest.exports)
  .filter(([, { types }]) => types)
  .map(([path, { types }]) => ({
    name: manifest.name + path.slice(1),
    file: fileURLToPath(new URL(types, ROOT)),
  }));

const program = ts.createProgram(
  entryPoints.map(({ file }) => file),
  // Without a stable order, the members of a union move about with changes elsewhere.
  {
    module: ts.ModuleKind.NodeNext,
    strict: true,
    lib: ['lib.es2023.d.ts'],
    types: [],
    stableTypeOrdering: true,
  },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const byName = (a, b) => (a.name < b.name ? -1 : Number(a.name > b.name));
const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const isOurs = (node) => node.getSourceFile().fileName.startsWith(DIST);

function exportsOf(file) {
  const all = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  return all.map((each) => ({ name: each.name, symbol: resolved(each) })).sort(byName);
}

const modules = entryPoints.map(({ name, file }) => ({ name, exports: exportsOf(file) }));
const exported = new Set(modules.flatMap(({ exports }) => exports.map(({ symbol }) => symbol)));
/** Types that the API uses and does not export. A change to one can break a program all the same. */
const unexported = new Set();

function noteTypesIn(node) {
  const symbol = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
  const target = symbol && resolved(symbol);
  const isShape =
    target &&
    target.flags & (ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface) &&
    !(target.flags & ts.SymbolFlags.Class);
  if (isShape && !exported.has(target) && isOurs(target.declarations[0])) unexported.add(target);
  ts.forEachChild(node, noteTypesIn);
}

function oneLine(text) {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^(export |declare )+|;$|import\("[^"]*"\)\./g, '')
    .replaceAll('"', "'");
}

function print(node) {
  noteTypesIn(node);
  return oneLine(printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()));
}

function isRestricted(node) {
  const isHidden = ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'hidden');
  return isHidden || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
}

function isPublic({ name, declarations = [] }) {
  return !/^(#|__[#@])/.test(name) && declarations.every((node) => isOurs(node) && !isRestricted(node));
}

/** An option comes from its declaration through a mapped type, so it has no text of its own to print. */
function memberLines(member) {
  const { declarations = [] } = member;
  const isWritten = (node) => !ts.isTypeLiteralNode(node.parent);
  if (declarations.length && declarations.every(isWritten)) return declarations.map(print);
  const type = checker.typeToString(checker.getTypeOfSymbol(member), undefined, TYPE_FORMAT);
  const isOptional = member.flags & ts.SymbolFlags.Optional;
  return [
    oneLine(isOptional ? `${member.name}?: ${type.replace(' | undefined', '')}` : `${member.name}: ${type}`),
  ];
}

/** The nearest exported types that `type` extends. The members of the others count as its own. */
function exportedBases(type) {
  const bases = (type.target ?? type).getBaseTypes() ?? [];
  return bases.flatMap((base) =>
    exported.has(base.symbol) && !base.aliasSymbol ? [base] : exportedBases(base),
  );
}

function shapeLines(name, symbol) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const declaration = symbol.declarations.find(ts.isClassDeclaration) ?? symbol.declarations[0];
  const isClass = ts.isClassDeclaration(declaration);
  const bases = exportedBases(type);
  const isOwn = ({ name: key, declarations }) =>
    !bases.some(
      (base) => base.getProperty(key) && base.getProperty(key).declarations?.[0] === declarations?.[0],
    );
  const statics = isClass ? [...symbol.exports.values()].filter((each) => each.name !== 'prototype') : [];
  const members = [statics, checker.getPropertiesOfType(type).filter(isOwn)].flatMap((some) =>
    some.filter(isPublic).sort(byName),
  );
  const isNameless = (node) => !node.name && !isRestricted(node);
  const signatures = symbol.declarations.flatMap((each) => each.members?.filter(isNameless) ?? []);

  const isAbstract = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract;
  const parameters = declaration.typeParameters
    ? `<${declaration.typeParameters.map(print).join(', ')}>`
    : '';
  const baseNames = bases.map((base) => oneLine(checker.typeToString(base, undefined, TYPE_FORMAT)));
  const listed = baseNames.length ? [`extends ${baseNames.join(', ')}`] : [];
  const parents = isClass ? (declaration.heritageClauses?.map(print) ?? []) : listed;
  const keyword = isClass ? `${isAbstract ? 'abstract ' : ''}class` : 'interface';
  const lines = [...signatures.map(print), ...members.flatMap(memberLines)];
  return [[`${keyword} ${name}${parameters}`, ...parents].join(' '), ...lines.map((line) => `  ${line}`)];
}

function linesOf({ name, symbol }) {
  if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface)) return shapeLines(name, symbol);
  const suffix = name === symbol.name ? '' : ` // as ${name}`;
  return symbol.declarations.map(
    (node) => `${ts.isVariableDeclaration(node) ? 'const ' : ''}${print(node)}${suffix}`,
  );
}

function report() {
  const sections = modules.flatMap(({ name, exports }) => [
    '',
    `## ${name}`,
    '',
    ...exports.flatMap(linesOf),
  ]);
  // The set grows while it is walked, as these types name others.
  const used = [];
  for (const symbol of unexported) used.push(linesOf({ name: symbol.name, symbol }).join('\n'));
  const title = '# The public API. `npm run api-report` writes this file.';
  return [title, ...sections, '', '## Used, but not exported', '', ...used.sort(), ''].join('\n');
}

function check(text) {
  const committed = existsSync(REPORT) ? readFileSync(REPORT, 'utf8').replaceAll('\r\n', '\n') : '';
  if (committed === text) return;
  const [before, after] = [committed, text].map((each) => each.split('\n'));
  const at = after.findIndex((line, index) => line !== before[index]);
  console.error(
    `docs/api-report.txt is out of date, from line ${at + 1}:\n- ${before[at] ?? ''}\n+ ${after[at] ?? ''}`,
  );
  console.error('If the change is meant, run `npm run api-report` and commit the file.');
  process.exitCode = 1;
}

if (process.argv.includes('--check')) check(report());
else writeFileSync(REPORT, report());
