// Options as tables: name, type, meaning, default and database names.
import { mostUsedOptions } from './widget-index.js';
import { JSX, UnionType } from 'typedoc';
import { declaredFacts, optionInterfacesOf, widgetFacts } from './facts.js';

const h = JSX.createElement;

const KINDS = [
  { kind: 'common', heading: '### Most used' },
  { kind: 'own', heading: '### More of its own' },
  { kind: 'standard', heading: '### Standard options' },
  {
    kind: 'extension',
    heading:
      '### Options that Perl/Tk lacks\n\nThese match by full name only, and `configure()` does not list them.',
  },
];

/** `ReadsAs` is for the compiler; no value has that type. */
function takenType(type) {
  if (type?.type !== 'union') return type;
  const types = type.types.filter((each) => each.name !== 'ReadsAs');
  return types.length === 1 ? types[0] : new UnionType(types);
}

function row(context, { property, facts, anchor }) {
  const { databaseName, databaseClass } = facts;
  return h(
    'tr',
    { id: anchor },
    h('th', { scope: 'row' }, h('a', { href: `#${anchor}` }, h('code', null, property.name))),
    h(
      'td',
      null,
      h('div', { class: 'option-type' }, context.type(takenType(property.type))),
      context.commentSummary(property),
    ),
    h('td', null, facts.default && h('code', null, facts.default)),
    h('td', { class: 'option-database' }, databaseName && [databaseName, h('br', null), databaseClass]),
  );
}

export function optionTable(context, options) {
  const headings = ['Option', 'Type and meaning', 'Default in classic', 'Database name and class'];
  return h(
    'table',
    { class: 'options' },
    h(
      'thead',
      null,
      h(
        'tr',
        null,
        headings.map((text) => h('th', { scope: 'col' }, text)),
      ),
    ),
    h(
      'tbody',
      null,
      options.map((option) => row(context, option)),
    ),
  );
}

/** The rows for an interface whose options are declared in a table; none for any other. */
export function declaredOptions(context, { name, children = [] }) {
  const options = children.map((property) => ({
    property,
    facts: declaredFacts(name, property.name),
    anchor: context.getAnchor(property),
  }));
  return options.some(({ facts }) => facts)
    ? options.map((each) => ({ ...each, facts: each.facts ?? {} }))
    : [];
}

/** The options of a widget class, with the sequences that it binds. */
export function describeWidget(widgetClass) {
  const properties = new Map();
  for (const name of optionInterfacesOf(widgetClass.name).reverse()) {
    for (const property of widgetClass.parent.getChildByName([name])?.children ?? [])
      properties.set(property.name, property);
  }
  const names = [...properties.keys()].sort((a, b) => a.localeCompare(b, 'en'));
  const { facts, sequences } = widgetFacts(widgetClass.name, names);
  const common = mostUsedOptions(widgetClass.name);
  const options = [...new Set([...common, ...names])]
    .filter((name) => facts.get(name))
    .map((name) => ({
      property: properties.get(name),
      facts: { ...facts.get(name), ...(common.includes(name) && { kind: 'common' }) },
      anchor: `option-${name}`,
    }));
  return { options, sequences };
}

/** The most used options first, and then its own, so that those which most widgets have do not bury them. */
export function optionTables(context, options, markdown) {
  return KINDS.map(({ kind, heading }) => {
    const some = options.filter(({ facts }) => facts.kind === kind);
    return some.length > 0 && [heading && markdown(heading), optionTable(context, some)];
  });
}
