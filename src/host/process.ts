import { basename, extname } from 'node:path';

export const isWindows: boolean = process.platform === 'win32';

export function environment(name: string): string | undefined {
  return process.env[name] || undefined;
}

/**
 * The running script's name, without its folder and extension, or else `app`. A forked process counts
 * as having none, since its script belongs to a test runner or a process manager.
 */
export function programName(): string {
  const script = process.send ? '' : (process.argv[1] ?? '');
  return basename(script, extname(script)) || 'app';
}

export function printError(text: string): void {
  console.error(text);
}

export function setFailureStatus(): void {
  process.exitCode = 1;
}
