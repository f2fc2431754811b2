package io.rollcast.apps.demo;

/** The kinds of row in a {@link WholeExport}, with the words that its core system has for them. */
public enum Product {
  FIRST_LIEN("Fixed Rate Mortgage", "1c2a", 1),
  JUNIOR_LIEN("Second Mortgage", "1c2b", 2),
  HOME_EQUITY_LINE("HELOC", "1c1", 2),
  CAR("Used Auto", "6c", 0),
  UNSECURED("Personal Unsecured", "6d", 0),
  COMMERCIAL("Commercial & Industrial", "4a", 0),
  /** Loans on commercial property, of which a part was sold. */
  PARTICIPATION("Commercial Real Estate", "1e2", 1),
  /** New first liens, which are sold within months. */
  HELD_FOR_SALE("Fixed Rate Mortgage", "1c2a", 1),
  /** Houses that the lender has taken, each under an account of its own. */
  FORECLOSED("Fixed Rate Mortgage", "1c2a", 1);

  final String words;

  /** The item of the Call Report's Schedule RC-C. */
  final String callCode;

  /** 0 where no real estate secures it. */
  final int lien;

  Product(String words, String callCode, int lien) {
    this.words = words;
    this.callCode = callCode;
    this.lien = lien;
  }
}
