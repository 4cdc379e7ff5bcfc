// What is known of the widgets. Names come from the library itself, so the two cannot drift apart.
import { factoryNames } from '../../core/classes/widget-class.js';
import * as Tk from '../../index.js';
import {
  ANY,
  ARRAY,
  BOOLEAN,
  HASH,
  INTEGER,
  type Kind,
  NATURAL,
  NUMBER,
  STRING,
  UNDEFINED,
  WIDGET,
} from '../../perl/value-kinds.js';
import { capitalized } from '../../values/scalar.js';
import { words } from '../syntax/vocabulary.js';
import { type Shape, shapeAt, signaturesOf, takesCount } from './api.js';

type Class = Tk.WidgetClass;

const exported = Tk as unknown as Record<string, Class | undefined>;

const classes = new Map(
  Object.entries(exported).filter(([, each]) => each?.prototype && /^class\b/.test(String(each))),
);

/** `Button` for `Tk::Button`. */
export function shortName(perlName: string): string {
  return perlName.startsWith('Tk::') ? perlName.slice('Tk::'.length) : perlName;
}

/** The library's class for `Tk::Button` or `MainWindow`. */
export function libraryClass(perlName: string): Class | undefined {
  return perlName.startsWith('Tk::') || perlName === 'MainWindow'
    ? classes.get(shortName(perlName))
    : undefined;
}

export function isWidgetClass(perlName: string): boolean {
  const found = libraryClass(perlName);
  return found === Tk.Widget || found?.prototype instanceof Tk.Widget;
}

export function isFactory(name: string): boolean {
  return factoryNames.has(name);
}

export function methodsOf(prototype: object | null): string[] {
  if (!prototype || prototype === Object.prototype) return [];
  return [
    ...Object.getOwnPropertyNames(prototype),
    ...methodsOf(Object.getPrototypeOf(prototype) as object | null),
  ];
}

let allMethods: Set<string> | undefined;

/** Whether anything in the library has such a method. */
export function isLibraryMethod(name: string): boolean {
  allMethods ??= new Set(Object.values(exported).flatMap((each) => methodsOf(each?.prototype ?? null)));
  return allMethods.has(name) && name !== 'constructor';
}

export function hasMethod(className: string, name: string): boolean {
  return name in (exported[className]?.prototype ?? {});
}

/** `tag('add', ...)` is `tagAdd(...)`. */
export function joinedName(method: string, first: string | undefined): string | undefined {
  const name = first && /^[a-z]+$/.test(first) ? method + capitalized(first) : undefined;
  const hasParts =
    /^(tag|mark|info|selection|header|item|indicator|create|font|event|grid|pack|place|after|window|image|anchor|[xy]view|select|clipboard|option|grab|focus|edit|scan)$/;
  return name && hasParts.test(method) && isLibraryMethod(name) ? name : undefined;
}

/** The types say only that these give a number. */
const GIVES_COUNT = /^((req|screen(mm)?)?(width|height)|Width|Height|fontMeasure|create[A-Z]\w*)$/;
const GIVES_INTEGER = /^((root|pointer)?[xyXY])$/;
/** Their arrays and objects are references, whatever the context. */
const GIVES_ONE =
  /[cC]get$|^(after|repeat|afterIdle|privateData|TkHash|XEvent|infoData|Call|Callback|invoke|Invoke)$/;

export interface Answer {
  kind: Kind;
  /** In list context, it may be other than one value. */
  isList: boolean;
  /** It is always an array. */
  isArray: boolean;
  /** It is never anything but `undefined`. */
  isVoid: boolean;
  /** It is the object that it is called on. */
  isThis: boolean;
  className?: string;
}

const answers = new Map<string, Answer>();

function findAnswer(name: string, className: string | undefined, counts: number[], first?: string): Answer {
  const all = signaturesOf(name, className);
  const mayBeFirst = ({ kind, words: some }: Shape): boolean =>
    first === undefined || kind !== 0 || !some || some.some((word) => String(word).startsWith(first));
  const fitting = all.filter(
    (each) =>
      (!counts.length || counts.some((count) => takesCount(each, count))) &&
      (!each.takes.length || mayBeFirst(shapeAt(each.takes[0]))),
  );
  const signatures = fitting.length ? fitting : all;
  const shapes = signatures.map(({ gives }): Shape => (gives < 0 ? { kind: WIDGET } : shapeAt(gives)));
  const given =
    shapes.reduce(
      (kind, { kind: own, words: some }) =>
        kind | own | (some ? STRING | (some.some((each) => typeof each === 'number') ? NUMBER : 0) : 0),
      0,
    ) || ANY;
  const narrow = GIVES_COUNT.test(name) ? NATURAL : GIVES_INTEGER.test(name) ? INTEGER : NUMBER;
  // In Perl/Tk a scale answers with the digits that it shows, as in `2.0`.
  const digits = name === 'get' && given & NUMBER ? STRING : 0;
  const isFlag = given & BOOLEAN && given !== ANY;
  const classNames = new Set(shapes.map((shape) => shape.className));
  return {
    kind:
      given === ANY
        ? ANY
        : (given & ~(NUMBER | BOOLEAN)) | (given & narrow) | digits | (isFlag ? NATURAL : 0),
    isList: (given & (ARRAY | HASH)) !== 0 && !GIVES_ONE.test(name),
    isArray: given === ARRAY,
    isVoid: given === UNDEFINED,
    isThis: signatures.length > 0 && signatures.every(({ gives }) => gives < 0),
    className: classNames.size === 1 && given === WIDGET ? shapes[0].className : undefined,
  };
}

/**
 * What the library answers to a call, once truth values are numbers.
 *
 * @param counts The numbers of arguments that the call may have. None means any.
 * @param first The first argument, if it is written out.
 */
export function answerOf(
  name: string,
  className: string | undefined,
  counts: number[],
  first?: string,
): Answer {
  const key = `${name} ${className} ${counts.join()} ${first}`;
  if (!answers.has(key)) answers.set(key, findAnswer(name, className, counts, first));
  return answers.get(key)!;
}

/** Whether the answer may be a truth value, which Perl/Tk gives as 1 or 0. */
export function mayAnswerFlag(name: string, className: string | undefined): boolean {
  return signaturesOf(name, className).some(({ gives }) => gives >= 0 && shapeAt(gives).kind & BOOLEAN);
}

/** The toolkit calls these with the options of a new widget, whose keys have no dashes. */
export const TAKES_OPTIONS = words('Populate InitObject');

/** They give what a callback returned. */
export const CALLS_BACK = words('invoke Invoke Call Callback');

const QUIET = words(`
  pack grid place form packForget gridForget gridColumnconfigure gridRowconfigure packPropagate bind title
  geometry protocol resizable minsize maxsize iconname after repeat afterIdle cget Subwidget fontCreate
  optionAdd attach tagConfigure tagBind command cascade separator checkbutton radiobutton menu Photo Bitmap Pixmap
  Button Label Frame Toplevel Entry Text Canvas Listbox Scale Scrollbar Checkbutton Radiobutton Menu Menubutton
  Message Labelframe LabFrame Balloon Scrolled screenwidth screenheight withdraw configure`);

/** Whether callbacks that were handed out earlier may run during a call of this method of the library. */
export function mayRunCallbacks(name: string): boolean {
  return !QUIET.has(name);
}

/** Options and methods whose callback's result matters, and which may run at once. */
export const ASKS_CALLBACK =
  /^-?(validatecommand|vcmd|takefocus|postcommand|cancelcommand|motioncommand|matchcmd|browsecmd|traceVariable|SelectionHandle)$/;

const HAS_PERLS_WAY = words(
  'search pathname group stackorder colormapwindows Delegates Advertise Scale TextUndo TextEdit',
);

/** Whether a program with these methods and this text may meet something that `dialect` changes. */
export function answersInPerlsWay(methods: ReadonlySet<string>, strings: ReadonlySet<string>): boolean {
  return (
    [...HAS_PERLS_WAY].some((name) => methods.has(name) || strings.has(name)) ||
    [...strings].some((text) => /^-listv|^\*?-.*-.*-/.test(text))
  );
}
