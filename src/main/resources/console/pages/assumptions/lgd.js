// Loss given default: the share of a defaulted balance that is lost. The API calls it severity.
import { assign, boundNumber, boundRows, PERCENT, redrawn } from '../../lib/bound.js';
import { BUILT_IN } from '../../lib/choices.js';
import { select } from '../../lib/forms.js';
import { segmentPicker } from './segments.js';
import { USUAL_LGD } from './wording.js';

const LGD = { scale: PERCENT, min: 0, max: 250 };

const sourceOf = (severity) =>
  (!severity ? 'run' : severity.model ? `model ${severity.model}` : severity.segments ? 'segments' : severity.fixed == null ? 'fitted' : 'fixed');

/** Edits `owner.severity`. A pool may leave it to the run. `severities` are the stored LGD models. */
export function lgdFields(owner, { fields, severities, ofPool }) {
  let source = sourceOf(owner.severity ?? (ofPool ? null : {}));
  const reference = owner.severity?.model?.startsWith(BUILT_IN) ? owner.severity.model : BUILT_IN;
  const stored = new Set([owner.severity?.model, ...severities.map(({ name, version }) => `${name}/${version}`)]);
  const sources = [
    ...ofPool ? [['run', 'As for the whole run']] : [],
    ['fitted', USUAL_LGD],
    [`model ${reference}`, 'The reference, by each loan’s collateral'],
    ['fixed', 'One figure for every loan'],
    ['segments', 'A figure for each segment'],
    ...[...stored].filter((each) => each && each !== reference).map((each) => [`model ${each}`, `The fitted model ${each}`]),
  ];
  return redrawn('div.contents', (redraw) => {
    function oninput({ target }) {
      source = target.value;
      const { lagMonths, inDefault, fixed } = owner.severity ?? {};
      const chosen = source.startsWith('model ') ? { model: source.slice(6) } : { fixed: source === 'fitted' ? undefined : fixed ?? '' };
      assign(owner, 'severity', source === 'run' ? null : { ...chosen, lagMonths, inDefault });
      redraw();
    }
    const severity = source === 'run' ? null : owner.severity ??= {};
    return [
      select('LGD comes from', sources, { value: source, oninput }),
      (source === 'fixed' || source === 'segments') && boundNumber(source === 'fixed' ? 'LGD, %' : 'LGD of the other loans, %', severity, 'fixed', { ...LGD, required: true }),
      severity && [
        boundNumber('LGD of loans in default, %', severity, 'inDefault', { ...LGD, hint: 'Optional. They have less chance to cure.' }),
        boundNumber('Months to recovery', severity, 'lagMonths', { whole: true, min: 0, max: 240, hint: 'Optional. From default to the sale.' }),
      ],
      source === 'segments' && boundRows(severity, 'segments', {
        noun: 'Segment',
        ordered: true,
        add: (segments) => [...segments, {}],
        draw: (each) => [segmentPicker(each, fields, { required: true }), boundNumber('LGD, %', each, 'severity', { ...LGD, required: true })],
      }),
    ];
  });
}
