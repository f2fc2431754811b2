// The service's sentences, with each name of the API's swapped for the console's. Nothing is read out of them.
import { knownCovariates } from './fields.js';
import { withStatusNames } from './states.js';

const PLACES = {
  'POST /macro/imports': '“Import files” on the Data page',
  'POST /macro/refresh': 'the Economy step of a close',
  'GET /macro/series': '“Economy” on the Data page',
};

export const withPlaces = (text) => Object.entries(PLACES).reduce((said, [route, place]) => said.replaceAll(route, place), text);

/** Only a name that is no ordinary word, and never one in quotes, which is the user's own. */
const withTraitNames = (text) => text.replace(/(?<!\w)'[^']*'|\b(?:[a-z]+[A-Z0-9]\w*|dti|cltv)\b/g, (word) => knownCovariates().find(({ name }) => name === word)?.label ?? word);

export const inPlainWords = (text, states = []) => withStatusNames(withTraitNames(withPlaces(text)), states);

/** A result's warnings for a page outside the close, whose steps a `remedy` names. */
export const plainWarnings = ({ warnings, rankedWarnings }, states) => ({
  warnings: warnings?.map((text) => inPlainWords(text, states)),
  rankedWarnings: rankedWarnings?.map((each) => ({
    ...each,
    remedy: each.steps.map(({ action }) => action).join(' '),
    details: each.details.map((text) => inPlainWords(text, states)),
  })),
});
