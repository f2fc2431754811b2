// Adds each section's charts and tables to the printed report, from the figures embedded in it.
import { evidence } from '../evidence/sections.js';
import { fill } from '../lib/dom.js';

const validation = JSON.parse(document.querySelector('#figures').textContent);
for (const section of validation.sections) {
  fill(document.querySelector(`#${section.name} .evidence`), evidence(validation, section));
}
