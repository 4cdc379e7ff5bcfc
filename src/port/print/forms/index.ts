// The functions that are not plain calls in the output. Each is declared once, with its rules.
import './blocks.js';
import './containers.js';
import './input-output.js';
import './program.js';
import './scalars.js';
