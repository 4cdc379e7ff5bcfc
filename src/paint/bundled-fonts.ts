// The font files that come with the library. The build copies them from their packages to `dist/fonts`.

export interface Style {
  readonly isBold: boolean;
  readonly isItalic: boolean;
}

export const STYLES: Style[] = [false, true].flatMap((isBold) =>
  [false, true].map((isItalic) => ({ isBold, isItalic })),
);

/** Each has the metrics of the other families that it stands for. The first is the default. */
export const FAMILY_NAMES = [
  ['Arimo', 'Helvetica', 'Arial', 'sans', 'sans-serif'],
  ['Tinos', 'Times', 'Times New Roman', 'serif'],
  ['Cousine', 'Courier', 'Courier New', 'fixed', 'monospace', 'mono'],
];

/** Families of fixed width. Where one is not installed, the bundled one of that kind stands in. */
export const FIXED_WIDTH_FAMILY =
  /mono(?!type)|consol|courier|typewriter|terminal|fixed|menlo|monaco|^\d+x\d+/i;

export function fileOf(family: string, { isBold, isItalic }: Style): string {
  const cut = `${isBold ? '700Bold' : '400Regular'}${isItalic ? '_Italic' : ''}`;
  return `${family}_${cut}.ttf`;
}

/** For glyphs that those families lack. */
export function spareFile(isBold: boolean): string {
  return `DejaVuSans${isBold ? '-Bold' : ''}.ttf`;
}

export const BUNDLED_FONT_FILES = [
  ...FAMILY_NAMES.flatMap(([family]) => STYLES.map((style) => fileOf(family, style))),
  ...[false, true].map(spareFile),
];
