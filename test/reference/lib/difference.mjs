// Says how what a case saw differs from its recording.
import { readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { same } from './compare.mjs';
import { fromPng, pictureDifference } from './picture.mjs';

const show = (value) => JSON.stringify(value)?.slice(0, 600);

export function difference(suite, topic, expected, { seen, crash }) {
  if (!expected) return 'not recorded';
  for (const [i, want] of expected.entries()) {
    const got = seen[i];
    if (i >= seen.length && crash) break;
    if (want?.picture && got?.picture) {
      const recorded = join(suite, 'recorded', topic, want.picture);
      const png = Buffer.from(got.picture, 'base64');
      const why = pictureDifference(fromPng(readFileSync(recorded)), fromPng(png), want.slack);
      if (!why) continue;
      const actual = join(tmpdir(), `actual-${topic}-${want.picture}`);
      writeFileSync(actual, png);
      return `#${i}: ${why}\n      Perl/Tk ${recorded}\n      got     ${actual}`;
    }
    if (i >= seen.length || !same(want, got)) return `#${i}\n      Perl/Tk ${show(want)}\n      got     ${show(got)}`;
  }
  return crash ?? (seen.length > expected.length ? `saw more: ${show(seen[expected.length])}` : undefined);
}
