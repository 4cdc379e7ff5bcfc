import * as Tk from 'perltk-ts';
import {
  callMethod,
  type Hash,
  increment,
  join,
  print,
  qq,
  resolveSuper,
  type Scalar,
  str,
} from 'perltk-ts/perl';

class Plain {
  [key: string]: Scalar;

  constructor() {}

  greet(arg2) {
    return qq`hello ${arg2}`;
  }
}

class Loud extends Plain {
  [key: string]: Scalar;

  greet(whom) {
    const way = 'SUPER::greet';
    return str(callMethod(this, resolveSuper(Loud, way), whom)).toUpperCase();
  }
}

class Louder extends Loud {
  [key: string]: Scalar;
}

class LogBox extends Tk.Listbox<Hash> {
  [key: string]: Scalar;
  static packageName = 'LogBox';

  counted(method, ...args): Scalar {
    this.calls = increment(this.calls);
    return callMethod(this, resolveSuper(LogBox, method), ...args);
  }

  insert(at, ...lines): Scalar {
    return this.counted('SUPER::insert', at, ...lines.map((item) => qq`* ${item}`));
  }

  delete(...args): Scalar {
    print(`deleting ${join(' ', args)}\n`);
    return this.counted('SUPER::delete', ...args);
  }

  see(...args): Scalar {
    print(`seeing ${join(' ', args)}\n`);
    return (super.see as Scalar)(...args);
  }
}
Tk.Construct('LogBox', LogBox, 'LogBox');

declare module 'perltk-ts' {
  interface Factories {
    LogBox: Tk.Factory<LogBox, Hash>;
  }
}

const mw = new Tk.MainWindow();
const box = mw.LogBox().pack();
box.insert('end', 'one', 'two', 'three');
box.delete(0);
box.counted('see', 1);
box.counted('SUPER::bind', '<<Ring>>', () => print('rung\n'));
mw.update();
box.eventGenerate('<<Ring>>');
print(join('|', box.get(0, 'end')), qq` ${box['calls']}\n`);
print(new Louder().greet('you'), '\n');
mw.destroy();
