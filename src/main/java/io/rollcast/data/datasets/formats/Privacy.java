package io.rollcast.data.datasets.formats;

import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.PersonalKind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What is settled about a dataset's personal data, apart from its mapping. Columns go by their
 * {@link ColumnNames#key}.
 *
 * @param mustDrop whether the installation's rule is to drop it, whatever a mapping says
 * @param erased the columns that an admin has erased
 * @param stored the columns that the dataset's latest revision holds
 * @param found the columns that other tapes have shown to be personal
 */
public record Privacy(
    boolean mustDrop, Set<String> erased, Set<String> stored, Map<String, PersonalKind> found) {
  public static final Privacy NONE = new Privacy(false, Set.of(), Set.of(), Map.of());

  public boolean drops(Mapping mapping) {
    return mustDrop || Mapping.DROP.equals(mapping.personalData());
  }

  public boolean hasErased(String column) {
    return !erased.isEmpty() && erased.contains(ColumnNames.key(column));
  }

  /** With the personal columns of one more tape. */
  public Privacy after(List<FileReading.ColumnReading> columns) {
    Map<String, PersonalKind> all = new HashMap<>(found);
    for (FileReading.ColumnReading column : columns) {
      PersonalKind kind = PersonalKind.ofKey(column.personal());
      if (kind != null) {
        all.put(ColumnNames.key(column.name()), kind);
      }
    }
    return new Privacy(mustDrop, erased, stored, all);
  }
}
