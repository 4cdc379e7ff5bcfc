// Moves text between files and a document, so that what was not edited is saved byte for byte.
import { replaceFile } from '../../host/replace-file.js';
import { TkError } from '../../values/error.js';
import { capitalized } from '../../values/scalar.js';
import { fileProblem, readFile } from '../../values/text-file.js';
import { LONGEST_TEXT } from './model/document.js';
import { type FileFormat, formatFile, type LineEnd, parseFile, type Stretch } from './model/file-format.js';
import type { TextPeer } from './text-peer.js';
import { isNamed, type Tag } from './text-tags.js';

/** A newline that is not the file's usual one carries a hidden tag, which follows it through edits and undoing. */
const LINE_END_TAGS = new Map(
  (['\n', '\r\n', '\r'] as const).map((end): [LineEnd, Tag[]] => [
    end,
    [{ name: end, look: {}, priority: 0 }],
  ]),
);
/** So does a character that a UTF-8 file has as one Windows-1252 byte. */
const STRAY_TAG: Tag = { name: 'stray', look: {}, priority: 0 };
const STRAY_TAGS = [STRAY_TAG];
const NO_TAGS: readonly Tag[] = [];

/** Turns a file's bytes into UTF-8 and back, where the program names an encoding and none is to be guessed. */
export interface Recoding {
  read(bytes: Uint8Array): Uint8Array;
  write(bytes: Uint8Array): Uint8Array;
}

export const recodings = new WeakMap<object, Recoding>();

export function readDocument(peer: TextPeer, path: string): ReturnType<typeof parseFile> {
  let bytes;
  try {
    bytes = readFile(path);
  } catch (error) {
    const { cause } = error as TkError;
    throw new TkError(`Cannot open ${path}:${capitalized(fileProblem(cause))}`, { cause });
  }
  if (bytes.length >= LONGEST_TEXT)
    throw new TkError(`Cannot open ${path}:It has more than ${LONGEST_TEXT} bytes`);
  return parseFile(recodings.get(peer)?.read(bytes) ?? bytes);
}

/** Adds to the end of the text. */
export function appendStretches(peer: TextPeer, stretches: readonly Stretch[]): void {
  for (const { text, lineEnd, isStray } of stretches) {
    const tags = lineEnd ? LINE_END_TAGS.get(lineEnd)! : isStray ? STRAY_TAGS : NO_TAGS;
    peer.insertText(peer.document.length - 1, text, tags);
  }
}

export function writeDocument(peer: TextPeer, path: string, format: FileFormat): void {
  const { document } = peer;
  const recoding = recodings.get(peer);
  const stretches = document
    .textRanges(0, document.length - 1)
    .flatMap((range) => document.runs(...range))
    .map(({ text, tags }) => ({
      text,
      lineEnd: tags.find((tag) => !isNamed(tag) && tag !== STRAY_TAG)?.name as LineEnd | undefined,
      isStray: tags.includes(STRAY_TAG),
    }));
  const bytes = formatFile(recoding ? { ...format, encoding: 'utf-8' } : format, stretches);
  try {
    replaceFile(path, recoding?.write(bytes) ?? bytes);
  } catch (cause) {
    throw new TkError(`Cannot save ${path}: ${fileProblem(cause)}`, { cause });
  }
}
