package io.rollcast.data.datasets.formats;

import io.rollcast.platform.files.TestFiles;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test that writes its own files. */
public abstract class ReadsFiles {
  public TestFiles files;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    files = new TestFiles(folder);
  }

  public Loaded read(String text) {
    return Loaded.from(files.text(text));
  }

  public Loaded read(String mapping, String text) {
    return Loaded.with(mapping, files.text(text));
  }
}
