// The pieces that pages are made of.
import { save } from './api.js';
import { fill, h } from './dom.js';
import { count, plural } from './format.js';
import { withPlaces } from './plain.js';
import { hrefWith } from './route.js';
import { idle, until } from './steady.js';

const OPEN_WARNINGS = 2;

/** A page of the manual, which the service serves. `topic` tells several links of one text apart. */
export const helpLink = (name, text = 'Help', topic) => h('a.help', { href: `/docs/${name}`, target: '_blank', 'aria-label': topic && `${text}: ${topic}` }, text);

export const page = ({ title, about, actions, help }, ...content) => [
  h('header.page-head', h('div', h('h1', title), about && h('p.muted', about)), h('div.actions', actions, help && helpLink(help))),
  content,
];

/** Cards side by side, as far as the width allows. */
export const row = (...cards) => h('div.row', cards);

export const link = (text, address) => h('a', { href: address }, text);

export const button = (text, onclick, kind = 'quiet') =>
  h(`button.button.${kind}`, { type: 'button', onclick, 'data-control': text }, text);

/** Stands for a button that would only lead to a refusal, and says why. */
export const unavailable = (text, reason) => h('span.unavailable', h('button.button', { type: 'button', disabled: true }, text), h('small', reason));

export const linkButton = (text, address, kind = 'quiet') => h(`a.button.${kind}`, { href: address }, text);

export const empty = (text, action) => h('div.empty', h('p', text), action);

export function problem(error) {
  const { code, file, line, column } = error.body ?? {};
  // A fault of the console's own belongs in the browser's log too.
  if (error instanceof TypeError || error instanceof ReferenceError || error instanceof RangeError) console.error(error);
  const where = [code, file, line && `line ${line}`, column && `column ${column}`].filter(Boolean).join(' · ');
  return h('div.problem', { role: 'alert' }, h('p', withPlaces(error.message)), where ? h('small', where) : null);
}

export function warnings(texts) {
  const distinct = [...new Set(texts ?? [])];
  if (!distinct.length) return null;
  const list = h('ul', distinct.map((text) => h('li', text)));
  return distinct.length > OPEN_WARNINGS
    ? h('details.warnings', h('summary', h('b', plural(distinct.length, 'warning')), ' ', h('span', distinct[0])), list)
    : h('div.warnings', list);
}

/** Holds a place for what is slow, so that it delays and breaks nothing else. A `span` holds it in a line, without a word. */
export function later(load, holder = 'div') {
  const place = holder === 'div' ? h('div.loading', { 'aria-busy': 'true' }, 'Loading…') : h(holder, { 'aria-busy': 'true' });
  Promise.resolve().then(load).catch(problem).then(async (content) => {
    await idle();
    if (place.parentNode) place.replaceWith(...fill(h('div'), content).childNodes);
    // It may be ready before the page that is to hold it.
    else Object.assign(fill(place, content), { className: 'contents', ariaBusy: null });
  });
  return place;
}

/** Views are {name: [label, render]}. The first is shown unless `chosen` names another. */
export function tabs(views, chosen, address) {
  const shown = Object.hasOwn(views, chosen) ? chosen : Object.keys(views)[0];
  return [
    h('nav.tabs', { 'aria-label': 'Views' }, Object.entries(views).map(([name, [label]]) =>
      h('a', { href: address(name), 'aria-current': name === shown && 'page', 'data-control': `tab ${name}` }, label))),
    later(views[shown][1]),
  ];
}

/** `path` may be a function. A press that also changes the view saves what the view then shows. */
export function download(text, path, fileName, accept) {
  const main = document.querySelector('main');
  const alike = () => [...main.querySelectorAll('.download')].filter((each) => each.dataset.control === text);
  const element = button(text, async () => {
    document.querySelector('.download-problem')?.remove();
    if (main.hasAttribute('aria-busy')) {
      const [at, address] = [alike().indexOf(element), location.hash];
      await until(() => !main.hasAttribute('aria-busy') && !main.querySelector('.loading'));
      if (location.hash === address) alike()[at]?.click();
      return;
    }
    element.setAttribute('aria-busy', 'true');
    await save(typeof path === 'function' ? path() : path, fileName, accept)
      .catch((error) => element.closest('header, .scroll, .actions').after(h('div.download-problem', problem(error))));
    element.removeAttribute('aria-busy');
  });
  element.classList.add('download');
  return element;
}

/** Links to the neighbouring pages of a list. */
export function pager({ page: number, size, total }) {
  if (total <= size && number === 0) return null;
  const step = (text, to) => h('a', { href: hrefWith({ page: to || null }), 'data-control': text }, text);
  return h('p.pager',
    number > 0 && step('Newer', number - 1),
    `${count(Math.min(total, number * size + 1))}–${count(Math.min(total, (number + 1) * size))} of ${count(total)}`,
    (number + 1) * size < total && step('Older', number + 1));
}

/** Browsers offer the clipboard only over HTTPS and on loopback; elsewhere the text is selected. */
export function copyButton(source) {
  const element = button('Copy', async () => {
    try {
      await navigator.clipboard.writeText(source.textContent);
      element.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(source);
      element.textContent = 'Selected: press Ctrl+C';
    }
    setTimeout(() => (element.textContent = 'Copy'), 2000);
  });
  return element;
}

/** While `element` is on the page, a link to another view first asks what `question` gives, if anything. */
export function askBeforeLeaving(element, question) {
  Object.assign(element, { question }).classList.add('asks');
}

document.addEventListener('click', (event) => {
  const asked = event.target.closest('a[href^="#"]') && [...document.querySelectorAll('.asks')].map((each) => each.question()).find(Boolean);
  if (asked && !confirm(asked)) event.preventDefault();
}, true);
