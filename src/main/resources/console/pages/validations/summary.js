// A validation's verdicts, in brief.
import { isJudged, verdictTag } from '../../evidence/sections.js';
import { get, report, url } from '../../lib/api.js';
import { h } from '../../lib/dom.js';
import { moment, words } from '../../lib/format.js';
import { href } from '../../lib/route.js';
import { link } from '../../lib/ui.js';
import { validateButton } from './request.js';

export const sampleOf = (validation) => words(validation.sample).replace('Held out', 'Held-out').replace('K fold', 'K-fold');

export const sectionLink = (validation, section) => link(words(section.name), href(['validations', validation.id], { section: section.name }));

export const tooLittleData = ({ sections }) =>
  `Too little data to judge: ${sections.filter((section) => !isJudged(section)).map((section) => words(section.name)).join(', ')}`;

export async function latestValidationOf(version) {
  const [latest] = (await get(url`/models/${version.model}/versions/${version.version}/validations`, { size: 1 })).items;
  if (!latest) return [h('p.muted', 'This version has not been validated.'), h('div', validateButton({ version, kind: 'quiet' }))];
  const validation = await report(latest.url);
  return [
    h('div',
      h('h3', link('Latest validation', href(['validations', validation.id])), ' ', verdictTag(validation.verdict)),
      h('small', `${sampleOf(validation)}, on ${validation.dataset} · ${moment(validation.createdAt)}`)),
    h('ul.verdicts', validation.sections.filter(isJudged).map((section) => h('li', { title: section.summary }, words(section.name), verdictTag(section.verdict)))),
    !validation.sections.every(isJudged) && h('small', tooLittleData(validation)),
  ];
}
