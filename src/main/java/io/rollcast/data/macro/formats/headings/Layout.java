package io.rollcast.data.macro.formats.headings;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import java.util.List;
import java.util.stream.IntStream;

/** A table's first rows, parted at one that may be its header. */
public record Layout(Table table, List<Row> above, Header header, List<Row> below) {
  public String heading(int column) {
    return header.names().get(column);
  }

  public IntStream columns() {
    return IntStream.range(0, header.names().size());
  }

  /** Whether the heading is blank, or what pandas writes for a blank one. */
  public boolean isUnnamed(int column) {
    return heading(column).matches("(Unnamed: \\d+)?");
  }

  /** A column's filled cells in the first rows of data. */
  public List<String> sample(int column) {
    return below.stream()
        .filter(row -> row.filledSize() > 1 && !header.isFurniture(row) && !Header.isTotal(row))
        .filter(row -> !row.cell(column).isMissing())
        .map(row -> row.text(column))
        .toList();
  }

  /** The column that names each row's series, or -1. */
  public int seriesColumn() {
    return header.find(
        "series",
        "seriesid",
        "seriesname",
        "variable",
        "indicator",
        "measure",
        "name",
        "seriestitle");
  }

  public void requireNoLoans() {
    if (header.find(
            "loanid",
            "loannumber",
            "loanidentifier",
            "dpd",
            "dayspastdue",
            "monthsdelinquent",
            "upb")
        >= 0) {
      throw new Refusal(
          "unrecognised-file",
          Refusal.quote(table.file()) + " looks like a loan tape; import it into a dataset.");
    }
  }
}
