// Which look an application has, and changing it while it runs.
import { environment } from '../../host/process.js';
import { type ThemeName, toThemeName } from '../../look/theme-names.js';
import { type CustomTheme, lookFor, type Theme, toTheme } from '../../look/theme.js';
import type { Color } from '../../values/color.js';
import { extension, option } from '../../values/option-table.js';
import { color, optional, type OptionType } from '../../values/option-types.js';
import { isEmpty } from '../../values/scalar.js';
import type { App } from '../application/app.js';
import { afterLayout } from '../tree/layout.js';

const theme: OptionType<ThemeName | CustomTheme, Theme | undefined, App> = {
  parse: (value, app) => (isEmpty(value) ? undefined : toTheme(value, (font) => app.fonts.find(font))),
  read: (parsed = usualTheme()) => (Object.keys(parsed).length > 1 ? { ...parsed } : parsed.base),
};

export const themeOptions = {
  /**
   * The look of all its widgets: `classic`, `light`, `dark`, `system`, or a {@link CustomTheme}. It can change
   * at any time. The default is what `PERLTK_THEME` names, or else `classic`.
   */
  theme: extension(option(theme, undefined)),
  /** The colour of ticks, sliders, selections and focus rings, in every theme but `classic`. If empty, it is the theme's. */
  accent: extension(option(optional(color), undefined)),
};

function usualTheme(): Theme {
  return { base: toThemeName(environment('PERLTK_THEME') || 'classic', 'PERLTK_THEME') };
}

/** Gives the application the look that its main window asks for, if it has another. */
export function followTheme(app: App): void {
  const { root, screen, look: before } = app;
  const { theme: wanted = usualTheme(), accent } = root.values as { theme?: Theme; accent?: Color };
  const look = lookFor(wanted, accent, () => screen.display.prefersDark?.() ?? false);
  if (look === before) return;
  app.look = look;
  app.parsedDefaults.clear();
  for (const { content } of [...app.images.values()]) content?.restyle?.(before.defaults);
  // A composite that has lost a part may fail, and the others must change all the same.
  for (const watcher of [...app.lookWatchers]) app.guard(root, () => watcher(before.defaults));
  for (const peer of [...app.peers.values()])
    if (!peer.isDying) app.guard(peer, () => peer.restyle(before.defaults));
  afterLayout(() => app.bindings.dispatch(root, { type: 'Virtual', name: 'ThemeChanged' }));
}
