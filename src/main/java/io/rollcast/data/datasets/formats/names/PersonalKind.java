package io.rollcast.data.datasets.formats.names;

import io.rollcast.platform.files.cells.Texts;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of column that identify a person, and the headers that they go by. A header is read as
 * its letters and digits run together, and must be made wholly of a kind's words, so Address State,
 * Phone Type and Officer Name are of no kind.
 */
public enum PersonalKind {
  TAX_ID(
      "tax ids",
      "ssn|ssno|ssnum|ssnbr|ss(?=no|num|nbr|$)|soc(ial)?sec(urity)?|social|socialinsurance|sin|nino"
          + "|i?tin|f?ein|fed(eral)?id|tax(payer)?(id|ident|identification|identifier|no|nbr|num|number)",
      Words.NUMBER + "|or|fed|federal|last|four|digits|masked"),
  DOCUMENT(
      "identity documents",
      "drivers?lic(en[sc]e)?|dl(?=no|num|nbr)|passport|(national|government|govt|state)id",
      Words.NUMBER),
  BIRTH_DATE("birth dates", "dob|birth(day)?|bday|bdate|born|brth", "date|dt|dte|of|on|year|yr"),
  EMAIL("email addresses", "email|eml", Words.REACH + "|address|addr|id"),
  TELEPHONE(
      "telephone numbers",
      "(tele|[hwcmb])?phone|(home|work)(?=no$)|phn|ph(?=no|num|nbr|[0-9]|$)|tel|mobile(?!home)|cell(ular)?|fax|contact(no|num|nbr|number)",
      Words.REACH + "|" + Words.NUMBER),
  ADDRESS(
      "street addresses",
      "address|addr|adr|street|pobox",
      Words.REACH
          + "|property|prop|collateral|coll|subject|mail|mailing|billing|physical|residence"
          + "|residential|site|situs|full|line|ln|name|no|number|previous|prior"),
  ACCOUNT(
      "account or card numbers",
      "iban|(credit|debit)?card(no|num|nbr|number)|(credit|debit)card|pan"
          + "|(bank|checking|chk|savings|deposit|dda|ach|autopay|draft|debit)(account|acct|acc)"
          + "|(dda|checking|savings)(no|num|nbr|number)",
      Words.NUMBER + "|account|acct|linked|payment|last|four|digits|masked"),
  NAME(
      "names",
      "name|nm|surname|[flm]name|borrower|borr|brwr|mortgagor|obligor|customer|member|applicant"
          + "|cosigner|comaker|spouse|accounttitle|(account|acct)holder|jointowner|nombre",
      "first|last|middle|given|family|maiden|full|short|sort|legal|display|and|line|account|acct"
          + "|contact|guarantor|mother|father|cif");

  private static final class Words {
    static final String WHOSE =
        "borrower|borr|brwr|bor|bwr|co|customer|cust|client|member|mbr|mortgagor|obligor|applicant"
            + "|owner|holder|signer|maker|spouse|guarantor|joint|primary|prim|pri|secondary|second"
            + "|s|b[0-9]|[0-9]";
    static final String NUMBER = "number|num|nbr|no|nr|id";
    static final String REACH =
        "home|hm|work|wk|business|bus|day|daytime|evening|night|personal|contact|alt|alternate"
            + "|other|main|preferred|best|current";
  }

  /** Whose column it is, if not the borrower's. */
  private static final Set<String> OTHERS =
      Set.of(
          ("officer ofcr lo mlo rm branch office product servicer seller lender investor broker"
                  + " dealer originator underwriter processor manager employee employer agent"
                  + " appraiser insurer insurance attorney trustee teller collector analyst banker"
                  + " rep user by assigned vendor company builder county city town msa region"
                  + " subdivision parcel apn pool program policy case certificate ledger")
              .split(" ", -1));

  private static final int LONGEST = 48;

  private final String plural;

  @SuppressWarnings("ImmutableEnumChecker") // a pattern is immutable
  private final Pattern header;

  PersonalKind(String plural, String needed, String others) {
    this.plural = plural;
    header =
        Pattern.compile(
            "(?:%2$s|%3$s)*(?:%1$s)(?:%1$s|%2$s|%3$s)*".formatted(needed, others, Words.WHOSE));
  }

  /** The kind that a header alone suggests. The values may still refute it. */
  public static @Nullable PersonalKind ofHeader(String name) {
    // Member # and Customer No. are the lender's own keys.
    String key = Texts.key(name.replace("#", "no"));
    return key.length() > LONGEST
        ? null
        : Stream.of(values())
            .filter(kind -> kind.header.matcher(key).matches())
            .findFirst()
            .orElse(null);
  }

  /** Whether a header speaks of the lender's staff, a firm, a place or a record's number. */
  public static boolean isOthers(String name) {
    List<String> words = HeaderWords.of(name);
    return !Collections.disjoint(words, OTHERS)
        || Texts.key(name).matches(".*(officer|branch|servicer|underwriter).*");
  }

  public static @Nullable PersonalKind ofKey(@Nullable String key) {
    return Stream.of(values()).filter(kind -> kind.key().equals(key)).findAny().orElse(null);
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What such a column holds, in words. */
  public String plural() {
    return plural;
  }
}
