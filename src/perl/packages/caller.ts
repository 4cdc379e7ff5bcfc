// `caller`, from JavaScript's own stack.
import { type Frame, framesOf, userFrames } from '../../values/user-frames.js';
import { declare } from '../declarations.js';
import { integer, type Scalar } from '../language/scalars.js';
import { table } from './stash.js';

/** One call of a Perl sub. */
export interface Call {
  /** The sub that was called, with its package. */
  sub: string;
  /** The package that it was called from, and the place. */
  package: string;
  place: Frame;
}

/** The latest call that each function of the output has said the origin of. */
const marks = new Map<string, { package: string; line: number; outputLine: number }>();
/** The package that a `use` is being carried out for. */
export const importing = { into: undefined as string | undefined };

/**
 * Says where in the Perl script the calls of the next statement stood, for a sub that asks `caller`.
 *
 * @category Packages
 */
export function calledFrom(owner: string, line: number): void {
  const [{ url, name, line: outputLine }] = userFrames();
  marks.set(`${url} ${name}`, { package: owner, line, outputLine });
}

/** The Perl name of a function of the output, if that is a named sub. */
function subName(functionName: string): string | undefined {
  const [, typeName, name] = /^(?:new (?=\w+$))?(?:(.*)\.)?(\w*)/.exec(functionName)!;
  const stashes = [...table.stashes.values()];
  for (const { name: owner, subs } of stashes) {
    for (const [key, sub] of subs) if (name && sub.name === name) return `${owner}::${key}`;
  }
  const classes = stashes
    .filter(({ type }) => type)
    .sort((a, b) => Number(b.type.name === typeName) - Number(a.type.name === typeName));
  const made = functionName.startsWith('new ') && classes.find(({ type }) => type.name === name);
  if (made) return `${made.name}::new`;
  const holder =
    typeName && classes.find(({ type }) => Object.hasOwn(type.prototype, name) || Object.hasOwn(type, name));
  return holder ? `${holder.name}::${name.replace(/_$/, '')}` : undefined;
}

/** The functions that run a block of the sub that calls them. */
const RUNS_BLOCK = /^(Array\.\w+|attempt|holding|substitute)$/;

/** The calls that are under way, the innermost first. */
export function callsUnderWay(): Call[] {
  const frames = framesOf();
  const outermost = frames.findLastIndex(({ isUsers }) => isUsers);
  const subs = frames.map(({ name, isUsers }, at) => {
    if (!isUsers) return name === 'attempt' ? '(eval)' : undefined;
    const isFile = at === outermost && !name;
    return subName(name) ?? (isFile || RUNS_BLOCK.test(frames[at + 1]?.name) ? undefined : 'main::__ANON__');
  });
  return subs.flatMap((sub, at) => {
    const from = frames.findIndex(({ isUsers }, each) => each > at && isUsers);
    if (!sub || from < 0) return [];
    const place = frames[from];
    const mark = marks.get(`${place.url} ${place.name}`);
    const isMarked = mark !== undefined && mark.outputLine <= place.line;
    const outer = subs.find((name, each) => each >= from && name?.includes('::'));
    const owner =
      (frames.slice(at, from).some(({ name }) => name === 'importInto') && importing.into) ||
      (isMarked ? mark.package : (outer?.replace(/::\w*$/, '') ?? 'main'));
    return { sub, package: owner, place: isMarked ? { ...place, line: mark.line } : place };
  });
}

/**
 * `caller`: the package, file and line of a call, and with a depth also the name of the sub.
 *
 * @category Packages
 */
export function caller(...depth: Scalar[]): Scalar[] {
  const call = callsUnderWay()[integer(depth[0])];
  if (!call) return [];
  return [call.package, call.place.file, call.place.line, ...(depth.length ? [call.sub, 1] : [])];
}
declare('caller', caller, { inScalar: 'first' });
