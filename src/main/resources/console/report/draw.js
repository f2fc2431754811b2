// Adds each section's charts and tables to the printed report, from the figures embedded in it.
import { evidence } from '../evidence/sections.js';
import { fill } from '../lib/dom.js';

const validation = JSON.parse(document.querySelector('#figures').textContent);
for (const section of validation.sections) {
  const place = document.querySelector(`#${section.name} .evidence`);
  const draw = () => fill(place, evidence(validation, section));
  // A chart takes its width from its place, which has none while it is folded away.
  const fold = place.closest('details');
  if (fold) fold.addEventListener('toggle', draw, { once: true });
  else draw();
}
