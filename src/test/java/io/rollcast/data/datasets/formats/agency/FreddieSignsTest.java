package io.rollcast.data.datasets.formats.agency;

import static io.rollcast.data.datasets.formats.AgencyRows.freddiePerformance;
import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.data.datasets.formats.Loaded;
import io.rollcast.data.datasets.formats.ReadsFiles;
import io.rollcast.platform.files.TestFiles;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each disposal owes 80,000 and 4,000 of interest, and is given in the signs before Release 47. */
class FreddieSignsTest extends ReadsFiles {
  private static final String LOAN = "F10Q19999999";
  private static final String OTHER = "1=F10Q18888888 15=50000 17=-9000";
  private static final Pattern AMOUNT = Pattern.compile("\\b(1[4-9]|2[0-2])=(-?)");

  @ParameterizedTest
  @CsvSource({
    "15=0 17=-6000 22=-90000, 90000",
    "15=70000 17=0 22=-14000, 14000",
    "15=95000 22=11000, -11000",
    "15=0 17=0 22=-84000, 84000",
    "15=0 17=700 22=-83300, 83300",
    "15=-300 17=700 22=-83600, 83600",
    "15=0 14=20000 22=-64000, 64000",
    "15=0 18=-6000 22=-90000, 90000",
    "15=0 17=-6000 22=-91000, 91000",
    "15=0 17=0 22=-91000, 91000",
    "15=70000 17=0, 14000",
    "15=0 17=-6000, 90000"
  })
  void theLossIsTheSameInEveryCopyOfEitherRelease(String amounts, double loss) {
    for (String written : new String[] {amounts, reversed(amounts)}) {
      for (String text :
          new String[] {
            disposal(32, written), disposal(35, written), disposal(35, written + " 33=N")
          }) {
        assertThat(read(text).loss(LOAN)).as(text).isEqualTo(loss);
        assertThat(asSheet(text).loss(LOAN)).as("A sheet of " + text).isEqualTo(loss);
      }
    }
  }

  @Test
  void aLaterDisposalSettlesAnEarlierOne() {
    Loaded loaded = read(disposal(35, "15=0 17=-900 33=N") + disposal(35, OTHER));

    assertThat(loaded.loss(LOAN)).isEqualTo(84_900);
    assertThat(loaded.file().layout()).isEqualTo("35 columns, with the signs before Release 47");
    assertThat(loaded.file().warnings()).isEmpty();
  }

  @Test
  void aSmallCreditStaysOneWithAWarning() {
    for (String text :
        new String[] {
          disposal(32, "15=0 17=900"),
          disposal(35, "15=0 17=-900 33=7"),
          disposal(35, OTHER) + disposal(35, "15=0 17=900")
        }) {
      Loaded loaded = read(text);
      assertThat(loaded.loss(LOAN)).isEqualTo(83_100);
      assertThat(loaded.file().warnings()).singleElement().asString().contains("signs");
    }
  }

  @Test
  void aSheetIsFromRelease47OnlyIfItHasItsColumns() {
    assertThat(asSheet(freddiePerformance(32, "")).file().layout()).contains("before Release 47");
    assertThat(asSheet(freddiePerformance(35, "33=7")).file().layout()).contains("from Release 47");
  }

  private Loaded asSheet(String text) {
    return Loaded.from(
        files.bytes(TestFiles.xlsx(book -> TestFiles.sheet(book, "S", text.replace('|', ',')))));
  }

  private static String reversed(String amounts) {
    return AMOUNT.matcher(amounts).replaceAll(pair -> pair.group(2).isEmpty() ? "$1=-" : "$1=");
  }

  private static String disposal(int width, String amounts) {
    return freddiePerformance(width, "3=0 9=09 10=201504 13=201404 27=80000 28=4000 " + amounts);
  }
}
