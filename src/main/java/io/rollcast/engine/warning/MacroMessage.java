package io.rollcast.engine.warning;

/** What is said of macro files, series and scenarios. */
public enum MacroMessage implements Message {
  NOT_DOWNLOADED(Kind.SERIES_NOT_READ, "It was not downloaded, because {setting} is empty."),
  COLUMNS_NOT_PERIODS(
      Kind.SERIES_NOT_READ, "These columns are no periods, and were not read: {columns}."),
  AREAS_NOT_STATES(Kind.SERIES_NOT_READ, "These areas are not states, and were not read: {areas}."),
  TRADITIONAL_INDEX_ONLY(
      Kind.SERIES_NOT_READ, "Only the traditional all-transactions quarterly index was read."),
  UNADJUSTED_INDEX_ONLY(
      Kind.SERIES_NOT_READ,
      "The index that is not seasonally adjusted was read, and the other not."),
  SHEET_NOT_KNOWN(Kind.SERIES_NOT_READ, "Sheet {sheet} holds no known table, and was not read."),
  LOCAL_AREAS(
      Kind.SERIES_NOT_READ,
      "Loans join only the nation, states and metro areas. Counties, cities and ZIP codes"
          + " ({areas}) were not read."),
  YEARS_NOT_READ(Kind.SERIES_NOT_READ, "Figures for whole or half years were not read."),
  COLUMN_WITHOUT_NUMBERS(
      Kind.SERIES_NOT_READ, "Column {column} holds no numbers, and was not read."),
  OTHER_FORM_KEPT_APART(
      Kind.SERIES_NOT_READ,
      "Of two forms of a series, models read the one under its usual name, or else the"
          + " seasonally adjusted one. The other was kept apart: {names}."),
  SERIES_READ(Kind.SERIES_READING_ASSUMED, "Read {names}."),
  FIPS_CODES(Kind.SERIES_READING_ASSUMED, "Numbers were read as states' FIPS codes."),
  THESE_FIPS_CODES(
      Kind.SERIES_READING_ASSUMED, "Numbers were read as states' FIPS codes: {codes}."),
  SHORT_ROWS(
      Kind.SERIES_READING_ASSUMED,
      "{count} ended before the header does. The cells left off were taken as missing values."),
  FOOTNOTED(
      Kind.SERIES_READING_ASSUMED,
      "Figures with a footnote's mark, which may be preliminary, were read without it in"
          + " {columns}."),
  SPARSE_VALUES(
      Kind.SERIES_READING_ASSUMED,
      "{name} has values more than a quarter apart. Each is taken as its own month's."),
  NOT_SEASONALLY_ADJUSTED(
      Kind.SERIES_READING_ASSUMED,
      "Not seasonally adjusted, so models will meet its seasonal swings: {names}."),
  REGION_FROM_TITLE(
      Kind.SERIES_READING_ASSUMED,
      "The region {region} was taken from the lines above the header."),
  READ_AS_NATIONAL(
      Kind.SERIES_READING_ASSUMED,
      "Series that name no region were read as the nation's, though a title says {title}."
          + " If they are a state's, add a region column."),
  SERIES_FROM_TITLE(Kind.SERIES_READING_ASSUMED, "The series was taken to be {name} from {title}."),
  REGIONS_NOT_JOINED(
      Kind.SERIES_NOT_JOINED,
      "No loan joins these regions, unless its msa is spelt the same: {regions}. Loans join"
          + " US, a state, or a metro area's five-digit code."),
  KEPT_UNDER_OWN_NAME(
      Kind.SERIES_NOT_JOINED,
      "Stored under its own name, and not joined to loans: {names}. If it is the level of"
          + " hpi, unemployment or mortgageRate, name it so."),
  HEADINGS_NOT_REGIONS(
      Kind.SERIES_NOT_JOINED,
      "These headings are no state, metro code or the nation, and became series of their"
          + " own: {headings}."),
  REGIONS_WITHDRAWN(
      Kind.SERIES_WITHDRAWN, "No import now gives {name} for {count}: {regions}{more}"),
  SCENARIOS_STAY(
      Kind.SERIES_WITHDRAWN,
      "The scenarios that it stored stay: {scenarios}. DELETE /scenarios/{name} deletes one."),
  SCENARIO_REPLACED(
      Kind.SCENARIO_REPLACED,
      "The name {scenario} now means this table. The scenario that had it is still its"
          + " revision {revision}."),
  NO_JUMP_OFF(
      Kind.SCENARIO_LACKS_FIRST_QUARTER,
      "The level before the scenario's first quarter is not loaded for {series}, so"
          + " {scenario} leaves out that quarter's move. Import the Federal Reserve's historic"
          + " table of the same year."),
  NO_SERIES_LOADED(
      Kind.ECONOMY_NOT_LOADED,
      "No macro series is loaded for {series}, so long-run figures stand in for today's"
          + " economy: {figures}. Load the real ones with POST /macro/refresh or POST"
          + " /macro/imports, and run this again."),
  LONG_RUN_STANDS_IN(
      Kind.ECONOMY_NOT_LOADED,
      "A long-run figure stands in for a macro series that is not loaded."),
  NO_UNEMPLOYMENT(
      Kind.ECONOMY_HAS_GAPS,
      "No series gives the loan's unemployment rate; the long-run figure, {rate}%, was used."),
  NO_PAST_PRICES(
      Kind.ECONOMY_HAS_GAPS,
      "No series gives the loan's past house prices; they were taken to have grown at the"
          + " long-run {growth}% a year."),
  REGIME_SERIES_STARTS_LATE(
      Kind.ECONOMY_HAS_GAPS,
      "{series} starts too late to give this month's regime, so the pooled matrix was used."),
  REGIME_SERIES_ABSENT(
      Kind.ECONOMY_HAS_GAPS,
      "{series} is not in this economy, so the model's own copy was used. Import it at POST"
          + " /macro/imports."),
  NO_PRICE_HISTORY(
      Kind.ECONOMY_HAS_GAPS,
      "There is no history of house prices to take long-run growth from, so they stay level"
          + " after the forecast. Give longRun.hpiGrowth."),
  SERIES_ENDS(
      Kind.SERIES_ENDS,
      "The {series} series ends in {month}; its last value was used. Import newer data at"
          + " POST /macro/imports."),
  REGIME_SERIES_ENDS(
      Kind.SERIES_ENDS,
      "{series} ends in {month}; its last value was used. Import newer data at POST"
          + " /macro/imports."),
  CARRIED_BY_NATION(
      Kind.NATIONAL_SERIES_USED,
      "The {series} series of the loan's region ends before the nation's, and was carried"
          + " on by the nation's growth."),
  NATION_USED(
      Kind.NATIONAL_SERIES_USED,
      "No {series} series covers the loan's metro area or state; the nation's was used.");

  private final Kind kind;
  private final String template;

  MacroMessage(Kind kind, String template) {
    this.kind = kind;
    this.template = template;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String template() {
    return template;
  }
}
