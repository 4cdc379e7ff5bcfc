/**
 * Perl/Tk's object API. Start with a {@link MainWindow}, make widgets in it, and await {@link MainLoop}.
 *
 * @module perltk-ts
 * @category API
 */

import './geometry/form.js';
import './geometry/grid.js';
import './geometry/pack.js';
import './geometry/place.js';

export { Callback, type EventArgument } from './values/callback.js';
export type { Distance } from './values/distance.js';
export { TkError } from './values/error.js';
export type { Compound, Justify, Orient, Relief, State } from './values/option-types.js';
export type { Anchor } from './values/rect.js';
export { numberRef, Ref, ref, type RefEvents } from './values/ref.js';
export type { Scalar } from './values/scalar.js';
export { readFile, readTextFile, writeFile } from './values/text-file.js';
export type * from './values/typing.js';

export { loadFont } from './core/application/load-font.js';
export { type ErrorHandler, onError } from './core/application/error-handler.js';
export { DONT_WAIT, DoOneEvent, MainLoop } from './core/application/main-loop.js';
export {
  ALL_EVENTS,
  FILE_EVENTS,
  IDLE_EVENTS,
  TIMER_EVENTS,
  WINDOW_EVENTS,
} from './core/application/main-loop.js';
export type { ConfigSpec } from './core/classes/composite.js';
export type { ConfigTarget, HasOptions } from './core/classes/config-targets.js';
export { Ev, XEvent } from './core/events/event.js';
export type { EventOptions } from './core/events/generate-event.js';
export type { FontAttributes, FontOptions } from './core/fonts/font-description.js';
export { Font, type FontMetrics, type FontSpec } from './core/fonts/font.js';
export type { WidgetEvents } from './core/tree/handle.js';
export { Image, type ImageSpec } from './core/image.js';
export type { BindTag, CheckedHandler, Handler } from './core/methods/binding-methods.js';
export type { MadeBy } from './core/methods/composite-methods.js';
export type { BusyOptions } from './core/methods/grab-methods.js';
export type { ClipboardOptions, SelectionOptions } from './core/methods/selection-methods.js';
export type { TraceCallback, TraceInfo } from './core/methods/trace-methods.js';
export type { Caret, Snapshot } from './core/methods/window-methods.js';
export type { WindowAttributes } from './core/methods/wm-methods.js';
export type { Priority } from './core/options/option-database.js';
export type { BitmapSpec, TakeFocusSpec } from './core/options/app-option-types.js';
export type { ReadableHandle, StreamHandle, WritableHandle } from './core/loop/stream-watch.js';
export type { Submethod, SubmethodResult } from './core/methods/submethods.js';
export { Timer, type TimerInfo } from './core/loop/timer.js';
export { Construct, Exists, Widget } from './core/widget.js';
export type {
  CreationArguments,
  CreationOptions,
  Extended,
  Factories,
  Factory,
  OptionsOf,
  WidgetClass,
} from './core/widget.js';

export type {
  FormAttachment,
  FormInfo,
  FormOptions,
  FormShortOptions,
  FormSide,
} from './geometry/form-slot.js';
export type { GridInfo, GridItem, GridOptions, TrackInfo, TrackOptions } from './geometry/grid.js';
export type { PackInfo, PackOptions } from './geometry/pack.js';
export type { PaddingInfo, PaddingOptions } from './geometry/padding.js';
export type { PlaceInfo, PlaceOptions } from './geometry/place.js';

export { Button, type ButtonOptions } from './widgets/buttons/button.js';
export { Checkbutton, type CheckbuttonOptions } from './widgets/buttons/checkbutton.js';
export { Radiobutton, type RadiobuttonOptions } from './widgets/buttons/radiobutton.js';
export { Label, type LabelOptions } from './widgets/labels/label.js';
export { Message, type MessageOptions } from './widgets/labels/message.js';
export { ProgressBar, type ProgressBarOptions } from './widgets/progress-bar/progress-bar.js';
export type { CustomTheme } from './look/theme.js';
export type { ThemeName } from './look/theme-names.js';
export { MainWindow, type MainWindowOptions } from './widgets/toplevels/main-window.js';
export type { TextAttribute, TextAttributesSpec } from './widgets/shared/text-attributes.js';
export type { PopupOptions } from './widgets/shared/popup-placement.js';
export { Toplevel, type ToplevelOptions } from './widgets/toplevels/toplevel.js';
export * from './images/index.js';
export * from './widgets/scale/index.js';
export * from './widgets/entry/index.js';
export type { ScrollbarElement } from './widgets/scrollbar/scrollbar-peer.js';
export { Scrollbar, type ScrollbarOptions } from './widgets/scrollbar/scrollbar.js';
export * from './widgets/lists/index.js';
export * from './widgets/text/index.js';
export * from './widgets/canvas/index.js';
export type { Fractions, ScrollRequest, ScrollUnit } from './widgets/shared/scrolling.js';
export * from './widgets/containers/index.js';
export * from './composites/dialogs/index.js';
export * from './composites/containers/index.js';
export * from './composites/lists/index.js';
export * from './widgets/menu/index.js';
export type {
  BalloonClientOptions,
  BalloonMessage,
  BalloonOptions,
} from './composites/balloon/balloon-options.js';
export { Balloon } from './composites/balloon/balloon.js';
export { BrowseEntry, type BrowseEntryOptions } from './composites/entries/browse-entry.js';
export { Choicebutton, type ChoicebuttonOptions } from './composites/choosers/choicebutton.js';
export { type EntryMethods, LabEntry, type LabEntryOptions } from './composites/entries/lab-entry.js';
export type { LabelLookOptions } from './widgets/containers/label-looks.js';
export {
  Optionmenu,
  type OptionmenuChoice,
  type OptionmenuFactory,
  type OptionmenuOptions,
} from './composites/choosers/optionmenu.js';
export { LabRadiobutton, type LabRadiobuttonOptions } from './composites/choosers/lab-radiobutton.js';
export * from './composites/colors/index.js';
export * from './composites/drag-and-drop/index.js';
export { IO, type IOOptions } from './core/application/io.js';
export { CmdLine, type LoadResourcesOptions } from './widgets/toplevels/command-line.js';
export * from './ported/index.js';
