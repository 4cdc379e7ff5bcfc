// Converts a Perl script for `perltk run`, unless nothing that went into the last conversion has changed.
import { recall, remember } from '../host/cache.js';
import { type Answer, stillHold, withAnswers } from '../port/outside.js';

export interface Conversion {
  /** The script comes first. `lines` has the line of the Perl for each line of the code. */
  readonly files: { path: string; source: string; code: string; lines: number[] }[];
  readonly todos: string[];
}

export async function conversionOf(file: string, isExact: boolean): Promise<Conversion> {
  const key = JSON.stringify(['perl', process.cwd(), file, isExact, process.env.PERL5LIB]);
  const last = recall(key) as { result: Conversion; answers: Answer[] } | undefined;
  if (last && stillHold(last.answers)) return last.result;
  const { perlLines, port } = await import('../port/index.js');
  const made = withAnswers(() => {
    const { files, todos } = port(file, { isExact, marksLines: true });
    return { files: files.map((each) => ({ ...each, lines: perlLines(each.code) })), todos };
  });
  remember(key, made);
  return made.result;
}
