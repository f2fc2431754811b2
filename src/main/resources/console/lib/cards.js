// Cards, and the figures in them. The printed report uses these too.
import { h } from './dom.js';

export const card = ({ title, about, actions }, ...content) =>
  h('section.card',
    h('header', h('div', h('h2', title), about && h('p.muted', about)), actions && h('div.actions', actions)),
    content);

/** Headline figures, each [label, value, note]. */
export const figures = (...each) =>
  h('dl.figures', each.filter(Boolean).map(([label, value, note]) =>
    h('div', h('dt', label), h('dd', h('strong', value), note && h('small', note)))));

/** Pairs of [label, value]; those with no value are left out. */
export const facts = (pairs) =>
  h('dl.facts', pairs.filter((pair) => pair && pair[1] != null).map(([label, value]) => [h('dt', label), h('dd', value)]));

export const tag = (text, tone = 'plain') => h(`span.tag.${tone}`, text);
