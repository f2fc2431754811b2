package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.names.ColumnNames;
import io.rollcast.data.datasets.formats.names.PersonalKind;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A column of any tape that a dataset was ever sent, and the most that was kept of it. */
public record DatasetColumn(
    String name,
    String use,
    @Nullable String field,
    @Nullable String personal,
    @Nullable String erasedBy,
    @Nullable Instant erasedAt) {
  /** Whether a header alone says so. Borrowers is a field, which counts them. */
  public static boolean seemsPersonal(String header) {
    return PersonalKind.ofHeader(header) != null && ColumnNames.match(header) == null;
  }
}
