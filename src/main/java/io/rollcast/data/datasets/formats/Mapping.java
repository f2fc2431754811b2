package io.rollcast.data.datasets.formats;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.rollcast.engine.Months;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.loan.VanishedLoans;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.files.cells.DateOrder;
import io.rollcast.platform.files.cells.DayCount;
import io.rollcast.platform.files.cells.NumberForm;
import io.rollcast.platform.files.cells.PackedDate;
import io.rollcast.platform.files.cells.WrittenMonth;
import io.rollcast.platform.web.LaterColumn;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * What cannot be guessed about a lender's tape. No part of it changes how an agency file is read.
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Mapping(
    @Schema(example = "{\"loanId\": \"Acct\"}") @Nullable Map<String, String> columns,
    @Nullable List<String> ignore,
    @Nullable Map<String, String> statusCodes,
    @Nullable Map<String, String> exitCodes,
    @Nullable Map<String, String> units,
    @Nullable Map<String, List<String>> missing,
    @Schema(allowableValues = {"month-first", "day-first", "year-first", "excel-serial", "julian"})
        @Nullable String dateOrder,
    @Schema(allowableValues = {"point", "comma"}) @Nullable String decimalMark,
    @Schema(example = "windows-1250") @Nullable String encoding,
    @Nullable String sheet,
    @Nullable Boolean staticFile,
    @Schema(example = "2023-01") @Nullable String month,
    @Schema(example = "2000-06") @Nullable String firstPeriod,
    @Schema(allowableValues = {"month", "quarter"}) @Nullable String step,
    @Nullable Boolean eventRows,
    @Nullable List<String> attributes,
    @Schema(allowableValues = {"infer", "prepaid", "sold", "unknown"})
        @Nullable String vanishedLoans,
    @Nullable Map<String, String> classCodes,
    @Schema(allowableValues = {"days-since-1960", "days-since-1970"}) @Nullable String dayCount,
    @Schema(allowableValues = {Mapping.DROP, Mapping.KEEP}) @LaterColumn
        @Nullable String personalData) {
  public static final String DROP = "drop";
  public static final String KEEP = "keep";

  public static final Mapping NONE =
      new Mapping(
          null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
          null, null, null, null, null);

  public Mapping {
    columns = MappingChecks.columns(columns);
    ignore = MappingChecks.texts("ignore", ignore);
    attributes = MappingChecks.texts("attributes", attributes);
    statusCodes = MappingChecks.statusCodes(statusCodes);
    exitCodes = MappingChecks.exitCodes(exitCodes);
    classCodes = MappingChecks.classCodes(classCodes);
    units = MappingChecks.units(units);
    missing = MappingChecks.missing(missing);
    MappingChecks.oneOf(
        "dateOrder",
        dateOrder,
        Stream.concat(
                Stream.of(DateOrder.values()).map(DateOrder::key),
                Stream.of(PackedDate.JULIAN.key()))
            .toList());
    MappingChecks.oneOf(
        "dayCount", dayCount, Stream.of(DayCount.values()).map(DayCount::key).toList());
    MappingChecks.oneOf(
        "vanishedLoans",
        vanishedLoans,
        Stream.of(VanishedLoans.values()).map(VanishedLoans::key).toList());
    MappingChecks.oneOf("decimalMark", decimalMark, List.of("point", "comma"));
    MappingChecks.oneOf("step", step, List.of("month", "quarter"));
    MappingChecks.oneOf("personalData", personalData, List.of(DROP, KEEP));
    MappingChecks.encoding(encoding);
    if (sheet != null) {
      MappingChecks.text("sheet", sheet);
    }
    month = WrittenMonth.standard("month", month);
    firstPeriod = WrittenMonth.standard("firstPeriod", firstPeriod);
    if (month != null) {
      Months.parse("month", month);
    }
    if (firstPeriod != null) {
      Months.parse("firstPeriod", firstPeriod);
    }
  }

  /** Months from one record to the next: 1 or 3. */
  public int stepMonths() {
    return "quarter".equals(step) ? 3 : 1;
  }

  /** This mapping without the parts that hold for one import only. */
  public Mapping forNextImport() {
    return with(null, vanishing() == VanishedLoans.SOLD ? null : vanishedLoans, personalData);
  }

  public VanishedLoans vanishing() {
    return vanishedLoans == null
        ? VanishedLoans.INFER
        : VanishedLoans.valueOf(vanishedLoans.toUpperCase(Locale.ROOT));
  }

  /** This mapping's JSON after a merge patch (RFC 7396). Its parts nest only one deep. */
  public ObjectNode patched(ObjectNode changes) {
    ObjectNode json = StoredJson.JSON.valueToTree(this);
    changes.forEachEntry(
        (part, change) -> {
          if (change.isObject() && (json.path(part).isObject() || !json.has(part))) {
            json.withObjectProperty(part).setAll((ObjectNode) change).removeNulls();
          } else {
            json.set(part, change);
          }
        });
    return json;
  }

  public Mapping withMonth(@Nullable String snapshot) {
    return with(snapshot, vanishedLoans, personalData);
  }

  /** A mapping that is sent to settle some other doubt must not let personal data in. */
  public Mapping replacing(Mapping saved) {
    return personalData != null ? this : with(month, vanishedLoans, saved.personalData);
  }

  private Mapping with(
      @Nullable String snapshot, @Nullable String vanished, @Nullable String personal) {
    return new Mapping(
        columns,
        ignore,
        statusCodes,
        exitCodes,
        units,
        missing,
        dateOrder,
        decimalMark,
        encoding,
        sheet,
        staticFile,
        snapshot,
        firstPeriod,
        step,
        eventRows,
        attributes,
        vanished,
        classCodes,
        dayCount,
        personal);
  }

  /** Quarterly records are dated by the last month of their quarter. */
  public int endOfStep(int anyMonth) {
    return anyMonth - anyMonth % stepMonths() + stepMonths() - 1;
  }

  public boolean hasEventRows() {
    return Boolean.TRUE.equals(eventRows);
  }

  public @Nullable DateOrder statedOrder() {
    return Stream.of(DateOrder.values())
        .filter(order -> order.key().equals(dateOrder))
        .findFirst()
        .orElse(null);
  }

  /** The ways of reading a date of digits alone that the stated order allows. */
  public List<String> statedPackings() {
    return dateOrder == null
        ? List.of()
        : Stream.concat(
                Stream.of(dateOrder),
                Stream.of(PackedDate.values())
                    .filter(form -> form != PackedDate.JULIAN && form.order() == statedOrder())
                    .map(PackedDate::key))
            .toList();
  }

  public @Nullable NumberForm statedForm() {
    return decimalMark == null ? null : NumberForm.valueOf(decimalMark.toUpperCase(Locale.ROOT));
  }

  public @Nullable Unit unitOf(Field field) {
    return units == null ? null : Unit.of(units.getOrDefault(field.key(), ""));
  }

  public static <V> Map<String, V> orEmpty(@Nullable Map<String, V> map) {
    return map == null ? Map.of() : map;
  }
}
