// The kinds of value that the monkey passes. Each is a function of the scene and the call's target.
import * as Tk from '../../dist/index.js';

export const words = (text) => text.trim().split(/\s+/);
const among = (choices) => (scene) => scene.pick(choices);
const oneOf = (text) => among(words(text));
const between = (low, high) => (scene) => scene.int(low, high);
const several = (kind, least, most) => (scene, target) =>
  Array.from({ length: scene.int(least, most) }, () => KINDS[kind](scene, target));

// prettier-ignore
const ODD = [
  undefined, null, NaN, Infinity, -Infinity, 0, -0, -1, -7, 0.5, 1e-9, 300, 40000, 1e9, -1e9, 2 ** 53, 1e300, true, false,
  '', ' ', '-', '?', 'end', 'all', '@', '@1e9,-5', '1.', '-1c', '9'.repeat(400), '\0', '\ud83d', '\ufffc', '(', '{',
  'constructor', '__proto__', 'toString', 'word '.repeat(200), [], [[]], [undefined], [1, 'red'], [-1, -1], {}, { a: 1 },
];
const TEXTS = [
  '',
  'a',
  'OK',
  'File',
  '12',
  'two words',
  'two\nlines',
  'a\tb é 😀',
  'אב ג',
  'a longer text that wraps\n'.repeat(3),
];
const FONTS = ['Courier -12', 'Times 14 bold', 'Helvetica -9 italic underline', ['Times', -20], 'fixed'];
const SEQUENCES = `<Button-1> <ButtonRelease-1> <Motion> <Enter> <Leave> <KeyPress> <FocusIn> <FocusOut> <Configure>
  <Map> <Unmap> <Destroy> <Expose> <<Paste>> <<MenuSelect>> <<ListboxSelect>> <<Modified>> <<Selection>> <<Mine>>`;

/** Asks the target for something that it has, so that the call finds it. */
const owned =
  (method, fallback, ask = (target) => target[method]()) =>
  (scene, target) =>
    scene.pick((target?.[method] && scene.ask(() => ask(target))) ?? []) ?? fallback;
const pathsIn = (list, path = '') =>
  list.infoChildren(path).flatMap((each) => [each, ...pathsIn(list, each)]);
const textIndex = oneOf('1.0 1.0 1.3 2.1 3.end 5.2 end end-1c insert insert+3c current @20,20 @90,50');

export const KINDS = {
  odd: (scene, target) =>
    scene.chance(0.75)
      ? structuredClone(scene.pick(ODD))
      : KINDS[scene.pick(Object.keys(KINDS))](scene, target),
  flag: among([true, false, 1, 0]),
  small: between(0, 4),
  count: between(1, 9),
  signed: between(-3, 3),
  number: between(-10, 100),
  pixel: between(0, 150),
  size: between(2, 40),
  distance: among([0, 1, 2, 3, 6, '1m', '2p']),
  fraction: among([0, 0.1, 0.25, 0.5, 0.9, 1]),
  factor: among([0.5, 1, 1.5, 2, -1]),
  scaling: among([1, 1.3333, 2]),
  delay: among([1, 20, 100, 400]),
  text: among(TEXTS),
  texts: several('text', 1, 5),
  name: oneOf('a b c'),
  names: several('name', 1, 2),
  tag: oneOf('a a b sel'),
  color: oneOf('red blue white black gray50 #fc0 #204060 LightGreen'),
  cursor: oneOf('watch hand2 xterm'),
  bitmap: oneOf('error gray50 info questhead'),
  font: (scene) => (scene.chance(0.3) ? scene.some(Tk.Font) : scene.pick(FONTS)),
  namedFont: (scene) => scene.some(Tk.Font),
  image: (scene) => scene.some(Tk.Image),
  photo: (scene) => scene.some(Tk.Photo),
  style: (scene) => scene.some(Tk.ItemStyle),
  timer: (scene) => scene.some(Tk.Timer),
  menu: (scene, target) =>
    scene.chance(0.3) && target instanceof Tk.Widget ? scene.create(target, 'Menu') : scene.some(Tk.Menu),
  widget: (scene) => scene.some(Tk.Widget),
  toplevel: (scene) => scene.some(Tk.Toplevel),
  sibling: owned('parent', undefined, (widget) => widget.parent()?.children()),
  child: (scene, target) =>
    target instanceof Tk.Widget ? scene.ask(() => target.Label({ text: 'child' })) : undefined,
  className: (scene) => scene.pick(scene.classNames),
  simpleClass: oneOf('Label Button Entry Listbox Text Canvas HList Pane'),
  ref: (scene) => scene.pick(scene.refs),
  listRef: (scene) => scene.listRef,
  callback: (scene) => scene.callback(),
  callbacks: (scene) => [scene.callback()],
  anchor: oneOf('n ne e se s sw w nw center'),
  side: oneOf('top bottom left right'),
  sticky: oneOf('n ew nsew se'),
  relief: oneOf('flat raised sunken groove ridge solid'),
  state: oneOf('normal normal disabled'),
  unit: oneOf('units pages'),
  sequence: oneOf(SEQUENCES),
  event: oneOf(
    '<Button-1> <ButtonRelease-1> <Double-Button-1> <B1-Motion> <Enter> <Leave> <Key-a> <<Paste>> <<Cut>>',
  ),
  virtual: oneOf('<<Mine>> <<Yours>>'),
  file: oneOf('notes.txt dots.ppm out.png'),
  geometry: oneOf('300x240 200x300+30+20 +100+60 120x80-5-5'),
  point: several('pixel', 2, 2),
  box: several('pixel', 4, 4),
  polygon: (scene) => several('point', 3, 6)(scene).flat(),
  pixelRows: (scene) => [several('color', 3, 3)(scene), several('color', 3, 3)(scene)],
  index(scene, target) {
    if (target instanceof Tk.Text || target instanceof Tk.ROText) return textIndex(scene);
    return scene.pick([0, 0, 1, 2, 3, 'end']);
  },
  item: (scene, canvas) =>
    scene.chance(0.2) ? scene.pick(['all', 'a', 'a||b']) : KINDS.itemId(scene, canvas),
  itemId: owned('find', 1, (canvas) => canvas.find('all')),
  textItem: owned('find', 'a', (canvas) => canvas.find('all').filter((id) => canvas.type(id) === 'text')),
  path: owned('infoChildren', '0', pathsIn),
  indicated: owned('infoChildren', '0', (list) => pathsIn(list).filter((path) => list.indicatorExists(path))),
  newPath: (scene) => `p${scene.int(0, 99)}`,
  column: among([0, 0, 0, 1]),
  page: owned('pages', 'a'),
  pane: owned('panes'),
  mark: owned('markNames', 'insert'),
  embeddedWindow: owned('windowNames', '1.0'),
  embeddedImage: owned('imageNames', '1.0'),
  attachment: (scene, target) => scene.pick([0, 10, '%50', '%100', [KINDS.sibling(scene, target), 3]]),
  menuItems: (scene) => [
    ['command', '~Open', { command: scene.callback() }],
    ['checkbutton', 'Bold', { variable: scene.pick(scene.refs), command: scene.callback() }],
    ['cascade', '~More', { menuitems: [['radiobutton', 'One', { command: scene.callback() }]] }],
  ],
};

/** The first pattern that matches an option's name gives its kind, or else its words. */
const OPTION_KINDS = Object.entries({
  'command$|cmd$': 'callback',
  '^listvariable': 'listRef',
  variable$: 'ref',
  '(ground|color|colour|outline|^[bf]g)$|^(active|disabled)fill': 'color',
  font$: 'font',
  '(image|tile)$': 'image',
  '(bitmap|stipple)$': 'bitmap',
  cursor$: 'cursor',
  relief$: 'relief',
  '^labelanchor': 'n|nw|e|ws',
  anchor$: 'anchor',
  '^(state)$': 'state',
  '^side$': 'side',
  '^labelside': 'top|left|acrosstop|bottom',
  '^sticky': 'sticky',
  '^(menu)$': 'menu',
  '^menuitems': 'menuItems',
  '^(window|widget|labelwidget)$': 'child',
  '^(in|after|before)$': 'sibling',
  '^(popover|statusbar)': 'widget',
  '^(choices|options|values|buttons)$': 'texts',
  '^tags': 'names',
  '^scrollregion': 'box',
  '^scrollbars': 'se|osoe|nw|w',
  '^(text|label|title|msg|message|accelerator|value|o(n|ff)value|balloonmsg)$': 'text',
  '^rel(x|y|width|height)': 'fraction',
  '^(width|height|length|wraplength|radius|sliderlength|minsize|size)$': 'size',
  '^(x|y|from|to|start|extent)$': 'number',
  '(delay|interval|time|wait)$': 'delay',
  '^(columns|rows|(row|column)span|blocks)$': 'count',
  '^(row|column|underline|weight)$': 'small',
  'pad[xy]?$|width$|thickness$|^spacing|margin': 'distance',
  '^(left|right|top|bottom)$': 'attachment',
  '^(expand|recurse|takefocus|elide|smooth|overstrike)': 'flag',
  '^fill$': 'color',
  '^justify': 'left|right|center',
  '^orient': 'horizontal|vertical',
  '^compound': 'left|top|center|none',
  '^selectmode': 'single|browse|multiple|extended',
  '^validate$': 'none|key|focus|all',
  '^wrap$': 'none|char|word',
  '^itemtype': 'text|imagetext',
  dash$: '-|.|-..',
  '^(initialdir|directory)': '.',
  '^file$': 'file',
}).map(([pattern, kind]) => [new RegExp(pattern), kind]);

/** A value of a named kind, or one of the words of `a|b|c`. Now and then it is an odd one instead. */
export function valueOf(scene, target, kind) {
  if (scene.chance(scene.oddness)) return KINDS.odd(scene, target);
  return Object.hasOwn(KINDS, kind) ? KINDS[kind](scene, target) : scene.pick(kind.split('|'));
}

/** The words that a refusal lists after "must be". */
function wordsOffered(attempt) {
  try {
    attempt('?');
  } catch (error) {
    if (!(error instanceof Tk.TkError)) throw error;
    return /must be ([\w, ]+)/
      .exec(error.message)?.[1]
      .split(/,? or |, /)
      .join('|');
  }
  return undefined;
}

/** For an option that no pattern knows, its present value or its refusal of a bad one tells the kind. */
export function optionValue(scene, target, name, present, attempt) {
  const known = OPTION_KINDS.find(([pattern]) => pattern.test(name))?.[1];
  const byType = { boolean: 'flag', number: 'count' }[typeof present];
  const kind = known ?? byType ?? (attempt && scene.ask(() => wordsOffered(attempt)));
  return kind || scene.chance(0.3) ? valueOf(scene, target, kind || 'small') : present;
}
