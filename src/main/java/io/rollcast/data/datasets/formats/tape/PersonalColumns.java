package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.FileReading;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.PersonalValues;
import io.rollcast.data.datasets.formats.Privacy;
import io.rollcast.data.datasets.formats.Questions;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.PersonalKind;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.Message;
import io.rollcast.engine.warning.Warning;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.Doubt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a tape's personal columns, and withholds those that are not to be kept. A column that fills
 * a field is never one, so a tape's loans are the same whether or not the others are dropped.
 */
final class PersonalColumns {
  private final TapeHeader found;
  private final ColumnGuesses guesses;
  private final Mapping mapping;
  private final int idAt;
  private final List<PersonalWatch> watches;
  private final Map<Integer, PersonalKind> kinds = new TreeMap<>();
  private Privacy privacy;

  PersonalColumns(TapeHeader found, Mapping mapping, Privacy privacy) {
    this.found = found;
    this.mapping = mapping;
    this.privacy = privacy;
    guesses = found.columns();
    idAt = found.columnOf(Target.LOAN_ID);
    watches =
        IntStream.range(0, found.header().names().size())
            .filter(i -> i == idAt || !(guesses.matches.containsKey(i) || guesses.withholds(i)))
            .mapToObj(i -> new PersonalWatch(i, found.name(i)))
            .toList();
  }

  void see(Row row) {
    for (int i = 0; i < watches.size(); i++) {
      watches.get(i).see(row, idAt);
    }
  }

  /** Once every row has been seen. */
  void settle(Table table, Questions questions) {
    for (PersonalWatch watch : watches) {
      PersonalKind kind = watch.index == idAt ? watch.kindAsId() : watch.kind();
      if (kind != null) {
        kinds.put(watch.index, kind);
      }
    }
    heed(privacy);
    PersonalKind ofId = kinds.get(idAt);
    if (ofId != null && privacy.drops(mapping) && !guesses.isMapped(idAt)) {
      questions.ask(
          table,
          found.name(idAt),
          "columns.loanId",
          List.of(),
          new Doubt(
              "personal-loan-id",
              Refusal.quote(table.name())
                  + " would know its loans by "
                  + Refusal.quote(found.name(idAt))
                  + ", which seems to hold "
                  + ofId.plural()
                  + ". A loan's id is kept for good, and is in every result",
              "name another column as the mapping's columns.loanId, or this one to keep it all the"
                  + " same."));
    }
  }

  /** Takes what other tapes have shown, since this one's few values may not. */
  void heed(Privacy known) {
    privacy = known;
    for (PersonalWatch watch : watches) {
      PersonalKind before = known.found().get(ColumnNames.key(watch.name));
      if (before != null && watch.index != idAt) {
        kinds.putIfAbsent(watch.index, before);
      }
      if (kinds.containsKey(watch.index) && known.drops(mapping) && !isNamed(watch.index)) {
        guesses.drop(watch.index, "It holds personal data, which is left out.");
      }
    }
  }

  private boolean isNamed(int column) {
    return column == idAt || ColumnGuesses.isListedAttribute(found.name(column), mapping);
  }

  FileReading.ColumnReading marked(FileReading.ColumnReading reading) {
    PersonalKind kind = kinds.get(reading.position() - 1);
    return kind == null ? reading : reading.holding(kind.key());
  }

  void warn(List<Warning> warnings) {
    Map<Message.One, List<String>> said = new LinkedHashMap<>();
    kinds.forEach(
        (column, kind) ->
            said.computeIfAbsent(message(column), absent -> new ArrayList<>())
                .add(Refusal.quote(found.name(column)) + " (" + kind.plural() + ")"));
    said.forEach((message, columns) -> warnings.add(message.say(String.join(", ", columns))));
    if (!kinds.isEmpty() && privacy.mustDrop() && Mapping.KEEP.equals(mapping.personalData())) {
      warnings.add(FileMessage.PERSONAL_BY_RULE.say());
    }
  }

  private Message.One message(int column) {
    if (guesses.withholds(column)) {
      return privacy.stored().contains(ColumnNames.key(found.name(column)))
          ? FileMessage.PERSONAL_STILL_STORED
          : FileMessage.PERSONAL_DROPPED;
    } else if (privacy.drops(mapping) || Mapping.KEEP.equals(mapping.personalData())) {
      return FileMessage.PERSONAL_CHOSEN;
    } else if (column == idAt) {
      return FileMessage.PERSONAL_ID;
    }
    return isNamed(column) ? FileMessage.PERSONAL_CHOSEN : FileMessage.PERSONAL_KEPT;
  }

  /** A bad row as it may be kept. A withheld value that strayed into another column goes too. */
  BadRow withhold(BadRow bad, Row row, @Nullable String delimiter) {
    if (!withholdsAny()) {
      return bad;
    }
    String separator = Objects.requireNonNullElse(delimiter, ",");
    String text =
        shown(row).stream()
            .map(
                cell ->
                    cell.contains(separator) || cell.contains("\"")
                        ? '"' + cell.replace("\"", "\"\"") + '"'
                        : cell)
            .collect(Collectors.joining(separator));
    return bad.saying(PersonalValues.masked(bad.reason()), text);
  }

  boolean withholdsAny() {
    return privacy.drops(mapping) || guesses.withholdsAny();
  }

  /** A row's cells, with those withheld blank. None if they cannot be told apart. */
  List<String> shown(Row row) {
    if (!withholdsAny()) {
      return row.texts();
    } else if (!row.hasSize(found.header().width())) {
      return List.of();
    }
    int named = found.header().names().size();
    return IntStream.range(0, row.size())
        .mapToObj(
            i ->
                i >= named || guesses.withholds(i)
                    ? ""
                    : kinds.containsKey(i) ? row.text(i) : PersonalValues.masked(row.text(i)))
        .toList();
  }
}
