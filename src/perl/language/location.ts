// Where in the program something happens.
import { type Frame, userFrames } from '../../values/user-frames.js';

export const location = {
  /** What a message says of the handle that was read last, such as `, <STDIN> line 3`. */
  lastRead: (): string => '',
};

/** Ends a message as Perl does: unless it ends with a newline, with the place in the program. */
export function located(message: string, frame?: Frame): string {
  if (message.endsWith('\n')) return message;
  const { file = 'the program', line = 0 } = frame ?? userFrames()[0] ?? {};
  return `${message} at ${file} line ${line}${location.lastRead()}.\n`;
}
