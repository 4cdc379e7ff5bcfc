// What to pass to a method. Most are known by the names of their parameters; the tables tell the rest.
import * as Tk from '../../dist/index.js';
import { optionValue, valueOf, words } from './values.js';

/** `names: signature` on each line. A name may be `Class.method`. */
function table(text) {
  const rows = text
    .trim()
    .split(/\s*[\n;]\s*/)
    .map((line) => line.split(/:(.*)/));
  return new Map(rows.flatMap(([names, signature]) => words(names).map((name) => [name, signature.trim()])));
}

const PARAMETERS = table(`
  x y rootX rootY right down: pixel; width height: size; deltaX deltaY count: signed; fraction: fraction; unit: unit
  index first last from to start end before: index; row column row2 column2 line depth gain spacing: small
  column: column; tagOrId above below: item; path: path; page: page; tag: tag; name: name; color: color
  text label typed replacement contents value: text; callback visit: callback; variable: ref; font: font
  widget: widget; other managed: sibling; master leader window: toplevel; isOn propagate isModified isTransparent: flag
  milliseconds delay: delay; timer: timer; image: image; bitmap: bitmap; file: file; distance: distance
  percent: pixel; xScale yScale: factor; virtual: virtual; event: event; specifier: geometry; who: user|program
  operator: <|==|>=; gravity: left|right; pixelsPerPoint: scaling; model: active|passive; priority: interactive
`);

const SHAPE = '{fill,width,tags,dash,stipple,state,activefill}';
const ENTRY = '{label,command,underline,accelerator,state,image,columnbreak=flag,font}';
const ITEM = '{itemtype,text}';

/** A kind, `a|b` for words, `kind?` if optional, `...kind` to spread, `{option,option=kind}`; ` / ` parts forms. */
const SIGNATURES = table(`
  bind CanvasBind: sequence callback; Canvas.bind: item <Enter>|<Leave>|<Button-1>|<Motion> callback; bindtags:
  tagBind: tag <Enter>|<Leave>|<Button-1>|<Motion> callback; eventAdd eventDelete: virtual <Key-a>|<Button-2>
  eventGenerate: event {x,y,when=now|tail|head|mark}; after: delay callback; focus: ; Canvas.focus: textItem?
  pack packConfigure packAdjust: {side,fill=x|y|both,expand,padx,ipady,anchor}; packAfter: sibling {side}
  grid gridConfigure: {row,column,sticky,rowspan,columnspan,padx,ipady} / {in,row}; pack: {side,expand,fill=both} / {after} / {in}
  gridColumnconfigure gridRowconfigure: small {weight,minsize,pad}; gridBbox: small small
  place placeConfigure: {x,y,relx,rely,relwidth,relheight,width,height,anchor} / {in,x}
  form formConfigure: {left,right,top,bottom,padx}; formGrid: count count; formInfo: ; Busy: {recurse,cursor}
  fontCreate Font Clone: {size,weight=bold|normal,family=Times|Courier}; fontDelete: namedFont
  fontConfigure: namedFont {size,slant=italic|roman}; Font.configure: {size,weight=bold|normal}
  fontActual fontMetrics: font; actual metrics: ; setPalette: color; optionReadfile: resources
  optionAdd: *background|*Label.foreground color; optionGet: background Background; ItemStyle: text|imagetext|window {padx,anchor}
  Pixmap: {file=dots.xpm}; Bitmap: {file=dots.xbm,foreground}; DefineBitmap: newPath 8 1 a; atomname: 1
  Photo: {width,height} / {file=dots.ppm}; Getimage: folder|file|plus; Photo.put: pixelRows {to=point}; Photo.get transparencyGet: column column
  Photo.copy: photo {to=point,zoom=count,subsample=count}; Photo.read: dots.ppm; Photo.write: out.png {format=png|gif|ppm}
  transparencySet: column column flag; iconphoto iconimage: photo; Icon: {image}; protocol: WM_DELETE_WINDOW callback
  clipboardAppend clipboardSet: text; SelectionHandle: callback; SelectionOwn: {command}; traceVariable: ref w|r|rw callback
  minsize: size size; maxsize: pixel pixel; resizable: flag flag; aspect: count count count count; wmGrid: count count count count
  Toplevel.state Menu.state: normal|withdrawn|iconic; stackorder: ; colormapwindows: ; Toplevel.command: texts; attributes: {topmost=flag}
  Popup Show ShowAsync: {popover,popanchor,overanchor}; messageBox messageBoxAsync: {message,type=OK|YesNo|OkCancel,title}
  getOpenFile getOpenFileAsync getSaveFile getSaveFileAsync chooseDirectory chooseDirectoryAsync chooseColor chooseColorAsync: {title}
  xview yview: / moveto fraction / scroll signed unit; scan: mark|dragto pixel pixel; Scrolled: simpleClass {scrollbars}
  createLine: polygon ${SHAPE} / polygon {arrow=both|last,smooth,capstyle=round|projecting,joinstyle=miter|bevel,width}
  createPolygon: polygon ${SHAPE} / polygon {smooth,outline,width}; createOval createRectangle: box ${SHAPE}
  createArc: box {start,extent,style=arc|chord|pieslice,fill,width}; createGrid: box {lines=flag,color}
  createText: point {text} / point {text,font,anchor,width,tags}; createImage: point {image,anchor}; createBitmap: point {bitmap,background}
  createWindow: point {window,anchor}; Canvas.create: line|oval|rectangle box; coords: ; Canvas.coords: itemId / itemId box
  find: all / closest ...point / overlapping ...box / enclosed ...box / above item; addtag: name all / name withtag item
  Canvas.bbox Canvas.delete: item; Canvas.index icursor dchars selectFrom selectTo selectAdjust: textItem index; Entry.icursor Spinbox.icursor: index
  Canvas.insert: textItem index text; postscript: {colormode=gray|color,rotate=flag,file=out.ps}
  insert: index text; Listbox.insert BrowseEntry.insert: index ...texts; Text.insert ROText.insert: index text tag?; SetList addOptions: ...texts
  Text.get ROText.get Text.delete ROText.delete: index index?; Contents PRINT: text; markSet: name index; markUnset: name; markGravity: mark left|right
  tagAdd tagRemove: tag index index; tagDelete: name; tagRaise tagLower: tag; tagRanges GetTextTaggedWith DeleteTextTaggedWith deleteTextTaggedWith: tag
  tagNextrange tagPrevrange: tag index; windowCreate: index {window} / index {create=callback,padx}; imageCreate: index {image}
  windowConfigure windowCget: embeddedWindow; imageConfigure imageCget: embeddedImage; dump: -all index index; SelectTo: index char|word|line
  search: -forwards|-backwards|-regexp|-nocase name index; FindNext: -forward|-backward -exact|-regexp -case|-nocase name
  FindAll: -exact|-regexp -case|-nocase name; FindAndReplaceAll: -exact|-regexp -case|-nocase name text; edit: undo|redo|reset
  FileName Load IncludeFile Save: file; Menu.add: command|checkbutton|radiobutton ${ENTRY} / separator / cascade {label,menu}
  Menu.insert: index command|cascade ${ENTRY}; command checkbutton radiobutton Command: ${ENTRY}; cascade Cascade: {label,menuitems}
  AddItems: ...menuItems; clone: widget normal|tearoff|menubar; Menubutton.entryconfigure Menubutton.entrycget: index
  HList.add: newPath ${ITEM}; addchild: path ${ITEM}; HList.selectionSet HList.selectionClear: path path?; HList.entryconfigure: path
  itemCreate: path column ${ITEM} / path column {itemtype=window,widget}; headerCreate: column ${ITEM}; indicatorCreate: path ${ITEM}
  columnWidth: column size?; hide show: entry path; indicatorConfigure indicatorCget indicatorDelete indicatorSize: indicated; setvalue: text; setmode: path open|close|none; Activate: path open|close
  IndicatorCmd: path <Arm>|<Activate>|<Disarm>; NoteBook.add: newPath {label,raisecmd,createcmd,underline,state}
  NoteBook.delete page_widget: page; NoteBook.info: pages|focus|active|focusnext; Panedwindow.add: child {minsize,sticky,padx}
  forget panecget paneconfigure: pane; sashCoord sashMark: column; sashPlace sashDragto: column pixel pixel; Pane.see: child
  Table.put: small small child / small small text; Create: small small simpleClass; Table.see: small small; attach: widget {msg,postcommand}
  TList.insert: index ${ITEM}; TList.info: up|down|left|right index / size|anchor|selection; DirKey: up|down|left|right; Manage: child child
  TList.entrycget TList.entryconfigure: index; TixGrid.entrycget TixGrid.entryconfigure TixGrid.see TixGrid.unset TixGrid.index: small small
  TixGrid.set: small small ${ITEM}; TixGrid.anchorSet TixGrid.infoBbox TixGrid.infoExists editSet: small small; TixGrid.delete: row|column small
  TixGrid.selectionSet TixGrid.selectionClear TixGrid.selectionAdjust selectionToggle: small small small small; TixGrid.move: row|column small small signed
  TixGrid.sort: row|column small small {order=decreasing,key=small}; sizeRow sizeColumn: small {size=auto|default|2char|30,pad0=small}
  TixGrid.anchor TixGrid.dragsite TixGrid.dropsite: set|get|clear small small; formatGrid formatBorder: small small small small {filled=flag,background}
  TextList.insert: index ...texts; TextList.tagAdd TextList.tagRemove: tag index index; Add: image text; IconList.Selection: set|clear|anchor index index
  LabRadiobutton: {radiobuttons=texts}; AddDir: .; set_colors: background|foreground color; SetGUICallbacks: callbacks; Menubar: {tearoff=flag}
  DropSite: {dropcommand,entercommand,motioncommand}; Compound: {showbackground=flag,background}; Animation: {file=dots.ppm}; add_frame: photo
  CompoundImage.Text: {text,font}; CompoundImage.Image: {image}; CompoundImage.Bitmap: {bitmap}; Space Line: {padx,anchor}
  Scale.set Dial.set value: number; Scale.identify Dial.identify: ...point; Scrollbar.set: fraction fraction; Scrollbar.activate: arrow1|slider
  Increment: up|down little|big noRepeat|initial; HList.UpDown ShiftUpDown: prev|next; LeftRight NextMenu: left|right; Listbox.UpDown: signed
  MouseSelect: pixel char|word|line?; ScrlByUnits ScrlByPages: h|v|hv signed; Menubutton.Motion: up|down pixel pixel; choices: texts
  RecolorTree: {background,foreground}; Default: name child; AddScrollbars: child; PRINTF: %s|%5.2f|%*d text number; FindMenu TraverseToMenu: a|f|o
  Spinbox.invoke selectionElement: buttonup|buttondown; DialogBox.add Component: simpleClass name?; DialogBox.add: simpleClass; Advertise: name child
`);

const lookUp = (target, method) => {
  for (let holder = Object.getPrototypeOf(target); holder; holder = Object.getPrototypeOf(holder)) {
    const signature = SIGNATURES.get(`${holder.constructor.name}.${method}`);
    if (signature !== undefined) return signature;
  }
  return SIGNATURES.get(method);
};

function signatureOf(target, method) {
  const parameters = /\(([^)]*)\)/.exec(target[method].toString())?.[1].match(/(?<![.\w]|= )\w+/g) ?? [];
  return lookUp(target, method) ?? parameters.map((name) => PARAMETERS.get(name) ?? 'small').join(' ');
}

/** Listeners and hooks are not for the monkey to call, a stream would tie it to real time, and Error prints. */
const AVOIDED = new Set([
  ...Object.getOwnPropertyNames(Object.getPrototypeOf(Object.getPrototypeOf(Tk.Widget.prototype))),
  ...words(
    'Populate ConfigSpecs Delegates InitObject break fileevent Error BackTrace DoOneEvent Wait wm winfo Delegate ManageGeometry',
  ),
]);
const methodLists = new Map();

/** The methods of an object, in one list for each class that it inherits from. */
export function methodsOf(target) {
  const start = Object.getPrototypeOf(target);
  if (!methodLists.has(start)) {
    const lists = [];
    for (let holder = start; holder !== Object.prototype; holder = Object.getPrototypeOf(holder)) {
      const members = Object.entries(Object.getOwnPropertyDescriptors(holder));
      lists.push(
        members
          .filter(([name, { value }]) => typeof value === 'function' && !AVOIDED.has(name))
          .map(([name]) => name),
      );
    }
    methodLists.set(
      start,
      lists.filter((list) => list.length),
    );
  }
  return methodLists.get(start);
}

/** Another screen would be a real display. */
const isUsable = (row) => Array.isArray(row) && row.length > 2 && row[0] !== '-screen';

/** Some of the options that `query()` lists, with values for them. */
export function optionsFrom(scene, target, query, most = 2) {
  const listed = scene.ask(query);
  const rows = Array.isArray(listed) ? listed.filter(isUsable) : [];
  const options = {};
  for (let left = rows.length && scene.int(1, most); left > 0; left--) {
    const [dashed, , , , present] = scene.pick(rows);
    const name = dashed.slice(1);
    options[name] = optionValue(scene, target, name, present, (value) => query({ [name]: value }));
  }
  return options;
}

function listedOptions(scene, target, list) {
  const chosen = list.split(',').filter((_, at) => scene.chance(at < 2 ? 0.85 : 0.35));
  return Object.fromEntries(
    chosen.map((each) => {
      const [name, kind] = each.split('=');
      return [name, kind ? valueOf(scene, target, kind) : optionValue(scene, target, name)];
    }),
  );
}

function fill(scene, target, signature) {
  return (scene.pick(signature.split('/')).match(/\S+/g) ?? []).flatMap((part) => {
    if (part.startsWith('{')) return [listedOptions(scene, target, part.slice(1, -1))];
    if (part.endsWith('?') && scene.chance(0.5)) return [];
    const value = valueOf(scene, target, part.replace(/^\.\.\.|\?$/g, ''));
    return part.startsWith('...') ? value : [value];
  });
}

export function argumentsFor(scene, target, method) {
  if (scene.chance(scene.oddness / 2)) return fill(scene, target, 'odd? odd? odd? odd?');
  const isListed = lookUp(target, method) !== undefined;
  // `tag('add', ...)` takes what `tagAdd(...)` takes.
  const longer = methodsOf(target)
    .flat()
    .filter((name) => name.startsWith(method) && /^[A-Z][a-z]+$/.test(name.slice(method.length)));
  if (
    !isListed &&
    method !== 'configure' &&
    longer.length &&
    /\.\.\.args\)/.test(target[method].toString().split('\n')[0])
  ) {
    const full = scene.pick(longer);
    return [full.slice(method.length).toLowerCase(), ...argumentsFor(scene, target, full)];
  }
  const args = fill(scene, target, signatureOf(target, method));
  const [, prefix, verb] = /^(.*)(configure|cget)$/i.exec(method) ?? [];
  if (!verb || /^(pack|grid|place|form|font)/.test(method) || target instanceof Tk.Font) return args;
  const which = /cget/i.test(verb) && !isListed ? args.slice(0, -1) : args;
  const configure = prefix + (/^C/.test(verb) ? 'Configure' : 'configure');
  const options = optionsFrom(scene, target, (...rest) => target[configure](...which, ...rest));
  return [...which, /cget/i.test(verb) ? Object.keys(options)[0] : options];
}
