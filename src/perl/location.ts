const LIBRARY = new URL('..', import.meta.url).href;

/** Ends a message as Perl does: unless it ends with a newline, with the place in the program. */
export function located(message: string): string {
  if (message.endsWith('\n')) return message;
  const frames = [...(new Error().stack ?? '').matchAll(/(file:\/\/.*):(\d+):\d+/g)];
  const [, file, line] = frames.find((frame) => !frame[1].startsWith(LIBRARY)) ?? [];
  return `${message} at ${file?.replace(/.*\//, '') ?? 'the program'} line ${line ?? 0}.\n`;
}
