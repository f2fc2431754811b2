package io.rollcast.platform.warnings;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.covariate.Catalogue;
import io.rollcast.engine.covariate.Labels;
import io.rollcast.engine.warning.Guidance;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.Message;
import io.rollcast.engine.warning.Template;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class GuidanceTest {
  private static List<String> slots(String words) {
    return Meanings.SLOT.matcher(words).results().map(slot -> slot.group(1)).toList();
  }

  @Test
  void everyKindIsExplainedWithTheSlotsThatItsMessagesHave() {
    for (Kind kind : EnumSet.complementOf(EnumSet.of(Kind.OTHER))) {
      Guidance guidance = kind.guidance();
      List<List<String>> each =
          Message.all().stream()
              .filter(message -> message.kind() == kind)
              .map(message -> Template.of(message).slots())
              .toList();
      assertThat(each)
          .as(kind.code())
          .allMatch(slots -> slots.containsAll(slots(guidance.meaning())))
          .anyMatch(slots -> slots.containsAll(slots(guidance.each())));
    }
  }

  @Test
  void theWordsAreALendersAndHoldNoRequest() {
    for (Kind kind : Kind.values()) {
      Guidance guidance = kind.guidance();
      assertThat(guidance.title()).hasSizeBetween(10, 70);
      assertThat(guidance.meaning()).endsWith(".");
      assertThat(guidance.remedy()).endsWith(".");
      assertThat(
              guidance.title()
                  + " "
                  + guidance.remedy()
                  + " "
                  + guidance.meaning().replaceAll("\\{\\w+}", ""))
          .doesNotContainPattern(
              "[{}\"/]|[a-z][A-Z]|POST|write-off|[sS]everity|ageing|amortis|modell");
    }
  }

  @Test
  void aStepNamesNoPageOfTheConsoleAndTheConsolesRemedyDoes() {
    for (Kind kind : Kind.values()) {
      assertThat(kind.guidance().steps())
          .isNotEmpty()
          .extracting(Guidance.RemedyStep::action)
          .allMatch(
              action -> action.matches("[A-Z][^\\[\\]|]*[a-zA-Z'.]\\.") && !action.contains("  "))
          .noneMatch(
              action -> action.matches(".* (Tape|Economy|Model|Assumptions|Review|Approve)\\b.*"));
    }
    Guidance untrained = Kind.TRAINED_WITHOUT_ECONOMY.guidance();
    assertThat(untrained.remedy())
        .isEqualTo("Load the series in Economy, and train again in Model.");
    assertThat(untrained.steps())
        .containsExactly(
            new Guidance.RemedyStep("series", "Load the series."),
            new Guidance.RemedyStep("training", "Train again."));
  }

  @Test
  void everyCovariateHasItsOwnWords() {
    assertThat(Catalogue.ALL.stream().map(covariate -> Labels.of(covariate.name())))
        .doesNotHaveDuplicates()
        .allMatch(label -> Character.isUpperCase(label.charAt(0)));
    assertThat(Labels.ofTerm("log(balance):purpose[balance]"))
        .isEqualTo("log(Current balance):Loan purpose[balance]");
    assertThat(Labels.ofTerm("Escrow balance")).isEqualTo("Escrow balance");
  }
}
