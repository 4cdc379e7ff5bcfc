// Which of Perl/Tk's modules the library stands for.
import * as Tk from '../../index.js';

/** Those that have no class of their own here. */
const PLAIN =
  /^(widgets|Derived|Wm|Submethods|Pretty|Event(::IO)?|Config|Configure|Xlib|X|Xrm|After|PNG|JPEG|X11Font|Trace|Clipboard|Menu::Item|Text::Tag|LabRadio|Reindex|Region|English|DummyEncode|DragDrop::\w+|Scrolled|NBFrame|WinPhoto|Menubar|Compound)$/;

/** Those that are not here. They are never converted either. */
export const LEFT_OUT_OF_TOOLKIT = /^Tk::(Mwm|MMtry|MMutil|MakeDepend|Stats|install)$/;

export function isToolkitModule(module: string): boolean {
  const name = /^tk(?:::(.+))?$/i.exec(module);
  return name !== null && (!name[1] || PLAIN.test(name[1]) || (/^[A-Z]/.test(name[1]) && name[1] in Tk));
}

const HAS_COMPILED_PART = /^[^#\n]*\bXSLoader::load\b|^\s*use\s+(Inline|Filter::)/m;
const LOADS_COMPILED_PART = [/^[^#\n]*\bbootstrap\b/m, /\bDynaLoader\b/];
const MAKES_WIDGETS = /^([^#\n'"]*;)?\s*(use|require)\s+((base|parent)\b.*)?\bTk\b/m;

/** What decides where a module may run. A widget cannot stay in Perl, since another toolkit would draw it. */
export function natureOf(module: string, text: string): { needsPerl: boolean; isOfWidgets: boolean } {
  return {
    needsPerl: HAS_COMPILED_PART.test(text) || LOADS_COMPILED_PART.every((sign) => sign.test(text)),
    isOfWidgets: module.startsWith('Tk::') || MAKES_WIDGETS.test(text),
  };
}
