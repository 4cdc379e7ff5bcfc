// The variables that belong to Perl and its modules.
import type { Variable } from '../analysis/model.js';
import type { Node } from '../syntax/tree.js';
import { call } from './code.js';
import { type Printer, refuse } from './printer.js';

const HELPERS = new Map(
  Object.entries({
    '$@': 'special.evalError',
    '$!': 'special.osError',
    '$?': 'special.childStatus',
    '$/': 'special.inputSeparator',
    '$\\': 'special.outputSeparator',
    '$,': 'special.fieldSeparator',
    '$"': 'special.listSeparator',
    '$.': 'special.lineNumber',
    '$|': 'special.autoflush',
    '$^W': 'special.warnings',
    $0: 'special.programName',
    '$^O': 'special.osName',
    '$^T': 'special.startTime',
    '@ARGV': 'ARGV',
    '%ENV': 'ENV',
    '%SIG': 'SIG',
  }),
);

const FIXED = new Map(
  Object.entries({
    $$: 'process.pid',
    '$<': '(process.getuid?.() ?? 0)',
    '$>': '(process.geteuid?.() ?? 0)',
    '$;': "'\\x1c'",
    '$]': '5.036',
    '$^V': "'v5.36.0'",
    '$Tk::VERSION': "'804.036'",
    '$Tk::version': "'8.4'",
    '$Tk::patchLevel': "'8.4'",
    '$Tk::platform': "'unix'",
  }),
);

export function specialVariable(p: Printer, e: Node<'variable'>): string {
  const name = e.sigil + e.name.replace(/^(main|FindBin)?::/, '');
  const helper = HELPERS.get(name);
  if (helper) return p.use(helper);
  if (name === '$Tk::event') return call(p.use('currentEvent'));
  if (name === '$Tk::widget') return `${p.use('currentEvent')}().W()`;
  if (/^\$(Real)?Bin$/.test(name)) return call(p.use('dirname'), p.use('special.programName'));
  if (/^\$(Real)?Script$/.test(name)) return call(p.use('basename'), p.use('special.programName'));
  if (name === '@_') return '[]';
  if (/^\$[1-9&]/.test(name)) refuse(e, `${name} comes from a match in another sub`);
  return FIXED.get(name) ?? refuse(e, `the variable ${name}`);
}

/** `$1`, `$&` and the like. */
export function matchPart(p: Printer, e: Node<'variable'>, capture: Variable): string {
  const { outputName, outerMatch } = capture;
  const match = outerMatch ? `(${outputName} ?? ${outerMatch.outputName})` : outputName;
  const dot = capture.role === 'capture' ? '?.' : '.';
  const group = (number: string): string => `${match}${dot === '.' ? '' : dot}[${number}]`;
  switch (e.sigil + e.name) {
    case '$&':
      return group('0');
    case '$`':
      return `${match}${dot}input.slice(0, ${match}.index)`;
    case "$'":
      return `${match}${dot}input.slice(${match}.index + ${match}[0].length)`;
    case '$+':
      return `${match}${dot}findLast((group) => group !== undefined)`;
    case '%+':
      return `${p.untyped(match)}.groups`;
    case '@-':
    case '@+':
      return call(p.use(e.name === '-' ? 'matchStarts' : 'matchEnds'), match);
    default:
      return e.sigil === '$' ? group(e.name) : refuse(e, `the variable ${e.sigil}${e.name}`);
  }
}
