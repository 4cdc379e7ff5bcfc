// An address book: a menubar, a scrolled list, a form that is a widget class of its own, and dialogs.
import { readFileSync, writeFileSync } from 'node:fs';
import * as Tk from 'perltk-ts';

const FIELDS = ['name', 'email', 'phone', 'group'] as const;
const FILE_TYPES: Tk.FileType[] = [
  ['Address books', '.json'],
  ['All files', '*'],
];

type Contact = Record<(typeof FIELDS)[number], string>;

const blankContact = (): Contact => ({ name: '', email: '', phone: '', group: 'Friends' });

function isContact(value: Partial<Contact> | null): value is Contact {
  return FIELDS.every((field) => typeof value?.[field] === 'string');
}

function readContacts(path: string): Contact[] {
  const contacts: unknown = JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, ''));
  if (Array.isArray(contacts) && contacts.every(isContact)) return contacts;
  throw new Error('It is not an address book.');
}

/** The fields of one contact. Its `command` runs when the user presses Return in one. */
class ContactForm extends Tk.Frame<{ command?: Tk.CallbackSpec }> {
  readonly #typed = blankContact();

  override Populate(options: Record<string, unknown>): void {
    super.Populate(options);
    const row = { labelPack: { side: 'left' }, labelWidth: 6, labelAnchor: 'w', width: 28 } as const;
    for (const field of FIELDS) {
      const label = field[0].toUpperCase() + field.slice(1);
      const textvariable = Tk.ref(this.#typed, field);
      const input: Tk.Widget =
        field === 'group'
          ? this.BrowseEntry({ ...row, label, textvariable, choices: ['Friends', 'Family', 'Work'] })
          : this.LabEntry({ ...row, label, textvariable });
      this.Advertise(field, input.pack({ fill: 'x', pady: 2 }));
      input.Subwidget('entry')?.bind('<Return>', () => this.Callback('command'));
    }
    this.Subwidget<Tk.LabEntry>('phone')?.configure({
      validate: 'key',
      validatecommand: (_text, change, _before, _index, action) =>
        action !== 1 || /^[\d ()+-]*$/.test(change ?? ''),
    });
    this.ConfigSpecs({ command: ['CALLBACK'] });
  }

  get contact(): Contact {
    return { ...this.#typed };
  }

  edit(contact: Contact): void {
    Object.assign(this.#typed, contact);
    this.Subwidget('name')?.focus();
  }
}

class AddressBook {
  readonly #mw = new Tk.MainWindow();
  readonly #list = this.#mw.Scrolled('Listbox', { scrollbars: 'oe', exportselection: false });
  readonly #form = new ContactForm(this.#mw, { command: () => this.#store() });
  #contacts: Contact[] = [];
  /** The one in the form, unless that is a new one. */
  #current?: Contact;
  #path?: string;
  #isChanged = false;

  constructor() {
    const mw = this.#mw;
    this.#addMenus();
    this.#list.pack({ side: 'left', fill: 'both', expand: true, padx: 6, pady: 6 });
    this.#list.bind('<<ListboxSelect>>', () => this.#show(this.#contacts[this.#list.curselection()[0]]));
    this.#form.pack({ fill: 'x', padx: 6, pady: 6 });
    const buttons = mw.Frame().pack({ side: 'bottom', anchor: 'e', padx: 6, pady: 6 });
    buttons.Button({ text: 'New', command: () => this.#show() }).pack({ side: 'left' });
    buttons.Button({ text: 'Store', command: () => this.#store() }).pack({ side: 'left', padx: 4 });
    buttons.Button({ text: 'Delete', command: () => this.#delete() }).pack({ side: 'left' });
    mw.protocol('WM_DELETE_WINDOW', () => this.#quit());
    this.#setContacts([], false);
  }

  #addMenus(): void {
    const bar = this.#mw.Menu({ tearoff: false });
    const file = bar.cascade({ label: '~File', tearoff: false });
    file.command({ label: '~Open...', command: () => this.#open() });
    file.command({ label: '~Save', accelerator: 'Ctrl+S', command: () => this.#save(this.#path) });
    file.command({ label: 'Save ~As...', command: () => this.#save() });
    file.separator();
    file.command({ label: '~Quit', command: () => this.#quit() });
    this.#mw.configure({ menu: bar });
    this.#mw.bind('<Control-s>', () => this.#save(this.#path));
  }

  #setContacts(contacts: Contact[], isChanged: boolean, current?: Contact): void {
    this.#contacts = contacts.toSorted((a, b) => a.name.localeCompare(b.name));
    this.#list.delete(0, 'end');
    for (const { name } of this.#contacts) this.#list.insert('end', name);
    this.#noteChange(isChanged);
    this.#show(current);
  }

  #noteChange(isChanged: boolean): void {
    this.#isChanged = isChanged;
    this.#mw.title(isChanged ? 'Address book (changed)' : 'Address book');
  }

  #show(contact?: Contact): void {
    this.#current = contact;
    this.#form.edit(contact ?? blankContact());
    this.#list.selectionClear(0, 'end');
    if (!contact) return;
    this.#list.selectionSet(this.#contacts.indexOf(contact));
    this.#list.see(this.#contacts.indexOf(contact));
  }

  get #others(): Contact[] {
    return this.#contacts.filter((contact) => contact !== this.#current);
  }

  async #store(): Promise<void> {
    const { contact } = this.#form;
    if (contact.name.trim()) this.#setContacts([...this.#others, contact], true, contact);
    else await this.#warn('A contact needs a name.');
  }

  async #delete(): Promise<void> {
    if (!this.#current) return;
    const message = `Delete ${this.#current.name}?`;
    const answer = await this.#mw.messageBoxAsync({
      message,
      icon: 'question',
      type: 'YesNo',
      default: 'No',
    });
    if (answer === 'Yes') this.#setContacts(this.#others, true);
  }

  async #open(): Promise<void> {
    const path = (await this.#mayDiscard()) && (await this.#mw.getOpenFileAsync({ filetypes: FILE_TYPES }));
    if (!path) return;
    try {
      this.#setContacts(readContacts(path), false);
      this.#path = path;
    } catch (error) {
      await this.#warn(`Cannot open ${path}. ${(error as Error).message}`);
    }
  }

  /** Resolves to whether it was saved. */
  async #save(known?: string): Promise<boolean> {
    const path = known ?? (await this.#mw.getSaveFileAsync({ filetypes: FILE_TYPES }));
    if (!path) return false;
    try {
      writeFileSync(path, JSON.stringify(this.#contacts, undefined, 2));
    } catch (error) {
      await this.#warn(`Cannot save ${path}. ${(error as Error).message}`);
      return false;
    }
    this.#path = path;
    this.#noteChange(false);
    return true;
  }

  async #mayDiscard(): Promise<boolean> {
    if (!this.#isChanged) return true;
    const answer = await this.#mw.messageBoxAsync({ message: 'Save the changes?', type: 'YesNoCancel' });
    return answer === 'No' || (answer === 'Yes' && this.#save(this.#path));
  }

  async #quit(): Promise<void> {
    if (await this.#mayDiscard()) this.#mw.destroy();
  }

  #warn(message: string): Promise<unknown> {
    return this.#mw.messageBoxAsync({ title: 'Address book', icon: 'warning', message });
  }
}

new AddressBook();
await Tk.MainLoop();
