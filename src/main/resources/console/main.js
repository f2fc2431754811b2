// Starts the console: signs in, then shows the page that the address names.
import { all } from './lib/api.js';
import { controlNamed, fill, h, refill } from './lib/dom.js';
import { learnCovariates } from './lib/fields.js';
import { prepareForPrinting } from './lib/printing.js';
import { current } from './lib/route.js';
import { may, needsKey, signIn } from './lib/session.js';
import { isIdle, isTyped, until } from './lib/steady.js';
import { page, problem } from './lib/ui.js';
import { callsPage } from './pages/calls.js';
import { closePage } from './pages/close/page.js';
import { comparisonsPage } from './pages/comparisons/page.js';
import { countsPage } from './pages/counts/page.js';
import { importPage } from './pages/data/import.js';
import { dataPage } from './pages/data/page.js';
import { jobsPage } from './pages/jobs.js';
import { keysPage } from './pages/keys.js';
import { modelsPage } from './pages/models/page.js';
import { overviewPage } from './pages/overview.js';
import { projectionsPage } from './pages/projections/page.js';
import { reservesPage } from './pages/reserves/page.js';
import { scorePage } from './pages/score.js';
import { validationsPage } from './pages/validations/page.js';

/** The controller's pages, then the analyst's, then the operator's; `apart` begins a group. */
const PAGES = [
  { path: '', name: 'Overview', render: overviewPage },
  { path: 'close', name: 'Close the quarter', render: closePage },
  { path: 'reserves', name: 'Reserves', render: reservesPage },
  { path: 'data', name: 'Data', render: dataPage },
  { path: 'import', name: 'Import', render: importPage, under: 'data' },
  { path: 'models', name: 'Models', render: modelsPage, apart: true },
  { path: 'validations', name: 'Validations', render: validationsPage },
  { path: 'comparisons', name: 'Comparisons', render: comparisonsPage },
  { path: 'projections', name: 'Projections', render: projectionsPage },
  { path: 'score', name: 'Score', render: scorePage },
  { path: 'calls', name: 'Call list', render: callsPage },
  { path: 'counts', name: 'Count tables', render: countsPage },
  { path: 'jobs', name: 'Jobs', render: jobsPage, apart: true },
  { path: 'keys', name: 'Keys', render: keysPage, hidden: () => !needsKey() || !may('admin') },
];

// The policy lets no string become markup. ECharts empties its elements with innerHTML = ''.
window.trustedTypes?.createPolicy('default', { createHTML: (text) => (text === '' ? '' : null) });

const main = document.querySelector('main');
let latest = 0;
let shown;
let awaitedControl;

async function show() {
  const turn = ++latest;
  const { path, query } = current();
  const found = PAGES.find((each) => each.path === (path[0] ?? ''));
  fill(document.querySelector('nav'), PAGES.filter((each) => !each.under && !each.hidden?.()).map((each) =>
    h('a', { href: `#/${each.path}`, class: each.apart && 'apart', 'aria-current': each.path === (found?.under ?? found?.path) && 'page' }, each.name)));
  // The page has asked for this itself, and not the browser's Back or a link.
  const askedFor = main.hasAttribute('aria-busy') && shown === found;
  main.setAttribute('aria-busy', 'true');
  let content;
  try {
    if (!found) throw new Error('The console has no page at this address.');
    content = await found.render(path.slice(1), query);
  } catch (error) {
    content = page({ title: found?.name ?? 'Not found', help: 'console.md' }, problem(error));
  }
  const next = h('div', content);
  await until(() => turn !== latest || (askedFor ? isIdle(main) && hasTwinOfFocus(next) : isIdle()));
  if (turn !== latest) return;

  // Within one page, the reader keeps their place and the keyboard its control.
  awaitedControl = shown === found ? document.activeElement?.dataset.control : undefined;
  main.style.minHeight = awaitedControl ? `${window.scrollY + window.innerHeight}px` : '';
  if (awaitedControl) refill(main, [...next.childNodes], { preventScroll: true });
  else fill(main, [...next.childNodes]);
  main.removeAttribute('aria-busy');
  document.title = `${found?.name ?? 'Not found'} · Rollcast`;
  if (turn > 1 && !main.contains(document.activeElement)) main.focus({ preventScroll: true });
  if (!awaitedControl) window.scrollTo(0, 0);
  shown = found;
}

/** A field that has the keyboard gives way only to its twin, so that no key falls between the two. */
function hasTwinOfFocus(next) {
  const focused = document.activeElement;
  return !isTyped(focused) || Boolean(controlNamed(next, focused.dataset.control)) || !next.querySelector('.loading');
}

// The control may be in a part of the page that loads later.
new MutationObserver(() => {
  if (!awaitedControl || document.activeElement !== main) return;
  controlNamed(main, awaitedControl)?.focus({ preventScroll: true });
}).observe(main, { childList: true, subtree: true });

document.querySelector('#skip').addEventListener('click', () => main.focus());
document.querySelector('#theme').addEventListener('click', () =>
  window.dispatchEvent(new CustomEvent('choosetheme', { detail: document.documentElement.dataset.theme === 'dark' ? 'light' : 'dark' })));
prepareForPrinting();
try {
  await signIn(main, document.querySelector('#caller'));
  if (!may('reader')) throw new Error('A scorer’s key is for a program, which can score with it and nothing else. To use the console, sign out and give a key with the role reader or above.');
  learnCovariates(await all('/covariates'));
  window.addEventListener('hashchange', show);
  await show();
} catch (error) {
  fill(main, page({ title: 'Rollcast', help: 'running.md#roles' }, problem(error)));
}
