package io.rollcast.platform.files;

import io.rollcast.engine.warning.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pass over a table's rows, leaving out the blank ones. */
public interface Rows extends AutoCloseable {
  /** The next row, in an instance that is reused; null at the end. */
  @Nullable Row next();

  /** The encoding as far as the rows read have shown it; null unless the file is text. */
  @Nullable String encoding();

  /** Doubts about the rows read so far. */
  List<Warning> warnings();

  @Override
  void close();
}
