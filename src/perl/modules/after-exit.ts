// What a standard module does when the program has ended.

const tasks: (() => void)[] = [];

/**
 * Has `task` run after all of the program's `END` blocks and destructors, and before the tasks that were
 * added earlier. A listener would run before those that the program adds later.
 */
export function afterExit(task: () => void): void {
  if (tasks.push(task) > 1) return;
  // `POSIX::_exit` takes the listeners away.
  let isDue = false;
  process.on('exit', () => (isDue = true));
  const emit = process.emit as (...args: unknown[]) => boolean;
  process.emit = function (this: NodeJS.Process, ...args: unknown[]): boolean {
    try {
      return emit.apply(this, args);
    } finally {
      if (args[0] === 'exit' && isDue) while (tasks.length) tasks.pop()!();
    }
  } as typeof process.emit;
}
