const PAIR_TAGS = ['PARENS', 'CURLIES', 'BRACES', 'DOUBLEQUOTE', 'SINGLEQUOTE'].flatMap((pair) => [`CURSOR_HIGHLIGHT_${pair}`, `BLOCK_HIGHLIGHT_${pair}`]);

function textList(mw, options) {
  const list = mw.TextList({ width: 12, height: 6, ...options }).pack();
  list.insert('end', 'ant', 'bee', 'cat', 'dog', 'eel');
  mw.update();
  return list;
}

const inputs = ['browse', 'extended'].map((selectmode) => [
  `a TextList selects in ${selectmode} mode`,
  ({ mw, see, user }) => {
    const list = textList(mw, { selectmode });
    const over = (line) => user.moveTo(list, 12, 10 + 17 * line);
    const after = (action) => (action(), see(list.curselection()));
    after(() => (over(1), user.down(), user.up()));
    after(() => (over(3), user.down(), user.up()));
    after(() => (over(0), user.down(), over(2), user.up()));
    list.focus();
    for (const key of ['Down', 'space']) after(() => user.key(key));
    see(list.index('active'));
  },
]);

export default {
  'a TextEdit indents and comments the selected lines'({ mw, see, user }) {
    const text = mw.TextEdit().pack();
    text.insert('end', 'one\n  two\n\tthree\nfour\n');
    text.tagAdd('sel', '1.1', '3.2');
    text.focus();
    mw.update();
    for (const key of ['F5', 'F6', 'F6', 'F7', 'F8', 'F7']) {
      user.key(key);
      see(text.get('1.0', 'end'), text.tagRanges('sel'));
    }
    text.undo();
    text.unselectAll();
    text.CommentSelectedLines();
    see(text.get('1.0', 'end'), text.class());
  },
  'a TextEdit marks the pairs around the cursor'({ mw, see, picture }) {
    const text = mw.TextEdit({ width: 36, height: 3, insertwidth: 0 }).pack();
    text.Contents(`a (b [c] {d 'e' "f (g) h" i} j) k\n(x\n y)`);
    mw.update();
    for (const cursor of ['1.2', '1.3', '1.6', '1.13', '1.30', '1.31', '3.1', '1.17', '1.20']) {
      text.SetCursor(cursor);
      text.HighlightAllPairsBracketingCursor();
      see(PAIR_TAGS.map((tag) => text.tagRanges(tag).join(' ')));
    }
    see(PAIR_TAGS.map((tag) => [text.tagCget(tag, '-foreground'), text.tagCget(tag, '-background')]));
    picture(text);
  },
  ...Object.fromEntries(
    ['ReindexedText', 'ReindexedROText'].map((kind) => [
      `a ${kind} counts its lines from 0`,
      ({ mw, see }) => {
        const text = mw[kind]().pack();
        text.insert('end', 'one\ntwo\nthree');
        text.insert('1.0', '>');
        text.delete('0.0');
        see(text.class(), text.cget('-linestart'), text.index('end'), text.get('1.0', '1.end'), text.index('0.1 + 1 lines'));
        see(text.compare('2.0', '>', '1.1'), text.get('0.0', 'end'));
      },
    ]),
  ),
  'linestart is the number of the first line'({ mw, see }) {
    see(mw.ReindexedText({ linestart: 5 }).index('end'));
  },
  'a TextList holds lines'({ mw, see, picture }) {
    const list = textList(mw);
    list.insert(1, 'asp');
    list.selectionSet(1, 2);
    list.activate(4);
    list.selectionAnchor(1);
    list.tagConfigure('red', { foreground: 'red' });
    list.tagAdd('red', 3, 3);
    see(list.size(), list.get(1), list.get(2, 4), list.curselection(), list.selectionIncludes(3), list.getSelected());
    see(list.index('active'), list.index('anchor'), list.index('@3,26'), list.bbox(1), list.getChar('1.1', '1.3'));
    picture(list);
    list.selectionClear(0, 1);
    see(list.curselection());
    list.SetList('x', 'y');
    see(list.size(), list.get(0, 1));
  },
  'deleting from a TextList leaves no empty line'({ mw, see }) {
    const list = textList(mw);
    list.delete(1);
    see(list.get(0, 'end'));
  },
  ...Object.fromEntries(inputs),
};
