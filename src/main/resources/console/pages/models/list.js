// Every model version, with the book that it was trained on.
import { tag } from '../../lib/cards.js';
import { allBooks, BUILT_IN, lackOf, reference, versionLink } from '../../lib/choices.js';
import { h } from '../../lib/dom.js';
import { moment, words } from '../../lib/format.js';
import { bookName } from '../../lib/held.js';
import { searchTable } from '../../lib/lists.js';
import { href } from '../../lib/route.js';
import { link, page } from '../../lib/ui.js';
import { trainButton } from './train.js';

const REFERENCE = { model: 'reference', version: 1, aliases: [], family: 'multinomial-logit', note: 'Built in, from published figures' };

export const versionTags = ({ aliases, withdrawn }) =>
  [...aliases.map((alias) => tag(alias, 'accent')), withdrawn && tag('An import since withdrawn', 'fail')].filter(Boolean).map((each) => [' ', each]);

export async function modelList(versions) {
  return page({ title: 'Models', about: 'Newest first. A model’s champion is the version that its bare name means.', help: 'models.md', actions: trainButton({ whyNot: lackOf(await allBooks(true)) }) },
    h('section.card', await searchTable({
      hint: 'Model, dataset, kind, alias or note',
      rows: [...versions.filter((each) => !each.builtIn), REFERENCE],
      text: (each) => [reference(each), each.book && bookName(each.book), words(each.family), each.note, ...each.aliases],
      columns: [
        ['Version', (each) => [each === REFERENCE ? link('The reference model', href(['models', BUILT_IN])) : versionLink(each), versionTags(each), h('small', each.note)]],
        ['Trained on', (each) => [each.book ? bookName(each.book) : '–', each.simulated && [' ', tag('Simulated', 'watch')]], 'text'],
        ['Kind', (each) => words(each.family), 'text'],
        ['Trained', (each) => moment(each.createdAt)],
      ],
    })));
}
