package io.rollcast.modelling.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectedAttributesTest {
  @ParameterizedTest
  @CsvSource({
    "race_code, true",
    "borrowerAgeBand, true",
    "Borrower 2 Sex, true",
    "applicant_age_above_62, true",
    "co-applicant_race-1, true",
    "BORROWERSEX, true",
    "marital_status_code, true",
    "loanAge, false",
    "age_of_loan, false",
    "house_age, false",
    "agency, false",
    "sussex, false"
  })
  void aMarkReachesTheNamesThatColumnsReallyHave(String name, boolean marked) {
    assertThat(ProtectedAttributes.isMarked(name, Set.of("race", "sex", "age", "maritalstatus")))
        .isEqualTo(marked);
  }
}
