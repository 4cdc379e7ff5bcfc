// The names and values of widgets' options, which Perl/Tk lets a script abbreviate.
import { classInfo } from '../../core/classes/widget-class.js';
import * as Tk from '../../index.js';
import { isWidgetClass, libraryClass } from './widget-facts.js';
import { isBooleanOption } from './api.js';
import { words } from '../syntax/vocabulary.js';

/** For the methods that have no table of options to look in. */
const ABBREVIATIONS: Record<string, string> = {
  col: 'column',
  tag: 'tags',
  exp: 'expand',
};

/** The full name of an option. `bg`, `fg` and `bd` count as full. */
export function fullOptionName(className: string | undefined, name: string, method: string): string {
  if (/^(pack|grid|create[A-Z])/.test(method) && Object.hasOwn(ABBREVIATIONS, name))
    return ABBREVIATIONS[name];
  if (!className || !isWidgetClass(`Tk::${className}`) || className === 'Widget' || /^(bg|fg|bd)$/.test(name))
    return name;
  const widgetClass = libraryClass(`Tk::${className}`)!;
  if (widgetClass.prototype.Populate !== Tk.Widget.prototype.Populate && className !== 'Frame') return name;
  return classInfo(widgetClass).kind.table.lookUp(name)?.name ?? name;
}

const RELIEFS = 'flat groove raised ridge solid sunken';
const KEYWORDS = new Map(
  Object.entries({
    relief: RELIEFS,
    activerelief: RELIEFS,
    overrelief: RELIEFS,
    sliderrelief: RELIEFS,
    orient: 'horizontal vertical',
    state: 'active disabled hidden normal readonly',
    anchor: 'center n ne e se s sw w nw',
    justify: 'center left right',
    side: 'bottom left right top',
    wrap: 'char none word',
    compound: 'bottom center left none right top',
  }),
);

const FLAGS = words(`
  expand tearoff exportselection indicatoron showvalue setgrid jump header smooth closeenough takefocus
  underline overstrike columnbreak hidemargin container confine drawbranch indicator dynamicgeometry`);

/** An option's value with an abbreviation spelled out. */
export function fullOptionValue(option: string, value: string): string {
  const choices = (FLAGS.has(option) ? 'yes no true false' : KEYWORDS.get(option))?.split(' ') ?? [];
  if (option === 'expand' && /^(both|x)$/.test(value)) return 'yes';
  const matches = choices.filter((choice) => value && choice.startsWith(value));
  return matches.length === 1 ? matches[0] : value;
}

export function isFlagOption(option: string): boolean {
  return isBooleanOption(option);
}
