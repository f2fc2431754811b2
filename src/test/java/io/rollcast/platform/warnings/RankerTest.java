package io.rollcast.platform.warnings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.rollcast.data.datasets.revision.Ledger;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.control.Controls;
import io.rollcast.engine.warning.FileMessage;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.engine.warning.Kind;
import io.rollcast.engine.warning.LoanMessage;
import io.rollcast.engine.warning.MacroMessage;
import io.rollcast.engine.warning.Message;
import io.rollcast.engine.warning.ReleasedText;
import io.rollcast.engine.warning.ReserveMessage;
import io.rollcast.engine.warning.Slot;
import io.rollcast.engine.warning.Touched;
import io.rollcast.engine.warning.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankerTest {
  private static final Book BOOK =
      Book.of(1000L, 1_000_000.0, "2024-12")
          .withPools(
              Map.of(
                  "A",
                  new Touched(10, 1000),
                  "B",
                  new Touched(90, 99_000),
                  "A, B",
                  new Touched(900, 900_000)));

  private static RankedWarning only(Book book, Warning... warnings) {
    List<RankedWarning> ranked = Ranker.of(List.of(warnings), book);
    assertThat(ranked).hasSize(1);
    return ranked.get(0);
  }

  private static Warning owing(double balance, Message.Plain message) {
    return message.say().ofLoans(2, balance);
  }

  @Test
  void theLevelFollowsTheShareOfTheBalance() {
    Message.Plain fault = LoanMessage.TROUBLED_AT_AVERAGE_RATE;
    assertThat(only(BOOK, owing(1000, fault)))
        .extracting(
            RankedWarning::level,
            RankedWarning::balance,
            RankedWarning::balanceShare,
            RankedWarning::loans)
        .containsExactly("note", 1000.0, 0.001, 2L);
    assertThat(only(BOOK, owing(2500, fault)).level()).isEqualTo("action");
    assertThat(only(BOOK, owing(49_999, LoanMessage.PAST_MATURITY)).level()).isEqualTo("note");
    assertThat(only(BOOK, owing(50_000, LoanMessage.PAST_MATURITY)).level()).isEqualTo("action");
    assertThat(only(BOOK, owing(999_000, LoanMessage.NO_CAPS)).level()).isEqualTo("note");
  }

  @Test
  void aLedgerDifferenceTouchesOnlyTheDifference() {
    Controls controls = new Controls(Map.of());
    Ledger.control(controls, "2024-12", 1_000_000, 1_020_000.5);
    RankedWarning entry = only(BOOK, controls.warnings().get(0));
    assertThat(entry.balance()).isEqualTo(20_000.5);
    assertThat(entry.meaning())
        .startsWith(
            "In December 2024 the loans owe $1,000,000.00, which is $20,000.50 less than the"
                + " ledger's $1,020,000.50.");
  }

  @Test
  void rangesBecomeOneEntryInWordsWhoseBalanceIsMeasuredOrUnknown() {
    Warning[] ranges = {
      LoanMessage.EXTRAPOLATES.say("hpi", "D60", 1.82, 2.52).ofLoans(5, 500),
      LoanMessage.EXTRAPOLATES.say("hpi", "D30", 1.8, 2.5).ofLoans(5, 500),
      LoanMessage.EXTRAPOLATES.say("hpiChange6m", "D30", 0, 4).ofLoans(4)
    };
    RankedWarning stored = only(BOOK, ranges);
    assertThat(stored.meaning())
        .contains("of house price level and house price change (6 months) lie");
    assertThat(stored.balance()).isNull();
    assertThat(stored.loans()).isNull();
    Book measured =
        BOOK.withMeasured(Map.of(Kind.OUTSIDE_TRAINING_RANGE, new Touched(6, 700)), List.of());
    assertThat(only(measured, ranges).balance()).isEqualTo(700);
  }

  @Test
  void aPoolsWarningTouchesThatPoolOnce() {
    Warning none = ReserveMessage.NO_CHARGE_OFFS.say("2022-01");
    assertThat(only(BOOK, none.inPools(List.of("A"))))
        .extracting(RankedWarning::level, RankedWarning::balance)
        .containsExactly("note", 1000.0);
    assertThat(
            only(
                BOOK,
                none.inPools(List.of("A", "B")),
                ReserveMessage.NO_CHARGE_OFFS.say("2023-01").inPools(List.of("B"))))
        .extracting(RankedWarning::level, RankedWarning::balance, RankedWarning::loans)
        .containsExactly("action", 100_000.0, 100L);
    assertThat(only(BOOK, none).balanceShare()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A', 'B",
        "Loans with a name that is far longer than the sixty characters which are quoted"
      })
  void releasedTextFindsAPoolWhoseNameItCutOrSplit(String name) {
    Warning stored =
        ReleasedText.read(
            "In " + Refusal.quote(name) + ": No default speed was given, so no loan defaults.");
    assertThat(only(BOOK.withPools(Map.of(name, new Touched(4, 900))), stored).balance())
        .isEqualTo(900);
  }

  @Test
  void aSeriesNeedsActionOnlyWhenItIsOlderThanPublishersRun() {
    Function<String, String> level =
        month -> only(BOOK, MacroMessage.SERIES_ENDS.say("hpi", month).ofLoans(1000)).level();
    assertThat(level.apply("2024-06")).isEqualTo("note");
    assertThat(level.apply("2024-05")).isEqualTo("action");
  }

  @Test
  void rowsWeighAnImportsWarningAndManyFilesAddUp() {
    Warning wide =
        FileMessage.STATUS_SPANS_MONTHS
            .say("'30-89'", Slot.rows(10, "record"), Slot.exposure(9000))
            .about("a.csv");
    Book imported = BOOK.withRows(1000);
    assertThat(only(imported, wide))
        .extracting(RankedWarning::level, RankedWarning::balance)
        .containsExactly("note", null);
    assertThat(only(imported, wide.andInOtherFiles(Collections.nCopies(5, wide))).level())
        .isEqualTo("action");
  }

  @Test
  void actionComesFirstThenTheLargerBalanceAndNothingIsDropped() {
    String strange = "Something $1 {new} happened: twice.";
    List<RankedWarning> ranked =
        Ranker.of(
            List.of(
                owing(10, LoanMessage.NO_CAPS),
                FitMessage.REFERENCE_MODEL.say(),
                ReleasedText.read(strange),
                owing(5000, LoanMessage.OLD_VALUATION),
                ReserveMessage.NO_FORECAST.say(),
                ReserveMessage.STRESS_LOWERS_LOSS.say(
                    "1.00", "under stress", "2.00", "without", "Why.")),
            BOOK);
    assertThat(ranked)
        .extracting(RankedWarning::level, RankedWarning::code)
        .containsExactly(
            tuple("action", "stress-lowers-loss"),
            tuple("action", "no-forecast"),
            tuple("action", "reference-model"),
            tuple("action", "appraisal-needed"),
            tuple("action", "other"),
            tuple("note", "contract-terms-assumed"));
    assertThat(ranked.get(4).meaning()).startsWith(strange);
  }

  @Test
  void anyMixOfWarningsIsSharedOutWhole() {
    Random random = new Random(24);
    List<Message> all = Message.all();
    List<String> values =
        List.of("", "3 loans", "1,200.50", "'a: b'", "2024-01", "-7", "$1\\", "9".repeat(400));
    for (int trial = 0; trial < 200; trial++) {
      List<Warning> warnings = new ArrayList<>();
      for (int i = 0; i < 12; i++) {
        Message message = all.get(random.nextInt(all.size()));
        String text =
            Meanings.SLOT
                .matcher(message.template())
                .replaceAll(
                    slot -> Matcher.quoteReplacement(values.get(random.nextInt(values.size()))));
        Warning warning = ReleasedText.read(text);
        warnings.add(random.nextBoolean() ? warning : warning.ofLoans(3));
      }
      List<RankedWarning> ranked = Ranker.of(warnings, random.nextBoolean() ? BOOK : Book.UNKNOWN);
      assertThat(ranked.stream().flatMap(entry -> entry.details().stream()))
          .containsExactlyInAnyOrderElementsOf(Warning.texts(warnings));
      assertThat(ranked)
          .isSortedAccordingTo(Ranker.ORDER)
          .allMatch(entry -> entry.balance() == null || Double.isFinite(entry.balance()));
    }
  }
}
