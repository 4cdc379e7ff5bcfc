// Which members a widget's page lists, and under which headings.
import { Context, Converter, ReflectionCategory, ReflectionKind } from 'typedoc';
import { basesOf, isWidgetClass } from './library.js';

/** Every widget has these, and the page of `Widget` explains them. */
const HOOKS = ['ClassInit', 'CreateArgs', 'InitClass', 'Populate', 'clipboardOperations'];

/** A class with more members than this has them grouped by the family that declares them. */
const MOST_UNGROUPED = 40;

/** The headings of the families whose names do not make one. */
const HEADINGS = {
  Adjust: 'Pack',
  Binding: 'Bindings and events',
  Composite: 'Widget classes',
  Creation: 'Making items',
  Factories: 'Making widgets',
  FileEvent: 'File events',
  Grab: 'Grabs',
  Image: 'Images',
  ItemStyle: 'Making widgets',
  Resource: 'Option database and palette',
  Scrolled: 'Making widgets',
  Tree: 'The widget tree',
  Wm: 'Window manager',
  WmGeometry: 'Size and place',
  WmIcon: 'Icons',
  XView: 'View',
  YView: 'View',
};
const PLURALS = ['Dialog', 'Font', 'Item', 'Mark', 'Tag', 'Timer', 'Trace'];
const GENERAL = 'General';

/** What few programs need. It comes last, under these headings, however small the class is. */
const BOUND = 'Called by its bindings';
const PORTED = 'For ported programs';
const lateness = (heading) => [BOUND, PORTED].indexOf(heading);

function headingOf(family, className) {
  if (family.endsWith('BoundMethods')) return BOUND;
  if (family.startsWith('Ported')) return PORTED;
  if (!/Methods$|^Factories$/.test(family)) return GENERAL;
  const name = family.replace(/Methods$/, '').replace(new RegExp(`^${className}(?=.)`), '');
  return HEADINGS[name] ?? (PLURALS.includes(name) ? `${name}s` : name);
}

/** Whether the page of a class that the scope extends has this member. */
function isOnBasePage(context, symbol) {
  const { scope, checker } = context;
  if (!scope.kindOf(ReflectionKind.Class) || !isWidgetClass(scope.name)) return false;
  if (HOOKS.includes(symbol.name)) return true;
  const [base] = basesOf(scope.name);
  const findBase = (type) =>
    type.symbol?.name === base ? type : (type.target ?? type).getBaseTypes()?.map(findBase).find(Boolean);
  const baseType = findBase(checker.getDeclaredTypeOfSymbol(context.getSymbolFromReflection(scope)));
  const inherited = baseType.getProperty(symbol.name)?.declarations?.[0];
  return inherited !== undefined && inherited === symbol.declarations?.[0];
}

function groupByFamily(widgetClass, families) {
  const headingFor = (member) => headingOf(families.get(member) ?? '', widgetClass.name);
  const usual = widgetClass.children.filter((member) => lateness(headingFor(member)) < 0);
  const isLarge = usual.length > MOST_UNGROUPED;
  if (!isLarge && usual.length === widgetClass.children.length) return;
  const categories = new Map([[GENERAL, new ReflectionCategory(GENERAL)]]);
  for (const member of widgetClass.children) {
    const heading = isLarge || !usual.includes(member) ? headingFor(member) : GENERAL;
    if (!categories.has(heading)) categories.set(heading, new ReflectionCategory(heading));
    categories.get(heading).children.push(member);
  }
  const [general, ...others] = categories.values();
  others.sort((a, b) => lateness(a.title) - lateness(b.title) || a.title.localeCompare(b.title, 'en'));
  widgetClass.categories = [general, ...others].filter(({ children }) => children.length);
}

export function arrangeMembers({ converter }) {
  // TypeDoc has no event for this. Removing the members afterwards would first convert hundreds for each class.
  const { shouldIgnore } = Context.prototype;
  Context.prototype.shouldIgnore = function (symbol) {
    return isOnBasePage(this, symbol) || shouldIgnore.call(this, symbol);
  };

  const families = new Map();
  converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    families.set(
      reflection,
      context.getSymbolFromReflection(reflection)?.declarations?.[0]?.parent?.name?.text,
    );
  });
  converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const { name, children } of project.getReflectionsByKind(ReflectionKind.Class)) {
      // The synopsis shows it, and only a main window's differs.
      if (!isWidgetClass(name) || name === 'MainWindow') continue;
      project.removeReflection(children.find((member) => member.kindOf(ReflectionKind.Constructor)));
    }
  });
  const AFTER_TYPEDOC_HAS_GROUPED = -1000;
  converter.on(
    Converter.EVENT_RESOLVE_END,
    ({ project }) => {
      for (const each of project.getReflectionsByKind(ReflectionKind.Class))
        if (each.children) groupByFamily(each, families);
    },
    AFTER_TYPEDOC_HAS_GROUPED,
  );
}
