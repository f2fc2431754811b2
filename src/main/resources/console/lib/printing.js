// Readies the page for paper: its width, light charts, and nothing folded that a reader would miss.

let unfolded = [];

function lay(onPaper) {
  document.documentElement.classList.toggle('printing', onPaper);
  if (onPaper) unfolded = [...document.querySelectorAll('details:is(.ranked, .warnings):not([open])')];
  unfolded.forEach((each) => (each.open = onPaper));
  window.dispatchEvent(new Event('redraw'));
}

export function prepareForPrinting() {
  window.addEventListener('beforeprint', () => lay(true));
  window.addEventListener('afterprint', () => lay(false));
}
