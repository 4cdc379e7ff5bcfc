// Finds the typeface for a family: among the user's own fonts, the bundled ones, then the system's.
import type { Typeface as SkiaTypeface } from 'canvaskit-wasm';
import { readBytes } from '../host/files.js';
import { readBundledFont } from '../host/packages.js';
import { inspectFile, systemFontFiles } from '../host/system-fonts.js';
import { TkError } from '../values/error.js';
import { FAMILY_NAMES, fileOf, FIXED_WIDTH_FAMILY, spareFile, STYLES } from './bundled-fonts.js';
import { Skia } from './canvaskit.js';
import { coveredRanges, type FontIdentity, identifyFont } from './font-file.js';
import { Typeface } from './typeface.js';

/** What to look for, and whether the system's fonts may be used. */
export interface FontRequest extends FontIdentity {
  readonly maySearchSystem: boolean;
}

class FontFile {
  #loaded?: SkiaTypeface | null;
  readonly #styles: Typeface[] = [];

  /** @param mayHave Spares loading the file where it is known to lack a glyph. */
  constructor(
    readonly identity: FontIdentity,
    private readonly read: () => Uint8Array,
    readonly mayHave: (codePoint: number) => boolean = () => true,
  ) {}

  /** Loads the file at first use. Gives nothing if Skia cannot use it. */
  typeface(wanted: FontIdentity): Typeface | undefined {
    if (this.#loaded === undefined) {
      this.#loaded = Skia.Typeface.MakeTypefaceFromData(new Uint8Array(this.read()).buffer);
    }
    if (!this.#loaded) return undefined;
    const isBold = wanted.isBold && !this.identity.isBold;
    const isItalic = wanted.isItalic && !this.identity.isItalic;
    const style = Number(isBold) + 2 * Number(isItalic);
    return (this.#styles[style] ??= new Typeface(
      this.identity.family,
      this.#loaded,
      { isBold, isItalic },
      this.read,
    ));
  }
}

const BUNDLED = FAMILY_NAMES.map((names) => {
  const [family] = names;
  return {
    names,
    files: STYLES.map(
      (style) => new FontFile({ family, ...style }, () => readBundledFont(fileOf(family, style))),
    ),
  };
});

const SPARES = [false, true].map(
  (isBold) =>
    new FontFile({ family: 'DejaVu Sans', isBold, isItalic: false }, () =>
      readBundledFont(spareFile(isBold)),
    ),
);

const usersFiles: FontFile[] = [];
let systemFiles: FontFile[] | undefined;

/** A system font can be broken or vanish; then it counts as having nothing. */
function attempt<Result>(action: () => Result, fallback: Result): Result {
  try {
    return action();
  } catch {
    return fallback;
  }
}

function systemFile(path: string): FontFile {
  let ranges: number[] | undefined;
  const mayHave = (codePoint: number): boolean => {
    const known = (ranges ??= attempt(() => inspectFile(path, coveredRanges), []));
    return known.some((first, at) => at % 2 === 0 && first <= codePoint && codePoint <= known[at + 1]);
  };
  return new FontFile(
    inspectFile(path, identifyFont),
    () => attempt(() => readBytes(path), new Uint8Array(1)),
    mayHave,
  );
}

function installedFiles(maySearch: boolean): FontFile[] {
  if (!maySearch) return [];
  return (systemFiles ??= systemFontFiles().flatMap((path) => attempt(() => [systemFile(path)], [])));
}

function sameFamily(a: string, b: string): boolean {
  const plain = (name: string): string => name.toLowerCase().replaceAll(' ', '');
  return plain(a) === plain(b);
}

/** The closest style first. Bold can be imitated, but not undone. */
function byStyle(files: readonly FontFile[], wanted: FontIdentity): FontFile[] {
  const gap = (has: boolean, wants: boolean): number => (has === wants ? 0 : has ? 3 : 1);
  const distance = ({ identity }: FontFile): number =>
    gap(identity.isBold, wanted.isBold) + gap(identity.isItalic, wanted.isItalic);
  return files.toSorted((a, b) => distance(a) - distance(b));
}

export function findTypeface(request: FontRequest): Typeface {
  const named = (files: FontFile[]): FontFile[] =>
    files.filter((file) => sameFamily(file.identity.family, request.family));
  const best = (files: FontFile[] = []): Typeface | undefined =>
    byStyle(files, request)[0]?.typeface(request);
  const bundled = BUNDLED.find(({ names }) => names.some((name) => sameFamily(name, request.family)));
  const found =
    best(named(usersFiles)) ??
    best(bundled?.files) ??
    best(named(installedFiles(request.maySearchSystem && request.family !== ''))) ??
    best(BUNDLED[FIXED_WIDTH_FAMILY.test(request.family) ? 2 : 0].files);
  if (!found) throw new TkError('the bundled fonts are damaged; install perltk-ts again');
  return found;
}

export function findTypefaceWith(codePoint: number, request: FontRequest): Typeface | undefined {
  const search = (files: FontFile[]): Typeface | undefined =>
    byStyle(files, request)
      .find((file) => file.mayHave(codePoint) && file.typeface(request)?.glyphId(codePoint))
      ?.typeface(request);
  const installed = (): FontFile[] => installedFiles(request.maySearchSystem);
  // The spare font has plain outlines for many emoji, so one with colours goes first.
  const isEmoji = /\p{Emoji_Presentation}/u.test(String.fromCodePoint(codePoint));
  const colored = isEmoji ? installed().filter((file) => /emoji/i.test(file.identity.family)) : [];
  const isSans = (file: FontFile): boolean => /sans/i.test(file.identity.family);
  return (
    search(usersFiles) ??
    search(colored) ??
    search(SPARES) ??
    search(installed().filter(isSans)) ??
    search(installed())
  );
}

export function familyNames(maySearchSystem: boolean): string[] {
  const others = [...usersFiles, ...installedFiles(maySearchSystem)].map((file) => file.identity.family);
  return [...new Set([...BUNDLED.flatMap(({ names }) => names.slice(0, 2)), ...others])].sort();
}

/** Returns the name of its family. */
export function addFontFile(bytes: Uint8Array): string {
  const identity = attempt(() => identifyFont((at, length) => bytes.subarray(at, at + length)), undefined);
  const file = identity?.family ? new FontFile(identity, () => bytes) : undefined;
  if (!file?.typeface(file.identity))
    throw new TkError("couldn't recognize font data: expected TrueType or OpenType");
  usersFiles.unshift(file);
  return file.identity.family;
}
