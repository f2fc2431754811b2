package io.rollcast.platform.executor.segments;

import static org.assertj.core.api.Assertions.assertThat;

import io.rollcast.engine.Months;
import io.rollcast.engine.loan.HistorySegment;
import io.rollcast.engine.loan.LoanHistory;
import io.rollcast.engine.loan.LoanRecord;
import io.rollcast.engine.loan.RandomLoans;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.engine.loan.VanishedLoans;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StoredSegmentTest {
  /** Monthly tapes, late ones, corrections and origination rows, compacted now and then. */
  @Test
  void anyChoiceOfImportsReadsTheSameBeforeAndAfterCompaction() {
    int joins = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      int step = random.nextBoolean() ? 1 : 3;
      List<StoredSegment> imported = new ArrayList<>();
      List<StoredSegment> compacted = new ArrayList<>();
      for (int revision = 1; revision <= 14; revision++) {
        List<LoanRecord> records =
            switch (random.nextInt(9)) {
              case 0 -> List.of(RandomLoans.record(random, "A", Months.NONE));
              case 1, 2 ->
                  RandomLoans.records(random, "A", random.nextInt(14), 1 + random.nextInt(4), step);
              default -> RandomLoans.records(random, "A", revision, 1, step);
            };
        for (HistorySegment segment : HistorySegment.cut(records, step)) {
          imported.add(StoredSegment.of(segment, revision));
          compacted.add(StoredSegment.of(segment, revision));
        }
        if (random.nextInt(4) == 0) {
          compacted =
              StoredSegment.runs(compacted, step).stream()
                  .map(run -> run.size() == 1 ? run.get(0) : StoredSegment.join(run))
                  .collect(Collectors.toCollection(ArrayList::new));
        }
      }
      joins += imported.size() - compacted.size();
      Map<Integer, VanishedLoans> tapes = new HashMap<>();
      IntStream.range(0, 20)
          .forEach(i -> tapes.put(RandomLoans.FIRST + i * step, VanishedLoans.INFER));
      BiFunction<String, List<HistorySegment>, LoanHistory> histories =
          TapeRules.of(tapes, Map.of()).histories(step);

      for (long inForce : new long[] {-1, (1L << random.nextInt(15)) - 1, random.nextLong()}) {
        IntPredicate imports = revision -> (inForce >> revision & 1) == 1;
        List<HistorySegment> asImported =
            imported.stream()
                .filter(each -> imports.test(each.revision()))
                .map(StoredSegment::segment)
                .toList();
        assertThat(
                RandomLoans.describe(
                    histories.apply("A", StoredSegment.newest(compacted, imports, Map.of(), step))))
            .as("seed %d", seed)
            .isEqualTo(RandomLoans.describe(histories.apply("A", asImported)));
      }
    }
    assertThat(joins).isGreaterThan(800);
  }
}
