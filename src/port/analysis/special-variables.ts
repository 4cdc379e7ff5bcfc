// The variables that belong to Perl and to Perl/Tk.
import {
  ANY,
  HINT_DUAL,
  HINT_WIDGET,
  INTEGER,
  type Kind,
  NATURAL,
  NUMBER,
  WORD,
} from '../../perl/value-kinds.js';
import type { Node } from '../syntax/syntax-tree.js';

export interface SpecialVariable {
  /** Something of `perltk-ts/perl`. */
  helper?: string;
  /** Or else its code. */
  code?: string;
  kind?: Kind;
  /** Its names under `use English`. */
  english?: string;
}

export const SPECIAL_VARIABLES: Record<string, SpecialVariable> = {
  '$@': { helper: 'special.evalError', english: 'EVAL_ERROR' },
  '$!': { helper: 'special.osError', kind: ANY | HINT_DUAL, english: 'OS_ERROR ERRNO' },
  '$^E': { helper: 'special.osError', kind: ANY | HINT_DUAL, english: 'EXTENDED_OS_ERROR' },
  '$?': { helper: 'special.childStatus', kind: INTEGER, english: 'CHILD_ERROR' },
  '$^CHILD_ERROR_NATIVE': { helper: 'special.childStatus', kind: INTEGER },
  '$/': { helper: 'special.inputSeparator', english: 'INPUT_RECORD_SEPARATOR RS' },
  '$\\': { helper: 'special.outputSeparator', english: 'OUTPUT_RECORD_SEPARATOR ORS' },
  '$,': { helper: 'special.fieldSeparator', english: 'OUTPUT_FIELD_SEPARATOR OFS' },
  '$"': { helper: 'special.listSeparator', english: 'LIST_SEPARATOR' },
  '$;': { helper: 'special.subscriptSeparator', english: 'SUBSCRIPT_SEPARATOR SUBSEP' },
  '$.': { helper: 'special.lineNumber', english: 'INPUT_LINE_NUMBER NR' },
  '$|': { helper: 'special.autoflush', english: 'OUTPUT_AUTOFLUSH' },
  '$^I': { helper: 'special.inPlaceEdit', english: 'INPLACE_EDIT' },
  '$^A': { helper: 'special.accumulator', english: 'ACCUMULATOR' },
  '$~': { helper: 'special.formatName', english: 'FORMAT_NAME' },
  '$^': { helper: 'special.formatTopName', english: 'FORMAT_TOP_NAME' },
  '$=': { helper: 'special.linesPerPage', english: 'FORMAT_LINES_PER_PAGE' },
  '$-': { helper: 'special.linesLeft', english: 'FORMAT_LINES_LEFT' },
  '$%': { helper: 'special.pageNumber', english: 'FORMAT_PAGE_NUMBER' },
  '$:': { helper: 'special.breakCharacters', english: 'FORMAT_LINE_BREAK_CHARACTERS' },
  '$^L': { helper: 'special.formFeed', english: 'FORMAT_FORMFEED' },
  '$^S': { helper: 'special.isInEval', english: 'EXCEPTIONS_BEING_CAUGHT' },
  '$^W': { helper: 'special.warnings', english: 'WARNING' },
  $0: { helper: 'special.programName', english: 'PROGRAM_NAME' },
  '$^O': { helper: 'special.osName', kind: WORD, english: 'OSNAME' },
  '$^T': { helper: 'special.startTime', kind: NATURAL, english: 'BASETIME' },
  $ARGV: { helper: 'special.argumentFile' },
  '@ARGV': { helper: 'ARGV' },
  '%ENV': { helper: 'ENV' },
  '%SIG': { helper: 'SIG' },
  '%!': { helper: 'ERRNO' },
  '@INC': { helper: 'searchPath' },
  '%INC': { helper: 'loadedFiles' },
  $$: { code: 'process.pid', kind: NATURAL, english: 'PID PROCESS_ID' },
  '$<': { code: '(process.getuid?.() ?? 0)', kind: NATURAL, english: 'UID REAL_USER_ID' },
  '$>': { code: '(process.geteuid?.() ?? 0)', kind: NATURAL, english: 'EUID EFFECTIVE_USER_ID' },
  '$(': { code: '(process.getgid?.() ?? 0)', kind: NATURAL, english: 'GID REAL_GROUP_ID' },
  '$)': { code: '(process.getegid?.() ?? 0)', kind: NATURAL, english: 'EGID EFFECTIVE_GROUP_ID' },
  '$]': { code: "'5.036000'", kind: WORD, english: 'OLD_PERL_VERSION' },
  '$^V': { helper: 'special.version', kind: ANY | HINT_DUAL, english: 'PERL_VERSION' },
  '$^X': { helper: 'special.perl', english: 'EXECUTABLE_NAME' },
  '$[': { code: '0', kind: NATURAL },
  '$^C': { code: '0', kind: NUMBER, english: 'COMPILING' },
  '$^P': { code: '0', kind: NUMBER, english: 'PERLDB' },
  '$^TAINT': { code: '0', kind: NUMBER },
  '$Tk::event': { helper: 'toolkit.event' },
  '$Tk::widget': { helper: 'toolkit.widget', kind: ANY | HINT_WIDGET },
  '$Tk::platform': { helper: 'toolkit.platform', kind: WORD },
  $_: { english: 'ARG' },
  '$&': { english: 'MATCH' },
  '$`': { english: 'PREMATCH' },
  "$'": { english: 'POSTMATCH' },
  '$+': { english: 'LAST_PAREN_MATCH LAST_MATCH_END' },
  '@-': { english: 'LAST_MATCH_START' },
};

export const ENGLISH = new Map(
  Object.entries(SPECIAL_VARIABLES).flatMap(
    ([name, { english }]) => english?.split(' ').map((long) => [long, name.slice(1)] as const) ?? [],
  ),
);

/** With its sigil, and without `main::`. */
export function specialName({ sigil, name }: Pick<Node<'variable'>, 'sigil' | 'name'>): string {
  return sigil + name.replace(/^(main)?::(?=.)/, '');
}

export function isPerlsOwn(variable: Node<'variable'>): boolean {
  const name = specialName(variable);
  // These have no meaning, and come of slips such as `die @$` that Perl lets pass.
  if (/^@[[!$]$/.test(name)) return false;
  return name !== '$_' && (name === '@_' || name in SPECIAL_VARIABLES || !/^.(\p{L}|_|::)/u.test(name));
}

/** The variables that a match sets. */
export function isOfMatch(variable: Node<'variable'>): boolean {
  return /^\$[1-9]|^(\$([&`'+]|\^N|\^(PRE|POST)?MATCH)|[@%][-+])$/.test(specialName(variable));
}
