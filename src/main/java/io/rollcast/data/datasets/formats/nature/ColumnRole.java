package io.rollcast.data.datasets.formats.nature;

import io.rollcast.platform.files.cells.Texts;
import java.util.regex.Pattern;

/**
 * What a column's name suggests that it says of a row. A name is made wholly of a role's words, in
 * any order and perhaps run together, so Sold Date and Share Balance have no role. The values must
 * then bear it out.
 */
public enum ColumnRole {
  CALL_CODE(
      "call|ffiec|ncua|5300|rcc|fdic|mdrm",
      Names.CODE + "|report|rpt|line|item|account|acct|schedule|fed"),
  PRODUCT(
      "product|prod|prd|minor|(loan|ln|note|account|acct|mortgage|mtg|credit|facility)(type|typ|kind)"
          + "|(type|kind)ofloan",
      Names.CODE + "|account|acct|line|sub|current|curr|mortgage|family"),
  CLASS(
      "(loan|ln|asset|note)(class|classification|category|cat)|class(code|cd|description|desc)",
      Names.CODE),
  COLLATERAL_CODE(
      "(collateral|collat|coll|col|security|sec)(type|typ|code|cd|class|category|cat)",
      Names.CODE + "|primary"),
  /** Often free text, such as an address. */
  COLLATERAL("collateral|collat|coll|security|securedby", Names.CODE + "|primary"),
  /** As likely to hold something else. */
  GROUP(
      "type|class|category|segment|portfolio|pool|program|major|group|description|desc|gl|kind|lob"
          + "|lineofbusiness|regulatory",
      Names.CODE + "|account|acct|cecl|alll|acl|sub"),

  FOR_SALE("(held|available|avail)?forsale|[lm]{0,2}hfs|afs", Names.FLAG),
  FOR_INVESTMENT("heldforinvestment|l?hfi", Names.FLAG),
  SERVICED(
      "servicedforothers?|l?sfo|investorowned|servic(ed|ing)only|sold",
      Names.FLAG + "|to|investor|servicing|retained"),
  TAKEN(
      "o?reo|realestateowned|foreclosed(property|asset)",
      Names.FLAG + "|other|date|dt|transfer|transferred|to|acquired"),
  /** Whether or not a part was sold. */
  PARTICIPATED("participation|participated|partic", Names.FLAG + "|sold|out"),
  HOLDING(
      "holding|held|intent|l?hfs|l?hfi|accounting|acctg|ownership|designation|status|stat|sts",
      Names.CODE
          + "|for|sale|or|investment|account|acct|sub|current|treatment|book|asset|servicing"),
  INVESTOR(
      "investor|invstr|inv(code|cd|name|id|nbr|no|number)|ownedby|(loan|note)owner", Names.CODE),
  /** An investor, or as likely a borrower or an officer. */
  OWNER("owner|holder|inv", Names.CODE + "|current"),
  FORECLOSURE(
      "foreclosure|forecl|fcl|fc",
      Names.FLAG
          + "|in|process|of|active|start|started|referral|referred|filed|filing|date|dt|stage"),
  GUARANTOR(
      "guarantor|insurer|guarantee|guaranty|guar|government|govt|gov|fha|va|usda|sba",
      Names.CODE + "|" + Names.FLAG + "|agency|program|insured|guaranteed"),

  SOLD_PART(
      "sold|participated|participants?|investors?(pct|percent|share|portion|owned|ownership)",
      Names.PART + "|participations?|partic|part|out|to|others|owned|ownership"),
  OWNED_PART(
      "owned|ownership|retained|(our|bank|banks|lender|lenders|cu|creditunion|institution)(share|portion|pct|percent)"
          + "|netof(participations?|sold)|net(bank|cu|lender)|(bank|cu|lender)net",
      Names.PART + "|our|bank|lender|cu|creditunion|by|net|sold|participation|part"),
  /** Either of those two. */
  SOME_PART("participations?|partic", Names.PART),
  UNGUARANTEED_PART("(un|non)(guaranteed|guar|gtd)", Names.PART + "|government|govt|gov|sba|usda"),
  GUARANTEED_PART(
      "guaranteed|guarantee|guaranty|guar|gtd|gty",
      Names.PART + "|government|govt|gov|sba|usda|fsa|fha|va");

  private static final class Names {
    static final String CODE =
        "loan|ln|note|code|cd|type|typ|description|descr|desc|name|id|number|nbr|no|group|category"
            + "|class|classification";
    static final String FLAG = "loan|ln|is|flag|flg|indicator|ind|yn|status|code|cd";
    static final String PART =
        "loan|ln|of|pct|percent|percentage|perc|share|portion|fraction|ratio|amount|amt|balance|bal"
            + "|principal|prin|upb|usd|current|curr|cur|total|outstanding|original|orig";
  }

  private static final int LONGEST = 48;

  @SuppressWarnings("ImmutableEnumChecker") // a pattern is immutable
  private final Pattern name;

  ColumnRole(String needed, String others) {
    name = Pattern.compile("(?:%2$s)*(?:%1$s)(?:%1$s|%2$s)*".formatted(needed, others));
  }

  public boolean fits(String column) {
    String key = key(column);
    return key.length() <= LONGEST && name.matcher(key).matches();
  }

  /** The name's letters and digits, with its signs for a unit spelt out. */
  public static String key(String column) {
    return Texts.key(column.replace("%", "pct").replace("$", "usd"));
  }
}
