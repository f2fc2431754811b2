// Every model version, with the dataset that it was trained on.
import { all } from '../../lib/api.js';
import { tag } from '../../lib/cards.js';
import { aliasesOf, BUILT_IN, reference, versionLink } from '../../lib/choices.js';
import { h } from '../../lib/dom.js';
import { moment, words } from '../../lib/format.js';
import { searchTable } from '../../lib/lists.js';
import { href } from '../../lib/route.js';
import { link, page } from '../../lib/ui.js';
import { trainButton } from './actions.js';

const REFERENCE = { model: 'reference', version: 1, family: 'multinomial-logit', note: 'Built in, from published figures' };

export async function modelList(models) {
  const aliases = (each) => (each === REFERENCE ? [] : aliasesOf(models.find(({ name }) => name === each.model)?.aliases ?? {}, each.version));
  return page({ title: 'Models', about: 'Newest first. A model’s champion is the version that its bare name means.', help: 'models.md', actions: trainButton() },
    h('section.card', await searchTable({
      hint: 'Model, dataset, kind, alias or note',
      rows: [...await all('/model-versions'), REFERENCE],
      text: (each) => [reference(each), each.dataset, words(each.family), each.note, ...aliases(each)],
      columns: [
        ['Version', (each) => [each === REFERENCE ? link('The reference model', href(['models', BUILT_IN])) : versionLink(each), aliases(each).map((alias) => [' ', tag(alias, 'accent')]), h('small', each.note)]],
        ['Dataset', (each) => [each.dataset ?? '–', each.simulated && [' ', tag('Simulated', 'watch')]], 'text'],
        ['Kind', (each) => words(each.family), 'text'],
        ['Trained', (each) => moment(each.createdAt)],
      ],
    })));
}
