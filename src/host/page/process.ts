export const isWindows: boolean = false;

export function environment(): undefined {
  return undefined;
}

export function programName(): string {
  return 'app';
}

export function printError(text: string): void {
  console.error(text);
}

export function setFailureStatus(): void {
  // A page has no exit status.
}
