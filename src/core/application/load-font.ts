import { addFontFile } from '../../paint/font-library.js';
import { TkError } from '../../values/error.js';
import { RESIZE } from '../../values/option-table.js';
import { Screen } from './screen.js';

/**
 * Makes a TrueType or OpenType font available under its family's name, which is returned. Load each style
 * that you have; a missing bold or italic is imitated. It also supplies glyphs that other fonts lack.
 *
 * @example
 * ```ts
 * const family = Tk.loadFont(readFileSync('Inter-Regular.ttf'));
 * mw.Label({ text: 'Hello', font: [family, 14] }).pack();
 * ```
 * @category Fonts
 */
export function loadFont(bytes: Uint8Array | ArrayBuffer): string {
  if (typeof bytes?.byteLength !== 'number')
    throw new TkError("loadFont takes a font file's bytes, not its name");
  const family = addFontFile(new Uint8Array(bytes));
  for (const app of Screen.allApps()) {
    app.fonts.version++;
    for (const peer of app.peers.values()) if (peer.values.font) peer.optionsChanged(['font'], RESIZE);
  }
  return family;
}
