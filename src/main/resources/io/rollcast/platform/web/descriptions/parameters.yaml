# The parameters of routes. A route takes each from the longest of these paths that its own starts with.

/:
  page: Which page of the list to read, counted from 0.
  size: >-
    The most entries on a page, from 1 to 10,000. With `format=csv` and neither `page` nor `size`, the whole list comes
    at once.
  wait: >-
    The most seconds to wait for the job to end, up to 3,600 unless the service is set otherwise. By default the answer
    comes at once. A job that failed has ended too, so read its `status` or use `mustSucceed`.
  mustSucceed: >-
    Makes it an HTTP error if the job fails, is cancelled or outlasts the wait. Without `wait`, the call then waits as
    long as is allowed. False by default.
  Idempotency-Key: >-
    Any text of your choice, up to 255 characters. A retry with the same key gets the same job, and does not start
    another.
  format: >-
    `csv` gives the answer's table for a spreadsheet, whatever the Accept header says. By default that header decides.
  table: >-
    With `format=csv`: which other table of the answer to give, by the name of its field in the JSON. By default, the
    main one.

/audit:
  who: Lists only this caller's entries. By default, everyone's.
  action: >-
    Lists only the entries with this action: a route's operationId, such as `approveReserve`, or `forbidden`. By
    default, all.

/keys:
  name: The name that the key was issued under.

/jobs:
  id: The job's id, from the answer that started it.
  search: >-
    Lists only the jobs that have each of these words in their kind, status, caller, datasets, models or scenarios, in
    upper or lower case. `reference` finds those on the built-in model, and `LGD` those that fit a severity. By default, all.

/count-tables:
  name: >-
    The count table's name: up to 64 letters, digits, `-`, `_` and `.`.
  revision: $latestCounts

/count-tables/{name}/imports:
  scheme: $scheme By default, the first that has all the table's states.
  buckets: $bucketsInQuery
  defaultAtMonths: >-
    How many months behind a loan counts as in default. By default, the month after the table's deepest state.
  stepMonths: $stepMonths By default, as the table's months are spaced.
  replace: True keeps nothing of the earlier revision. False replaces only the months that are sent.
  simulated: Marks the counts as not real, so that models trained on them say so. A table is all real or all simulated.

/count-tables/{name}/imports/{revision}:
  revision: The revision that the import made, as the table's `imports` lists it.

/count-tables/{name}/matrices: &periods
  by: >-
    The calendar period that each matrix covers: `month`, the default, `quarter` or `year`.
  breaks: >-
    In place of `by`: the first month of each period after the first, such as `2006-01,2011-01`. Up to 100.
  from: $countFrom
  to: $countTo

/datasets:
  name: >-
    The dataset's name: up to 64 letters, digits, `-`, `_` and `.`. Its first import creates it.
  revision: $latestDataset
  month: >-
    The month of a tape that has no date column, as YYYY-MM. By default it is taken from a title line, the sheet's name
    or the file's name.
  ledgerBalance: $ledgerBalance

/datasets/{name}/columns:
  column: A column to erase, by its heading, whatever its case and punctuation. Give it once for each, up to 100.

/datasets/{name}/imports:
  onError: >-
    What a bad row does. `fail`, the default, refuses the whole import. `skip` loads the other rows, and lists the bad
    ones.
  economy: >-
    For a dataset's first import: the economy, a named set of macro series, that its loans are joined to. If left out,
    it is the one named `default`, or for simulated loans `simulated-books`. Those cannot join one that real loans use.
  simulated: Marks the loans as not real, so that every result on them says so. A dataset is all real or all simulated.
  replace: >-
    True makes each tape the whole book for its month, in place of all that was sent for that month before, even if it
    is booked or the same files were imported earlier. False replaces only the rows that are sent.

/datasets/{name}/imports/{revision}:
  revision: Which import, by the revision that it made, counted from 1.

/datasets/{name}/preview:
  questions: >-
    What happens to files that cannot be read until a question is answered. `refuse`, the default, answers with an
    error. `list` gives a preview with the questions and no rows.
  replace: True runs the controls as an import with `replace=true` would.

/datasets/{name}/segments:
  by: The field to divide the book by, written as in `groupBy`, such as `propertyState` or `band(currentLtv, 80, 100)`.
  asOf: The month at whose end the book stands, as YYYY-MM; the dataset's last by default.

/datasets/{name}/loans:
  loanId: The loan's id as the files gave it, percent-encoded.

/datasets/{name}/reconciliation:
  from: The month at whose end the opening book stands, as YYYY-MM; the dataset's first by default.
  to: The month at whose end the closing book stands, as YYYY-MM; the dataset's last by default.

/datasets/{name}/transitions: &states
  scheme: $scheme It is `delinquency` by default, or `buckets` if those are given.
  buckets: $bucketsInQuery
  defaultAtMonths: $defaultAtMonths
  repurchases: $repurchases
  partialTolerance: $partialTolerance
  partialBands: $partialBands
  compounding: $compounding
  splitPayoffs: $splitPayoffs
  from: $countFrom
  to: $countTo

/datasets/{name}/matrices:
  <<: [*periods, *states]

/datasets/{name}/survival:
  groupBy: >-
    Up to four fields or bands, each as the loan stood when first observed, such as `vintage,band(originalLtv,80,90)`.
    Each segment, of up to 100, gets a curve. By default all loans share one.
  cause: >-
    Makes survival count only this exit, such as PREPAID. A loan that leaves another way is then just no longer
    observed. By default every exit counts.
  fromAge: The loan age at which the curves start, in months. By default, the youngest observed.
  splitPayoffs: >-
    Makes refinancing and moving house exits of their own. By default it is on if the data say which was which.
  defaultAtMonths: $defaultAtSeven
  repurchases: $repurchases
  from: $countFrom
  to: $countTo

/macro:
  economy: >-
    The economy: a named set of macro series. Leave it out for your own series; the demo's are in `simulated`.

/macro/imports:
  revision: Which import, by the revision of the economy that it made, counted from 1.

/macro/series:
  revision: $latestMacro
  series: Lists only this series, such as `hpi`, `unemployment` or `mortgageRate`. By default, all.
  region: >-
    Lists only this region: `US`, a state's postal code, or a metro area's five digits. By default, all.

/macro/series/{series}:
  series: >-
    Which series: `hpi` (house prices), `unemployment`, `mortgageRate`, or another that was imported.
  region: >-
    Which region: `US`, a state's postal code, or a metro area's five digits.

/scenarios:
  name: >-
    The scenario's name: up to 64 letters, digits, `-`, `_` and `.`.
  revision: Which revision of the scenario to read. Each change makes one; the latest by default.

/models:
  name: >-
    The model's name: up to 64 letters, digits, `-`, `_` and `.`. Its first version creates it.
  version: Which of the model's versions, counted from 1.
  alias: >-
    A label that points at one version, such as `challenger`. `champion` is the version that the model's bare name
    means.

/models/{name}/imports:
  economy: >-
    An economy of your own for the version to read. By default, the macro series in the file are stored as a new one.

/model-versions:
  dataset: Lists only the versions that were trained on this dataset. By default, all.

/protected-attributes:
  name: >-
    The name of a loan column that fair-lending law keeps out of credit models, such as `race`. Case and punctuation are
    ignored.

/severities:
  name: >-
    The severity (LGD) model's name: up to 64 letters, digits, `-`, `_` and `.`. Its first version creates it.
  version: Which of the severity model's versions, counted from 1.

/models/{name}/monitoring:
  dataset: The dataset whose tapes grade the model; by default the one that its champion learnt from.

/scorings:
  id: The scoring run's id, which is that of the job that made it.

/projections:
  id: The projection's id, which is that of the job that made it.

/validations:
  id: The report's id, which is that of the job that made it.

/reserve-changes:
  id: The stored change's id, which is that of the job that made it.

/reserves:
  dataset: Lists only the runs on this dataset. By default, all.
  status: >-
    Lists only the runs with this status: `draft`, `booked` or `superseded`. By default, all.

/reserves/{id}:
  id: The run's id, which is that of the job that made it.

/reserves/{id}/disclosures: &opening
  from: >-
    The id of the run that the roll-forward opens with. By default, the one booked for the latest earlier month; for a
    draft with none, the latest earlier draft.

/reserves/{id}/memo: *opening

/reserves/{id}/workbook: &workbook
  <<: *opening
  loanId: >-
    The id of a loan whose allowance the sheet Recompute redoes in formulas. Repeat it for up to 20. By default, the
    largest allowance of each pool.

/reserves/{id}/evidence: *workbook

/datasets/{name}/reserves/latest: *workbook

/reserves/{id}/loan-allowances:
  pool: Lists only the loans of the pool with this name. By default, those of all.
  search: Lists only the loans whose id holds this text, in upper or lower case. By default, all.
  loanId: Lists only the loan with exactly this id. By default, all.

/reserves/{id}/loans:
  loanId: The id of one of the run's loans, percent-encoded.
