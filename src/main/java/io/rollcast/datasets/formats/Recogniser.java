package io.rollcast.datasets.formats;

import io.rollcast.engine.Refusal;
import io.rollcast.files.Header;
import io.rollcast.files.Row;
import io.rollcast.files.Source;
import io.rollcast.files.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Tells from a file's first rows what kind of loan file it is, and which separator or sheet holds
 * it.
 */
final class Recogniser {
  private final Mapping mapping;

  Recogniser(Mapping mapping) {
    this.mapping = mapping;
  }

  /** The source's loan tables: one, unless the mapping asks for every sheet. */
  List<LoanTable> tablesOf(Source source) {
    List<Table> candidates = source.isWorkbook() ? sheets(source) : source.tables();
    List<LoanTable> found = new ArrayList<>();
    Refusal likeliest = null;
    int mostNamed = 0;
    for (Table table : candidates) {
      List<Row> head = table.head();
      int named = Integer.MAX_VALUE;
      try {
        AgencyTable agency = AgencyTable.recognise(table, head);
        if (agency != null && !isMapped(agency)) {
          found.add(agency);
        } else {
          TapeHeader header = TapeHeader.find(table, head, mapping);
          if (header != null && header.header().names().size() > 1) {
            named = header.targets().size();
            found.add(TapeTable.of(table, header, mapping));
          }
        }
      } catch (Refusal refusal) {
        // A sheet that is plainly a tape is never passed over in silence.
        if (source.isWorkbook() && named > 2) {
          throw refusal;
        }
        if (likeliest == null || named > mostNamed) {
          likeliest = refusal;
          mostNamed = named;
        }
      }
      if (!found.isEmpty() && !source.isWorkbook()) {
        return found;
      }
    }
    if (found.isEmpty()) {
      throw likeliest != null ? likeliest : unrecognised(source, candidates.get(0).head());
    }
    if (found.size() > 1 && !"*".equals(mapping.sheet())) {
      throw new Refusal(
          "ambiguous-sheet",
          Refusal.quote(source.name())
              + " has loans on several sheets ("
              + names(found.stream().map(LoanTable::table).toList())
              + "); set the mapping's sheet to one of them, or to * for all.");
    }
    return found;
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

  private static Refusal unrecognised(Source source, List<Row> head) {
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
            + " column(s): "
            + Refusal.quote(String.join(" | ", head.get(0).texts()))
            + ". Add a header row, or name the columns in the mapping's columns.");
  }
}
