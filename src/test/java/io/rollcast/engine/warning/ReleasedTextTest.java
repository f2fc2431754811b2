package io.rollcast.engine.warning;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.training.CredibilitySpec;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The sentences here are the released ones, and stay so when a message is reworded. */
class ReleasedTextTest {
  private static final String SPANS =
      "'30-89' spans several months. 1,010 records with a balance of 9,000.00 took the least, which"
          + " may understate losses. Send the days past due, or set statusCodes.";
  private static final String NO_SPEED = "No default speed was given, so no loan defaults.";

  private static Size size(String text) {
    return ReleasedText.read(text).size();
  }

  @Test
  void theWordingsAreFrozen() {
    assertThat(ReleasedWordings.messages())
        .hasSize(293)
        .noneMatch(message -> message.kind() == Kind.OTHER);
    assertThat(ReleasedWordings.LINES.hashCode()).isEqualTo(-690990473);
  }

  @Test
  void everyWordingIsFoundWhateverStandsBeforeIt() {
    for (Message message : ReleasedWordings.messages()) {
      String text = message.template().replaceAll("\\{\\w+}", "7");
      for (String framed :
          List.of(
              text,
              "2 loans owing 1,000.00: For severity: " + text,
              "1 transition: " + text,
              "In 'First: liens', 'Other': " + text,
              "Read only tape.csv: " + text,
              "tape.csv: " + text + " See files for 11 more like this.")) {
        assertThat(ReleasedText.read(framed))
            .extracting(Warning::text, Warning::kind, Warning::template)
            .containsExactly(framed, message.kind(), message.template());
      }
    }
  }

  @Test
  void sizesAndPoolsAreThoseThatTheTextGives() {
    assertThat(size("1,200 loans owing 5,000.25: " + NO_SPEED))
        .isEqualTo(new Size(1200L, 5000.25, false, null, null));
    assertThat(size("1 loan: Something else.")).isEqualTo(Size.loans(1));
    assertThat(size("30 transitions: " + NO_SPEED)).isEqualTo(Size.rows(30));
    assertThat(size("a.csv: " + SPANS).rows()).isEqualTo(1010);
    assertThat(size("a.csv: " + SPANS + " See files for 3 more like this.").rows()).isEqualTo(4040);
    String missing = "Missing from 2 loans that last owed 10.00, 3 loans that last owed 5.50. ";
    String asks = "Is a file partial or missing? Then import the rest.";
    assertThat(size(missing + asks)).isEqualTo(Size.departed(5, 15.5));
    assertThat(size(missing + "The same goes for 4 loans in 2 other months. " + asks))
        .isEqualTo(Size.departed(9, Double.NaN));
    assertThat(ReleasedText.read("In 'A, B', 'C: D': " + NO_SPEED).pools())
        .containsExactly("A, B", "C: D");
  }

  @Test
  void aCallersStringsComeBackAsTheyWere() {
    TrainedModel given =
        TrainedModel.given(CredibilitySpec.reference().model(), List.of(NO_SPEED))
            .warning(List.of("Mine: {own}."));

    assertThat(given.warnings()).containsExactly("Mine: {own}.", NO_SPEED);
    assertThat(given.raised())
        .extracting(Warning::kind)
        .containsExactly(Kind.OTHER, Kind.NO_DEFAULTS_EXPECTED);
  }
}
