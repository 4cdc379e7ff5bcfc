// `next`, `last`, `redo`, `goto` and `return`. Where JavaScript has no such statement, they are thrown.
import { isMadeUpLabel } from '../syntax/idioms.js';
import {
  contains,
  type Expression,
  isSub,
  literalText,
  type Node,
  type TreeNode,
} from '../syntax/syntax-tree.js';
import { braces, quote } from './code.js';
import { type Ending, type Frame, type Loop, type Printer, refuse } from './printer.js';

export function labelOf(p: Printer, loop: Loop): string {
  const own =
    loop.label && !isMadeUpLabel(loop.label) && /^[A-Z]\w*$/.test(loop.label) ? loop.label : undefined;
  const isHidden = p.frame.loops.some((other) => other !== loop && other.label === own);
  return (loop.outputLabel ??=
    own && !isHidden
      ? own
      : p.uniqueName(loop.label?.replace(/\W|\d/g, '').toLowerCase().concat('Block') ?? loop.type));
}

function isTarget(loop: Loop, label: string | undefined): boolean {
  return label
    ? loop.label === label
    : (loop.type === 'loop' || loop.type === 'block') && !isMadeUpLabel(loop.label);
}

/** The statement that takes a jump to a loop of the function that is being written. */
function jumpTo(p: Printer, keyword: string, target: Loop): string {
  if (keyword === 'redo') return `continue ${(target.redoLabel ??= p.uniqueName('redo'))};`;
  if (keyword === 'next' && target.nextLabel) return `break ${target.nextLabel};`;
  const word = keyword === 'last' || target.type === 'block' ? 'break' : 'continue';
  const inner = p.frame.loops.slice(p.frame.loops.indexOf(target) + 1);
  const isNearest =
    target.type === 'loop' &&
    !target.redoLabel &&
    inner.every(({ type, redoLabel }) => type === 'block' && !redoLabel);
  return isNearest ? `${word};` : `${word} ${labelOf(p, target)};`;
}

/** A jump as an expression. */
export function thrownJump(p: Printer, e: Node<'jump'>): string {
  if (e.keyword === 'break' || e.keyword === 'continue') refuse(e, `${e.keyword} outside a given`);
  for (
    let frame: Frame | undefined = p.frame;
    frame;
    frame = frame.routine === frame.outer?.routine ? frame.outer : undefined
  ) {
    const target = frame.loops.findLast((loop) => isTarget(loop, e.label));
    if (!target) continue;
    (target.catches ??= new Set()).add(e.keyword);
    break;
  }
  return p.call('jump', quote(e.keyword), e.label && quote(e.label));
}

export function jump(p: Printer, e: Node<'jump'>): string {
  const target = /^(next|last|redo)$/.test(e.keyword)
    ? p.frame.loops.findLast((loop) => isTarget(loop, e.label))
    : undefined;
  return target ? jumpTo(p, e.keyword, target) : `${thrownJump(p, e)};`;
}

export function goto(p: Printer, e: Node<'goto'>): string[] {
  const label = literalText(e.target);
  const loop = p.frame.loops.findLast(
    ({ targets }) => targets && (label === undefined || targets.labels.includes(label)),
  );
  if (!loop) refuse(e, 'a goto into a block, or out of a sub or an eval');
  return [`${loop.targets!.variable} = ${p.text(e.target)};`, `continue ${labelOf(p, loop)};`];
}

/** The statements that give a function its result. */
export function ended(p: Printer, ending: Ending, value: Expression | undefined): string[] {
  const code = ending.result(value);
  return code ? [`return ${code};`] : [...(value ? p.effect(value) : []), 'return;'];
}

/** A `return` as an expression. */
export function thrownReturn(p: Printer, e: Node<'return'>): string {
  let frame: Frame | undefined = p.frame;
  while (frame && !frame.ending) frame = frame.outer;
  if (!frame) refuse(e, 'return outside a sub');
  frame.catchesReturn = true;
  const code = frame.ending!.result(e.value);
  return p.call('jump', "'return'", code || (e.value && p.value(e.value)));
}

function catching(p: Printer, lines: string[], handlers: (thrown: string) => string[]): string[] {
  const thrown = p.unusedName('thrown');
  return [`try ${braces(lines)} catch (${thrown}) ${braces([...handlers(thrown), `throw ${thrown};`])}`];
}

/** The body of a function, which takes the `return` that was thrown to it. */
export function catchingReturn(p: Printer, lines: string[]): string[] {
  if (!p.frame.catchesReturn) return lines;
  return catching(p, lines, (thrown) => [
    `if (${p.call('isJump', thrown, "'return'")}) return ${thrown}.target;`,
  ]);
}

/** The body of a loop, which takes the jumps that are thrown to it, from its own blocks or from subs. */
export function catchingJumps(p: Printer, loop: Loop, body: object, lines: string[]): string[] {
  const throws = (found: TreeNode): boolean =>
    (found.type === 'call' && /^Test::More::\w*skip$/.test(found.name)) ||
    (p.program.siteOf.get(found as Expression)?.targets.some(({ jumpsOut }) => jumpsOut) ?? false);
  const keywords = [
    ...new Set([
      ...(loop.catches ?? []),
      ...(!isMadeUpLabel(loop.label) && contains(body, throws, isSub) ? ['next', 'last'] : []),
    ]),
  ];
  if (!keywords.length) return lines;
  return catching(p, lines, (thrown) =>
    keywords.map(
      (keyword) =>
        `if (${p.call('isJump', thrown, quote(keyword), loop.label && quote(loop.label))}) ${jumpTo(p, keyword, loop)}`,
    ),
  );
}
