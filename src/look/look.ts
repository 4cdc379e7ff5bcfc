// The seam between widgets and their appearance. Widgets ask a look for defaults, measures and drawing.
import type { Face } from '../paint/face.js';
import type { Painter } from '../paint/painter.js';
import type { Color } from '../values/color.js';
import type { Restyling } from '../values/configuration.js';
import type { Relief } from '../values/option-types.js';
import type { Point, Rect, Size } from '../values/rect.js';
import type {
  Anchor,
  ButtonState,
  Edges,
  Indicator,
  IndicatorShape,
  Knob,
  MenuArrow,
  MenuRow,
  Progress,
  ScrollbarParts,
  Slider,
  SpinButton,
  Tab,
} from './parts.js';

/** Ways of behaving that a look can bring with it. */
export type Habit =
  'editingKeys' | 'actOnRelease' | 'turnWithWheel' | 'steadyCanvas' | 'longMenus' | 'fileBrowser';

export interface MenuMeasures {
  /** Added to the height of each entry in a column. */
  readonly rowPadding: number;
  /** Above the first entry and below the last. */
  readonly endPadding: number;
  /** Left and right of the entries of a column. */
  readonly sidePadding: number;
  /** On each side of an entry in a menubar. */
  readonly barPadding: Point;
  /** Whether accelerators line up at their right ends. */
  readonly alignsRight: boolean;
  separatorHeight(face: Face): number;
  /** @param isAskedFor Whether the program set `tearoff`. */
  tearoffHeight(face: Face, isAskedFor: boolean): number;
  /** Beside a label of that height. */
  indicator(shape: IndicatorShape, height: number, isPicture: boolean): IndicatorRoom;
}

export interface IndicatorRoom {
  readonly size: number;
  /** The width of the indicator and the gap beside it. */
  readonly room: number;
}

export interface Measures {
  readonly menu: MenuMeasures;
  /** How far a button's caption can move each way. */
  readonly buttonPlay: number;
  /** Around the picture of a button that has no text. */
  readonly picturePadding: number;
  /** Added around the text of a check or radio button that has no indicator. */
  readonly togglePadding: Point;
  /** Left and right of the text of a labelframe. */
  readonly captionPadding: number;
  /** Whether the picture and the text of a display item lie within its padding. Perl/Tk puts that after them. */
  readonly centresItems: boolean;
  /** The room around a button that may be the default one. */
  readonly defaultRing: number;
  /** Between an entry's border and its text. */
  readonly fieldPadding: Point;
  /** Left and right of a listbox's texts. */
  readonly listIndent: number;
  /** The most of a text tag's border that is drawn. */
  readonly thickestBevel: number;
  readonly progressThickness: number;
  /** Added to the length of a scrollbar's slider. */
  readonly scrollbarGrip: number;
  /** The room for the arrow within the field of a BrowseEntry. With 0 it is a button beside the field. */
  readonly comboArrow: number;
  /** Whether the buttons of a dialog share its width, or else keep to the right. */
  readonly spreadsButtons: boolean;
  /** Where `Scrolled` puts its scrollbars. */
  readonly scrollbarSides: string;
  scrollbarArrow(breadth: number): number;
  spinButtonWidth(face: Face): number;
  /** @param pictureHeight Given if the button shows a picture. */
  indicator(shape: IndicatorShape, face: Face, pictureHeight?: number): IndicatorRoom;
  /** The room at the right of a menubutton for its indicator. */
  dropIndicator(pixelsPerMillimetre: number): Size;
}

/** A picture that a look draws in place of a built-in bitmap or pixmap. */
export interface Icon extends Size {
  draw(painter: Painter, x: number, y: number, ink: Color): void;
}

export interface Look {
  readonly isDark: boolean;
  /** Whether a colour may be drawn lighter or darker, by what lies under it. */
  readonly adaptsInk: boolean;
  /** Where they differ from those that the options are declared with. */
  readonly defaults?: Restyling;
  readonly measures: Measures;
  readonly habits: ReadonlySet<Habit>;
  readonly icons: ReadonlyMap<string, Icon>;

  /** The colour of a button's face. */
  buttonFill(button: ButtonState): Color;
  /** The colour of the clear bits of a button's bitmap. */
  bitmapGround(fill: Color, background: Color): Color;
  /** The colour of a menu, or of a menubar. */
  menuFill(background: Color, isBar: boolean): Color;
  /** The usual colour of text, where it lies on `paper`. */
  textOn(paper: Color): Color;
  /** The colour for what matters less than the text beside it, such as an accelerator. */
  lesserInk(ink: Color, paper: Color): Color;
  /** The colours of the top left and of the bottom right edge, in the outer or the inner half of a border. */
  edgeColors(base: Color, relief: Relief, isOuterHalf: boolean): [Color, Color];

  /** A widget's border and focus ring, over its contents. */
  drawEdges(painter: Painter, edges: Edges): void;
  /** A border along the inside of `area`, within a widget. */
  drawBorder(painter: Painter, base: Color, area: Rect, thickness: number, relief: Relief): void;
  /**
   * Greys out `area`.
   *
   * @param usual The default background, which Perl/Tk uses for a label whatever its own is.
   */
  drawVeil(painter: Painter, background: Color, area: Rect, usual?: Color): void;
  drawSelection(painter: Painter, color: Color, area: Rect, border: number, isRow?: boolean): void;
  /** Marks the row that the keys act on. */
  drawAnchor(painter: Painter, anchor: Anchor): void;
  drawHeader(
    painter: Painter,
    base: Color,
    area: Rect,
    border: number,
    relief: Relief,
    isLast: boolean,
  ): void;
  /** Clears the branches from behind a tree's indicator. */
  drawIndicatorGround(painter: Painter, background: Color, area: Rect, isSelected: boolean): void;
  drawIndicator(painter: Painter, leftMiddle: Point, size: number, indicator: Indicator): void;
  /** @param room As `dropIndicator` measured it, with the place where it ends in the middle of the widget. */
  drawDropIndicator(painter: Painter, end: Point, room: Size, paper: Color, ink: Color): void;
  drawSpinButton(painter: Painter, button: SpinButton): void;
  drawSlider(painter: Painter, slider: Slider): void;
  drawKnob(painter: Painter, knob: Knob): void;
  /** The box around the number of a dial. */
  drawReadout(
    painter: Painter,
    area: Rect,
    trough: Color,
    paper: Color,
    drawText: (fill: Color) => void,
  ): void;
  /** All but its edges. */
  drawScrollbar(painter: Painter, scrollbar: ScrollbarParts): void;
  /** What lies over a progress bar's colours. */
  drawProgressEnds(painter: Painter, progress: Progress): void;
  drawSash(painter: Painter, base: Color, bar: Rect, relief: Relief): void;
  /** Returns the colour behind the tab's label. */
  drawTab(painter: Painter, tab: Tab): Color;
  /** @param open The raised tab. */
  drawTabBody(painter: Painter, base: Color, body: Rect, border: number, relief: Relief, open?: Rect): void;

  drawMenuBorder(
    painter: Painter,
    base: Color,
    area: Rect,
    border: number,
    relief: Relief,
    isBar: boolean,
  ): void;
  /** The background of the active entry. */
  drawMenuHighlight(painter: Painter, row: MenuRow): void;
  drawMenuRule(painter: Painter, base: Color, area: Rect, kind: 'separator' | 'tearoff'): void;
  /** @param room The column for indicators, in the entry's row. */
  drawMenuIndicator(painter: Painter, room: Rect, size: number, indent: number, indicator: Indicator): void;
  drawMenuArrow(painter: Painter, area: Rect, arrow: MenuArrow): void;
}
