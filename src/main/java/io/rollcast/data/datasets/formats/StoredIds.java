package io.rollcast.data.datasets.formats;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/** Looks ids up among a dataset's loans. */
@FunctionalInterface
public interface StoredIds {
  StoredIds NONE = ids -> Map.of();

  /** Those that it has, each with the range of the balances that the loan has owed. */
  Map<String, DoubleSummaryStatistics> find(List<String> ids);
}
