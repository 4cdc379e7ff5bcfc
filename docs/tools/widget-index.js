// What helps a reader to find a widget, and the options that they came for.
import { basesOf } from './library.js';

/** What other toolkits call it. Its page says so, and the search finds it by these. */
export const OTHER_NAMES = {
  Adjuster: ['splitter', 'resize handle'],
  Balloon: ['tooltip', 'hint'],
  BrowseEntry: ['combobox', 'dropdown'],
  Canvas: ['drawing', 'graphics'],
  Checkbutton: ['checkbox', 'toggle', 'switch'],
  Choicebutton: ['dropdown', 'select'],
  ColorDialog: ['color picker'],
  Dial: ['knob'],
  DialogBox: ['modal'],
  Entry: ['input', 'text field', 'textbox'],
  FBox: ['file picker', 'file chooser'],
  Frame: ['panel', 'container'],
  HList: ['table', 'list view'],
  Labelframe: ['group box', 'fieldset'],
  Listbox: ['list'],
  MainWindow: ['root window', 'application'],
  Menu: ['menubar', 'context menu', 'popup menu'],
  MsgBox: ['alert', 'confirm'],
  NoteBook: ['tabs', 'tab view'],
  Optionmenu: ['dropdown', 'select'],
  Pane: ['scroll view'],
  Panedwindow: ['splitter', 'split view'],
  ProgressBar: ['meter', 'gauge'],
  Radiobutton: ['radio'],
  Scale: ['slider', 'range'],
  Spinbox: ['spinner', 'number input'],
  Text: ['textarea', 'editor'],
  TixGrid: ['spreadsheet'],
  Toplevel: ['window'],
  Tree: ['tree view', 'outline'],
};

/** What the search also finds a widget by, though it is no name for it. */
export const TOPICS = { MainWindow: ['theme', 'dark mode', 'accent'] };

/** The most used first. The order follows how many public programs give each option, where enough use the widget. */
const MOST_USED = {
  Adjuster: 'widget side',
  Balloon: 'initwait statusbar',
  BrowseEntry: 'variable choices browsecmd label state width',
  Button: 'text command width state image default',
  Canvas: 'width height background scrollregion',
  Checkbutton: 'text variable command onvalue offvalue appearance state',
  Choicebutton: 'values variable command',
  ColorDialog: 'color title',
  ColorEditor: 'widgets command color',
  ColorSelect: 'color',
  Dial: 'from to variable command label radius',
  Dialog: 'text buttons title default_button bitmap',
  DialogBox: 'title buttons default_button command',
  DirTree: 'directory browsecmd command showhidden',
  Dirlist: 'directory browsecmd',
  DragDrop: 'event sitetypes startcommand',
  Entry: 'textvariable width placeholder state show validate validatecommand',
  ErrorDialog: 'cleanupcode appendtraceback',
  FBox: 'type initialdir initialfile filetypes multiple',
  FileSelect: 'directory initialfile filter verify',
  Frame: 'borderwidth relief width height background',
  HList: 'columns header selectmode browsecmd command width height',
  IconList: 'command browsecmd selectmode',
  InputO: 'width height cursor',
  LabEntry: 'label labelPack textvariable width',
  LabFrame: 'label labelside',
  LabRadiobutton: 'radiobuttons variable label',
  Label: 'text textvariable width anchor justify font image',
  Labelframe: 'text padx pady',
  Listbox: 'selectmode width height listvariable exportselection',
  MainWindow: 'title theme accent menu',
  Menu: 'menuitems tearoff type title postcommand',
  Menubutton: 'text menuitems menu tearoff underline',
  Message: 'text width aspect justify',
  MsgBox: 'message detail type icon title',
  NoteBook: 'dynamicgeometry font background',
  Optionmenu: 'options variable command textvariable',
  Pane: 'width height sticky',
  Panedwindow: 'orient opaqueresize',
  ProgressBar: 'variable from to length colors blocks',
  Radiobutton: 'text value variable command state',
  Scale: 'orient from to variable resolution label command length',
  Scrollbar: 'orient command',
  Spinbox: 'from to increment values textvariable width command',
  TList: 'orient selectmode command browsecmd',
  Table: 'rows columns fixedrows fixedcolumns scrollbars',
  Text: 'width height font wrap state',
  TextList: 'width height selectmode',
  Tiler: 'rows columns',
  TixGrid: 'width height formatcmd',
  Toplevel: 'title menu',
  Tree: 'selectmode itemtype browsecmd command separator',
};

/** A class with no list of its own has that of the one that it extends. */
export function mostUsedOptions(className) {
  const listed = [className, ...basesOf(className)].find((name) => name in MOST_USED);
  return listed ? MOST_USED[listed].split(' ') : [];
}

/** The interfaces with the options of what a widget holds, by the start or the whole of their names. */
export const PART_OPTIONS = {
  Balloon: /^BalloonClientOptions$/,
  Canvas: /^Canvas\w+Options$/,
  HList: /^(HList(Entry|Header)|DisplayItem|ItemStyle)Options$/,
  Listbox: /^ListboxItemOptions$/,
  Menu: /^(Cascade|Checkbutton|Command|Radiobutton|Separator)EntryOptions$/,
  NoteBook: /^NoteBookPageOptions$/,
  Panedwindow: /^PanedwindowPaneOptions$/,
  TList: /^(DisplayItem|ItemStyle)Options$/,
  Text: /^Text(Image|Tag|Window)Options$/,
  TixGrid: /^(DisplayItem|ItemStyle|GridBorder|GridLine)Options$/,
};
