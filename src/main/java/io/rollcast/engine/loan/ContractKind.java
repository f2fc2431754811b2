package io.rollcast.engine.loan;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a contract has besides a fixed rate and level payments. A loan can be of several kinds. */
public enum ContractKind {
  LINE_OF_CREDIT(
      "heloc|\\bloc\\b|line of credit|(equity|credit) line|revolv|open.?end",
      "loc",
      "line",
      "revolv",
      "open"),
  ADJUSTABLE("\\barm\\b|adjustable|variable|floating", "arm", "adjustable", "variable", "floating"),
  INTEREST_ONLY("interest.?only", "interest"),
  BALLOON("balloon", "balloon"),
  DEFERRED_PRINCIPAL("deferred principal", "deferred"),
  STATED_PAYMENT("stated payment", "stated"),
  BULLET("bullet|single.?pay", "bullet", "single"),
  EQUAL_PRINCIPAL("(equal|constant|fixed|level).?principal(?!.?(and|&|int))", "principal"),
  /** Instalments are more than a month apart. */
  PERIODIC("periodic payment", "periodic");

  private static final Set<String> YES = Set.of("y", "yes", "true");

  /** A column that speaks of the borrower, or of the borrower's other debts. */
  private static final Pattern ELSEWHERE =
      Pattern.compile(
          "(?i)purpose|other|senior|subordinate|borrower|bureau|income|employ|address|street|insur"
              + "|(revolv|heloc|open.?end|lines? of credit|credit.?line).*"
              + "(bal|util|debt|accounts|accts|trades|count\\b|pay|pmt)"
              + "|(total|num|count|open|has).*(revolv|heloc|credit.?line)|revolv.*(limit|credit)");

  private static final List<ContractKind> ALL = List.of(values());

  private final Pattern words;

  /** Every match of the words holds one of these, which are far quicker to look for. */
  @SuppressWarnings("ImmutableEnumChecker") // List.of
  private final List<String> stems;

  ContractKind(String words, String... stems) {
    this.stems = List.of(stems);
    this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * The kinds that one of the lender's own columns calls the loan, or that name a column with a yes
   * or an amount.
   */
  static Set<ContractKind> namedIn(Attributes attributes) {
    Set<ContractKind> named = EnumSet.noneOf(ContractKind.class);
    attributes.forEach(
        (name, value) -> {
          double number = Attributes.asNumber(value);
          String small = value.toLowerCase(Locale.ROOT);
          boolean yes = number > 0 || YES.contains(small);
          if (yes || Double.isNaN(number)) {
            String sought = yes ? name.toLowerCase(Locale.ROOT) : small;
            for (ContractKind kind : ALL) {
              if (kind.mayBeIn(sought)
                  && kind.words.matcher(yes ? name : value).find()
                  && !ELSEWHERE.matcher(name).find()) {
                named.add(kind);
              }
            }
          }
        });
    return named;
  }

  private boolean mayBeIn(String smallLetters) {
    for (int i = 0; i < stems.size(); i++) {
      if (smallLetters.contains(stems.get(i))) {
        return true;
      }
    }
    return false;
  }
}
