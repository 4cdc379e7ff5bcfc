// All that the converter learns of files and of the installed Perl, it asks here. While the same questions get the
// same answers, a script converts to the same code.
/* eslint-disable no-restricted-imports */
import * as fs from 'node:fs';
import * as inquiry from '../perl/bridge/inquiry.js';
import { messageOf } from '../values/error.js';
import * as textFile from '../values/text-file.js';

/** The name of a function below, its arguments, and what it gave. */
export type Answer = [name: string, args: unknown[], summary: string];

type Question = (...args: never[]) => unknown;

const questions = new Map<string, Question>();
let answers: Map<string, Answer> | undefined;

function summaryOf(result: unknown): string {
  if (result instanceof Uint8Array) return Buffer.from(result).toString('latin1');
  if (result instanceof fs.Stats) return result.isFile() ? `file ${result.size}` : `${result.isDirectory()}`;
  return `${JSON.stringify(result, (_, value) => (value instanceof Map ? [...value] : value))}`;
}

function noted<Asked extends Question>(name: string, question: Asked): Asked {
  questions.set(name, question);
  return ((...args: never[]) => {
    const note = (summary: string): unknown =>
      answers?.set(JSON.stringify([name, args]), [name, args, summary]);
    try {
      const result = question(...args);
      if (answers) note(summaryOf(result));
      return result;
    } catch (error) {
      note(messageOf(error));
      throw error;
    }
  }) as Asked;
}

/** A path that leads through a file, or is too long, names nothing. */
function statsOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path);
  } catch {
    return undefined;
  }
}

export const statSync = noted('statSync', statsOf);
export const readdirSync = noted('readdirSync', fs.readdirSync);
export const readFileSync = noted('readFileSync', fs.readFileSync);
export const realpathSync = noted('realpathSync', fs.realpathSync);
export const readFile = noted('readFile', textFile.readFile);
export const perlSearchPath = noted('perlSearchPath', inquiry.perlSearchPath);
export const describeModule = noted('describeModule', inquiry.describeModule);

export function withAnswers<Result>(work: () => Result): { result: Result; answers: Answer[] } {
  const given = (answers = new Map());
  try {
    return { result: work(), answers: [...given.values()] };
  } finally {
    answers = undefined;
  }
}

/** Asks again, in the same order, and stops at the first answer that differs. */
export function stillHold(earlier: readonly Answer[]): boolean {
  return earlier.every(([name, args, summary]) => {
    try {
      // JSON has turned a missing argument into null.
      return (
        summaryOf(questions.get(name)!(...(args.map((each) => each ?? undefined) as never[]))) === summary
      );
    } catch (error) {
      return messageOf(error) === summary;
    }
  });
}
