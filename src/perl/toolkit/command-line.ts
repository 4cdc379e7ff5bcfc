// The subs of Tk::CmdLine, which are functions in Perl and read `@ARGV`.
import { CmdLine, MainWindow } from '../../index.js';
import { dialect } from '../../values/dialect.js';
import type { Sub } from '../declarations.js';
import { refill } from '../language/lists.js';
import { type Scalar, str } from '../language/scalars.js';
import { ARGV } from '../language/special.js';
import { stashOf } from '../packages/stash.js';
import { answered } from './answers.js';
import { whenPerls } from './perl-ways.js';

let hasArguments = false;

function setArguments(...given: Scalar[]): void {
  const args = (given.length ? given : ARGV).map(str);
  hasArguments = true;
  CmdLine.SetArguments(args);
  if (!given.length && args.length < ARGV.length) refill(ARGV, args);
}

whenPerls(() => {
  dialect.takeArguments = () => {
    if (!hasArguments) setArguments();
  };
});

const statics: Scalar = CmdLine;
const subs: Record<string, Sub> = { SetArguments: setArguments };
for (const name of ['GetArguments', 'cget', 'SetResources', 'LoadResources'])
  subs[name] = (...args) => answered(statics[name](...args));

// Old programs ask a main window to read the options, which it has done by then.
whenPerls(() => Object.assign(MainWindow.prototype, { CmdLine: () => undefined }));

// Some programs call them as methods of the class.
for (const [name, sub] of Object.entries(subs))
  stashOf('Tk::CmdLine').subs.set(name, (...args) => sub(...args.slice(Number(args[0] === 'Tk::CmdLine'))));
