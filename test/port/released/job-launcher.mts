// Front panel for the plot job: builds the command line and does a dry run.

import * as Tk from 'perltk-ts';
import {
  bits,
  chomp,
  ENV,
  type Hash,
  increment,
  join,
  localize,
  matchStarts,
  num,
  print,
  qq,
  range,
  replace,
  type Scalar,
  shell,
  special,
  split,
  str,
  truth,
} from 'perltk-ts/perl';

const JOB = Tk.ref<Scalar>();
const mirror = Tk.ref<Scalar>();
const use: Hash = {};

ENV.PLOT_QUEUE = truth(ENV.PLOT_QUEUE) || 'film';
process.prependListener('exit', () => print(qq`panel closed, last job ${JOB.value}\n`));

JOB.value = 'pcb-a9';
const copies = Tk.ref<Scalar>('02');
const layers: Scalar[] = range('01', '04').map((item) => qq`l${item}`);

const mw = new Tk.MainWindow();
mw.title('Plot');
mw.geometry('+40+40');
const lf = mw.LabFrame({ label: 'Layers', labelside: 'acrosstop' }).pack({ fill: 'x' });
const cb: Scalar[] = layers.map((item) =>
  lf.Checkbutton({ text: item.toUpperCase(), variable: Tk.ref(use, item) }).pack({ side: 'left' }),
);
mw.LabEntry({ label: 'Job', textvariable: JOB, labelPack: ['-side', 'left'] }).pack();
const ce = mw
  .LabEntry({ label: 'Copies', textvariable: copies, width: 4, labelPack: ['-side', 'left'] })
  .pack();
const mi = mw.Checkbutton({ text: 'Mirror', variable: mirror, onvalue: 'yes', offvalue: '' }).pack();
const ok = mw.Button({ text: 'Dry run', bg: 'pale green', command: launch }).pack();
const log = mw.Scrolled('ROText', { scrollbars: 'e', height: 6, width: 60 }).pack();
mw.after(30, rehearse);
await Tk.MainLoop();

function note(...args) {
  log.insert('end', `${join(' ', args)}\n`);
  log.see('end');
}

function launch() {
  const sel: Scalar[] = layers.filter((item) => truth(use[item]));
  if (!sel.length) {
    note('choose a layer first');
    return;
  }
  let match;
  if ((match = /[^\w-]/d.exec(str(JOB.value)))) {
    note('bad character at', matchStarts(match)[0], 'in the job name');
    return;
  }
  if (!(num(copies.value) > 0)) {
    note(qq`copies '${copies.value}' makes no sense`);
    return;
  }

  const args: Scalar[] = [
    qq`job=${JOB.value}`,
    qq`n=${num(copies.value)}`,
    ...(truth(mirror.value) ? ['mirror'] : []),
    `layers=${sel.join('+')}`,
  ];
  mw.Busy();
  let said = shell(qq`echo plot ${ENV.PLOT_QUEUE} ${args.join(' ')}`);
  said = chomp(said);
  mw.Unbusy();
  note(special.childStatus ? `failed, status ${bits.right(special.childStatus, 8)}` : said);
  note(
    qq`  ${num(copies.value) * sel.length} sheets, ${special.osName === 'MSWin32' ? 'spooled' : 'queued'}`,
  );
  // the next job gets the next revision
  JOB.value = replace(JOB.value, /(\w+)(?=\n?$)/, (match) => {
    let rev: Scalar = match[1];
    return (rev = increment(rev));
  });
}

function rehearse() {
  ok.invoke();
  for (const item of [0, -1]) cb.at(item).invoke();
  ok.invoke();
  mi.invoke();
  use.l02 = 1;
  copies.value = increment(copies.value);
  {
    const restore = localize(ENV, 'PLOT_QUEUE');
    ENV.PLOT_QUEUE = 'paper';
    try {
      ok.invoke();
    } finally {
      restore();
    }
  }
  (ce as Scalar).delete(0, 'end');
  (ce as Scalar).insert(0, 'two');
  ok.invoke();
  JOB.value = str(JOB.value) + ' final';
  ok.invoke();
  let n;
  for (const item of split(/\n/, log.get('1.0', 'end'))) print((n = num(n) + 1), `) ${item}\n`);
  print(qq`queue is ${ENV.PLOT_QUEUE}\n`);
  mw.destroy();
}
