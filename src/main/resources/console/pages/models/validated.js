// What is known of a version before it is trusted: its validations, and any test against a champion.
import { verdictTag } from '../../evidence/sections.js';
import { get, url } from '../../lib/api.js';
import { h, table } from '../../lib/dom.js';
import { count, moment, words } from '../../lib/format.js';
import { href } from '../../lib/route.js';
import { link } from '../../lib/ui.js';

const LATEST = 5;

export async function validationsOf(name, version) {
  const { items, total } = await get(url`/models/${name}/versions/${version.version}/validations`, { size: LATEST });
  return h('div.stack.wide',
    version.promotion && h('p', version.promotion.reason),
    total
      ? table([
        ['Validated', (each) => link(moment(each.createdAt), href(['validations', each.id]))],
        ['On', (each) => `${each.dataset} (${words(each.sample).toLowerCase()})`, 'text'],
        ['Verdict', (each) => verdictTag(each.verdict), 'text'],
      ], items)
      : h('div.warnings', 'This version has never been validated.'),
    total > LATEST && h('p.muted', `The latest ${LATEST} of ${count(total)}.`));
}

/** For the top of a version's page: its latest validation if that failed, and what an unattended retraining decided. */
export async function standingOf(name, { version, promotion }) {
  const [latest] = (await get(url`/models/${name}/versions/${version}/validations`, { size: 1 })).items;
  const report = (id) => link('Read the validation.', href(['validations', id]));
  return [
    promotion && h('div.notice', h('p', promotion.reason, ' ', promotion.validation && report(promotion.validation))),
    latest?.verdict === 'fail' && latest.id !== promotion?.validation
      && h('div.notice.caution', h('p', `This version failed its latest validation, on ${latest.dataset}. `, report(latest.id))),
  ];
}
