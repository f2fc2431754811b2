package io.rollcast.fuzz;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** What .ci/fuzz gives to Jazzer, which finds these methods by their names. */
public final class FuzzTarget {
  /** In processor time, so that a busy machine makes no finding. */
  private static final Duration LONGEST = Duration.ofSeconds(10);

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static Parser parser;
  private static Path directory;

  private FuzzTarget() {}

  /** Takes a parser's name, and a directory to work in. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    parser = Parser.valueOf(arguments[0].toUpperCase(Locale.ROOT));
    directory = Files.createDirectories(Path.of(arguments[1], "files"));
    List<byte[]> seeds = Seeds.of(parser, directory);
    for (int i = 0; i < seeds.size(); i++) {
      Files.write(Path.of(arguments[1], "corpus", "seed-" + i), seeds.get(i));
    }
    // Classes are instrumented as they load, which is no input's time.
    parser.read(parser == Parser.MODEL ? new byte[1] : seeds.get(0), directory);
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    long before = THREADS.getCurrentThreadCpuTime();
    parser.read(input, directory);
    Duration taken = Duration.ofNanos(THREADS.getCurrentThreadCpuTime() - before);
    if (taken.compareTo(LONGEST) > 0) {
      throw new AssertionError("One input took " + taken);
    }
  }
}
