// What the toolkit's methods take and give. The build writes this down, so the two cannot drift apart.
// eslint-disable-next-line no-restricted-imports -- It reads a part of the library.
import { readFileSync } from 'node:fs';
import { packageFile } from '../../host/own-files.js';
import { ANY, ARRAY, BOOLEAN, HASH, type Kind, STRING } from '../../perl/value-kinds.js';

/** A type of the toolkit's. */
export interface Shape {
  kind: Kind;
  /** The single strings and numbers that it allows beside `kind`. */
  words?: (string | number)[];
  className?: string;
  /** Of an object of options. */
  fields?: Record<string, number>;
}

/** Its numbers are places in `shapes`. */
export interface Signature {
  takes: number[];
  least: number;
  rest?: number;
  /** Something follows the rest. */
  isLoose?: boolean;
  last?: number;
  /** -1 is the object that it is called on. */
  gives: number;
}

export interface Api {
  /** For each method, its place in `signatures`. A widget has those of `Widget` too. */
  classes: Record<string, Record<string, number>>;
  signatures: Signature[][];
  shapes: Shape[];
}

let api: Api | undefined;
const everywhere = new Map<string, Set<number>>();

/** The types of `configure` and `cget` are generic. They take the options that the class's factory does. */
function addOptionMethods({ classes, signatures, shapes }: Api, className: string): void {
  const isOfOptions = ({ takes }: Signature): boolean =>
    takes.length === 1 && shapes[takes[0]].fields !== undefined;
  const [options] = signatures[classes.Widget[className]]?.find(isOfOptions)?.takes ?? [];
  const methods = classes[className];
  if (options === undefined || /^(Photo|Bitmap|Pixmap|Animation|Font)$/.test(className)) return;
  const fields = Object.fromEntries(
    Object.entries(shapes[options].fields!).filter(([name]) => name !== 'Name'),
  );
  const narrowed = (name: string, kind: Kind, shape: Shape): void => {
    const place = shapes.push(shape) - 1;
    const general = signatures[methods[name] ?? classes.Widget[name]];
    const isMeant = ({ takes }: Signature): boolean =>
      takes.length === 1 && (name === 'cget' || shapes[takes[0]].kind === kind);
    methods[name] =
      signatures.push(general.map((each) => (isMeant(each) ? { ...each, takes: [place] } : each))) - 1;
  };
  narrowed('configure', ARRAY, { kind: HASH, fields });
  narrowed('cget', STRING, { kind: 0, words: Object.keys(fields) });
}

function loaded(): Api {
  if (api) return api;
  api = JSON.parse(readFileSync(packageFile('dist/port/toolkit/api.json'), 'utf8')) as Api;
  for (const methods of Object.values(api.classes)) {
    for (const [name, list] of Object.entries(methods))
      everywhere.set(name, (everywhere.get(name) ?? new Set()).add(list));
  }
  for (const className of Object.keys(api.classes)) addOptionMethods(api, className);
  return api;
}

export function shapeAt(place: number): Shape {
  return loaded().shapes[place];
}

/** Those of a method of one class, or else of all the classes that have it. */
export function signaturesOf(name: string, className?: string): Signature[] {
  const { classes, signatures } = loaded();
  const holder = [classes[className ?? ''], className && classes.Widget].find(
    (each) => each && Object.hasOwn(each, name),
  );
  return holder
    ? signatures[holder[name]]
    : [...(everywhere.get(name) ?? [])].flatMap((list) => signatures[list]);
}

/** `Scrolled`, which takes the options of the class that it is given. */
export function scrolledSignatures(className: string): Signature[] | undefined {
  const { shapes } = loaded();
  const fieldsOf = (name: string): Shape['fields'] =>
    signaturesOf(name, 'Widget')
      .map(({ takes }) => shapes[takes[0]]?.fields)
      .find(Boolean);
  const own = fieldsOf(className === 'Frame' ? 'Pane' : className);
  if (!own) return undefined;
  const takes = [
    { kind: ANY },
    { kind: HASH, fields: { ...own, scrollbars: fieldsOf('ScrlListbox')!.scrollbars } },
  ].map((shape) => shapes.push(shape) - 1);
  return [{ takes, least: 1, gives: -1 }];
}

export function takesCount({ takes, least, rest }: Signature, count: number): boolean {
  return count >= least && (rest !== undefined || count <= takes.length);
}

/** Whether no form of a method takes an object, so that a dashed word among its arguments is a switch. */
export function takesOnlyWords(name: string, className?: string): boolean {
  const forms = signaturesOf(name, className);
  const places = forms.flatMap(({ takes, rest, last }) => [...takes, rest ?? [], last ?? []].flat());
  return forms.length > 0 && places.every((place) => !shapeAt(place).fields && !(shapeAt(place).kind & HASH));
}

let booleanOptions: Set<string> | undefined;

/** Whether an option of that name may hold a truth value. */
export function isBooleanOption(name: string): boolean {
  const { shapes } = loaded();
  const isFlag = ([, place]: [string, number]): boolean =>
    (shapes[place].kind & ANY) !== ANY && (shapes[place].kind & (BOOLEAN | STRING)) === BOOLEAN;
  booleanOptions ??= new Set(
    shapes.flatMap(({ fields = {} }) =>
      Object.entries(fields)
        .filter(isFlag)
        .map(([key]) => key),
    ),
  );
  return [...booleanOptions].some((each) => each.startsWith(name));
}
