package io.rollcast.data.datasets.formats.tape;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.engine.Months;
import io.rollcast.engine.Refusal;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.DateInText;
import io.rollcast.platform.files.cells.Doubt;
import io.rollcast.platform.files.cells.Texts;
import io.rollcast.platform.files.cells.WrittenDate;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The date of a tape that has no column for it.
 *
 * @param written as the file has it, which may show the order of its other dates
 * @param lead the words in front that make it the rows' date, such as "asof"; or empty
 * @param source where it was found; null if the request gave it
 */
public record Snapshot(WrittenDate date, String written, String lead, @Nullable String source) {
  private static final Pattern AS_OF =
      Pattern.compile(
          "(?i)(as.?of|as"
              + " at|\\bfor|end(ing|ed)?|through|thru|\\bto|period|month|(process|report|effective|cut.?off)\\w*)("
              + " date)?\\W*$");

  /** A report is often run on the morning after its month. */
  private static final Pattern PRINTED =
      Pattern.compile(
          "(?i)\\b(run|print|generat|creat|prepar|produc|export|download|from|since)\\w*("
              + " (on|at|date|time|by \\w+))*\\W*$");

  /** From the request, a title line, the sheet's name or the file's; null if none gives one. */
  static @Nullable Snapshot of(Table table, TapeHeader found, Mapping mapping) {
    if (mapping.month() != null) {
      return new Snapshot(
          new WrittenDate(Months.parse("month", mapping.month()), 0, false), "", "", null);
    }
    List<Snapshot> titles = inTitles(found.titles(), mapping);
    List<Snapshot> sheet = inSheetName(table, mapping);
    List<Snapshot> all = Stream.concat(titles.stream(), sheet.stream()).toList();
    if (all.isEmpty()) {
      String file = table.file().replaceFirst(".*[/\\\\]", "");
      // Any other day in a file's name may be the day of the export.
      all =
          in(DateInText.find(file), "the file's name", mapping).stream()
              .filter(each -> each.date.day() == 0 || each.date.day() > 25)
              .toList();
    }
    List<String> months =
        all.stream().map(each -> Months.format(each.date.month())).distinct().toList();
    if (months.size() > 1) {
      found
          .columns()
          .questions
          .ask(
              table,
              null,
              "month",
              months,
              new Doubt(
                  "missing-column",
                  Refusal.quote(table.name())
                      + " has no month column, and its titles and names give "
                      + String.join(" or ", months),
                  "correct them, or give its month as month."));
    }
    return all.isEmpty() ? null : all.get(0);
  }

  public static List<Snapshot> inSheetName(Table table, Mapping mapping) {
    return in(DateInText.find(Objects.toString(table.sheet(), "")), "the sheet's name", mapping);
  }

  /** The dates that titles say the rows are as of, or else any that are not of printing. */
  private static List<Snapshot> inTitles(List<String> titles, Mapping mapping) {
    List<Snapshot> stated = stated(titles, mapping);
    return stated.isEmpty() ? in(dates(titles).toList(), "a title line", mapping) : stated;
  }

  static List<Snapshot> stated(List<String> titles, Mapping mapping) {
    return in(
        dates(titles).filter(date -> !lead(date).isEmpty()).toList(), "a title line", mapping);
  }

  /** The date of the rows below a line. Only a title worded like this one's starts a new report. */
  Snapshot after(String line, Mapping mapping) {
    return source == null
        ? this
        : stated(List.of(line), mapping).stream()
            .filter(next -> next.lead.equals(lead) || next.lead.equals("asof"))
            .findFirst()
            .orElse(this);
  }

  private static String lead(DateInText date) {
    Matcher words = AS_OF.matcher(date.before());
    return words.find() ? Texts.key(words.group(1)) : "";
  }

  private static Stream<DateInText> dates(List<String> titles) {
    return titles.stream()
        .flatMap(title -> DateInText.find(title).stream())
        .filter(
            date ->
                !PRINTED.matcher(date.before()).find()
                    && !date.after().matches("(?i) ?(-|to|through|thru) .*[0-9]{2}.*"));
  }

  private static List<Snapshot> in(List<DateInText> dates, String source, Mapping mapping) {
    return dates.stream()
        .flatMap(
            date ->
                date.readings(mapping.statedOrder()).stream()
                    .map(reading -> new Snapshot(reading, date.written(), lead(date), source)))
        .toList();
  }
}
