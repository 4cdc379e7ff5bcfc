// A scene is one window with a few widgets, played with for a while and then destroyed.
import * as Tk from '../../dist/index.js';
import { robot } from '../../dist/testing/index.js';
import { PEER } from '../../dist/core/tree/handle.js';
import { random } from '../reference/generators/random.mjs';
import { Prank } from './sandbox.js';
import { argumentsFor, methodsOf, optionsFrom } from './signatures.js';
import { KINDS, valueOf, words } from './values.js';

/** Every exported class that a parent can make. */
export const CLASS_NAMES = Object.keys(Tk).filter(
  (name) => Tk[name].prototype instanceof Tk.Widget && name !== 'MainWindow' && name in Tk.Widget.prototype,
);

const KEPT = [Tk.Widget, Tk.Image, Tk.Font, Tk.Timer, Tk.ItemStyle, Tk.MenuItem, Tk.DropSite];
const MOST_WIDGETS = 150;
/** Callbacks that set each other off would never end, so each step allows only so many to act. */
const MOST_PRANKS = 6;
const FILLING =
  /^(add|Add|Manage|addchild|insert|create[A-Z]\w+|put|attach|AddItems|(item|header|indicator|window|image)Create|tagAdd)$/;
const KEYS =
  words(`Left Right Up Down Up Down Home End Prior Next Tab Shift-Tab Return Return Escape space space BackSpace
  Delete Insert a o 7 F2 F3 F10 Alt-o Alt-m Shift-Left Shift-Down Shift-End Control-Left Control-Up Control-End
  Control-slash Control-c Control-v Control-x Control-z Control-y Control-k Control-t Control-Tab`);

export class Scene {
  classNames = CLASS_NAMES;
  refs = [Tk.ref(0), Tk.ref('a'), Tk.ref(1)];
  listRef = Tk.ref(['one', 'two']);
  /** The widgets that the monkey itself has told to grab. */
  grabbers = new Set();
  #things = [];
  #yetToMake;
  #pranksLeft = 0;

  /** @param journal Makes each call, and judges what comes of it. */
  constructor(seed, mainWindow, journal) {
    Object.assign(this, random(seed));
    this.journal = journal;
    this.oddness = this.pick([0, 0.05, 0.15, 0.3, 0.4]);
    this.mischief = this.pick([0.1, 0.5, 0.9]);
    // The classes take turns, so that a short run reaches them all.
    this.#yetToMake = [0, 1, 2].map((at) => CLASS_NAMES[(3 * seed + at) % CLASS_NAMES.length]);
    this.featured = [...this.#yetToMake, this.pick(CLASS_NAMES)];
    this.root = this.chance(0.2) ? new Tk.MainWindow({ screen: 'headless' }) : mainWindow.Toplevel();
    this.root.on('error', (error) => journal.judge(error));
    this.root.geometry('320x260+0+0');
    this.root.update().focusForce();
    this.user = robot(this.root);
    this.#things.push(this.root, this.root.Photo({ file: 'dots.ppm' }), this.root.Getimage('folder'));
    this.#things.push(this.root.fontCreate({ size: 10 }), this.root.ItemStyle('text'));
    this.#things.push(this.pick([0, 1]) ? this.root.Compound() : this.root.Animation());
  }

  get isOver() {
    return !Tk.Exists(this.root);
  }

  /** A question on the way to a call, which is not counted and may be refused. */
  ask(question) {
    try {
      return question();
    } catch (error) {
      return void this.journal.judge(error);
    }
  }

  call(target, method, args = argumentsFor(this, target, method)) {
    if (/^(grab|grabGlobal|Busy)$/.test(method)) this.grabbers.add(target);
    const result = this.journal.call(target, method, args);
    const isOwn = !(result instanceof Tk.Widget) || /^[A-Z]\w*$|^(add|clone|tearOffMenu)$/.test(method);
    const isNew = KEPT.some((kind) => result instanceof kind) && !this.#things.includes(result);
    if (isNew && isOwn && !(result instanceof Tk.MainWindow)) this.#things.push(result);
    if (/^(delete|cancel)$/.test(method) && !(target instanceof Tk.Widget) && this.chance(0.8))
      this.#things = this.#things.filter((thing) => thing !== target);
    return result;
  }

  /** One that the monkey has made; a destroyed widget only by way of an odd value. */
  some(kind) {
    const mayBeDead = this.chance(this.oddness / 2);
    const isFit = (thing) =>
      thing instanceof kind && (mayBeDead || !(thing instanceof Tk.Widget) || Tk.Exists(thing));
    return this.pick(this.#things.filter(isFit));
  }

  #widgets() {
    const below = (widget) => [widget, ...widget.children().flatMap(below)];
    return this.isOver ? [] : below(this.root);
  }

  /** Mostly one of the scene's featured classes, and now and then an inner part of a composite. */
  #target() {
    const choice = this.chance(0.6) ? this.some(Tk[this.pick(this.featured)]) : undefined;
    return choice ?? (this.chance(0.1) ? this.pick(this.#widgets()) : this.some(Tk.Widget)) ?? this.root;
  }

  callback() {
    return () => {
      if (this.#pranksLeft <= 0 || this.isOver || !this.chance(this.mischief)) return 1;
      this.#pranksLeft--;
      const prank = this.int(0, 9);
      if (prank === 0) throw new Prank('thrown');
      if (prank === 1) return this.journal.rejection();
      if (prank === 2) this.#destroy(this.journal.target);
      else if (prank === 3)
        this.#configure(this.journal.target instanceof Tk.Widget ? this.journal.target : undefined);
      else if (prank < 9) this.#act();
      return prank === 9 ? KINDS.odd(this, this.root) : 1;
    };
  }

  create(parent, name) {
    const widget = this.call(parent, name, /^(Scrolled|LabRadiobutton)$/.test(name) ? undefined : []);
    if (!(widget instanceof Tk.Widget) || !Tk.Exists(widget)) return undefined;
    const wanted = (this.ask(() => widget.configure()) ?? []).map(([dashed]) => dashed.slice(1));
    const given = wanted.filter((option) =>
      /^(text|menuitems|options|choices|command|browsecmd|postcommand)$/.test(option),
    );
    for (const option of given)
      this.call(widget, 'configure', [optionsFrom(this, widget, () => [widget.configure(option)])]);
    const fillers = methodsOf(widget)
      .flat()
      .filter((method) => FILLING.test(method) || (method === 'set' && widget instanceof Tk.TixGrid));
    for (let left = fillers.length && 8; left > 0 && Tk.Exists(widget); left--)
      this.call(widget, this.pick(fillers));
    return widget;
  }

  #add() {
    if (this.#widgets().length > MOST_WIDGETS) return this.#destroy();
    const parent = this.chance(0.7) ? this.root : this.#target();
    const name =
      this.#yetToMake.pop() ?? this.pick(this.chance(0.7) ? this.featured : [...CLASS_NAMES, 'Scrolled']);
    const model = this.chance(0.3) && this.some(Tk[name] ?? Tk.Font);
    const widget =
      model instanceof Tk.Widget
        ? this.call(parent, name, [optionsFrom(this, parent, () => model.configure(), 4)])
        : this.create(parent, name);
    if (Tk.Exists(widget)) this.#show(widget);
  }

  #show(widget = this.#target()) {
    if (widget.ShowAsync) return this.call(widget, 'ShowAsync');
    if (widget instanceof Tk.Menu)
      return this.chance(0.3)
        ? this.call(this.root, 'configure', [{ menu: widget }])
        : this.call(widget, 'Post');
    if (widget.deiconify) return this.call(widget, 'deiconify');
    const inUse = this.ask(() =>
      widget
        .parent()
        .children()
        .map((each) => each.manager()),
    );
    const manager =
      inUse?.find((name) => /^(pack|grid|form)$/.test(name)) ?? this.pick(['pack', 'grid', 'form']);
    return this.call(widget, this.chance(0.4) ? 'place' : manager);
  }

  #configure(widget = this.#target()) {
    this.call(widget, 'configure');
  }

  #destroy(widget) {
    const victim = widget instanceof Tk.Widget ? widget : this.#target();
    if (victim !== this.root || this.chance(0.05)) this.call(victim, 'destroy', []);
  }

  #callMethod(target = this.#target()) {
    const lists = methodsOf(target);
    const own = lists.filter((list) => !list.includes('PathName')).flat();
    const method = this.pick(own.length && this.chance(0.7) ? own : lists.flat());
    if (method === 'destroy') return this.#destroy(target);
    const twin = `${method}Async`;
    this.call(target, twin in target && method !== 'after' && this.chance(0.9) ? twin : method);
  }

  #point() {
    const holder = this.ask(() => this.root.grabCurrent());
    const shown = this.#widgets().filter((widget) => widget.viewable());
    const within = shown.filter((widget) => holder && widget.PathName().startsWith(holder.PathName()));
    const widget = this.pick(within.length && this.chance(0.7) ? within : shown);
    if (!widget) return this.#show(this.root);
    const [x, y] = [widget.width(), widget.height()].map((length) => this.int(-2, Math.min(length, 300)));
    this.call(this.user, 'move', [widget.rootx() + x, widget.rooty() + y]);
  }

  #press(...methods) {
    const button = this.pick([1, 1, 1, 1, 1, 2, 3, 4, 5]);
    for (const method of methods) {
      if (this.isOver) return;
      if (method === 'move') this.#point();
      else this.call(this.user, method, [button]);
    }
  }

  #type() {
    if (this.chance(0.3)) this.call(this.#target(), 'focusForce', []);
    if (!this.isOver) this.call(this.user, 'key', [this.pick(KEYS)]);
  }

  /** What a user does through the window manager. */
  #manageWindow() {
    const { shell, app } = this.#target()[PEER];
    if (!shell.shownWindow) return;
    const area = { ...shell.area, width: this.int(1, 400), height: this.int(1, 300) };
    const inputs = [
      { type: 'geometry', area, frame: shell.frame, byUser: true },
      { type: 'focus' },
      { type: 'blur' },
    ];
    if (shell.toplevel.widget !== this.root) inputs.push({ type: 'protocol', name: 'WM_DELETE_WINDOW' });
    this.journal.call(app.screen.display, 'inject', [{ window: shell.window.id, ...this.pick(inputs) }]);
  }

  #write() {
    const isList = this.chance(0.3);
    const value = valueOf(this, this.root, isList ? 'texts' : this.pick(['text', 'number', 'flag']));
    this.journal.call(Reflect, 'set', [isList ? this.listRef : this.pick(this.refs), 'value', value]);
  }

  #actions = [
    [5, () => this.#add()],
    [4, () => this.#show()],
    [20, () => this.#configure()],
    [42, () => this.#callMethod()],
    [4, () => this.#callMethod(this.some(this.pick(KEPT.slice(1))))],
    [3, () => this.call(this.#target(), 'bind')],
    [2, () => this.call(this.#target(), this.pick(['afterIdle', 'after']))],
    [2, () => this.#write()],
    [1, () => this.#destroy()],
    [
      1,
      () =>
        this.call(
          this.pick([...this.grabbers].filter(Tk.Exists)) ?? this.root,
          this.pick(['Unbusy', 'grabRelease']),
        ),
    ],
    [3, () => this.#point()],
    [4, () => this.#press('move', 'down', 'up')],
    [1, () => this.#press('down', 'up', 'down', 'up')],
    [2, () => this.#press('move', 'down', 'move', 'up')],
    [1, () => this.#press(this.pick(['down', 'up']))],
    [7, () => this.#type()],
    [1, () => this.#manageWindow()],
  ].flatMap(([weight, action]) => Array(weight).fill(action));

  #act() {
    if (this.#things.length < 9) this.#add();
    else this.pick(this.#actions)();
  }

  step() {
    this.#pranksLeft = MOST_PRANKS;
    this.ask(() => this.#act());
  }

  /** Destroys its window, with the callbacks still up to their pranks. */
  end() {
    this.#pranksLeft = MOST_PRANKS;
    if (!this.isOver) this.root.destroy();
    this.calmDown();
    // A wait for a variable outlasts its widget.
    for (const variable of [...this.refs, this.listRef]) variable.value = '';
  }

  /** Until the next step its callbacks do nothing. */
  calmDown() {
    this.#pranksLeft = 0;
  }
}
