// Whether a file of output calls `usePerlStrings`, and with what.
import type { Program } from '../analysis/program.js';
import { contains, isCall, literalText, type TreeNode } from '../syntax/syntax-tree.js';
import { words } from '../syntax/vocabulary.js';
import { answersInPerlsWay } from '../toolkit/widget-facts.js';
import type { Printer } from './printer.js';

/** The helpers that do the same whether or not text is Perl's. */
const KNOWS_NO_BYTES = words(`
  Scalar Hash num str qq truth divide mod sprintf range rand sqrt log hash toHash toList toScalar join cmp compare
  max min sum sum0 entry hashAt arrayAt slot exists take refill increment substr length bless refName exit fields
  dashed undashed asNumberIfFlag`);

function usesToolkit({ modules }: Program): boolean {
  return [...modules.values()].includes('toolkit');
}

/**
 * The call also gives the toolkit Perl/Tk's ways. It costs nothing where helpers are loaded anyway. A program that
 * needs none goes without it if it can, and so can be bundled for a page.
 */
export function needsPerlStrings({ program, helpers }: Printer): boolean {
  if (program.isFragment) return false;
  const names = [...helpers.keys()].filter((name) => name !== 'Scalar' && name !== 'Hash');
  if (!usesToolkit(program)) return names.some((name) => !KNOWS_NO_BYTES.has(name));
  return names.length > 0 || answersInPerlsWay(program.methodNames, program.strings);
}

function makesCharacters(found: TreeNode): boolean {
  if ('pragmas' in found && found.pragmas) {
    const { utf8, features, inputLayers, outputLayers } = found.pragmas;
    if (utf8 || features.has('unicode_strings') || inputLayers || outputLayers) return true;
  }
  if (isCall(found, 'pack', 'unpack')) return /[UW]/.test(literalText(found.args[0]) ?? 'U');
  if (found.type === 'call') return /^(chr$|utf8::|Encode::)/.test(found.name);
  const parts = found.type === 'string' ? [found.value] : found.type === 'template' ? found.parts : [];
  return parts.some(
    (part) => typeof part === 'string' && /:(utf8|encoding)|[^\0-\xff]|\\x\{\w{3}|\\N\{/.test(part),
  );
}

const decoders = new WeakMap<Program, boolean>();

/** Whether any of its text may be characters, and not bytes. */
export function mayDecode(program: Program): boolean {
  const { modules, foreignPackages, isOpenWorld, units } = program;
  if (!decoders.has(program))
    decoders.set(
      program,
      usesToolkit(program) ||
        modules.has('Encode') ||
        foreignPackages.size > 0 ||
        isOpenWorld ||
        units.some(({ script }) => contains(script.body, makesCharacters)),
    );
  return decoders.get(program)!;
}
