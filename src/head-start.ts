// In Node this runs before the rest of the library is read, so that the slow parts start beside it.
import { chosenScreen } from './display/chosen-display.js';
import { connectAhead } from './display/x11/wire/open-line.js';
import { keepCompiledCode } from './host/cache.js';
import { loadCanvasKit } from './host/packages.js';

keepCompiledCode();
const screen = chosenScreen(undefined);
if (screen?.includes(':')) connectAhead(screen);
void loadCanvasKit();
