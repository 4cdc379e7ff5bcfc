// What is known of the widgets. Names come from the library itself, so the two cannot drift apart.
import { factoryNames } from '../../core/classes/widget-class.js';
import * as Tk from '../../index.js';
import { FileHandle } from '../../perl/handles.js';
import { capitalized } from '../../values/scalar.js';
import { words } from '../syntax/vocabulary.js';

type Class = Tk.WidgetClass;

const exported = Tk as unknown as Record<string, Class | undefined>;

/** `Button` for `Tk::Button`. */
export function shortName(perlName: string): string {
  return perlName.startsWith('Tk::') ? perlName.slice('Tk::'.length) : perlName;
}

/** The library's class for `Tk::Button`, `Button` or `MainWindow`. */
export function libraryClass(perlName: string): Class | undefined {
  const found = exported[shortName(perlName)];
  return found?.prototype && found;
}

export function isWidgetClass(perlName: string): boolean {
  const found = libraryClass(perlName);
  return found === Tk.Widget || found?.prototype instanceof Tk.Widget;
}

export function isFactory(name: string): boolean {
  return factoryNames.has(name);
}

function methodsOf(prototype: object | null): string[] {
  if (!prototype || prototype === Object.prototype) return [];
  return [
    ...Object.getOwnPropertyNames(prototype),
    ...methodsOf(Object.getPrototypeOf(prototype) as object | null),
  ];
}

let allMethods: Set<string> | undefined;

/** Whether anything in the library, or a file handle, has such a method. */
export function isLibraryMethod(name: string): boolean {
  const classes = (): (Class | undefined)[] => Object.keys(exported).map(libraryClass);
  allMethods ??= new Set([...classes(), FileHandle].flatMap((each) => methodsOf(each?.prototype ?? null)));
  return allMethods.has(name);
}

export function hasMethod(className: string, name: string): boolean {
  return name in (libraryClass(className)?.prototype ?? {});
}

/** Modules of Perl/Tk that have no class of their own here. */
const PLAIN_MODULES = words(`
  widgets Derived Wm Submethods Pretty Event Config Xlib X Xrm After PNG JPEG X11Font Trace Clipboard CmdLine
  Image Scrolled MsgBox FBox ItemStyle Menu::Item`);

export function isToolkitModule(module: string): boolean {
  const name = /^tk(?:::(.+))?$/i.exec(module);
  return name !== null && (!name[1] || PLAIN_MODULES.has(name[1]) || libraryClass(name[1]) !== undefined);
}

/** `tag('add', ...)` is `tagAdd(...)`. */
export function joinedName(method: string, first: string | undefined): string | undefined {
  const name = first && /^[a-z]+$/.test(first) ? method + capitalized(first) : undefined;
  const hasParts =
    /^(tag|mark|info|selection|header|item|indicator|create|font|event|grid|pack|place|after|window|image|anchor|[xy]view|select|clipboard|option|grab|focus|edit|scan)$/;
  return name && hasParts.test(method) && isLibraryMethod(name) ? name : undefined;
}

/** They give back the widget that they are called on. */
export const CHAINING = words('pack grid place form packAdjust update idletasks');

export const GIVES_WIDGET = words('toplevel MainWindow');

export const GIVES_COUNT = words(`
  width height reqwidth reqheight screenwidth screenheight screenmmwidth screenmmheight fontMeasure createLine
  createOval createRectangle createText createPolygon createArc createImage createBitmap createWindow`);

export const GIVES_INTEGER = words('rootx rooty pointerx pointery');

export const GIVES_TEXT = words('class PathName Show messageBox Contents');

export const GIVES_TRUTH = words(`
  ismapped viewable exists compare selectionIncludes selectionPresent infoExists infoHidden itemExists
  headerExists indicatorExists editModified IsWidget packPropagate gridPropagate overrideredirect`);

/** The methods that answer with a list, or with options, and the most arguments with which they do. */
const LISTS: [most: number, names: Set<string>][] = [
  [
    Infinity,
    words(`
      children curselection find gettags bbox tagRanges tagNames tagNextrange tagPrevrange markNames windowNames
      imageNames imageTypes gridSlaves packSlaves placeSlaves formSlaves gridSize gridBbox gridLocation gridInfo
      packInfo placeInfo pointerxy rgb fontFamilies fontNames infoChildren infoSelection infoBbox pages panes
      dlineinfo dump eventInfo afterInfo grabs getNames Descendants`),
  ],
  [1, words('coords fontActual fontMetrics configure itemconfigure entryconfigure')],
  [0, words('xview yview minsize maxsize resizable bindtags actual metrics Subwidget selectionGet bind')],
];

/** `either` is for a call that gives a list on some widgets only. */
export function answerShape(
  name: string,
  className: string | undefined,
  args: (string | undefined)[],
): 'scalar' | 'list' | 'either' {
  if (name === 'get') {
    if (!args.length) return className === 'Scrollbar' ? 'list' : 'scalar';
    if (args.length === 1 || /Text/.test(className ?? '') || /^\d+\.\d|^sel\.|^insert/.test(args[0] ?? ''))
      return 'scalar';
    return className === 'Listbox' ? 'list' : 'either';
  }
  if (name === 'info' || name === 'tag' || name === 'selection') return 'either';
  return LISTS.some(([most, names]) => args.length <= most && names.has(name)) ? 'list' : 'scalar';
}

/** The lists that the library gives as objects. */
export function answersWithOptions(name: string): boolean {
  return /^(grid|pack|place)Info$|^(font)?(actual|metrics)$/i.test(name);
}

/** While they run, callbacks may. */
export const RUNS_CALLBACKS = words(`
  update idletasks invoke Show messageBox waitVariable waitWindow waitVisibility eventGenerate Optionmenu
  getOpenFile getSaveFile chooseDirectory chooseColor Call Callback MainLoop DoOneEvent destroy raise Walk`);

/** Options whose callback's result matters. */
export const ASKS_CALLBACK =
  /^-?(validatecommand|vcmd|takefocus|postcommand|cancelcommand|motioncommand|matchcmd)$/;
