// Kasse für das Vereinscafé. Preise in Cent, Anzeige mit Komma.

import * as Tk from 'perltk-ts';
import {
  type Hash,
  length,
  num,
  print,
  printf,
  qq,
  replace,
  type Scalar,
  sprintf,
  STDOUT,
  str,
  toHash,
  tr,
} from 'perltk-ts/perl';

STDOUT.binmode(':utf8');

const karte: Scalar[] = ['Käsebrötchen', 240, 'Milchkaffee', 310, 'Süßmost', 185, 'Crêpe', 350];
const preis: Hash = toHash(karte);
let anzahl: Hash = {};
const knopf: Hash = {};
const mitglied = Tk.ref<Scalar>('nein');

const fenster = new Tk.MainWindow({ title: 'Kasse' });
const kopf = fenster.Label({ text: 'Café Grünspecht' }).pack();
let ware;
let cent;
while (([ware, cent] = karte.splice(0, 2)).length) {
  knopf[ware] = fenster
    .Button({
      text: qq`${ware} à ${euro(cent)}`,
      command: [
        (arg: Scalar) => {
          anzahl[arg] = num(anzahl[arg]) + 1;
          rechne();
        },
        ware,
      ],
    })
    .pack({ fill: 'x' });
}
const rabatt = fenster
  .Checkbutton({
    text: 'Ermäßigung (10 %)',
    variable: mitglied,
    onvalue: 'ja',
    offvalue: 'nein',
    command: rechne,
  })
  .pack();
const anzeige = fenster.Label({ text: euro(0) }).pack();
const bon = fenster.Button({ text: 'Bon drucken', command: drucke }).pack();

function euro(arg) {
  let text = sprintf('%.2f', num(arg) / 100);
  text = tr(text, '.', ',');
  return `${text} EUR`;
}

function rechne() {
  let summe = 0;
  for (const item of Object.keys(anzahl)) summe += num(preis[item]) * num(anzahl[item]);
  if (mitglied.value === 'ja') summe = Math.trunc(summe * 0.9 + 0.5);
  anzeige.configure({ text: euro(summe) });
}

// Der Küchendrucker kennt keine Umlaute
function ascii(...args) {
  const ersatz: Hash = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss', ê: 'e' };
  let wort = args.shift();
  wort = replace(wort, /([äöüßê])/g, (match) => str(ersatz[match[1]]));
  return str(wort).toUpperCase();
}

function drucke() {
  print('« ', kopf.cget('text'), ' »\n');
  for (const ware of Object.keys(anzahl).sort()) {
    printf('%d × %-14s%10s  %s (%d)\n', anzahl[ware], ware, euro(preis[ware]), ascii(ware), length(ware));
  }
  print(rabatt.cget('text'), qq`: ${mitglied.value}, Summe `, anzeige.cget('text'), '\n');
  anzahl = {};
}

fenster.after(20, () => {
  for (const item of ['Süßmost', 'Käsebrötchen', 'Süßmost']) knopf[item].invoke();
  bon.invoke();
  knopf['Crêpe'].invoke();
  knopf.Milchkaffee.invoke();
  rabatt.invoke();
  bon.invoke();
  print(knopf['Crêpe'].cget('text'), '\n');
  fenster.destroy();
});
await Tk.MainLoop();
