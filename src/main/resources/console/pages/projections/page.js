// Stored projections, and those chosen side by side.
import { all, report, reportPage, url } from '../../lib/api.js';
import { card } from '../../lib/cards.js';
import { allBooks, allVersions, doubtsAbout, lackOf, reference, versionNamed } from '../../lib/choices.js';
import { h, table } from '../../lib/dom.js';
import { moment, plural } from '../../lib/format.js';
import { checkbox, queryPicker } from '../../lib/forms.js';
import { bookOf } from '../../lib/held.js';
import { plainWarnings } from '../../lib/plain.js';
import { rankedWarnings } from '../../lib/ranked.js';
import { go, hrefWith } from '../../lib/route.js';
import { aspectTable, differing, namesApart } from '../../lib/tables.js';
import { empty, page, pager } from '../../lib/ui.js';
import { ASSUMPTIONS, BASIS, EXTRAS, horizonOf, isMix, OPENING, portfolioOf, REVISION, scenarioOf, SHOCKS, withScenario } from './aspects.js';
import { comparison } from './comparison.js';
import { MOST_COMPARED, projectButton } from './request.js';
import { savedNotice, scenarioButton, scenariosCard } from './scenarios.js';

const LISTED = 8;

/** The newest run of the book in hand, beside the newest under each other scenario that differs in nothing else. */
function usualRuns(runs, isInHand) {
  const newest = runs.find(isInHand) ?? runs[0];
  const alike = runs.filter((run) => !differing([run, newest], [...BASIS, ...ASSUMPTIONS]).length);
  return alike.filter((run, i) => alike.findIndex((each) => scenarioOf(each) === scenarioOf(run)) === i).slice(0, MOST_COMPARED).reverse();
}

const unlessDeleted = (id) => report(url`/projections/${id}`).catch((error) => (error.body?.status === 404 ? null : Promise.reject(error)));

export async function projectionsPage(_, query) {
  const [stored, versions, books, scenarios] = await Promise.all([reportPage('/projections', query.page, LISTED), allVersions(), allBooks(true), all('/scenarios')]);
  const entryOf = (run) => versionNamed(versions, reference(run)) ?? {};
  const asked = query.ids ? await Promise.all(query.ids.split(',').slice(0, MOST_COMPARED).map(unlessDeleted))
    : usualRuns((stored.page ? await reportPage('/projections', 0, LISTED) : stored).items, (run) => bookOf(run) === books.usual);
  const runs = await Promise.all(asked.filter(Boolean).map(withScenario));
  const [first] = runs;
  const assumed = differing(runs, ASSUMPTIONS);
  const names = namesApart(runs, (run) => [scenarioOf(run), ...assumed.map(([, read]) => read(run))].filter(Boolean).join(' · '), [REVISION, ...BASIS, ...EXTRAS]);
  const unlike = differing(runs, BASIS).map(([label]) => label.toLowerCase());
  const hasBalances = runs.length > 0 && runs.every((run) => !isMix(run) && Object.values(run.months[0].balance ?? {}).some(Boolean));
  const measure = hasBalances && query.measure !== 'loans' ? 'balance' : 'loans';
  const notices = [
    runs.length < asked.length && `${plural(asked.length - runs.length, 'run')} of this address ${asked.length - runs.length > 1 ? 'have' : 'has'} been deleted.`,
    unlike.length > 0 && `These runs differ in their ${new Intl.ListFormat('en-GB').format(unlike)}, so a gap between them is not the effect of a scenario alone.`,
    ...new Set(runs.map((run) => doubtsAbout(entryOf(run), bookOf(run)))),
  ].filter(Boolean);
  return page(
    {
      title: 'Projections',
      help: 'api.md#projections',
      about: first && !unlike.length && `${portfolioOf(first)} · ${horizonOf(first)} · model ${reference(first)}`,
      actions: [
        hasBalances && queryPicker('By', 'measure', ['balance', 'loans'], measure),
        scenarioButton(scenarios),
        projectButton(first && query.ids ? { dataset: bookOf(first), model: reference(first) } : { whyNot: lackOf(books) }),
      ],
    },
    savedNotice(scenarios, query.saved),
    notices.length > 0 && h('div.notice.caution', h('p', notices.join(' '))),
    !stored.total && empty('Nothing has been projected yet. Run a book forward with a model, under one scenario or several.'),
    first && [rankedWarnings(plainWarnings(together(runs, names), first.states)), differences(runs, names), comparison(runs, names, measure)],
    stored.total > 0 && storedList(stored, runs.map((run) => run.id)),
    scenariosCard(scenarios));
}

/** Also what all the runs assume, where that is not the usual. */
function differences(runs, names) {
  const differ = differing(runs, [...BASIS, ...EXTRAS]);
  const said = [SHOCKS, ...ASSUMPTIONS, OPENING].filter(([, read]) => runs.some(read));
  const aspects = [...new Set([...said, ...differ])];
  return aspects.length > 0 && card({ title: runs.length > 1 ? 'What each run assumes' : 'What it assumes' }, aspectTable(runs, names, aspects));
}

/** A warning that not every run has names its run. */
function together(runs, names) {
  const key = ({ title, meaning, balance }) => JSON.stringify([title, meaning, balance]);
  const inAll = (warning) => runs.every((run) => run.rankedWarnings.some((each) => key(each) === key(warning)));
  const entries = runs.flatMap((run, i) => run.rankedWarnings.map((each) => (inAll(each) ? each : { ...each, title: `${names[i]}: ${each.title}` })));
  return { rankedWarnings: [...new Map(entries.map((each) => [key(each), each])).values()] };
}

function storedList(stored, chosen) {
  function toggle(run) {
    const ids = chosen.includes(run.id) ? chosen.filter((id) => id !== run.id) : [...chosen, run.id];
    const assumed = [run.scenarioRevision > 1 && `revision ${run.scenarioRevision}`, ...ASSUMPTIONS.map(([, read]) => read(run))].filter(Boolean);
    return [checkbox(scenarioOf(run), {
      checked: chosen.includes(run.id),
      disabled: ids.length === 0 || ids.length > MOST_COMPARED,
      'data-control': run.id,
      onchange: () => go(hrefWith({ ids: ids.join(','), saved: null })),
    }), h('small', assumed.join(' · '))];
  }
  return h('div.unprinted', card({ title: 'Stored projections', about: `Tick up to ${MOST_COMPARED} to compare.` },
    stored.items.length ? table([
      ['Scenario', toggle],
      ['Portfolio', portfolioOf, 'text'],
      ['Model', reference, 'text'],
      ['Horizon', horizonOf],
      ['Run', (run) => moment(run.createdAt)],
    ], stored.items) : h('p.muted', 'The list ends before this page.'),
    pager(stored)));
}
