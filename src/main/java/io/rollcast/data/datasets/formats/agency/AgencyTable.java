package io.rollcast.data.datasets.formats.agency;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.LoanFileTable;
import io.rollcast.data.datasets.formats.LoanIds;
import io.rollcast.data.datasets.formats.RecordFeed;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.NumberSurvey;
import io.rollcast.platform.files.ReadProgress;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.NumberForm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file in an agency's layout, as published or as a database or data frame saved it again.
 *
 * @param firstLine where the records start
 * @param offset columns before the layout's first: 1 for a row index, -1 if an empty one was
 *     dropped
 * @param width the layout's columns that the file has
 * @param size the file's own columns
 */
public record AgencyTable(
    Table table,
    AgencyLayout layout,
    String name,
    @Nullable Header header,
    long firstLine,
    int offset,
    int width,
    int size,
    NumberForm form)
    implements LoanFileTable {

  /** The table as an agency file, if the cells of its first rows hold what a layout's should. */
  public static @Nullable AgencyTable recognise(Table table, List<Row> head) {
    List<Row> data = head.stream().filter(AgencyTable::looksLikeData).toList();
    if (data.isEmpty()) {
      return null;
    }
    int above = head.indexOf(data.get(0));
    Header header = null;
    for (int i = 0; i < above; i++) {
      if (head.get(i).filledSize() >= 15 && !head.get(i).isDecoration()) {
        header =
            header != null && header.names().size() > head.get(i).filledSize()
                ? header
                : Header.of(head, i);
      }
    }
    // Above the data, a row that starts like a record is a damaged one and no title.
    long firstLine =
        head.stream()
            .limit(above + 1)
            .filter(
                row ->
                    row.size() > 1
                        && row.text(row.cell(0).isEmpty() ? 1 : 0)
                            .matches("[0-9]{9,}|[FA][0-9]+Q[0-9]+"))
            .mapToLong(Row::line)
            .findFirst()
            .orElse(data.get(0).line());
    header = header != null && header.line() < firstLine ? header : null;
    NumberForm form = numberForm(data);
    for (AgencyLayout layout :
        List.of(
            new FannieSingleFile(),
            new FannieAcquisition(),
            new FreddieOrigination(),
            new FanniePerformance(),
            new FreddiePerformance())) {
      for (int offset : layout.monthLeads() ? new int[] {0, 1, -1} : new int[] {0, 1}) {
        int size = size(table, header, data, layout, offset);
        List<Integer> widths =
            layout.widths().stream().filter(width -> width <= size - offset).toList();
        if (widths.isEmpty() || (header != null && contradicts(header, layout, offset))) {
          continue;
        }
        List<Row> fitting =
            data.stream()
                .filter(
                    row ->
                        layout.fits(
                            new AgencyRow(row, offset, widths.get(0), form, layout.monthLeads())))
                .toList();
        if (fitting.size() * 3 < data.size()) {
          continue;
        }
        int width = widths.get(0);
        for (int wider : widths) {
          long fit =
              fitting.stream()
                  .filter(
                      row ->
                          layout.tailFits(
                              new AgencyRow(row, offset, wider, form, layout.monthLeads())))
                  .count();
          width = fit * 2 >= fitting.size() ? wider : width;
        }
        String name =
            layout.name(new AgencyRow(fitting.get(0), offset, width, form, layout.monthLeads()));
        return new AgencyTable(table, layout, name, header, firstLine, offset, width, size, form);
      }
    }
    return null;
  }

  @Override
  public boolean hasHistory() {
    return layout.positionOf(Target.MONTH) > 0;
  }

  @Override
  public FileReading read(RecordFeed feed, ReadProgress progress) {
    int extra = size - offset - width;
    if (extra > 0) {
      feed.warnings().add(FileMessage.EXTRA_COLUMNS.say(extra, width));
    }
    AgencySearch search = new AgencySearch(this, progress);
    layout.begin(search);
    feed.run(table, table.name(), search, new Filler(feed));
    feed.warnings().addAll(layout.warnings());
    List<FileReading.ColumnReading> columns = new ArrayList<>();
    for (AgencyLayout.Place place : layout.places()) {
      if (place.position() <= width) {
        int position = place.position() + offset;
        String field = place.target().key();
        String own =
            header != null && position <= header.names().size()
                ? header.names().get(position - 1)
                : field;
        columns.add(new FileReading.ColumnReading(position, own, "field", field, null, null));
      }
    }
    return feed.reading(
        table,
        layout.format(),
        layout.nameAsRead(name, width),
        header == null ? null : header.line(),
        columns);
  }

  private final class Filler implements Predicate<Row> {
    private final RecordFeed feed;
    private final int idAt = layout.positionOf(Target.LOAN_ID);
    private final int monthAt = layout.positionOf(Target.MONTH);
    private final LoanIds ids = new LoanIds(table.file(), (idAt + offset) + " (loanId)", true);
    private @Nullable AgencyRow view;

    Filler(RecordFeed feed) {
      this.feed = feed;
    }

    @Override
    public boolean test(Row row) {
      if (row.line() < firstLine) {
        return false;
      }
      if (view == null) { // one pass fills one Row
        view = new AgencyRow(row, offset, width, form, layout.monthLeads());
      }
      try {
        fill(row, view);
        return true;
      } catch (BadRow bad) {
        if (header != null ? header.isFurniture(row) : row.isDecoration()) {
          return false;
        }
        if (Header.isTotal(row) || Header.isNote(row)) {
          feed.passOverNote(row);
          return false;
        }
        throw bad;
      }
    }

    private void fill(Row row, AgencyRow cells) {
      row.requireSize(size);
      feed.record().loanId(ids.read(row, cells.cell(idAt)));
      if (monthAt > 0) {
        double month = cells.month(monthAt, "month");
        if (Double.isNaN(month)) {
          throw cells.bad(monthAt, "month", "is not a month");
        }
        feed.record().month((int) month);
      }
      layout.fill(cells, feed);
    }
  }

  /** A row with numbers in it, other than the 0, 1, 2 that a data frame writes as a header. */
  private static boolean looksLikeData(Row row) {
    if (row.size() < 11) {
      return false;
    }
    boolean counting =
        IntStream.range(2, 10)
            .allMatch(
                i ->
                    row.cell(i).number(NumberForm.POINT) + 1
                        == row.cell(i + 1).number(NumberForm.POINT));
    return !counting
        && row.texts().stream().filter(text -> text.matches("-?[0-9][-0-9.,/]*")).count() >= 3;
  }

  private static int size(
      Table table, @Nullable Header header, List<Row> data, AgencyLayout layout, int offset) {
    if (table.sheet() != null) {
      // A sheet's rows stop at their last value, so only a header shows the width.
      int filled = data.stream().mapToInt(Row::filledSize).max().orElse(0);
      return header != null ? header.names().size() : layout.widthOfSheet(filled - offset) + offset;
    }
    Map<Integer, Long> counts =
        data.stream()
            .collect(Collectors.groupingBy(Row::size, TreeMap::new, Collectors.counting()));
    return Collections.max(
        counts.keySet(),
        Comparator.<Integer, Long>comparing(counts::get)
            .thenComparing(size -> layout.widths().contains(size - offset)));
  }

  private static NumberForm numberForm(List<Row> data) {
    NumberSurvey survey = new NumberSurvey(value -> true);
    for (Row row : data) {
      for (int i = 0; i < row.size(); i++) {
        survey.see(row.cell(i), row.line());
      }
    }
    return Objects.requireNonNullElse(survey.shown(), NumberForm.POINT);
  }

  /** Whether the header's names show that the columns are not in the layout's order. */
  private static boolean contradicts(Header header, AgencyLayout layout, int offset) {
    for (AgencyLayout.Place place : layout.places()) {
      int column = place.position() - 1 + offset;
      if (place.position() > layout.widths().get(0) || column >= header.names().size()) {
        continue;
      }
      ColumnNames.Match match = ColumnNames.match(header.names().get(column));
      if (match != null && !mayStandFor(match.target(), place.target(), layout)) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayStandFor(Target named, Target held, AgencyLayout layout) {
    Field field = held.field();
    boolean origination = layout.positionOf(Target.MONTH) == 0;
    return named.equals(held)
        || (named.equals(Target.STATE)
            && (field == Field.PROPERTY_STATE || field == Field.MONTHS_DELINQUENT))
        || (origination && named.field() == Field.INTEREST_RATE && field == Field.ORIGINAL_RATE)
        || (origination && named.field() == Field.BALANCE && field == Field.ORIGINAL_BALANCE);
  }
}
