package io.rollcast.data.datasets.formats;

import io.rollcast.engine.loan.Field;
import io.rollcast.platform.files.cells.Texts;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a category from the words that decide it, in whatever order and company they come. */
final class CategoryPhrase {
  private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** The first that is found decides, so a denial comes before what it denies. */
  private record Phrase(@Nullable String category, Pattern words) {
    Phrase(@Nullable String category, String words) {
      this(category, Pattern.compile("\\b(?:" + words + ")\\b"));
    }
  }

  private static final Map<Field, List<Phrase>> PHRASES =
      Map.of(
          Field.PURPOSE,
          List.of(
              new Phrase(null, "purchase.* refi\\w*|refi\\w* .*purchase|non purchase"),
              new Phrase(
                  "no-cash-out",
                  "(no|non|not|limited|ltd|without) ?cash( ?out)?|rate (and |or )?term|r"
                      + " t|lcor|streamlined?|irrrl"),
              new Phrase(
                  "cash-out", "cash ?out|c o refi\\w*|refi\\w* c o|equity (release|take ?out)"),
              new Phrase("refinance", "refi|refinanc\\w*|re ?mortgage"),
              new Phrase("purchase", "purchase|purch")),
          Field.OCCUPANCY,
          List.of(
              new Phrase(null, "partial\\w*|partly|(non|not) (primary|principal)"),
              new Phrase("second", "second|secondary|2nd|vacation|holiday"),
              new Phrase("investor", "invest\\w*|(non|not) ?owner\\w*|noo|rental|buy to let"),
              new Phrase("primary", "primary|principal|main|owner ?occ\\w*")),
          Field.PROPERTY_TYPE,
          List.of(
              new Phrase(null, "non|not|park|commercial|office"),
              new Phrase("manufactured", "manufactured|mfd|mobile home"),
              new Phrase("co-op", "co ?op|co ?operative"),
              new Phrase("condo", "condos?|condominiums?"),
              new Phrase("planned-unit", "pud|planned (unit|urban)"),
              new Phrase("single-family", "single fam\\w*|sfr|sfd|^(1|one) family")),
          Field.CHANNEL,
          List.of(
              new Phrase(
                  null, "non|(broker|retail)\\b.*correspondent|correspondent.*(broker|retail)"),
              new Phrase("correspondent", "correspondent"),
              new Phrase("broker", "broker(ed)?|wholesale"),
              new Phrase("retail", "retail|not third party"),
              new Phrase("third-party", "third party|tpo")));

  private CategoryPhrase() {}

  /** Null if the words decide nothing. */
  static @Nullable String read(Field field, String text) {
    List<Phrase> phrases = PHRASES.getOrDefault(field, List.of());
    if (phrases.isEmpty() || text.length() < 3) {
      return null;
    }
    String words =
        BREAK
            .matcher(Texts.cut(text, Codes.LONGEST_TEXT))
            .replaceAll(" ")
            .strip()
            .toLowerCase(Locale.ROOT);
    return phrases.stream()
        .filter(phrase -> phrase.words().matcher(words).find())
        .findFirst()
        .map(Phrase::category)
        .orElse(null);
  }
}
