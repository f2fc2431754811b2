package io.rollcast.platform;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.platform.executor.Faults;
import io.rollcast.platform.web.problem.Problem;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
  @Test
  void aLoggedFailureKeepsItsTypesAndPlacesAndQuotesNoLoan() {
    StringWriter log = new StringWriter();

    Faults.withoutMessages(
            new IllegalStateException("loan A1", new SQLException("row (A1)", "23505")))
        .printStackTrace(new java.io.PrintWriter(log));

    assertThat(log.toString())
        .contains("IllegalStateException", "SQLSTATE 23505", "FailuresTest.java")
        .doesNotContain("A1");
  }

  @Test
  void aFullDiskIsNamedAndOtherFaultsAreNot() {
    assertThat(
            Problem.of(
                    Failures.refusal(
                        new UncheckedIOException(new IOException("No space left on device"))))
                .status())
        .isEqualTo(507);
    assertThat(
            Failures.refusal(
                    new IllegalStateException(new SQLException("could not extend file", "53100")))
                .detail())
        .contains("the database is full");
    assertThat(Failures.refusal(new IOException("Broken pipe"))).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "57014, statement_timeout",
    "55P03, lock_timeout",
    "25P03, idle_in_transaction_session_timeout",
    "25P04, transaction_timeout",
    "26000, prepareThreshold=0",
    "42P05, prepareThreshold=0"
  })
  void aServersSettingIsNamed(String state, String setting) {
    Problem problem =
        Problem.of(Failures.refusal(new IllegalStateException(new SQLException("", state))));

    assertThat(problem.status()).isEqualTo(503);
    assertThat(problem.detail()).contains(setting);
  }

  @Test
  void aFullDiskIsNamedThoughALibraryWentOnInTheFailedTransaction() {
    SQLException aborted = new SQLException("aborted", "25P02", new SQLException("full", "53100"));

    assertThat(Failures.refusal(new IllegalStateException(aborted)))
        .hasFieldOrPropertyWithValue("code", "disk-full");
  }
}
