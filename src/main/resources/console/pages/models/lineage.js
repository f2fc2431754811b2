// Where a version came from, and how its model's aliases have moved.
import { all, url } from '../../lib/api.js';
import { card, facts } from '../../lib/cards.js';
import { dataOf, revisionOf, versionLink } from '../../lib/choices.js';
import { h, table } from '../../lib/dom.js';
import { moment, plain, words } from '../../lib/format.js';
import { download, row } from '../../lib/ui.js';

export async function lineageView(version, model) {
  const { provenance } = version;
  const moves = (await Promise.all(Object.keys(model.aliases).map((alias) => all(url`/models/${model.name}/aliases/${alias}/moves`)))).flat();
  return row(
    h('div.stack',
      card({
        title: 'Provenance',
        actions: download('Export', url`/models/${model.name}/versions/${version.version}/export`, `${model.name.replace(':', '-')}-${version.version}.json`),
      }, facts([
        ['Trained on', dataOf(version)],
        ['Economy', revisionOf(provenance.economy, provenance.macroRevision)],
        ['Simulated loans', plain(provenance.simulated)],
        ['Created', [moment(provenance.createdAt), provenance.createdBy && ` by ${provenance.createdBy}`]],
        ['Imported from', provenance.importedFrom && `${provenance.importedFrom.model}/${provenance.importedFrom.version}, ${moment(provenance.importedFrom.importedAt)}`],
        ['Rollcast', provenance.codeVersion],
        ['Seed', plain(provenance.seed)],
      ])),
      card({ title: 'Alias history', about: 'Newest first.' }, table([
        ['Alias', (move) => [`${move.alias} → `, versionLink(move), h('small', moment(move.movedAt), move.movedBy && ` · ${move.movedBy}`)]],
        ['Reason', (move) => move.reason ?? '–', 'text'],
      ], moves.sort((a, b) => new Date(b.movedAt) - new Date(a.movedAt))))),
    card({ title: 'Specification', about: 'Posting it again gives the same model.' },
      facts(Object.entries(version.specification).map(([name, value]) => [words(name), plain(value)]))));
}
