package io.rollcast.engine.warning;

/** What is said of macro files, series and scenarios. */
public final class MacroMessage {
  public static final Message.One NOT_DOWNLOADED =
      new Message.One(Kind.SERIES_NOT_READ, "It was not downloaded, because {setting} is empty.");
  public static final Message.Plain NATION_FROM_STATES =
      new Message.Plain(
          Kind.SERIES_READING_ASSUMED,
          "The nation's unemployment was added up from the states' counts of people.");
  public static final Message.One COLUMNS_NOT_PERIODS =
      new Message.One(
          Kind.SERIES_NOT_READ, "These columns are no periods, and were not read: {columns}.");
  public static final Message.One AREAS_NOT_STATES =
      new Message.One(
          Kind.SERIES_NOT_READ, "These areas are not states, and were not read: {areas}.");
  public static final Message.Plain TRADITIONAL_INDEX_ONLY =
      new Message.Plain(
          Kind.SERIES_NOT_READ, "Only the traditional all-transactions quarterly index was read.");
  public static final Message.Plain UNADJUSTED_INDEX_ONLY =
      new Message.Plain(
          Kind.SERIES_NOT_READ,
          "The index that is not seasonally adjusted was read, and the other not.");
  public static final Message.One SHEET_NOT_KNOWN =
      new Message.One(
          Kind.SERIES_NOT_READ, "Sheet {sheet} holds no known table, and was not read.");
  public static final Message.One LOCAL_AREAS =
      new Message.One(
          Kind.SERIES_NOT_READ,
          "Loans join only the nation, states and metro areas. Counties, cities and ZIP codes"
              + " ({areas}) were not read.");
  public static final Message.Plain YEARS_NOT_READ =
      new Message.Plain(Kind.SERIES_NOT_READ, "Figures for whole or half years were not read.");
  public static final Message.One COLUMN_WITHOUT_NUMBERS =
      new Message.One(Kind.SERIES_NOT_READ, "Column {column} holds no numbers, and was not read.");
  public static final Message.One OTHER_FORM_KEPT_APART =
      new Message.One(
          Kind.SERIES_NOT_READ,
          "Of two forms of a series, models read the one under its usual name, or else the"
              + " seasonally adjusted one. The other was kept apart: {names}.");
  public static final Message.One SERIES_READ =
      new Message.One(Kind.SERIES_READING_ASSUMED, "Read {names}.");
  public static final Message.Plain FIPS_CODES =
      new Message.Plain(Kind.SERIES_READING_ASSUMED, "Numbers were read as states' FIPS codes.");
  public static final Message.One THESE_FIPS_CODES =
      new Message.One(
          Kind.SERIES_READING_ASSUMED, "Numbers were read as states' FIPS codes: {codes}.");
  public static final Message.One SHORT_ROWS =
      new Message.One(
          Kind.SERIES_READING_ASSUMED,
          "{count} ended before the header does. The cells left off were taken as missing values.");
  public static final Message.One FOOTNOTED =
      new Message.One(
          Kind.SERIES_READING_ASSUMED,
          "Figures with a footnote's mark, which may be preliminary, were read without it in"
              + " {columns}.");
  public static final Message.One SPARSE_VALUES =
      new Message.One(
          Kind.SERIES_READING_ASSUMED,
          "{name} has values more than a quarter apart. Each is taken as its own month's.");
  public static final Message.One NOT_SEASONALLY_ADJUSTED =
      new Message.One(
          Kind.SERIES_READING_ASSUMED,
          "Not seasonally adjusted, so models will meet its seasonal swings: {names}.");
  public static final Message.One REGION_FROM_TITLE =
      new Message.One(
          Kind.SERIES_READING_ASSUMED,
          "The region {region} was taken from the lines above the header.");
  public static final Message.One READ_AS_NATIONAL =
      new Message.One(
          Kind.SERIES_READING_ASSUMED,
          "Series that name no region were read as the nation's, though a title says {title}."
              + " If they are a state's, add a region column.");
  public static final Message.Two SERIES_FROM_TITLE =
      new Message.Two(
          Kind.SERIES_READING_ASSUMED, "The series was taken to be {name} from {title}.");
  public static final Message.One REGIONS_NOT_JOINED =
      new Message.One(
          Kind.SERIES_NOT_JOINED,
          "No loan joins these regions, unless its msa is spelt the same: {regions}. Loans join"
              + " US, a state, or a metro area's five-digit code.");
  public static final Message.One KEPT_UNDER_OWN_NAME =
      new Message.One(
          Kind.SERIES_NOT_JOINED,
          "Stored under its own name, and not joined to loans: {names}. If it is the level of"
              + " hpi, unemployment or mortgageRate, name it so.");
  public static final Message.One HEADINGS_NOT_REGIONS =
      new Message.One(
          Kind.SERIES_NOT_JOINED,
          "These headings are no state, metro code or the nation, and became series of their"
              + " own: {headings}.");
  public static final Message.Four REGIONS_WITHDRAWN =
      new Message.Four(
          Kind.SERIES_WITHDRAWN, "No import now gives {name} for {count}: {regions}{more}");
  public static final Message.Two SCENARIOS_STAY =
      new Message.Two(
          Kind.SERIES_WITHDRAWN,
          "The scenarios that it stored stay: {scenarios}. DELETE /scenarios/{name} deletes one.");
  public static final Message.Two SCENARIO_REPLACED =
      new Message.Two(
          Kind.SCENARIO_REPLACED,
          "The name {scenario} now means this table. The scenario that had it is still its"
              + " revision {revision}.");
  public static final Message.One NOT_A_NATIONAL_LEVEL =
      new Message.One(
          Kind.SCENARIO_LACKS_SERIES,
          "{columns} is not the nation's level of house prices, unemployment or the mortgage rate,"
              + " so the scenario does not move that series.");

  public static final Message.Two SCENARIO_LEAVES_OUT =
      new Message.Two(
          Kind.SERIES_NOT_READ,
          "The scenario {scenario} leaves out {columns}. It takes one national path for each series"
              + " that the economy has; to add one, import its history and then this file again.");

  public static final Message.Two NO_JUMP_OFF =
      new Message.Two(
          Kind.SCENARIO_LACKS_FIRST_QUARTER,
          "The level before the scenario's first quarter is not loaded for {series}, so"
              + " {scenario} leaves out that quarter's move. Import the Federal Reserve's historic"
              + " table of the same year.");
  public static final Message.Two NO_SERIES_LOADED =
      new Message.Two(
          Kind.ECONOMY_NOT_LOADED,
          "No macro series is loaded for {series}, so long-run figures stand in for today's"
              + " economy: {figures}. Load the real ones with POST /macro/refresh or POST"
              + " /macro/imports, and run this again.");
  public static final Message.Plain LONG_RUN_STANDS_IN =
      new Message.Plain(
          Kind.ECONOMY_NOT_LOADED,
          "A long-run figure stands in for a macro series that is not loaded.");
  public static final Message.One NO_UNEMPLOYMENT =
      new Message.One(
          Kind.ECONOMY_HAS_GAPS,
          "No series gives the loan's unemployment rate; the long-run figure, {rate}%, was used.");
  public static final Message.Plain NO_PAST_UNEMPLOYMENT =
      new Message.Plain(
          Kind.ECONOMY_HAS_GAPS,
          "No series gives the loan's unemployment rate a year ago; it was taken to have been the"
              + " same.");
  public static final Message.One NO_PAST_PRICES =
      new Message.One(
          Kind.ECONOMY_HAS_GAPS,
          "No series gives the loan's past house prices; they were taken to have grown at the"
              + " long-run {growth}% a year.");
  public static final Message.One REGIME_SERIES_STARTS_LATE =
      new Message.One(
          Kind.ECONOMY_HAS_GAPS,
          "{series} starts too late to give this month's regime, so the pooled matrix was used.");
  public static final Message.One REGIME_SERIES_ABSENT =
      new Message.One(
          Kind.ECONOMY_HAS_GAPS,
          "{series} is not in this economy, so the model's own copy was used. Import it at POST"
              + " /macro/imports.");
  public static final Message.Plain NO_PRICE_HISTORY =
      new Message.Plain(
          Kind.ECONOMY_HAS_GAPS,
          "There is no history of house prices to take long-run growth from, so they stay level"
              + " after the forecast. Give longRun.hpiGrowth.");
  public static final Message.Two SERIES_ENDS =
      new Message.Two(
          Kind.SERIES_ENDS,
          "The {series} series ends in {month}; its last value was used. Import newer data at"
              + " POST /macro/imports.");
  public static final Message.Two REGIME_SERIES_ENDS =
      new Message.Two(
          Kind.SERIES_ENDS,
          "{series} ends in {month}; its last value was used. Import newer data at POST"
              + " /macro/imports.");
  public static final Message.One CARRIED_BY_NATION =
      new Message.One(
          Kind.NATIONAL_SERIES_USED,
          "The {series} series of the loan's region ends before the nation's, and was carried"
              + " on by the nation's growth.");
  public static final Message.One NATION_USED =
      new Message.One(
          Kind.NATIONAL_SERIES_USED,
          "No {series} series covers the loan's metro area or state; the nation's was used.");

  private MacroMessage() {}
}
