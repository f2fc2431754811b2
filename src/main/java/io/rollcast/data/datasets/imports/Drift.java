package io.rollcast.data.datasets.imports;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.FileReading.ColumnReading;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.loan.Field;
import io.rollcast.engine.warning.ImportMessage;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.files.cells.Texts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Warns where this month's tape is read otherwise than last month's, which no one file can show.
 */
public final class Drift {
  /** Standing fields carry forward, and the three kinds of status stand in for one another. */
  private static final Set<String> NEEDED_EACH_MONTH =
      Stream.concat(
              Stream.of("exit", "prepaidFlag", "defaultFlag", "payoffDate", "chargeOffDate"),
              Field.MONTHLY.stream()
                  .filter(field -> field != Field.MONTHS_DELINQUENT && field != Field.DAYS_PAST_DUE)
                  .map(Field::key))
          .collect(Collectors.toUnmodifiableSet());

  private static final int LISTED = 10;

  private Drift() {}

  public static List<FileReading> tapes(List<FileReading> files) {
    return files.stream().filter(file -> file.format().equals("tape")).toList();
  }

  /** A mapping sent to settle one doubt replaces the whole of the saved one. */
  public static List<Warning> ofMapping(Mapping saved, Mapping sent) {
    JsonNode now = StoredJson.JSON.valueToTree(sent);
    JsonNode before = StoredJson.JSON.valueToTree(saved);
    List<String> dropped = new ArrayList<>();
    for (String part : before.propertyNames()) {
      if (now.has(part)) {
        before.path(part).propertyNames().stream()
            .filter(key -> !now.path(part).has(key))
            .forEach(key -> dropped.add(part + "." + key));
      } else {
        dropped.add(part);
      }
    }
    return dropped.isEmpty()
        ? List.of()
        : List.of(
            ImportMessage.MAPPING_REPLACED.say(
                dropped.stream().limit(LISTED).collect(Collectors.joining(", ")),
                dropped.size() > LISTED ? " and more" : ""));
  }

  public static List<Warning> ofColumns(List<FileReading> lastTapes, List<FileReading> tapes) {
    Map<String, ColumnReading> now = byField(tapes);
    Set<String> remapped = remapped(lastTapes, tapes);
    List<Warning> warnings = new ArrayList<>();
    byField(tapes.isEmpty() ? List.of() : lastTapes)
        .forEach(
            (field, before) -> {
              ColumnReading column = now.get(field);
              if (column == null
                  && NEEDED_EACH_MONTH.contains(field)
                  && !remapped.contains(field)) {
                warnings.add(
                    ImportMessage.COLUMN_GONE.say(field, Refusal.quote(before.name()), field));
              } else if (column != null
                  && column.unit() != null
                  && before.unit() != null
                  && !column.unit().equals(before.unit())) {
                warnings.add(
                    ImportMessage.UNIT_CHANGED.say(
                        Refusal.quote(column.name()), column.unit(), before.unit()));
              }
            });
    return warnings;
  }

  /**
   * The fields and attributes that earlier files filled from columns that are now put to another
   * use.
   */
  public static Set<String> remapped(List<FileReading> earlier, List<FileReading> files) {
    Map<String, ColumnReading> now = new HashMap<>();
    files.forEach(
        file -> file.columns().forEach(column -> now.put(Texts.key(column.name()), column)));
    Set<String> remapped = new HashSet<>();
    for (ColumnReading before :
        earlier.stream().flatMap(file -> file.columns().stream()).toList()) {
      ColumnReading column = now.get(Texts.key(before.name()));
      if (column != null
          && !(column.use().equals(before.use())
              && Objects.equals(column.field(), before.field()))) {
        remapped.add(Objects.requireNonNullElse(before.field(), before.name()));
      }
    }
    return remapped;
  }

  private static Map<String, ColumnReading> byField(List<FileReading> tapes) {
    Map<String, ColumnReading> columns = new TreeMap<>();
    for (FileReading tape : tapes) {
      for (ColumnReading column : tape.columns()) {
        if (column.field() != null) {
          columns.put(column.field(), column);
        }
      }
    }
    return columns;
  }
}
