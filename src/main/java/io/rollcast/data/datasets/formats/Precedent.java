package io.rollcast.data.datasets.formats;

import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.Target;
import io.rollcast.engine.loan.Field;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What earlier tapes have settled, so that this month's is read in keeping with them.
 *
 * @param attributes by {@link ColumnNames#key}, the spelling that the dataset has
 * @param inModels the same, of the attributes that stored models read
 * @param ids the keys of the columns that made the last tape's loan ids, the suffix second
 * @param holdings the keys of the columns that have given a loan's holding
 */
public record Precedent(
    Map<String, String> attributes,
    Map<String, String> inModels,
    List<String> ids,
    Set<String> holdings,
    StoredIds stored,
    Privacy privacy) {
  public static final Precedent NONE =
      new Precedent(Map.of(), Map.of(), List.of(), Set.of(), StoredIds.NONE, Privacy.NONE);

  public static Precedent of(
      Collection<String> attributes,
      Collection<String> inModels,
      List<FileReading> lastTapes,
      Privacy privacy) {
    return new Precedent(
            byKey(attributes), byKey(inModels), List.of(), Set.of(), StoredIds.NONE, privacy)
        .after(lastTapes.isEmpty() ? List.of() : lastTapes.get(lastTapes.size() - 1).columns());
  }

  /** With the ids and the new attributes of one more tape. */
  public Precedent after(List<FileReading.ColumnReading> columns) {
    Map<String, String> known =
        byKey(
            columns.stream()
                .filter(column -> column.use().equals("attribute"))
                .map(FileReading.ColumnReading::name)
                .toList());
    known.putAll(attributes);
    List<String> found =
        Stream.of(Target.LOAN_ID, Target.LOAN_SUFFIX)
            .flatMap(
                target -> columns.stream().filter(column -> target.key().equals(column.field())))
            .map(column -> ColumnNames.key(column.name()))
            .toList();
    Set<String> giving = new HashSet<>(holdings);
    for (FileReading.ColumnReading column : columns) {
      if (column.gives() != null && column.gives().contains(Field.HOLDING.key())) {
        giving.add(ColumnNames.key(column.name()));
      }
    }
    return new Precedent(
        known, inModels, found.isEmpty() ? ids : found, giving, stored, privacy.after(columns));
  }

  public Precedent with(StoredIds loans) {
    return new Precedent(attributes, inModels, ids, holdings, loans, privacy);
  }

  /** The name under which a column is already used as an attribute; null if it is not. */
  public @Nullable String asAttribute(String column) {
    String key = ColumnNames.key(column);
    return attributes.getOrDefault(key, inModels.get(key));
  }

  private static Map<String, String> byKey(Collection<String> names) {
    Map<String, String> byKey = new HashMap<>();
    names.forEach(name -> byKey.putIfAbsent(ColumnNames.key(name), name));
    return byKey;
  }
}
