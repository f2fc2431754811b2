package io.rollcast.allowance.evidence;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import io.rollcast.allowance.disclosures.Exhibit;
import io.rollcast.allowance.disclosures.Exhibit.Cell;
import io.rollcast.engine.Words;
import io.rollcast.platform.warnings.RankedWarning;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.util.HtmlUtils;

/** A page to print or to file. It has no script, and loads nothing. */
final class Document {
  static final String POLICY =
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action"
          + " 'none'";

  private static final Template PAGE = template();

  /** A table with more columns than this is set in smaller type. */
  private static final int WIDE = 7;

  private record Text(String text, String kind) {}

  private record Line(List<Text> cells, boolean total) {}

  private record Grid(List<Text> header, List<Line> lines, List<String> notes, boolean wide) {}

  private record Notice(
      String level,
      String label,
      String title,
      String extent,
      String meaning,
      String remedy,
      List<String> details) {}

  private record Picture(String svg, String caption) {}

  private final String title;
  private final String subtitle;
  private final String standing;
  private final List<String> banners = new ArrayList<>();

  /** Each holds one thing, under the name of the template's section that shows it. */
  private final List<Map<String, List<?>>> blocks = new ArrayList<>();

  /**
   * {@code standing} is printed on every page. It is Rollcast's own words, since it goes in a
   * style.
   */
  Document(String title, String subtitle, String standing) {
    this.title = title;
    this.subtitle = subtitle;
    this.standing = standing;
  }

  void banner(String text) {
    banners.add(text);
  }

  void heading(String text) {
    blocks.add(Map.of("heading", List.of(text)));
  }

  void paragraph(String text) {
    blocks.add(Map.of("paragraph", List.of(text)));
  }

  /** {@code svg} is not escaped. */
  void picture(String svg, String caption) {
    blocks.add(Map.of("picture", List.of(new Picture(svg, caption))));
  }

  /** {@code detailed} adds the sentences that each groups. */
  void warnings(List<RankedWarning> warnings, boolean detailed) {
    if (warnings.isEmpty()) {
      paragraph("None.");
    }
    List<Notice> notices =
        warnings.stream()
            .map(
                each ->
                    new Notice(
                        each.level(),
                        each.levelInWords(),
                        each.title(),
                        each.extentInWords(),
                        each.meaning(),
                        each.remedyOnPaper(),
                        detailed ? each.details() : List.of()))
            .toList();
    blocks.add(Map.of("notices", notices));
  }

  /** Under its name, unless it is empty. */
  void named(Exhibit table) {
    named(table.name(), table);
  }

  void named(String name, Exhibit table) {
    if (!table.rows().isEmpty()) {
      blocks.add(Map.of("subheading", List.of(name)));
      table(table);
    }
  }

  void table(Exhibit table) {
    List<Text> header =
        IntStream.range(0, table.header().size())
            .mapToObj(
                column ->
                    new Text(
                        table.header().get(column),
                        table.rows().stream()
                                .anyMatch(row -> row.get(column).value() instanceof Number)
                            ? "number"
                            : "text"))
            .toList();
    List<Line> lines =
        IntStream.range(0, table.rows().size())
            .mapToObj(
                row ->
                    new Line(
                        table.rows().get(row).stream().map(Document::text).toList(),
                        table.totalled() && row == table.rows().size() - 1))
            .toList();
    blocks.add(
        Map.of("grid", List.of(new Grid(header, lines, table.notes(), header.size() > WIDE))));
  }

  String html() {
    return PAGE.execute(
        Map.of(
            "policy",
            POLICY,
            "title",
            title,
            "subtitle",
            subtitle,
            "standing",
            standing,
            "banners",
            banners,
            "blocks",
            blocks));
  }

  private static Text text(Cell cell) {
    if (!(cell.value() instanceof Number number)) {
      return new Text(Objects.toString(cell.value(), ""), "text");
    }
    return new Text(
        switch (cell.format()) {
          case MONEY -> dollars(new BigDecimal(number.toString()));
          case PERCENT -> String.format(Locale.ROOT, "%.3f%%", 100 * number.doubleValue());
          case COUNT -> String.format(Locale.ROOT, "%,d", number.longValue());
          default -> Words.number(number.doubleValue());
        },
        "number");
  }

  /** As statements have it, a negative amount is in parentheses. */
  private static String dollars(BigDecimal amount) {
    return String.format(Locale.ROOT, amount.signum() < 0 ? "($%,.2f)" : "$%,.2f", amount.abs());
  }

  private static Template template() {
    try {
      return Mustache.compiler()
          .withEscaper(text -> HtmlUtils.htmlEscape(text, "UTF-8"))
          .compile(
              new ClassPathResource("document.mustache")
                  .getContentAsString(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
