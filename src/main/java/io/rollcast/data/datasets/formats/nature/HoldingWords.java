package io.rollcast.data.datasets.formats.nature;

import io.rollcast.engine.loan.Holding;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Words for why a loan is on the tape, for its foreclosure, and for its guarantor. */
public final class HoldingWords {
  private static final Pattern NOT_HELD = words("(not|non|no) (held )?(for sale|l?hfs|sold|o?reo)");
  private static final Pattern FOR_SALE =
      words(
          "(held|hold|avail\\w*|loans?) for (re)?sale|heldforsale|^for sale$|[lm]{0,2}hfs|afs|to be"
              + " sold");
  private static final Pattern TAKEN =
      Pattern.compile(
          "((in|to|transferred to|moved to) )?(o?reo|ore|(other )?(real estate|re)"
              + " owned|foreclosed|repossessed)( (assets?|property|real"
              + " estate|residential|commercial|held for"
              + " sale|inventory|collateral|autos?|vehicles?))*");
  private static final Pattern SERVICED =
      words(
          "(serviced|servicing|svcd?) (for|only)|l?sfo|^serviced$|investor owned|owned by"
              + " investor|sold (with )?(servicing|serv|svc) retained|off balance sheet");

  /** The name of an account or a product for whole loans that were sold. */
  private static final Pattern SOLD =
      Pattern.compile(
          "(?!.*\\b(part\\w*|portion|not|un)\\b).*\\b(sold (loans?|mortgages?|mtgs?)"
              + "|(loans?|mortgages?|mtgs?|fnma|fhlmc|fhlb|mpf|mae|mac) sold"
              + "|sold to (fnma|fhlmc|fhlb|fannie|freddie|investors?))\\b.*");

  private static final Pattern KEPT =
      words(
          "l?hfi|htm|held (for|to) (investment|maturity)|^investment$|portfolio|in"
              + " house|^bank$|^(bank |cu )?owned$|^retained$|^own$|^self$");
  private static final Pattern INVESTOR =
      words(
          "fnma|fhlmc|gnma|fannie\\w*|freddie\\w*|ginnie\\w*|fhlb\\w*|mpf|farmer mac|^sold(?!"
              + " part)");

  private static final Pattern FORECLOSURE = words("foreclosure|foreclosing|fcl?|fcls|f c|forecl");
  private static final Pattern STAGE =
      words(
          "active|open|started|initiated|refer\\w*|filed|pending|process|progress|judge?ment|sale|hold|nod");
  private static final Pattern NO_FORECLOSURE =
      words(
          "no|not|non|pre|never|prior|cancel\\w*|dismiss\\w*|rescind\\w*|reinstat\\w*|cured|prevent\\w*|avoid\\w*|alternative");

  private static final List<Map.Entry<String, Pattern>> GUARANTORS =
      List.of(
          Map.entry("fha", words("fha|federal housing admin\\w*|hecm")),
          Map.entry("va", words("va|veterans?|irrrl")),
          Map.entry("usda", words("usda|rhs|fsa|fmha|rd|rural (dev\\w*|housing)")),
          Map.entry("sba", words("sba|small business admin\\w*|ppp")));
  private static final Pattern NO_GUARANTOR = words("non|not|no|504");

  private HoldingWords() {}

  private static Pattern words(String choices) {
    return Pattern.compile("\\b(?:" + choices + ")\\b");
  }

  /** Null if the words say nothing of it. */
  public static @Nullable Holding holding(String text) {
    String words = ProductWords.spaced(text);
    if (NOT_HELD.matcher(words).find()) {
      return Holding.INVESTMENT;
    } else if (TAKEN.matcher(words).matches()) {
      return Holding.FORECLOSED;
    } else if (FOR_SALE.matcher(words).find()) {
      return Holding.HELD_FOR_SALE;
    } else if (SERVICED.matcher(words).find() || SOLD.matcher(words).matches()) {
      return Holding.SERVICED;
    }
    return KEPT.matcher(words).find() ? Holding.INVESTMENT : null;
  }

  /** Whether an owner's name is that of a buyer of loans. */
  public static boolean namesInvestor(String text) {
    return INVESTOR.matcher(ProductWords.spaced(text)).find();
  }

  /** Whether a status says that a foreclosure is under way. */
  public static boolean inForeclosure(String text) {
    return FORECLOSURE.matcher(ProductWords.spaced(text)).find() && !deniesForeclosure(text);
  }

  /** Whether a word in a column about foreclosure says that one is under way. */
  public static boolean isForeclosureStage(String text) {
    return inForeclosure(text) || STAGE.matcher(ProductWords.spaced(text)).find();
  }

  public static boolean deniesForeclosure(String text) {
    return NO_FORECLOSURE.matcher(ProductWords.spaced(text)).find();
  }

  /** fha, va, usda or sba; null for none. A bank's own part of an SBA 504 loan has no guarantee. */
  public static @Nullable String guarantor(String text) {
    String words = ProductWords.spaced(text);
    return NO_GUARANTOR.matcher(words).find()
        ? null
        : GUARANTORS.stream()
            .filter(agency -> agency.getValue().matcher(words).find())
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(null);
  }
}
