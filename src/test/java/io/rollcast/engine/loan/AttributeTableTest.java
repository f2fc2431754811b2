package io.rollcast.engine.loan;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttributeTableTest {
  @Test
  void everyValueComesBackAsItsTextAndItsNumber() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      List<LoanRecord> records = RandomLoans.records(random, "A", 0, 1 + random.nextInt(20), 1);
      LoanHistory loan = LoanHistory.of(records);

      for (String name : List.of("a", "b", "c", "drift", "absent")) {
        double[] expected =
            records.stream().mapToDouble(each -> each.attributes().number(name)).toArray();
        int from = random.nextInt(expected.length);
        int to = from + 1 + random.nextInt(expected.length - from);
        double[] filled = expected.clone();
        Arrays.fill(filled, from, to, -7);
        new AttributeReader(name).fill(loan, from, filled, from, to);
        assertThat(Arrays.toString(filled)).isEqualTo(Arrays.toString(expected));
      }
      for (int i = 0; i < records.size(); i++) {
        assertThat(loan.attributes(i)).isEqualTo(records.get(i).attributes());
      }
    }
  }

  @Test
  void theStoredBytesAreAsDocumented() {
    byte[] bytes = AttributeTable.ofTexts(Map.of("x", List.of("004", "", "-1.5", "-1.5"))).bytes();

    // One name; cells of two bytes, three of them and one text; then 0:31, 30 and -15:1.
    assertThat(HexFormat.of().formatHex(bytes))
        .isEqualTo("01000000" + "0100000078" + "0203000100" + "03000000303034" + "1f001e0021fe");
    AttributeTable read = AttributeTable.read(bytes, AttributeTable.NONE);
    assertThat(IntStream.range(0, 4).mapToObj(i -> read.text(0, read.cell(0, i))))
        .containsExactly("004", null, "-1.5", "-1.5");
  }

  @Test
  void packedRecordsComeBackWhole() {
    Random random = new Random(2);
    List<LoanRecord> records = new ArrayList<>(RandomLoans.records(random, "A", 0, 200, 1));
    records.add(
        RandomLoans.record(random, "A", Months.NONE).text(Field.SELLER, "\u00e9".repeat(70_000)));
    records.add(
        new LoanRecord().loanId("A").ending(new Ending(Exit.DEFAULT, "09", Map.of("taxes", 1.5))));
    RecordPacker packer = new RecordPacker();
    IntStream.range(0, records.size())
        .forEach(i -> packer.append(records.get(i), i % 3, (long) i << 30));

    List<RecordUnpacker.Row> rows = new ArrayList<>();
    new RecordUnpacker(packer)
        .unpack("A", Arrays.copyOf(packer.bytes(), packer.size()), 0, packer.size(), rows::add);

    assertThat(rows).hasSameSizeAs(records);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(rows.get(i).record().firstDifference(records.get(i))).isNull();
      assertThat(rows.get(i).record().month()).isEqualTo(records.get(i).month());
      assertThat(rows.get(i).file()).isEqualTo(i % 3);
      assertThat(rows.get(i).line()).isEqualTo((long) i << 30);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "9999, true",
    "-999, true",
    "10000, false",
    "-1000, false",
    "99.9, true",
    "100.1, false",
    "0.25, true",
    "0.125, false",
    "0004, true",
    "2024-01, false",
    "Main St, true"
  })
  void amountsAndDatesLabelNoGroup(String value, boolean labels) {
    LoanRecord record =
        new LoanRecord().month(RandomLoans.FIRST).attributes(Attributes.of(Map.of("x", value)));
    LoanHistory loan = LoanHistory.of(List.of(record, record.copy().month(RandomLoans.FIRST + 1)));
    List<String> shown = new ArrayList<>();

    LoanColumns.showLabels(loan, 1, (name, label, repeats) -> shown.add(name + label + repeats));

    assertThat(shown).containsExactly("x" + (labels ? value : null) + true);
  }
}
