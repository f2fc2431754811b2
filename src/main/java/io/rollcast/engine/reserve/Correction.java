package io.rollcast.engine.reserve;

/** Something that a reserve allows for and release 0.1.0 did not, so that its reruns may differ. */
enum Correction {
  CONTRACT("contracts that are not level-payment"),
  COST("amortised cost and earlier charge-offs"),
  TROUBLE("non-accrual, and arrears that the model cannot see"),
  FLOOR("no allowance below 0 but for expected recoveries"),
  HOUSE_PRICES("a region's house prices carried on by the nation's growth"),
  SEVERITY("mortgage insurance in a fitted severity"),
  LIFE_TO_DATE("a life-to-date loss counted once");

  final String words;

  Correction(String words) {
    this.words = words;
  }
}
