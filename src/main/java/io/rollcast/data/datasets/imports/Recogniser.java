package io.rollcast.data.datasets.imports;

import io.rollcast.data.datasets.formats.LoanFileTable;
import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.data.datasets.formats.Precedent;
import io.rollcast.data.datasets.formats.agency.AgencyTable;
import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.data.datasets.formats.tape.Snapshot;
import io.rollcast.data.datasets.formats.tape.TapeHeader;
import io.rollcast.data.datasets.formats.tape.TapeTable;
import io.rollcast.data.datasets.formats.tape.WideTape;
import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.Header;
import io.rollcast.platform.files.Row;
import io.rollcast.platform.files.Source;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.UnpivotedTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells from a file's first rows what kind of loan file it is, and which separator or sheet holds
 * it.
 */
final class Recogniser {
  private final Mapping mapping;
  private Precedent precedent;

  Recogniser(Mapping mapping, Precedent precedent) {
    this.precedent = precedent;
    this.mapping = mapping;
  }

  /**
   * The source's loan tables: one, unless its sheets are months or the mapping asks for all. A tape
   * may come with questions.
   */
  List<LoanFileTable> tablesOf(Source source) {
    List<Table> candidates = source.isWorkbook() ? sheets(source) : source.tables();
    List<LoanFileTable> found = new ArrayList<>();
    TapeTable likeliest = null;
    Refusal unreadable = null;
    for (Table table : candidates) {
      List<Row> head = table.head();
      try {
        AgencyTable agency = AgencyTable.recognise(table, head);
        TapeTable tape = agency != null && !isMapped(agency) ? null : tape(table, head);
        if (tape == null) {
          found.addAll(agency == null ? List.of() : List.of(agency));
        } else if (tape.questions().isEmpty() || (source.isWorkbook() && named(tape) > 2)) {
          // A sheet that is plainly a tape is never passed over in silence.
          found.add(tape);
          precedent = precedent.after(tape.readings());
        } else if (likeliest == null || named(tape) > named(likeliest)) {
          likeliest = tape;
        }
      } catch (Refusal refusal) {
        if (source.isWorkbook()) {
          throw refusal;
        }
        unreadable = unreadable == null ? refusal : unreadable;
      }
      if (!found.isEmpty() && !source.isWorkbook()) {
        return found;
      }
    }
    if (found.isEmpty() && (likeliest == null || unreadable != null)) {
      throw unreadable != null ? unreadable : unrecognised(source, candidates.get(0).head());
    }
    if (found.isEmpty()) {
      return List.of(Objects.requireNonNull(likeliest));
    }
    List<LoanFileTable> months = found.stream().filter(this::isNamedForAMonth).toList();
    if (months.size() > 1
        && mapping.sheet() == null
        && mapping.month() == null
        && found.stream().noneMatch(table -> table.hasHistory() && !months.contains(table))) {
      return months;
    }
    if (found.size() > 1 && !"*".equals(mapping.sheet())) {
      throw new Refusal(
          "ambiguous-sheet",
          Refusal.quote(source.name())
              + " has loans on several sheets ("
              + names(found.stream().map(LoanFileTable::table).toList())
              + "); set the mapping's sheet to one of them, or to * for all.");
    }
    return found;
  }

  /** Null if no row looks like a header. */
  private @Nullable TapeTable tape(Table table, List<Row> head) {
    TapeHeader header = TapeHeader.find(table, head, mapping, precedent);
    if (header == null || header.header().names().size() < 2) {
      return null;
    }
    boolean dated = header.has(Target.MONTH::equals) && header.has(Target::isStatus);
    Table asLong =
        dated || table instanceof UnpivotedTable ? null : WideTape.asLong(table, header, mapping);
    if (asLong != null) {
      return tape(asLong, asLong.head());
    }
    header.requireFewAttributes(table.file());
    return new TapeTable(table, header, mapping, precedent);
  }

  private static int named(TapeTable tape) {
    return (int)
        tape.found().columns().matches.values().stream()
            .filter(match -> !match.isTentative())
            .count();
  }

  private boolean isNamedForAMonth(LoanFileTable table) {
    return table.hasHistory() && !Snapshot.inSheetName(table.table(), mapping).isEmpty();
  }

  /** Whether a file that resembles an agency's is the very tape whose columns the mapping names. */
  private boolean isMapped(AgencyTable agency) {
    Header header = agency.header();
    Collection<String> mapped = Mapping.orEmpty(mapping.columns()).values();
    return header != null
        && mapped.size() > 1
        && mapped.stream().allMatch(name -> header.find(ColumnNames.key(name)) >= 0);
  }

  private List<Table> sheets(Source source) {
    String wanted = mapping.sheet();
    if (wanted == null || wanted.equals("*") || source.tables().size() == 1) {
      return source.tables();
    }
    List<Table> named =
        source.tables().stream()
            .filter(table -> wanted.strip().equalsIgnoreCase(table.sheet()))
            .toList();
    if (named.isEmpty()) {
      throw new Refusal(
          "unknown-sheet",
          Refusal.quote(source.name())
              + " has no visible sheet "
              + Refusal.quote(wanted)
              + "; set the mapping's sheet to one of "
              + names(source.tables())
              + ".");
    }
    return named;
  }

  private static String names(List<Table> sheets) {
    return sheets.stream()
        .limit(20)
        .map(table -> Refusal.quote(String.valueOf(table.sheet())))
        .collect(Collectors.joining(", "));
  }

  private Refusal unrecognised(Source source, List<Row> head) {
    if (head.isEmpty()) {
      return new Refusal(
          "empty-file", Refusal.quote(source.name()) + " is empty; send a file with rows in it.");
    }
    return new Refusal(
        "unrecognised-file",
        Refusal.quote(source.name())
            + " is in no Fannie Mae or Freddie Mac layout, and has no header that names a loan id,"
            + " a month and a status. Its first row has "
            + head.get(0).size()
            + " column(s)"
            + (precedent.privacy().drops(mapping) || mapping.ignore() != null
                ? ""
                : ": " + Refusal.quote(String.join(" | ", head.get(0).texts())))
            + ". Add a header row, or name the columns in the mapping's columns.");
  }
}
