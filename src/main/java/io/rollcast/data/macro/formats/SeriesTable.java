package io.rollcast.data.macro.formats;

import io.rollcast.data.macro.formats.headings.HeadingWords;
import io.rollcast.data.macro.formats.headings.HeadingWords.Adjustment;
import io.rollcast.data.macro.formats.headings.Layout;
import io.rollcast.data.macro.formats.headings.Meaning;
import io.rollcast.data.macro.formats.headings.PartOfYear;
import io.rollcast.data.macro.formats.headings.PeriodColumns;
import io.rollcast.data.macro.formats.headings.Places;
import io.rollcast.data.macro.formats.headings.SeriesName;
import io.rollcast.data.macro.formats.headings.Titles;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.economy.PublishedSeries;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A table in which each value has a series, a region and a date, from its row or its column. */
abstract class SeriesTable extends MacroTable {
  static final String[] ADJUSTMENT_NAMES = {
    "seasonal", "seasonality", "seasonallyadjusted", "seasonaladjustment", "adjustment"
  };

  private final List<Integer> values;
  private final RegionColumns regions;
  private final Observations observations;
  private final Rivals rivals;
  private final Map<String, Meaning> byName = new HashMap<>();
  private final int adjustmentColumn;
  private final @Nullable String titledPlace;
  private final @Nullable String stateTitle;
  private boolean annualMeans;
  private boolean national;

  SeriesTable(
      Layout layout, String format, int dateColumn, RegionColumns regions, List<Integer> values) {
    super(layout.table(), layout.header(), format, dateColumn, values);
    this.values = values;
    this.regions = regions;
    observations = observations(format);
    rivals = new Rivals(file());
    adjustmentColumn = layout.header().find(ADJUSTMENT_NAMES);
    Titles titles = new Titles(layout);
    titledPlace = regions.isEmpty() ? titles.place() : null;
    stateTitle = regions.isEmpty() ? titles.aboutAState() : null;
  }

  abstract Meaning meaning(Row row, int column);

  /** Null for a year's mean. */
  abstract @Nullable WrittenDate dateOf(Row row, int column);

  /** Whether a row that leaves its region blank is the nation's, or a mistake. */
  boolean mayOmitRegion() {
    return false;
  }

  /** Whether a column, such as "US mortgage rate", is the nation's in any row. */
  boolean isNations(int column) {
    return false;
  }

  boolean isRead(Row row, int column) {
    return true;
  }

  @Override
  final void preview(Row row) {
    String region = region(row);
    for (int column : values) {
      if (region != null && row.text(column).chars().anyMatch(Character::isDigit)) {
        rivals.offer(placed(row, column, region));
      }
    }
  }

  @Override
  final void take(Row row) {
    String region = region(row);
    for (int column : values) {
      WrittenDate date = region == null ? null : dateOf(row, column);
      if (region != null && date != null && isRead(row, column)) {
        SeriesName name = rivals.nameOf(placed(row, column, region));
        if (name.name().equals(PublishedSeries.HOUSE_PRICES) && row.cell(column).hasPercentSign()) {
          throw bad(row, column, "is a percentage; give a house price index's level.");
        }
        national |= name.isStandard() && name.region().equals(PublishedSeries.NATION);
        add(observations, name, date, row, column);
      }
    }
  }

  @Override
  void addTo(MacroCollector collector) {
    List<PublishedSeries> series = observations.toSeries();
    if (series.isEmpty()) {
      regions.requireNoneLeftOut(file());
    }
    warnings.addAll(rivals.warnings());
    warnings.addAll(regions.warnings());
    if (titledPlace != null && !titledPlace.equals(PublishedSeries.NATION)) {
      warnings.add(MacroMessage.REGION_FROM_TITLE.say(titledPlace));
    } else if (stateTitle != null && national) {
      warnings.add(MacroMessage.READ_AS_NATIONAL.say(Refusal.quote(stateTitle)));
    }
    if (annualMeans) {
      warnings.add(MacroMessage.YEARS_NOT_READ.say());
    }
    collector.addSeries(file(), series);
  }

  /** The series that a cell of the row names. */
  final Meaning named(Row row, int column) {
    Observations.requireRoom(byName.size(), 0);
    return byName.computeIfAbsent(required(row, column), Meaning::ofName);
  }

  final void passOverAnnualMeans() {
    annualMeans = true;
  }

  /** Null for a year's mean. */
  final @Nullable WrittenDate dateOf(Row row, PeriodColumns period) {
    if (PartOfYear.isLonger(row.text(period.date() >= 0 ? period.date() : period.part()))) {
      passOverAnnualMeans();
      return null;
    } else if (period.date() >= 0) {
      return date(row);
    }
    WrittenDate month = period(row, period.year(), period.part(), period.quarters());
    if (period.day() < 0) {
      return month;
    }
    double day = whole(row.cell(period.day()));
    if (!(day >= 1 && day <= 31)) {
      throw bad(
          row, period.day(), "is not a day of " + Months.format(month.month()) + "; correct it.");
    }
    return new WrittenDate(month.month(), (int) day, month.quarter());
  }

  /** Empty where the row gives none; null for an area that is not read. */
  private @Nullable String region(Row row) {
    String region = regions.of(row);
    if ("".equals(region)
        && !regions.isEmpty()
        && !(mayOmitRegion() && row.cell(regions.first()).isEmpty())) {
      required(row, regions.first());
    }
    return region;
  }

  private Meaning placed(Row row, int column, String region) {
    Meaning meaning = meaning(row, column);
    if (adjustmentColumn >= 0 && meaning.name().isStandard()) {
      meaning = meaning.adjusted(adjustment(row.text(adjustmentColumn)));
    }
    String own = meaning.name().region();
    if (own.equals(PublishedSeries.NATION)) {
      return isNations(column)
          ? meaning
          : meaning.in(!region.isEmpty() ? region : titledPlace != null ? titledPlace : own);
    } else if (Places.joinsLoans(region) && !own.equals(region)) {
      throw bad(
          row,
          regions.first(),
          "is not the region of " + Refusal.quote(meaning.label()) + "; correct one of them.");
    }
    return meaning;
  }

  private static Adjustment adjustment(String text) {
    return switch (Texts.key(text)) {
      case "s", "y", "yes", "true" -> Adjustment.SEASONAL;
      case "u", "n", "no", "false" -> Adjustment.NONE;
      default -> HeadingWords.of(text).adjustment();
    };
  }
}
