// TypeDoc's own theme, with a page of its own design for each widget.
import { LIVE_PAGE, MAKE_ROOM, runsLive } from './live-page.js';
import { OTHER_NAMES, PART_OPTIONS } from './widget-index.js';
import { DefaultTheme, DefaultThemeRenderContext, JSX, ReflectionKind } from 'typedoc';
import { basesOf, isWidgetClass } from './library.js';
import { declaredOptions, describeWidget, optionTable, optionTables } from './option-tables.js';
import { sampleNames, sampleText } from './samples.js';

const h = JSX.createElement;
const fragment = (...children) => h(JSX.Fragment, null, ...children);
const commaSeparated = (items) => items.flatMap((item, index) => (index ? [', ', item] : [item]));
const fenced = (language, code) => `\`\`\`${language}\n${code}\`\`\``;

export const pictureFile = (name) => `pictures/${name}.png`;

const prose = (context, text) => context.displayParts([{ kind: 'text', text }]);
const linkTo = (context, target) => h('a', { href: context.urlTo(target) }, target.name);
const hasSample = (model) => model.parent?.name === 'perltk-ts' && sampleNames.includes(model.name);

function picture(context, { name }) {
  return h('img', {
    class: 'picture',
    src: context.relativeURL(pictureFile(name)),
    alt: `The example of ${name}`,
  });
}

function sample(context, { name }) {
  const [typescript, perl] = [fenced('ts', sampleText(name, 'ts')), fenced('perl', sampleText(name, 'pl'))];
  const address = `${context.relativeURL(LIVE_PAGE)}#${name}`;
  return fragment(
    prose(context, '## Example'),
    runsLive(name)
      ? [
          h('iframe', {
            class: 'live',
            src: address,
            title: `The example of ${name}, running`,
            loading: 'lazy',
          }),
          h('script', null, h(JSX.Raw, { html: MAKE_ROOM })),
        ]
      : prose(context, 'It lists folders, so it needs Node and cannot run in this page.'),
    prose(context, `${typescript}\n\nIn Perl:\n\n${perl}`),
  );
}

/** A class comment has its default bindings in a table that starts so. */
const BINDINGS_START = '| the user |';

function splitAtBindings(parts) {
  const at = parts.findIndex(({ kind, text }) => kind === 'text' && text.includes(BINDINGS_START));
  if (at < 0) return { summary: parts, bindings: [] };
  const { text } = parts[at];
  const start = text.indexOf(BINDINGS_START);
  return {
    summary: [...parts.slice(0, at), { kind: 'text', text: text.slice(0, start) }],
    bindings: [{ kind: 'text', text: text.slice(start) }, ...parts.slice(at + 1)],
  };
}

function bindingsSection(context, own, bases, sequences) {
  const base = bases.find(({ comment }) => splitAtBindings(comment.summary).bindings.length);
  const list = h(
    'details',
    { class: 'sequences' },
    h('summary', null, 'The sequences that the class binds'),
    h('p', null, commaSeparated(sequences.map((sequence) => h('code', null, sequence)))),
  );
  return fragment(
    prose(context, '## Default bindings'),
    context.displayParts(own),
    base &&
      h(
        'p',
        null,
        `It ${own.length ? 'also ' : ''}has those of `,
        linkTo(context, base),
        own.length ? '.' : ':',
      ),
    base && !own.length && context.displayParts(splitAtBindings(base.comment.summary).bindings),
    !base && !own.length && !sequences.length && h('p', null, 'The class itself binds nothing.'),
    sequences.length > 0 && list,
  );
}

function inheritedMembers(context, bases) {
  const line = (base) =>
    base.name === 'Widget'
      ? [
          'From ',
          linkTo(context, base),
          ': ',
          ...someOfWidget(base),
          ' and the rest of what every widget can do.',
        ]
      : [
          'From ',
          linkTo(context, base),
          ': ',
          commaSeparated(base.children.map((each) => linkTo(context, each))),
          '.',
        ];
  const someOfWidget = (widget) =>
    commaSeparated(
      ['configure', 'cget', 'pack', 'grid', 'bind', 'destroy'].map((name) =>
        linkTo(context, widget.getChildByName([name])),
      ),
    );
  context.page.startNewSection('');
  return fragment(
    prose(context, '## Inherited methods'),
    bases.filter((base) => base.children?.length).map((base) => h('p', null, line(base))),
  );
}

/** Links to the options of what lies in a widget, such as `CanvasLineOptions`. */
function optionsOfParts(context, { name, parent }) {
  const links = parent.children
    .filter((each) => PART_OPTIONS[name]?.test(each.name))
    .map((each) => linkTo(context, each));
  return links.length > 0 && h('p', null, 'For what it holds, see ', commaSeparated(links), '.');
}

function otherNames(name) {
  return (
    name in OTHER_NAMES &&
    h('p', { class: 'other-names' }, `Elsewhere called: ${OTHER_NAMES[name].join(', ')}.`)
  );
}

function widgetPage(context, model) {
  const { name, comment, parent } = model;
  const bases = basesOf(name).map((base) => parent.getChildByName([base]));
  const { summary, bindings } = splitAtBindings(comment.summary);
  const { options, sequences } = describeWidget(model);
  const synopsis =
    name === 'MainWindow'
      ? 'new Tk.MainWindow(options)\n'
      : `parent.${name}(options) // or new Tk.${name}(parent, options)\n`;
  const related = comment
    .getTags('@see')
    .map(({ content }) => [{ kind: 'text', text: 'See also ' }, ...content]);
  return fragment(
    h(
      'section',
      { class: 'widget-summary' },
      picture(context, model),
      h('div', null, [summary, ...related].map(context.displayParts), otherNames(name)),
    ),
    prose(context, fenced('ts', synopsis)),
    sample(context, model),
    prose(context, '## Options'),
    optionsOfParts(context, model),
    optionTables(context, options, (text) => prose(context, text)),
    bindingsSection(context, bindings, bases, sequences),
    model.categories && context.index(model),
    context.members(model),
    inheritedMembers(context, bases),
  );
}

function optionsPage(context, model, options) {
  return fragment(context.commentSummary(model), context.commentTags(model), optionTable(context, options));
}

function pictureIndex(context, module) {
  const card = (each) =>
    h('a', { href: context.urlTo(each) }, h('span', null, picture(context, each)), each.name);
  const pictured = module.children.filter(hasSample).toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  return pictured.length > 0 && h('nav', { class: 'picture-index' }, pictured.map(card));
}

/** The signature above already shows the parameters and the result, so only those with a comment are listed. */
function signatureBody(context, signature) {
  const explained = [...(signature.typeParameters ?? []), ...(signature.parameters ?? [])].filter(
    (each) => each.comment,
  );
  const item = (each) => [
    h('dt', null, h('code', null, each.name)),
    h('dd', null, context.commentSummary(each)),
  ];
  const returns = signature.comment?.getTag('@returns');
  return fragment(
    // The signature links to its type parameters.
    signature.typeParameters?.map((each) => h('span', { id: context.getAnchor(each) })),
    context.commentSummary(signature),
    explained.length > 0 && h('dl', { class: 'parameters' }, explained.map(item)),
    returns && context.displayParts([{ kind: 'text', text: 'Returns: ' }, ...returns.content]),
    context.commentTags(signature),
  );
}

class ReferenceContext extends DefaultThemeRenderContext {
  constructor(...args) {
    super(...args);
    const { reflectionTemplate, commentSummary } = this;
    this.memberSignatureBody = (signature) => signatureBody(this, signature);
    this.commentSummary = (model) =>
      fragment(commentSummary(model), model.kindOf(ReflectionKind.Module) && pictureIndex(this, model));
    this.reflectionTemplate = (page) => {
      const { model } = page;
      if (model.kindOf(ReflectionKind.Class) && isWidgetClass(model.name)) return widgetPage(this, model);
      const options = declaredOptions(this, model);
      if (options.length) return optionsPage(this, model, options);
      return reflectionTemplate(page);
    };
  }
}

export class ReferenceTheme extends DefaultTheme {
  ContextClass = ReferenceContext;

  constructor(renderer) {
    super(renderer);
    renderer.hooks.on('comment.afterTags', (context, _comment, model) =>
      fragment(hasSample(model) && [sample(context, model), picture(context, model)]),
    );
  }
}
