// Makes the monkey's calls, counts them, and keeps the last ones to show with a fault.
import { inspect } from 'node:util';
import * as Tk from '../../dist/index.js';
import { Prank } from './sandbox.js';

const show = (value) =>
  value instanceof Tk.Image || value instanceof Tk.Font
    ? `${value.constructor.name} ${value}`
    : inspect(value, { depth: 2, breakLength: Infinity, compact: true, maxStringLength: 30 });

export class Journal {
  calls = 0;
  successes = 0;
  /** The classes of which a method has succeeded. */
  classes = new Set();
  /** Whether a call has succeeded, by the name of each method that was tried. */
  methods = new Map();
  /** Each kind of fault is printed once. */
  faults = new Set();
  /** Of the call that is under way, or of the last. */
  target;
  #recent = [];
  #depth = 0;

  constructor(shownCalls) {
    this.shownCalls = shownCalls;
  }

  startScene(number) {
    this.scene = number;
    this.#recent = [];
    this.target = undefined;
  }

  call(target, method, args) {
    const entry = { target, method, args, depth: this.#depth++ };
    this.#recent.push(entry);
    this.calls++;
    if (target instanceof Tk.Widget) this.target = target;
    try {
      const result = target[method](...args);
      if (result instanceof Promise) result.catch((error) => this.judge(error));
      this.successes++;
      this.methods.set(method, true);
      this.classes.add(target.constructor.name);
      return result;
    } catch (error) {
      if (!this.methods.has(method)) this.methods.set(method, false);
      entry.refusal = error?.message;
      return void this.judge(error);
    } finally {
      this.#depth--;
    }
  }

  /** Handled here too, since a callback's result may go to a caller that drops it. */
  rejection() {
    const promise = Promise.reject(new Prank('rejected'));
    promise.catch(() => {});
    return promise;
  }

  judge(error) {
    if (error instanceof Tk.TkError || error instanceof Prank) return;
    const lines = String(error?.stack ?? inspect(error)).split('\n');
    this.fault(lines.find((line) => line.includes('/dist/')) ?? lines[0], lines.join('\n'));
  }

  fault(kind, description = kind) {
    if (this.faults.has(kind)) return;
    const calls = this.#recent.slice(-this.shownCalls).map(({ target, method, args, depth, refusal }) => {
      const name = target instanceof Tk.Widget ? show(target) : target.constructor.name;
      const outcome = refusal ? ` // ${refusal.slice(0, 60)}` : '';
      return `${'  '.repeat(depth + 1)}${name}: ${method}(${args.map(show).join(', ').slice(0, 200)})${outcome}`;
    });
    this.faults.add(kind);
    console.log([`Fault in scene ${this.scene}: ${description}`, 'The last calls:', ...calls, ''].join('\n'));
  }
}
