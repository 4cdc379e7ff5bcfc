import type { ConfigSpec } from '../core/composite.js';

/** The defaults in which a menubutton that shows a choice differs from a plain one. */
export const CHOOSER_LOOK: Record<string, ConfigSpec> = {
  indicatoron: ['SELF', 'indicatorOn', 'IndicatorOn', true],
  relief: ['SELF', 'relief', 'Relief', 'raised'],
  takefocus: ['SELF', 'takeFocus', 'TakeFocus', true],
  highlightthickness: ['SELF', 'highlightThickness', 'HighlightThickness', 1],
};
