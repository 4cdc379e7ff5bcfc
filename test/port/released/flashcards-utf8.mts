import * as Tk from 'perltk-ts';
import {
  type Hash,
  increment,
  join,
  length,
  num,
  ord,
  qq,
  repeat,
  repeatList,
  reverseText,
  say,
  type Scalar,
  sprintf,
  str,
  substr,
  toHash,
  tr,
} from 'perltk-ts/perl';

// Cards that are answered wrongly go to the back of the pile.
const pile: Scalar[] = [
  { en: 'tomorrow', word: 'mañana' },
  { en: 'sea', word: 'θάλασσα' },
  { en: 'turtle', word: 'żółw' },
];
const typed = Tk.ref<Scalar>();
const verdict = Tk.ref<Scalar>();
const stars = Tk.ref<Scalar>();
[typed.value, verdict.value, stars.value] = repeatList([''], 3);

const mw = new Tk.MainWindow({ title: 'Flashcards — mixed' });
const front = mw.Label({ font: '{DejaVu Sans} 16' }).pack();
const entry = mw.Entry({ textvariable: typed }).pack();
const keys = mw.Frame().pack();
const accent: Hash = toHash(
  ['ñ', 'ż', 'ó', 'ł'].flatMap((item) => [
    item,
    keys.Button({ text: item, command: [entry, 'insert', 'insert', item] }).pack({ side: 'left' }),
  ]),
);
const checkButton = mw.Button({ text: 'Check ✓', command: check }).pack();
for (const item of [verdict, stars] as Scalar[]) mw.Label({ textvariable: item }).pack();

function bare(arg) {
  return tr(str(arg).toLowerCase(), 'ñżółά', 'nzolα');
}

function deal() {
  typed.value = '';
  front.configure({ text: pile.length ? qq`“${pile[0]?.en}” → ?` : 'Done…' });
}

function check() {
  const card = pile.shift();
  if (card === undefined) return;
  card.tries = increment(card?.tries);
  if (str(typed.value).toLowerCase() === str(card?.word)) {
    verdict.value = sprintf(
      '✓ %-8s %d letters, begins U+%04X',
      str(typed.value).toUpperCase(),
      length(typed.value),
      ord(typed.value),
    );
    stars.value = str(stars.value) + (num(card?.tries) === 1 ? '★' : '☆');
  } else {
    const hint = qq`${substr(card?.word, 0, 2)}${repeat('·', length(card?.word) - 2)}`;
    verdict.value = bare(typed.value) === bare(card?.word) ? '≈ mind the accents' : `✗ hint: ${hint}`;
    pile.push(card);
  }
  deal();
}

deal();
mw.after(30, () => {
  for (const keys of [
    ['manana'],
    ['Θάλασσα'],
    ['kot'],
    ['ma', 'ñ', 'ana'],
    ['ż', 'ó', 'ł', 'w'],
  ] as Scalar[]) {
    say(front.cget('text'));
    for (const item of keys) {
      if (accent[item]) accent[item].invoke();
      else entry.insert('end', item);
    }
    say(qq`  ${typed.value} (cursor at `, entry.index('insert'), ')');
    checkButton.invoke();
    say(qq`  ${verdict.value}`);
  }
  say(join(' ', [checkButton.cget('text'), front.cget('text'), stars.value, reverseText(stars.value)]));
  mw.destroy();
});
await Tk.MainLoop();
