package io.rollcast.apps.console;

import io.rollcast.apps.console.ManualPage.Section;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.web.util.HtmlUtils;

/** Finds the sections of the manual that hold every word of a query, and lists them as HTML. */
final class ManualSearch {
  /** In characters. Anyone may search, so the work of one search is bounded. */
  static final int LONGEST_QUERY = 100;

  private static final int MOST_SHOWN = 30;
  private static final int EXCERPT_LENGTH = 260;

  private record Hit(Section section, int rank, String passage) {}

  private ManualSearch() {}

  static String results(Collection<ManualPage> pages, String query) {
    if (query.isBlank() || query.length() > LONGEST_QUERY) {
      return "<p>Give the words to look for, in up to " + LONGEST_QUERY + " characters.</p>\n";
    }
    List<String> words = Stream.of(lower(query).strip().split("\\s+", -1)).distinct().toList();
    List<Hit> hits =
        pages.stream()
            .flatMap(page -> page.sections().stream())
            .filter(section -> count(words, whole(section)) == words.size())
            .map(section -> hit(section, words))
            .sorted(Comparator.comparingInt(Hit::rank).reversed())
            .toList();
    if (hits.isEmpty()) {
      return "<p>No section has all of these words.</p>\n";
    }
    return "<p>Sections with all of these words: %d.%s</p>\n<ol class=\"found\">\n%s</ol>\n"
        .formatted(
            hits.size(),
            hits.size() > MOST_SHOWN ? " These are the first " + MOST_SHOWN + "." : "",
            hits.stream().limit(MOST_SHOWN).map(ManualSearch::item).collect(Collectors.joining()));
  }

  /** A heading counts for most, then a passage that defines the words, and then a guide. */
  private static Hit hit(Section section, List<String> words) {
    String phrase = String.join(" ", words);
    Comparator<String> byFit = Comparator.comparingInt(text -> fit(words, phrase, text));
    String passage = section.passages().stream().max(byFit).orElse("");
    int rank =
        (lower(section.heading()).equals(phrase) ? 20 : 0)
            + 2 * fit(words, phrase, section.heading())
            + fit(words, phrase, passage)
            + (section.address().contains("/reference/") ? 0 : 2);
    return new Hit(section, rank, excerpt(passage, words.get(0)));
  }

  private static int fit(List<String> words, String phrase, String text) {
    int at = lower(text).indexOf(phrase);
    return count(words, text) + (at < 0 ? 0 : at == 0 ? 3 : 1);
  }

  private static int count(List<String> words, String text) {
    return (int) words.stream().filter(lower(text)::contains).count();
  }

  private static String whole(Section section) {
    return section.heading() + " " + String.join(" ", section.passages());
  }

  private static String excerpt(String passage, String word) {
    int at = lower(passage).indexOf(word);
    int start = at < EXCERPT_LENGTH / 2 ? 0 : passage.lastIndexOf(' ', at - EXCERPT_LENGTH / 4) + 1;
    int end = passage.indexOf(' ', start + EXCERPT_LENGTH);
    return (start > 0 ? "… " : "")
        + (end < 0 ? passage.substring(start) : passage.substring(start, end) + " …");
  }

  private static String item(Hit hit) {
    Section section = hit.section();
    return "<li><a href=\"%s\">%s</a> <small>%s</small><p>%s</p></li>\n"
        .formatted(
            escape(section.address()),
            escape(section.heading()),
            section.page().equals(section.heading()) ? "" : escape(section.page()),
            escape(hit.passage()));
  }

  static String escape(String text) {
    return HtmlUtils.htmlEscape(text, "UTF-8");
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
