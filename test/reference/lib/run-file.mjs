// Child process of check.mjs: runs the named cases of one file and reports each to its parent.
import { pathToFileURL } from 'node:url';
import { runCase } from './run-case.mjs';

const { file, names, library, testing } = await new Promise((resolve) => process.once('message', resolve));
const load = (path) => import(pathToFileURL(path));
const Tk = await load(library);
const cases = (await load(file)).default;
const robot = testing && (await load(testing)).robot;

for (const name of names) await new Promise((sent) => process.send(runCase(Tk, cases[name], robot), sent));
process.exit(0);
