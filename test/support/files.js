import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives each test of a file an empty folder. `write` returns the path of the file that it makes. */
export function useFolder() {
  const folder = {
    write(name, content) {
      writeFileSync(join(folder.path, name), content);
      return join(folder.path, name);
    },
  };
  beforeEach(() => void (folder.path = mkdtempSync(join(tmpdir(), 'perltk-'))));
  afterEach(() => rmSync(folder.path, { recursive: true, force: true }));
  return folder;
}

/** One text, in the ways that people save it. */
export function savedForms(text) {
  const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
  return {
    'UTF-8': Buffer.from(text),
    'UTF-8 with a mark': Buffer.from(`\ufeff${text}`),
    'UTF-16LE': utf16,
    'UTF-16BE': Buffer.from(utf16).swap16(),
    'Latin-1': Buffer.from(text, 'latin1'),
    CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
  };
}
