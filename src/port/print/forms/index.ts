// The functions that are not plain calls in the output. Each is declared once, with its rules.
import './block-forms.js';
import './container-forms.js';
import './input-output-forms.js';
import './program-forms.js';
import './scalar-forms.js';
