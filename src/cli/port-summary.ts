// What `perltk port` tells the owner at the end.
import type { Finding, Ported } from '../port/index.js';

/** The first that fits a TODO's reason is its cause. */
const CAUSES: [reason: RegExp, cause: string, advice: string][] = [
  [
    /^the module .* (is not available|does not load)/,
    'Missing modules',
    'Install each, or name its folder with -I, and port again.',
  ],
  [
    /fork/,
    'Processes',
    'Start the child with system or a piped open, or move its work into a script of its own.',
  ],
  [/DESTROY/, 'Destructors', 'Call the clean-up by name where the object is dropped.'],
  [/pattern|m\?/, 'Patterns', 'Rewrite the pattern without the feature that is named.'],
  [
    /syntax|expected|unexpected|unterminated|cannot be read/i,
    'Unreadable Perl',
    'Check the file with perl -c, or simplify the statement.',
  ],
  [/changes Perl itself/, 'Modules that change the language', 'Write the code without the module.'],
  [/./, 'Other constructs', 'Rewrite the statement in the Perl, or at its TODO(port) in the TypeScript.'],
];

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

function placed({ file, line, reason }: Finding): string {
  return `${file}:${line}: ${reason}`;
}

function section(heading: string, lines: string[]): string[] {
  return lines.length ? ['', heading, ...lines] : [];
}

export function summary({ files, findings }: Ported): string {
  const ofType = (wanted: Finding['type']): Finding[] => findings.filter(({ type }) => type === wanted);
  const todos = ofType('todo');
  const lineCount = files.reduce((sum, file) => sum + file.lineCount, 0);
  const leftOut = todos.reduce((sum, todo) => sum + todo.lineCount, 0);
  const share = Math.max(0, Math.floor(1000 * (1 - leftOut / Math.max(1, lineCount))) / 10);
  const size = `${counted(lineCount, 'line')} in ${counted(files.length, 'file')}`;
  const causeOf = ({ reason }: Finding): unknown => CAUSES.find(([pattern]) => pattern.test(reason));
  return [
    todos.length
      ? `Converted ${share}% of ${size}. ${counted(todos.length, 'place')} to finish.`
      : `Converted all of ${size}.`,
    ...CAUSES.flatMap((cause) =>
      section(`${cause[1]}. ${cause[2]}`, todos.filter((todo) => causeOf(todo) === cause).map(placed)),
    ),
    ...section(
      'These modules stay in Perl, which must be installed where the program runs:',
      [...new Set(ofType('perl').map(({ reason }) => `  ${reason}`))].sort(),
    ),
    ...section(
      'Notes:',
      ofType('note').map((note) => `  ${placed(note)}`),
    ),
  ].join('\n');
}
