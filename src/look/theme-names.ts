import { toKeyword } from '../values/keyword.js';

/**
 * `classic` is Perl/Tk's own look. `system` is `light` or `dark`, as the desktop or the browser is.
 *
 * @category Themes
 */
export type ThemeName = 'classic' | 'light' | 'dark' | 'system';

export function toThemeName(value: unknown, noun = 'theme'): ThemeName {
  return toKeyword(value, ['classic', 'light', 'dark', 'system'], noun);
}
