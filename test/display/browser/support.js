import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { delimiter, extname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';

const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
const QUIET = ['background-networking', 'component-update', 'sync', 'quic'].map(
  (name) => `--disable-${name}`,
);
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' };
export const PATIENCE = 120_000;

const executablePath = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find(existsSync);

/** These tests are skipped where there is no Chromium, except in CI. */
export const describeInChromium = (...args) =>
  (executablePath || process.env.CI ? describe : describe.skip)(...args);

/** Waits until `check` no longer throws. */
export async function eventually(check) {
  for (const deadline = Date.now() + 30_000; ; await pause(25)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Runs a program in Node on the web display. `source` is a file of the project, or the program's text. */
export async function startProgram(source, environment = {}) {
  const entry = source.includes('\n')
    ? { stdin: { contents: source } }
    : { entryPoints: [join(ROOT, source)] };
  const code = buildSync({ ...entry, write: false, format: 'esm' }).outputFiles[0].text;
  const child = spawn(process.execPath, ['--input-type=module', '--eval', code], {
    cwd: ROOT,
    env: { ...process.env, PERLTK_DISPLAY: 'web', BROWSER: 'none', ...environment },
  });
  const program = { child, output: '', errors: '', ended: once(child, 'close'), stop: () => child.kill() };
  child.stdout.setEncoding('utf8').on('data', (text) => (program.output += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (program.errors += text));
  await eventually(() => expect(program.errors).toMatch(/http:\S+\n/));
  program.address = /http:\S+/.exec(program.errors)[0];
  return program;
}

/** Bundles a program for a page as the manual says, and serves it. */
export async function startSite(source, html = '<script type="module" src="main.js"></script>') {
  const outdir = mkdtempSync(join(tmpdir(), 'perltk-site-'));
  const contents = source.includes('\n') ? source : `import './${source}';`;
  buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    loader: { '.wasm': 'file', '.ttf': 'file' },
    outfile: join(outdir, 'main.js'),
  });
  writeFileSync(
    join(outdir, 'index.html'),
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${html}`,
  );
  const requests = [];
  const server = createServer(({ url }, response) => {
    const name = url.slice(1).replace(/\?.*/, '') || 'index.html';
    requests.push(name);
    if (!existsSync(join(outdir, name))) return response.writeHead(404).end();
    response.writeHead(200, { 'Content-Type': TYPES[extname(name)] ?? 'font/ttf' });
    return response.end(readFileSync(join(outdir, name)));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const stop = () => {
    server.close().closeAllConnections();
    rmSync(outdir, { recursive: true });
  };
  return { address: `http://127.0.0.1:${server.address().port}/`, requests, stop };
}

export const launchChromium = () => chromium.launch({ executablePath, args: QUIET });

/** Gives `open(starting, options)`, which shows a program in a fresh tab. An error in the page fails the test. */
export function useChromium() {
  let browser;
  let [cleanUps, errors] = [[], []];
  beforeAll(async () => (browser = await launchChromium()), PATIENCE);
  afterAll(() => browser?.close(), PATIENCE);
  afterEach(async () => {
    const seen = errors;
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
    [cleanUps, errors] = [[], []];
    expect(seen).toEqual([]);
  }, PATIENCE);
  return async (starting, options = {}) => {
    const program = await starting;
    cleanUps.push(program.stop);
    const context = await browser.newContext({ viewport: { width: 1100, height: 800 }, ...options });
    cleanUps.push(() => context.close());
    const page = await context.newPage();
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(program.address);
    await page.locator('canvas').first().waitFor();
    return { page, context, program };
  };
}

/** The middle of an element, in the page. */
export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

export async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}
