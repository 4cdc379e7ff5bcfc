import { findClasses, findMethods } from './classes.js';
import { Kinds } from './kinds.js';
import { findLifetimes } from './lifetimes.js';
import { Program, type Unit } from './model.js';
import { giveNames } from './names.js';
import { type Loader, outline } from './outline.js';
import { resolve } from './resolve.js';
import { Shapes } from './shapes.js';

export interface Analysis {
  program: Program;
  shapes: Shapes;
  kinds: Kinds;
}

/** Looks at a script and its own modules as a whole. Each pass needs the ones before it. */
export function analyse(first: Unit, load: Loader): Analysis {
  const program = new Program();
  program.isLibrary = first.source.name.endsWith('.pm');
  outline(program, first, load);
  findClasses(program);
  for (const unit of program.units) resolve(program, unit);
  findLifetimes(program);
  findMethods(program);
  const shapes = new Shapes(program);
  shapes.analyse();
  const kinds = new Kinds(program, shapes);
  kinds.analyse();
  giveNames(program, shapes);
  return { program, shapes, kinds };
}
