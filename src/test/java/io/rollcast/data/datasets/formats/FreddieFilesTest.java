package io.rollcast.data.datasets.formats;

import static io.rollcast.data.datasets.formats.AgencyRows.freddieOrigination;
import static io.rollcast.data.datasets.formats.AgencyRows.freddiePerformance;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.loan.Field;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FreddieFilesTest extends ReadsFiles {
  private static final String LOAN = "F10Q19999999";
  private static final String DISPOSAL = "2=201505 3=0.00 4=RA 9=09 10=201505 13=201306 ";
  private static final String OLD_SIGNS =
      DISPOSAL + "15=99575.03 16=1733.83 17=-21753.40 18=-21753.40 27=125811.69 28=13021.51 ";
  private static final String NEW_SIGNS =
      DISPOSAL + "15=-99575.03 16=-1733.83 17=21753.40 27=125811.69 28=13021.51 33=7 ";

  @ParameterizedTest
  @ValueSource(ints = {25, 26, 27, 31, 32})
  void readsOriginationsWithTheirSentinels(int width) {
    Loaded loaded = read(freddieOrigination(width, "28=9 30=2 31=Y 32=7"));

    assertThat(loaded.outOfRange).isEmpty();
    assertThat(loaded.file().layout()).isEqualTo(width + " columns, before Release 47");
    assertThat(loaded.described())
        .containsExactly(
            "F20Q19999999 null originalBalance=150000 originalRate=3.875 firstPaymentMonth=2020-04"
                + " maturityMonth=2050-03 termMonths=360 originalLtv=75 mortgageInsurance=0"
                + " borrowers=2 prepaymentPenalty=0"
                + (width < 31 ? "" : " interestOnly=1")
                + " propertyState=PR zip=007 purpose=refinance occupancy=second channel=third-party"
                + " seller=Other");
  }

  @Test
  void tellsTheTwoLayoutsOf31ColumnsApart() {
    Loaded loaded = read(freddieOrigination(31, "19=700 25=N 28=N 29=2 30=Y 31=9999"));

    assertThat(loaded.file().layout()).isEqualTo("31 columns, from Release 47");
    assertThat(loaded.described().get(0)).contains("interestOnly=1", "zip=700");
  }

  @Test
  void readsStatusesAndFlags() {
    Loaded loaded =
        read(
            freddiePerformance(32, "4=R")
                + freddiePerformance(32, "4=RA 8=P")
                + freddiePerformance(32, "4=XX 8=Y 30=F")
                + freddiePerformance(32, "4=99 26=104"));

    double unknown = Double.NaN;
    assertThat(loaded.numbers(Field.REO)).containsExactly(1.0, 1.0, unknown, unknown);
    assertThat(loaded.numbers(Field.MONTHS_DELINQUENT))
        .containsExactly(unknown, unknown, unknown, 99.0);
    assertThat(loaded.numbers(Field.MODIFIED)).containsExactly(0.0, 1.0, 1.0, 0.0);
    assertThat(loaded.numbers(Field.FORBEARANCE)).containsExactly(0.0, 0.0, 1.0, 0.0);
    assertThat(loaded.numbers(Field.CURRENT_LTV)).containsExactly(unknown, unknown, unknown, 104.0);
    assertThat(loaded.outOfRange).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {17, 22, 23, 25, 26, 30, 32, 35})
  void worksOutTheUserGuidesLossAtEveryWidth(int width) {
    Loaded loaded = disposal(width, width == 35 ? NEW_SIGNS : OLD_SIGNS);

    assertThat(loaded.loss(LOAN)).isEqualTo(59_277.74);
    assertThat(loaded.file().warnings()).isEmpty();
  }

  @Test
  void takesTheReportedLossWithEitherSign() {
    for (String loss : List.of("22=59277.74", "22=-59277.74")) {
      assertThat(disposal(32, OLD_SIGNS + loss).loss(LOAN)).isEqualTo(59_277.74);
      assertThat(disposal(35, NEW_SIGNS + loss).loss(LOAN)).isEqualTo(59_277.74);
    }
    assertThat(disposal(32, OLD_SIGNS + "15=160000 22=1147.23").loss(LOAN)).isEqualTo(-1_147.23);
  }

  @Test
  void warnsWhereTheReportedLossIsNotTheSumOfItsParts() {
    Loaded loaded = disposal(32, OLD_SIGNS + "22=-50000");

    assertThat(loaded.loss(LOAN)).isEqualTo(50_000);
    assertThat(loaded.file().warnings()).singleElement().asString().contains("differ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"15=U 22=0", "15=C 22=0", "7=Y 22=0", "7=201508", "15= 16= 17= 18=", "9=01"})
  void aLossThatFreddieDidNotComputeIsUnknown(String changes) {
    assertThat(disposal(30, OLD_SIGNS + changes).loss(LOAN)).isNaN();
  }

  private Loaded disposal(int width, String cells) {
    return read(freddiePerformance(width, "") + freddiePerformance(width, cells));
  }
}
