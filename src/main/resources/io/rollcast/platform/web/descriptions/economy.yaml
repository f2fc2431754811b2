# Macro series and scenarios.

MacroImport:
  _: What one import of macro files added to an economy.
  economy: >-
    The economy that was imported into: a named set of macro series.
  revision: The revision of it that this made, counted from 1.
  createdAt: $stored
  files: How each file, sheet or member of an archive was read.
  series: For each series that was new or changed, its number of regions.
  metroAreasWithDivisions: >-
    The number of metro areas whose divisions the files listed. FHFA publishes the largest metro areas' house prices
    only by division.
  scenarios: The names under which the files' scenarios, such as the Federal Reserve's, were stored.
  warnings: $warnings
  rankedWarnings: $rankedWarnings
  withdrew: >-
    For a withdrawal: the import that it took out, by its revision. Absent for an import.

MacroReading:
  _: How one macro file, sheet or member of an archive was read.
  file: The name of the file, or of the archive's member.
  format: Whose layout it was taken to have, such as `fred`, `fhfa` or `bls`; or `skipped` if it was passed over.
  rows: The number of data rows read.
  warnings: What was inferred or passed over in this file, in words.

SeriesSpan:
  _: One region's series, and the months that it covers.
  series: &series >-
    What is measured: `hpi` (house prices), `unemployment`, `mortgageRate`, or another series that was imported.
  region: &region >-
    Where it is measured: `US`, a state's postal code, or a metro area's five digits.
  firstMonth: The first month with a value, as YYYY-MM.
  lastMonth: The last month with a value, as YYYY-MM.

SeriesValues:
  _: One region's series as models read it, with quarters interpolated and gaps filled.
  economy: $economyUsed
  revision: The revision of that economy, counted from 1.
  series: *series
  region: *region
  values: >-
    The level in each month, by YYYY-MM. `hpi` is an index on its source's base, `unemployment` and `mortgageRate` are
    in percent, and any other is in its file's unit.

ScenarioDefinition:
  _: >-
    A forecast of the national economy. Its moves apply to each region's own level. A series has a path or a shock, and
    one with neither stays where it is.
  description: Free text of up to 2,000 characters, kept with the scenario.
  paths: &paths >-
    For each series, its levels by month (YYYY-MM), for two months or more. `hpi` is an index on any base, and
    `unemployment` and `mortgageRate` are in percent; any other imported series may be named too. Only moves from the
    month that a run starts in count, so include that month.
  shocks: &shocks For each series, a steady move from wherever it stands when a run starts.

StoredScenario:
  _: One revision of a named forecast of the national economy.
  name: What requests call it.
  revision: Which revision this is, counted from 1. Each change adds one.
  description: The free text that was stored with it; null if there is none.
  paths: *paths
  shocks: *shocks
  warnings: Cautions about the scenario, which every result that uses it repeats.

Shock:
  _: A steady move to a new level, which then holds.
  change: >-
    The whole move. Required. For `hpi` it is in percent, so -20 is a fall of a fifth. For `unemployment` and
    `mortgageRate` it is in percentage points. For any other series, see `unit`.
  overMonths: The months that the move takes, from 1 to 1,200. Required.
  unit: >-
    Whether `change` is in percent of the series' level, or in the series' own points. Required for any series but
    `hpi`, `unemployment` and `mortgageRate`.
