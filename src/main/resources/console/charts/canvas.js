// Puts an ECharts chart on the page, with the same figures as a table for those who cannot use the picture.
import { fill, h } from '../lib/dom.js';

const MUTED = '#556577';
const RULE = '#e4e9ef';

/** The report draws vectors, which print sharply. Their style attributes would break the console's policy. */
const printed = document.documentElement.dataset.medium === 'print';

/** A canvas cannot read the style sheet, so these take the place of the colours that a dark ground would swallow. */
const DARK = new Map([
  ['#1b2a3a', '#dfe7f0'], [MUTED, '#9fb0c3'], [RULE, '#2c3a4b'], ['#b9c3cf', '#4b5d72'], ['#fff', '#182330'], ['#0072b2', '#4aa8e0'],
  ['#241a2e', '#b9a3d6'], ['#5e1f1c', '#e58f8a'], ['#862a16', '#c9604a'], ['#b4c1cf', '#66788c'], ['#d5dde6', '#3d4d60'],
]);

/** The labels of the charts on this page that are shown as tables, which they stay when they are built again. */
const tabled = new Set();
window.addEventListener('hashchange', () => tabled.clear());

const isDark = () => document.documentElement.dataset.theme === 'dark' && !document.documentElement.classList.contains('printing');

function darkened(value, key) {
  if (Array.isArray(value)) return value.map((each) => darkened(each, key));
  if (value?.constructor === Object) return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, darkened(each, name)]));
  return /color$/i.test(key) ? DARK.get(value) ?? value : value;
}

/** An axis in the house style. */
export const axis = (settings) => ({
  nameLocation: 'middle',
  nameGap: 28,
  axisLine: { onZero: false, lineStyle: { color: '#b9c3cf' } },
  axisTick: { show: false },
  splitLine: { lineStyle: { color: RULE } },
  ...settings,
  nameTextStyle: { color: MUTED, fontSize: 11, ...settings.nameTextStyle },
  axisLabel: { color: MUTED, fontSize: 11, lineHeight: 13, hideOverlap: true, ...settings.axisLabel },
});

/** A tooltip's content, as elements: ECharts would read a string as markup. Lines are [label, value, colour]. */
export const tip = (title, lines) =>
  h('div.tip', h('b', title), lines.map(([label, value, colour]) =>
    h('div', colour && swatch({ colour }), h('span', label), h('b', value))));

function swatch({ colour, dash }) {
  const element = h('i.swatch', { 'data-mark': dash });
  element.style.setProperty('--on-light', colour);
  element.style.setProperty('--on-dark', DARK.get(colour) ?? colour);
  return element;
}

/**
 * `option` gets the width in pixels and gives ECharts' option. `unit` names the vertical axis, `keys` are the legend's
 * {name, colour, dash}, and `asTable` builds the table.
 */
export function chart({ label, unit, keys = [], height = 260, legendBelow, option, asTable }) {
  const canvas = h('div.canvas', { role: 'img', 'aria-label': label, style: { height: `${height}px` } });
  let drawn;
  function draw() {
    // A chart may be built well before it joins the page, so only one that was drawn has left it.
    if (drawn && !canvas.isConnected) {
      observer.disconnect();
      window.removeEventListener('redraw', draw);
      drawn.dispose();
    } else if (canvas.clientWidth) {
      if (!drawn) window.addEventListener('redraw', draw);
      drawn ??= echarts.init(canvas, null, { renderer: printed ? 'svg' : 'canvas', devicePixelRatio: Math.max(2, devicePixelRatio) });
      drawn.resize();
      const given = option(canvas.clientWidth);
      const whole = {
        animation: false,
        textStyle: { fontFamily: getComputedStyle(canvas).fontFamily },
        ...given,
        tooltip: { confine: true, backgroundColor: '#fff', borderColor: RULE, padding: 10, transitionDuration: 0, ...given.tooltip },
      };
      drawn.setOption(isDark() ? darkened(whole) : whole, true);
    }
  }
  const observer = new ResizeObserver(draw);
  observer.observe(canvas);

  const figures = h('div.chart-table', { hidden: true, tabindex: 0, style: { height: `${height}px` } });
  function show(inFigures) {
    canvas.hidden = inFigures;
    figures.hidden = !inFigures;
    toggle.ariaPressed = String(inFigures);
    tabled[inFigures ? 'add' : 'delete'](label);
    fill(figures, inFigures && asTable());
  }
  const toggle = h('button.as-table', { type: 'button', 'aria-pressed': 'false', 'aria-label': `Table: ${label}`, onclick: () => show(figures.hidden) }, 'Table');
  if (tabled.has(label)) show(true);
  const keysBelow = legendBelow || keys.length > (printed ? 2 : 3);
  const legend = keys.map((each) => h('span', swatch(each), each.name));
  return h('figure.chart',
    h('figcaption', h('span.unit', unit), h('span.keys', !keysBelow && legend), !printed && toggle),
    canvas,
    figures,
    keysBelow && h('div.keys.below', legend));
}
