package io.rollcast.data.datasets.formats.nature;

import io.rollcast.engine.loan.LoanClass;
import io.rollcast.platform.files.cells.Texts;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the name of a product or of a kind of collateral, a word or a phrase at a time. */
public final class ProductWords {
  /**
   * Signs, and the words that show them. Each line takes its words out of the name before the next
   * is tried, so a second home is no second mortgage, and auto pay no car.
   */
  private static final String RULES =
      """
      TERMS auto ?(pay\\w*|debit|draft|renew\\w*)|new construction|(non|no) (real estate|re|residential|revolving|auto|vehicle)|(and|with|w|on) (land|lot|acreage)
      PROPERTY (funeral|nursing|retirement|group|care) homes?|(poultry|chicken|broiler) houses?|houses? of worship|(spec|model) (home|house)s?|assisted living
      BUSINESS (mortgage )?warehouse (lines?|facility|lending)|mortgage warehouse
      VEHICLE (first|1st) time (auto|car|vehicle)( buyers?)?
      HOME (second|2nd|2 nd|vacation) (home|residence)|(first|1st) time( home)?( ?buyers?)?|fthb|land (contract|trust|home)|planned unit dev\\w*|contract for deed|(personal|primary) residence|dscr
      STRANGE (home|corporate) office|second chance|2nd chance|(first|1st) (choice|step|class)|home improvement|home imp\\w*|const\\w* (to )?perm\\w*
      GOODS motor ?homes?|chattel|(credit|debit|secured) cards?|(share|shares|savings|cd|deposit|certificate|stock|cash) (secured|sec|loan|pledged?)|recreational( vehicles?)?|rec veh\\w*|(life )?insurance policy
      PROPERTY non ?farm( non ?res\\w*)?|non ?res(idential)?|other (real estate|re)(?! owned)|5 (plus|or more)( units?| fam\\w*)?|farm ?land|mixed use|self storage|(mobile home|rv) park|income (producing|property)|(retail|strip|shopping) (center|centre|building|store|space)|industrial (building|property)
      BUSINESS (construction|farm|office) (equip\\w*|machinery)|c (and )?i|b and i|working capital|accounts? receivables?|floor ?plan|asset based|(all )?business assets|blanket( lien)?|letters? of credit
      HOME ([12]|one|two) (to |thru )?([234]|four) ?(fam\\w*|units?)?|[1-4] (units?|fam\\w*)|single ?fam\\w*|(mobile|manufactured|mfd|modular) (home|housing|hsg)s?|rural (dev\\w*|housing)|town ?(house|home)s?|co op
      EQUITY,LINE helocs?|he ?loc|helc|hecl|equi ?line
      EQUITY (home|hm) ?(equity|eq|eqty)|equity|he ?loans?|hel|heil|heq|he
      FIRST,MORTGAGE (first|1st) ?(mortgages?|mtge?s?|mort|deed( of trust)?|trust( deed)?|t ?d|d ?t|dot|rem?)
      JUNIOR,MORTGAGE (second|2nd|third|3rd) ?(mortgages?|mtge?s?|mort|deed( of trust)?|trust( deed)?|t ?d|d ?t|dot|rem?)|piggy ?back
      FIRST (first|1st|senior|sr) ?(liens?|position|pos)|^(first|1st)s?$|(first|1st)s?$
      JUNIOR (second|2nd|third|3rd|junior|jr|subordinate|sub) ?(liens?|position|pos)|seconds?|2nds?|junior|jr|subordinate|ces
      LINE lines?( of credit)?|credit ?line|r?loc|revolv\\w*|open end(ed)?
      HOME_TERMS (25|30|40) ?(y|yrs?|years?)|(fixed|fix|fxd|fx|frm|balloon) (rate )?(10|15|20|25|30|40|180|240|360)( (y|yrs?|years?))?|(10|15|20|25|30|40|180|240|360) ((y|yrs?|years?|mos?|months?) )?(fixed|fix|fxd|fx|frm)|(1|2|3|5|7|10|15) (1|3|5|6|23|25|28)
      HOME_TERMS arms?|frm|conv|conventional|(non ?)?conf(orming)?|jumbo|fha|va|rhs|fnma|fhlmc|gnma|fannie( mae)?|freddie( mac)?|ginnie( mae)?|(non ?)?qm|alt a|sub ?prime|home ?(ready|possible|style)|harp|hecm|high bal\\w*|physicians?|cash out|bank statement
      HOME homes?|houses?|residential|residence|resi?|resid|dwelling|sfr|sfd|sfh?|condo\\w*|coop|cooperative|pud|duplex|triplex|fourplex|rre|manufactured
      MULTIFAMILY multi ?fam\\w*|mf
      PROPERTY cre|construction|constr?|cnst|land|lots?|acreage|development|adc|apartments?|apts?|office|hotel|motel|hospitality|church|restaurant|ranch land
      MORTGAGE mortgages?|mtge?s?|mort|real (estate|est|property)|r e|re|rem|deed of trust|trust deed|dot
      GOODS cards?|visa|master ?card|cc|students?|education\\w*|boats?|marine|watercraft|rvs?|campers?|trailers?|motor ?cycles?|cycle|atv|utv|snowmobiles?|jet ?ski|power ?sports?|overdrafts?|odp?|payday|pal|holiday|christmas|credit builder|savings|shares?|cds?|certificates?( of deposit)?|solar|furniture|appliances?|household goods
      VEHICLE (new|used)? ?(autos?|cars?|vehicles?|veh)|automobiles?|automotive|trucks?|vans?|suvs?|pickups?|indirect
      UNSECURED un ?sec\\w*|uns|signature|sig|no collateral
      BUSINESS commercial|comm?l|comm|cml|business|bus|corporate|industrial|sba|ppp|mbl|equip\\w*|machinery|inventory|receivables|ucc|ag|agri\\w*|farm|crops?|livestock|cattle|operating|municipal|muni
      PERSONAL consumer|cons|cnsmr|personal|pers|installment|instalment
      TERMS fixed|fix|fxd|adjustable|adj|variable|var|floating|hybrid|step|rate|balloon|bullet|interest only|int only|io|i o|(fully )?amort\\w*|level|closed end(ed)?|bi ?weekly|monthly|purchase|refi\\w*|usda|govt?|government|agency|insured|uninsured|guaranteed|portfolio|standard|prime|sofr|libor|cmt|loans?|lns?|notes?|and|or|of|to|by|on|the|for|with|w|non|new|used|[0-9]+ ?(y|yrs?|years?|mos?|months?)|held|sale|investment|hfs|hfi|owner|occ\\w*|investor|propert(y|ies)
      """;

  /** Collateral is often described by a year and a make. */
  private static final Pattern CAR =
      Pattern.compile(
          "^(19|20)?[0-9]{2} (acura|audi|bmw|buick|cadillac|chev\\w*|chrysler|dodge|ford|gmc|honda"
              + "|hyundai|infiniti|jeep|kia|lexus|mazda|mercedes|mitsubishi|nissan|ram|subaru|tesla|toyota|volkswagen|vw|volvo)\\b(?!"
              + " (st|street|rd|road|ave|avenue|dr|drive|ln|lane)\\b)");

  private static final Pattern BOUNDARY =
      Pattern.compile(
          "(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=[0-9])|(?<=[0-9])(?=\\p{L})(?!(?i:st|nd|rd))");
  private static final int LONGEST = 120;

  private record Rule(List<Sign> signs, Pattern words) {}

  private static final List<Rule> ALL = RULES.lines().map(ProductWords::rule).toList();

  private ProductWords() {}

  private static Rule rule(String line) {
    List<String> parts = List.of(line.split(" ", 2));
    return new Rule(
        Stream.of(parts.get(0).split(",", -1)).map(Sign::valueOf).toList(),
        Pattern.compile("\\b(?:" + parts.get(1) + ")\\b"));
  }

  /** Lower-case words and numbers, with one space between. */
  static String spaced(String text) {
    return BOUNDARY
        .matcher(Texts.cut(text, LONGEST))
        .replaceAll(" ")
        .toLowerCase(Locale.ROOT)
        .replace("&", " and ")
        .replace("+", " plus ")
        .replaceAll("[^\\p{L}0-9]+", " ")
        .strip();
  }

  /** Never empty. A bare number is strange, though one beside a known word is not. */
  public static Set<Sign> signs(String text) {
    String left = spaced(text);
    if (CAR.matcher(left).find()) {
      return EnumSet.of(Sign.VEHICLE);
    }
    Set<Sign> signs = EnumSet.noneOf(Sign.class);
    if (left.chars().anyMatch(Character::isLetter) || text.matches("[0-9]{1,2}/[0-9]{1,2}")) {
      for (Rule rule : ALL) {
        Matcher found = rule.words.matcher(left);
        if (found.find()) {
          signs.addAll(rule.signs);
          left = found.replaceAll("|");
        }
      }
    }
    if (Sign.any(signs, Sign.GOODS, Sign.VEHICLE)
        && Sign.any(signs, Sign.HOME, Sign.EQUITY, Sign.MORTGAGE)) {
      return EnumSet.of(Sign.STRANGE); // a Holiday Home, or an Equity Visa, could be either
    } else if (signs.isEmpty() || left.chars().anyMatch(Character::isLetter)) {
      signs.add(Sign.STRANGE);
    }
    return signs;
  }

  /** The class that a name gives by itself; null if it gives none. */
  public static @Nullable LoanClass classOf(String text) {
    return Sign.decide(signs(text), Double.NaN, false);
  }
}
