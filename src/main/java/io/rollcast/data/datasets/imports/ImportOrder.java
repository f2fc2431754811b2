package io.rollcast.data.datasets.imports;

import io.rollcast.data.datasets.formats.Mapping;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.jobs.uploads.Upload;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An import, as its worker gets it.
 *
 * @param mapping the one sent, or else the dataset's saved one; with the snapshot's month
 * @param economy null to keep the dataset's
 * @param replace true if each tape takes the place of all that was sent for its month; else null
 */
public record ImportOrder(
    String dataset,
    List<Upload> uploads,
    Mapping mapping,
    boolean mappingSent,
    boolean skipBadRows,
    @Nullable String economy,
    boolean simulated,
    @Nullable Double ledgerBalance,
    @Nullable Boolean replace) {

  public boolean replaces() {
    return replace != null;
  }

  /** An import that was ahead in the queue may have saved another mapping since this was asked. */
  public ImportOrder under(Mapping saved) {
    return new ImportOrder(
        dataset,
        uploads,
        mappingSent ? mapping.replacing(saved) : saved.withMonth(mapping.month()),
        mappingSent,
        skipBadRows,
        economy,
        simulated,
        ledgerBalance,
        replace);
  }

  /** The same bytes under another mapping are another import. */
  public String asMapped(Upload upload) {
    return StoredJson.fingerprint(List.of(upload.sha256(), mapping));
  }

  /** Knows a file that is sent again with no mapping, whatever mapping has been saved since. */
  public String asSent(Upload upload) {
    return StoredJson.fingerprint(Arrays.asList(upload.sha256(), mapping.month()));
  }

  public List<String> fingerprints() {
    return uploads.stream().flatMap(upload -> Stream.of(asMapped(upload), asSent(upload))).toList();
  }
}
