// Takes the place of open-display.ts in a bundle for a web page.
import { TkError } from '../values/error.js';
import { BrowserDisplay, type Link } from './browser/browser-display.js';
import { Viewer } from './browser/viewer/viewer.js';
import type { Display } from './display.js';
import { HeadlessDisplay } from './headless.js';

/** `headless`, or the CSS selector of the element to draw in. */
export function displayName(screen: string | undefined): string {
  return screen === undefined || screen === 'page' ? 'body' : screen;
}

function elementFor(selector: string): Element {
  try {
    const element = document.querySelector(selector);
    if (element) return element;
  } catch {
    // What is not a selector matches nothing.
  }
  throw new TkError(
    `couldn't connect to display "${selector}": no element of the page matches that selector`,
  );
}

/** A page has no paths. `fetch` reads such an address, and the file's name ends it. */
function addressOf(file: File): Promise<string> {
  return Promise.resolve(`${URL.createObjectURL(file)}#${encodeURIComponent(file.name)}`);
}

export function openDisplay(name: string): Display {
  if (name === 'headless') return new HeadlessDisplay();
  const host = elementFor(name);
  let viewer: Viewer | undefined;
  const link: Link = {
    open: (listener) =>
      void (viewer = new Viewer(host, listener, !host.hasAttribute('data-perltk-alone'), addressOf)),
    send: (message) => viewer?.receive(message),
    close: () => viewer?.dispose(),
  };
  return new BrowserDisplay(name, link, undefined);
}
