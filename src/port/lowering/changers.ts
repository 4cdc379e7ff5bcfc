// Which subs may write to the variables that they are passed.
import { splitName } from '../analysis/model.js';
import { changedBy } from '../syntax/idioms.js';
import {
  type Block,
  contains,
  type Expression,
  flatten,
  isCall,
  isSub,
  isVariable,
  type Node,
  type TreeNode,
  undeclared,
  walk,
} from '../syntax/syntax-tree.js';

type Test = (e: Expression) => boolean;

function isArgument(e: Expression): boolean {
  return (e.type === 'element' || e.type === 'slice') && isVariable(e.container, '@_');
}

/** The name that a call goes by. That of a call through a reference is empty. */
export function calledName(call: TreeNode): string | undefined {
  if (call.type === 'apply' || (call.type === 'method' && call.dynamic)) return '';
  return call.type === 'call' || call.type === 'method' ? splitName(call.name)[1] : undefined;
}

/** Whether `root` may change something that passes `isAlias`. */
function changes(root: object, isAlias: Test, isWhole: Test, names: Set<string>): boolean {
  const isAmong = (list: Expression[]): boolean =>
    flatten(list).some(
      (each) =>
        isAlias(each) || isWhole(each) || (isCall(each, 'grep', 'reverse', 'sort') && isAmong(each.args)),
    );
  const through = (item: Expression, body: Block): boolean =>
    item.type === 'variable' &&
    changes(
      body,
      (e) => isVariable(e, `$${item.name}`),
      () => false,
      names,
    );
  const does = (found: TreeNode): boolean => {
    if (found.type === 'ref')
      return (
        flatten([found.operand]).some(isAlias) || (found.operand.type === 'list' && isAmong([found.operand]))
      );
    if (found.type === 'foreach') return isAmong([found.list]) && through(undeclared(found.item), found.body);
    if (isCall(found, 'map', 'grep') && found.block)
      return (
        isAmong(found.args) && through({ ...found, type: 'variable', sigil: '$', name: '_' }, found.block)
      );
    if (isCall(found, 'chomp', 'chop')) return isAmong(found.args);
    const name = calledName(found);
    return (
      changedBy(found).some(isAlias) ||
      (name !== undefined && names.has(name) && isAmong((found as Node<'call'>).args))
    );
  };
  return contains(root, does, isSub);
}

/** Adds to `names` those of the subs that do, and returns the subs. */
export function findChangers(files: Block[], names: Set<string>): Set<Node<'sub'>> {
  const namesOf = new Map<Node<'sub'>, string>();
  const referenced = new Set<string>();
  walk(files, (found) => {
    if (found.type === 'function') namesOf.set(found.sub, splitName(found.name)[1]);
    if (found.type === 'sub' && !namesOf.has(found)) namesOf.set(found, '');
    if (found.type === 'subRef') referenced.add(splitName(found.name)[1]);
  });
  const users = [...namesOf].filter(([sub]) => contains(sub.body, (found) => isVariable(found, '@_'), isSub));
  const found = new Set<Node<'sub'>>();
  for (let known = -1; known < names.size;) {
    known = names.size;
    for (const [sub, name] of users) {
      if (found.has(sub) || !changes(sub.body, isArgument, (e) => isVariable(e, '@_'), names)) continue;
      found.add(sub);
      names.add(name);
      if (referenced.has(name)) names.add('');
    }
  }
  return found;
}
