package io.rollcast.datasets;

import io.rollcast.datasets.formats.Mapping;
import io.rollcast.jobs.Upload;
import io.rollcast.platform.Stored;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An import, as its worker gets it.
 *
 * @param mapping the one sent, or else the dataset's saved one
 * @param economy null to keep the dataset's
 */
record ImportOrder(
    String dataset,
    List<Upload> uploads,
    Mapping mapping,
    boolean skipBadRows,
    @Nullable String economy,
    boolean simulated) {
  /** The same bytes under another mapping are another import. */
  List<String> fingerprints() {
    return uploads.stream()
        .map(upload -> Stored.fingerprint(List.of(upload.sha256(), mapping)))
        .toList();
  }
}
