// Each class, documented method, option and export of Perl/Tk is here, or is named under "Not here" in the docs.
import { readFileSync } from 'node:fs';
import * as Tk from 'perltk-ts';
import { callForEvent } from '../dist/values/callback.js';
import { useApplication } from './support/application.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const { classes, parts, exports } = JSON.parse(read('reference/inventory.json'));
const [, notHere] = /^## Not here$([^]*?)^## /m.exec(read('../docs/differences.md'));
/** The first cell of each row that gives a reason. */
const rows = [...notHere.matchAll(/^\| (.+?) \| .+ \|$/gm)].map(([, names]) => names);
const app = useApplication();

/** Whether a row has `name` as code, and the class that it belongs to, if that is given. */
function isListed(name, owner) {
  return rows.some(
    (row) => row.includes(`\`${name}\``) && (!owner || new RegExp(`\\b${owner}\\b`).test(row)),
  );
}

const NEEDS = {
  Pixmap: () => ({ data: '/* XPM */\nstatic char *a[] = {"1 1 1 1", "a c red", "a"};' }),
  LabRadiobutton: () => ({ radiobuttons: ['a'] }),
};
const make = (name) => (name === 'MainWindow' ? app.mw : app.mw[name](NEEDS[name]?.()));

function lacking(options, describe) {
  return options.filter((name) => {
    try {
      return !describe(`-${name}`);
    } catch {
      return true;
    }
  });
}

/** The methods of `widget` that a binding calls, found without running them. */
function calledBy(callback, widget) {
  const called = [];
  const answer = (name) => (name === 'XEvent' ? new Proxy({}, { get: () => () => '' }) : true);
  const spy = new Proxy(widget, {
    get: (target, name) =>
      typeof name === 'string' ? () => (called.push(name), answer(name)) : target[name],
  });
  callForEvent(callback, spy, () => 0);
  return called;
}

describe.each(Object.entries(classes).filter(([name]) => !isListed(name)))(
  '%s',
  (name, { methods, options, bindings = {} }) => {
    test('has its documented methods', () => {
      const made = make(name);
      const isHere = (method) => method in made || method in made.constructor || method in Tk;
      const owner = name === 'MainWindow' ? undefined : name;
      expect(methods.filter((method) => !isHere(method) && !isListed(method, owner))).toEqual([]);
    });

    test('has its options', () => {
      const made = make(name);
      expect(
        lacking(options, (option) => made.configure(option)).filter((option) => !isListed(option, name)),
      ).toEqual([]);
    });

    if (
      !/^(Button|Checkbutton|Radiobutton|Menu|Menubutton|Scale|Scrollbar|Entry|Spinbox|Listbox|HList|Tree|Text|ROText)$/.test(
        name,
      )
    )
      return;

    test("has bindings that call Perl/Tk's methods", () => {
      const made = make(name);
      const strays = Object.entries(bindings).filter(([sequence, method]) => {
        const callback = made.bind(`Tk::${name}`, sequence);
        return !(callback && calledBy(callback, made).includes(method)) && !isListed(sequence, name);
      });
      expect(strays).toEqual([]);
    });
  },
);

test('a class that is listed as missing is missing', () => {
  expect(Object.keys(classes).filter((name) => isListed(name) && name in app.mw)).toEqual([]);
});

test.each(parts.map((part) => [part.class, part.make.join(' '), part]))(
  '%s has the options of %s',
  (name, _, { make: [maker, ...args], list: [lister, ...which], options }) => {
    const made = make(name);
    made[maker](...args);
    expect(
      lacking(options, (option) => made[lister](...which, option)).filter(
        (option) => !isListed(option, name),
      ),
    ).toEqual([]);
  },
);

test('the library exports what Tk does', () => {
  expect(exports.filter((name) => !(name in Tk) && !isListed(name))).toEqual([]);
});
