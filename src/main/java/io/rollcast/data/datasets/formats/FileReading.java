package io.rollcast.data.datasets.formats;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one file, sheet or member of an archive was read. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record FileReading(
    String file,
    String format,
    long rows,
    long badRows,
    @Nullable String layout,
    @Nullable String sheet,
    @Nullable String encoding,
    @Nullable String delimiter,
    @Nullable Long headerLine,
    List<ColumnReading> columns,
    List<Warning> warnings,
    @Nullable List<TapeProduct> products) {

  /** What became of one column. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record ColumnReading(
      int position,
      String name,
      String use,
      @Nullable String field,
      @Nullable String form,
      @Nullable String unit,
      @Nullable String why,
      @Nullable List<StatusWord> words,
      @Nullable List<String> gives,
      @Nullable String personal) {
    public ColumnReading giving(@Nullable List<String> fields) {
      String reason =
          why == null && fields != null
              ? "Its name and values give " + String.join(" and ", fields) + "."
              : why;
      return new ColumnReading(
          position, name, use, field, form, unit, reason, words, fields, personal);
    }

    public ColumnReading holding(String personalKind) {
      return new ColumnReading(
          position, name, use, field, form, unit, why, words, gives, personalKind);
    }

    public ColumnReading(
        int position,
        String name,
        String use,
        @Nullable String field,
        @Nullable String form,
        @Nullable String unit) {
      this(position, name, use, field, form, unit, null, null, null, null);
    }
  }

  /** A word in a status or exit column. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record StatusWord(String word, long rows, @Nullable String meaning) {}

  public FileReading listing(@Nullable List<TapeProduct> found) {
    return new FileReading(
        file,
        format,
        rows,
        badRows,
        layout,
        sheet,
        encoding,
        delimiter,
        headerLine,
        columns,
        warnings,
        found);
  }

  public boolean holdsAgencyHistory() {
    return format.endsWith("-performance") || format.endsWith("-single-file");
  }

  /**
   * Whether the file reports every exit. The agencies and the SEC do, by a zero-balance code. So
   * does a study's panel, which has exits and no balances, and whose other loans are censored.
   */
  public boolean codesEveryExit() {
    boolean panel =
        columns.stream().noneMatch(column -> Field.BALANCE.key().equals(column.field()));
    return format.equals("tape")
        && columns.stream()
            .anyMatch(
                column ->
                    Target.EXIT.key().equals(column.field())
                        && (panel || ColumnNames.isZeroBalanceCode(column.name())));
  }

  public static FileReading skipped(String file, @Nullable String sheet, Warning why) {
    return new FileReading(
        file, "skipped", 0, 0, null, sheet, null, null, null, List.of(), List.of(why), null);
  }
}
