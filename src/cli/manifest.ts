// The library's own package.json.
import { readFileSync } from 'node:fs';

export const PACKAGE_ROOT = new URL('../../', import.meta.url);

interface Manifest {
  readonly version: string;
  readonly browser: Record<string, string>;
  readonly devDependencies: Record<string, string>;
}

export function manifest(): Manifest {
  return JSON.parse(readFileSync(new URL('package.json', PACKAGE_ROOT), 'utf8'));
}
