// Puts an ECharts chart on the page, with the same figures as a table for those who cannot use the picture.
import { fill, h } from '../lib/dom.js';

const MUTED = '#556577';
const RULE = '#e4e9ef';

/** The report draws vectors, which print sharply. Their style attributes would break the console's policy. */
const printed = document.documentElement.dataset.medium === 'print';

/** An axis in the house style. */
export const axis = (settings) => ({
  nameLocation: 'middle',
  nameGap: 28,
  axisLine: { onZero: false, lineStyle: { color: '#b9c3cf' } },
  axisTick: { show: false },
  splitLine: { lineStyle: { color: RULE } },
  ...settings,
  nameTextStyle: { color: MUTED, fontSize: 11, ...settings.nameTextStyle },
  axisLabel: { color: MUTED, fontSize: 11, hideOverlap: true, ...settings.axisLabel },
});

/** A tooltip's content, as elements: ECharts would read a string as markup. Lines are [label, value, colour]. */
export const tip = (title, lines) =>
  h('div.tip', h('b', title), lines.map(([label, value, colour]) =>
    h('div', colour && swatch({ colour }), h('span', label), h('b', value))));

const swatch = ({ colour, dash }) =>
  h('i.swatch', { 'data-mark': dash, style: { color: colour } });

/**
 * `option` gets the width in pixels and gives ECharts' option. `unit` names the vertical axis, `keys` are the legend's
 * {name, colour, dash}, and `asTable` builds the table.
 */
export function chart({ label, unit, keys = [], height = 260, option, asTable }) {
  const canvas = h('div.canvas', { role: 'img', 'aria-label': label, style: { height: `${height}px` } });
  let drawn;
  const observer = new ResizeObserver(() => {
    // A chart may be built well before it joins the page, so only one that was drawn has left it.
    if (drawn && !canvas.isConnected) {
      observer.disconnect();
      drawn.dispose();
    } else if (canvas.clientWidth) {
      drawn ??= echarts.init(canvas, null, { renderer: printed ? 'svg' : 'canvas' });
      drawn.resize();
      const given = option(canvas.clientWidth);
      drawn.setOption({
        animation: false,
        textStyle: { fontFamily: getComputedStyle(canvas).fontFamily },
        ...given,
        tooltip: { confine: true, borderColor: RULE, padding: 10, transitionDuration: 0, ...given.tooltip },
      }, true);
    }
  });
  observer.observe(canvas);

  const figures = h('div.chart-table', { hidden: true, tabindex: 0, style: { height: `${height}px` } });
  const toggle = h('button.as-table', { type: 'button', 'aria-pressed': 'false', 'aria-label': `Table: ${label}`, onclick() {
    canvas.hidden = figures.hidden;
    figures.hidden = !figures.hidden;
    toggle.ariaPressed = String(canvas.hidden);
    fill(figures, canvas.hidden && asTable());
  } }, 'Table');
  const keysBelow = keys.length > (printed ? 2 : 3);
  const legend = keys.map((each) => h('span', swatch(each), each.name));
  return h('figure.chart',
    h('figcaption', h('span.unit', unit), h('span.keys', !keysBelow && legend), !printed && toggle),
    canvas,
    figures,
    keysBelow && h('div.keys.below', legend));
}
