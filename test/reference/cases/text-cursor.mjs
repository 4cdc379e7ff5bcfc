const LINES = Array.from({ length: 14 }, (_, n) => `line number ${n}`).join('\n');
const PROSE = 'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen\nend\nof it';

function focused(mw, contents, options) {
  const text = mw.Text({ width: 20, height: 5, insertofftime: 0, font: 'Courier -12', ...options }).pack();
  text.insert('end', contents);
  text.focus();
  mw.update();
  return text;
}

const walkingDown = (contents, start, options) => ({ mw, see, user }) => {
  const text = focused(mw, contents, options);
  text.markSet('insert', start);
  for (let n = 0; n < 6; n++) {
    user.key(n % 2 ? 'Shift-Down' : 'Down');
    see(text.index('insert'), text.index('@0,0'));
  }
};

export default {
  'Down keeps the next row in view': walkingDown(LINES, '1.3'),
  'Down from the last row in view': walkingDown(LINES, '5.3'),
  'Down from a row that is out of view': walkingDown(LINES, '7.3'),
  'Down through wrapped rows': walkingDown(PROSE, '1.3', { wrap: 'word' }),
  'the anchor goes to the end of the selection that is more characters away'({ mw, see }) {
    const text = focused(mw, 'a long first line of forty characters...\nb\nc\nd\nanother line that is rather long\ne');
    for (const range of [['1.0', '4.1'], ['2.0', '5.30'], ['1.5', '2.1'], ['1.10', '5.10'], ['2.0', '3.0'], ['2.0', '3.1']]) {
      const anchorFor = (index) => {
        text.tagRemove('sel', '1.0', 'end');
        text.tagAdd('sel', ...range);
        text.markSet('anchor', '6.0');
        text.ResetAnchor(index);
        return text.index('anchor');
      };
      see(['1.7', '1.30', '2.0', '2.1', '3.0', '4.0', '5.8', '5.14', '5.29'].map(anchorFor));
    }
  },
};
