// The document, its indices and its search, against a naive version that keeps one object for each character.
import fc from 'fast-check';
import { Document } from '../../../dist/widgets/text/model/document.js';
import { formatIndex, parseIndex } from '../../../dist/widgets/text/model/indices.js';
import { exactPattern, regularPattern } from '../../../dist/widgets/text/model/pattern.js';
import { find } from '../../../dist/widgets/text/model/text-search.js';

const TAGS = ['a', 'b', 'c'];
const MARKS = ['m', 'n'];
const check = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 6, numRuns });

class Naive {
  cells = [{ char: '\n', tags: [] }];
  marks = { m: { offset: 0, staysLeft: true }, n: { offset: 0, staysLeft: false } };

  get text() {
    return this.cells.map(({ char }) => char).join('');
  }

  insert(offset, text, given) {
    const tags = given ?? this.cells[offset].tags.filter((tag) => this.cells[offset - 1]?.tags.includes(tag));
    const added = text.split('').map((char) => ({ char, tags }));
    this.cells = this.cells.slice(0, offset).concat(added, this.cells.slice(offset));
    for (const mark of Object.values(this.marks))
      if (mark.offset > offset || (mark.offset === offset && !mark.staysLeft)) mark.offset += text.length;
  }

  remove(from, to) {
    this.cells.splice(from, to - from);
    for (const mark of Object.values(this.marks))
      if (mark.offset > from) mark.offset = Math.max(from, mark.offset - (to - from));
  }

  setTag(tag, from, to, isTagged) {
    for (const cell of this.cells.slice(from, to))
      cell.tags = [...cell.tags.filter((each) => each !== tag), ...(isTagged ? [tag] : [])];
  }

  ranges(tag) {
    const has = (at) => this.cells[at]?.tags.includes(tag) ?? false;
    const ranges = [];
    for (let at = 0; at <= this.cells.length; at++) {
      if (has(at) && !has(at - 1)) ranges.push([at]);
      if (!has(at) && has(at - 1)) ranges.at(-1).push(at);
    }
    return ranges;
  }
}

const share = fc.nat(1000).map((count) => count / 1000);
const tag = fc.constantFrom(...TAGS);
const words = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n'), minLength: 1, maxLength: 12 });
const step = fc.oneof(
  fc.tuple(fc.constant('insert'), share, words, fc.option(fc.subarray(TAGS), { nil: undefined })),
  fc.tuple(fc.constant('flood'), share, words, fc.nat(400)),
  fc.tuple(fc.constant('stripe'), share, tag, fc.nat(900)),
  fc.tuple(fc.constant('remove'), share, share),
  fc.tuple(fc.constant('setTag'), share, share, tag, fc.boolean()),
  fc.tuple(fc.constant('mark'), share, fc.constantFrom(...MARKS)),
);

function perform(document, naive, [kind, where, ...args]) {
  const last = naive.cells.length - 1;
  const from = Math.floor(where * last);
  const both = (method, ...rest) => [document, naive].forEach((each) => each[method](...rest));
  const to = (extent) => from + Math.ceil(args[0] ** 3 * (extent - from));
  if (kind === 'insert') both('insert', from, ...args);
  if (kind === 'flood') both('insert', from, args[0].repeat(args[1] + 1));
  if (kind === 'remove' && to(last) > from) both('remove', from, to(last));
  if (kind === 'setTag') both('setTag', args[1], from, to(last + 1), args[2]);
  // Many short ranges make the tree deep.
  if (kind === 'stripe')
    for (let at = from; at < Math.min(last, from + 2 * args[1]); at += 2)
      both('setTag', args[0], at, at + 1, true);
  if (kind === 'mark') naive.marks[args[0]].offset = document.marks.set(args[0], from).offset;
}

test('text, tags and marks follow any run of edits', () => {
  check(40, fc.array(step, { minLength: 8, maxLength: 25 }), share, (steps, where) => {
    const [document, naive] = [new Document(), new Naive()];
    for (const name of MARKS)
      document.marks.setGravity(document.marks.set(name, 0), naive.marks[name].staysLeft);
    for (const each of steps) {
      perform(document, naive, each);
      // Asking now leaves counts in the tree that the next edit must drop.
      expect(document.extent('a')?.[0]).toBe(naive.ranges('a')[0]?.[0]);
    }
    const { text } = naive;
    const offset = Math.floor(where * (text.length - 1));
    expect(document.slice(0, document.length)).toBe(text);
    expect([document.lineOf(offset), document.lineStart(offset), document.lineEnd(offset)]).toEqual([
      text.slice(0, offset).split('\n').length - 1,
      text.slice(0, offset).lastIndexOf('\n') + 1,
      text.indexOf('\n', offset),
    ]);
    for (const name of MARKS) expect(document.marks.find(name).offset).toBe(naive.marks[name].offset);
    for (const name of TAGS) {
      const ranges = naive.ranges(name);
      expect(String(document.ranges(name))).toBe(String(ranges));
      expect(document.nextRange(name, offset)).toEqual(ranges.find(([from]) => from >= offset));
      expect(document.previousRange(name, offset)).toEqual(ranges.findLast(([from]) => from < offset));
    }
  });
});

function documentOf(text) {
  const document = new Document();
  document.insert(0, text);
  return document;
}

test('indices count code points, and name each place once', () => {
  const texts = fc.array(fc.constantFrom('a', 'é', '😀', '𝒳', '\n'), { minLength: 1, maxLength: 30 });
  check(200, texts, fc.nat(30), fc.integer({ min: -30, max: 30 }), (chars, place, count) => {
    const document = documentOf(chars.join(''));
    const offsetOf = (number) => [...chars, '\n'].slice(0, Math.max(0, number)).join('').length;
    const context = { document, tagNamed: () => undefined, embeddedNamed: () => undefined };
    const at = Math.min(place, chars.length);
    const lines = chars.slice(0, at).join('').split('\n');
    const index = `${lines.length}.${[...lines.at(-1)].length}`;
    expect(formatIndex(document, offsetOf(at))).toBe(index);
    expect(parseIndex(`${index} + ${count} chars`, context)).toBe(offsetOf(at + count));
  });
});

test('a search finds what a scan of every place finds', () => {
  const wanted = fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength: 3 });
  check(
    300,
    fc.array(words, { minLength: 1 }),
    wanted,
    share,
    fc.boolean(),
    (parts, needle, where, isBackwards) => {
      const text = parts.join('');
      const start = Math.floor(where * text.length);
      const all = [...text].flatMap((_, at) => (text.startsWith(needle, at) ? at : []));
      const expected = isBackwards
        ? (all.findLast((at) => at < start) ?? all.at(-1))
        : (all.find((at) => at >= start) ?? all[0]);
      const search = { pattern: exactPattern(needle, false), isBackwards, visibleParts: () => undefined };
      expect(find(documentOf(text), search, start)?.[0]).toBe(expected);
    },
  );
});

test.each([
  ['\\w+', '-naïve-', 'naïve'],
  ['\\bcafé\\b', 'cafés café', 'café'],
  ['[[:upper:]][\\w-.]+', 'an Über-x. y', 'Über-x.'],
  ['(?i)\\Aab\\z', 'AB', 'AB'],
  ['(?^i:a|b)c', 'Bc', 'Bc'],
  ['\\Qa.b\\E+', 'axb a.bb', 'a.bb'],
  ['\\@\\-{x}a{2}]', '@-{x}aa]', '@-{x}aa]'],
  ['[]a]+\\x{263a}', 'b]a☺', ']a☺'],
])("Perl's pattern %s is understood", (source, text, match) => {
  expect(regularPattern(source, false).expression.exec(text)?.[0]).toBe(match);
});
