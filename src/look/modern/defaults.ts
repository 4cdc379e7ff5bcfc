// The defaults of options in a modern theme. The declared ones are classic's.
import { BLACK, LINE_CONTRAST, toColor } from '../../values/color.js';
import type { Restyling } from '../../values/configuration.js';
import type { Palette } from './palette.js';
import { blend, shade, standingOut } from './tone.js';

export function defaultsFor(palette: Palette): Restyling {
  const { window, field, button, menu, accent, text, samePaper, sameInk, hover, font } = palette;
  // A drawing has lines on the canvas and on shapes of any colour. In the dark, this grey shows on both.
  const pen = palette.isDark ? standingOut(toColor('#a2a2a8'), LINE_CONTRAST) : text;
  const common = {
    activebackground: hover,
    activeforeground: sameInk,
    background: window,
    disabledbackground: palette.dimmed,
    disabledforeground: palette.disabledText,
    fill: pen,
    font,
    foreground: text,
    highlightbackground: samePaper,
    highlightcolor: palette.focus,
    insertbackground: text,
    outline: pen,
    readonlybackground: palette.dimmed,
    selectbackground: palette.selection,
    selectcolor: accent,
    selectforeground: text,
    troughcolor: palette.trough,
  };
  const asField = { background: field, borderwidth: 2, highlightthickness: 2 };
  const line = { ...asField, insertwidth: 1, selectborderwidth: 0 };
  const list = { ...asField, borderwidth: 3 };
  const items = { ...list, padx: 5, pady: 3, selectborderwidth: 1 };
  const choice = { activebackground: samePaper, borderwidth: 1, highlightthickness: 2, padx: 3, pady: 2 };
  const cell = { background: samePaper, activebackground: samePaper };
  const footer = blend(window, BLACK, palette.isDark ? 0.18 : 0.04);
  const panel = { relief: 'flat', borderwidth: 0 };
  const styles = {
    Button: { background: button, highlightthickness: 2, padx: 11, pady: 4 },
    Checkbutton: choice,
    Radiobutton: choice,
    Menubutton: { highlightthickness: 2, padx: 8, pady: 4 },
    Label: { padx: 2, pady: 2 },
    Entry: line,
    Spinbox: { ...line, buttonbackground: samePaper },
    Text: { ...line, font: palette.textFont, padx: 5, pady: 4, spacing1: 1, spacing3: 1 },
    Listbox: { ...list, activestyle: 'dotbox', selectborderwidth: 3 },
    HList: { ...items, drawbranch: false },
    TList: items,
    TixGrid: { ...items, borderwidth: 2, pady: 2 },
    ItemStyle: { ...cell, padx: items.padx, pady: items.pady },
    PictureStyle: cell,
    Header: { headerbackground: samePaper },
    GridFormat: { bordercolor: palette.rule },
    Menu: {
      activebackground: shade(menu, 0.085, 0.11),
      background: menu,
      activeborderwidth: 1,
      borderwidth: 1,
    },
    Scale: { activebackground: accent, borderwidth: 1, sliderlength: 24, width: 24 },
    Dial: {
      activebackground: hover,
      dialborderwidth: 6,
      dialcolor: button,
      needlecolor: palette.focus,
      tickcolor: palette.outline,
    },
    Scrollbar: {
      ...panel,
      activebackground: samePaper,
      background: window,
      highlightthickness: 0,
      troughcolor: samePaper,
      width: 13,
    },
    ProgressBar: { foreground: accent, gap: 0, relief: 'flat' },
    NoteBook: {
      backpagecolor: samePaper,
      focuscolor: palette.focus,
      inactivebackground: samePaper,
      tabpadx: 12,
      tabpady: 8,
    },
    Panedwindow: { borderwidth: 0, sashpad: 0, sashwidth: 7, showhandle: false },
    Table: { scrollbars: 'se' },
    Labelframe: { padx: 4, pady: 4 },
    Canvas: { insertwidth: 1 },
    GridItem: { color: palette.border },
    TextItem: { fill: text, font: 'Helvetica -12' },

    chooser: { anchor: 'w', highlightthickness: 2 },
    dialogWindow: { padx: 8, pady: 8 },
    buttonColumn: { padx: 4, pady: 23 },
    iconSheet: { background: field, highlightthickness: 2 },
    dialogBody: { ...panel, padx: 10, pady: 10 },
    dialogButtons: { ...panel, background: footer, padx: 10, pady: 6 },
    dialogButton: { width: -9 },
    defaultButton: { width: -9, default: 'active' },
    defaultRing: { ...panel, background: footer },
    dialogText: { font: 'Helvetica -14', wraplength: 360 },
    dialogDetail: { font, wraplength: 360 },
    comboArrow: { ...panel, background: field, highlightthickness: 0 },
    dropWindow: { borderwidth: 1, background: field },
    dropList: { activestyle: 'none', relief: 'flat', highlightthickness: 0 },
    comboField: { disabledbackground: samePaper, readonlybackground: samePaper },
    balloon: { background: palette.border.on(menu), borderwidth: 1 },
    balloonText: { background: menu, font, padx: 9, pady: 5 },
    places: { ...panel, background: window, pady: 6 },
    groupPad: { padx: 4, pady: 4 },
    adjusterLine: { relief: 'flat', background: palette.rule.on(window) },
    adjusterHandle: { relief: 'groove', borderwidth: 3, background: palette.outline.on(window) },
    dragLine: { background: accent },
  };
  const colors = new Map([window, field, button, menu, text].map((tone) => [tone.name, tone]));
  return { common, styles, colors };
}
