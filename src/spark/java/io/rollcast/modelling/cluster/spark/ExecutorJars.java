package io.rollcast.modelling.cluster.spark;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.executor.RemoteDatabase;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The code that executors need besides Spark's own, copied out of the running service. So a cluster
 * needs nothing installed, and cannot run another version of the engine than its driver.
 */
final class ExecutorJars {
  /** A class from Rollcast, and from each library that tasks use and that Spark lacks. */
  private static final List<Class<?>> LIBRARIES =
      List.of(
          RemoteDatabase.class,
          org.postgresql.Driver.class,
          tools.jackson.core.JsonParser.class,
          de.siegmar.fastcsv.writer.CsvWriter.class);

  private static final List<String> OWN_CODE =
      Stream.of(Refusal.class, RemoteDatabase.class)
          .map(type -> type.getPackageName().replace('.', '/') + "/")
          .toList();

  private ExecutorJars() {}

  static List<Path> write(Path directory) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (Class<?> library : LIBRARIES) {
      Path jar = directory.resolve("rollcast-executor-" + jars.size() + ".jar");
      try (ZipOutputStream out =
          new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
        out.setLevel(Deflater.BEST_SPEED);
        copy(library, out);
      }
      jars.add(jar);
    }
    return jars;
  }

  /** From a jar, which may be inside the service's own, or from a directory of classes. */
  private static void copy(Class<?> library, ZipOutputStream out) throws IOException {
    URL self = Objects.requireNonNull(library.getResource(library.getSimpleName() + ".class"));
    if (self.openConnection() instanceof JarURLConnection connection) {
      JarFile jar = connection.getJarFile(); // the class loader's, so not ours to close
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory() && isNeeded(library, entry.getName())) {
          try (InputStream in = jar.getInputStream(entry)) {
            out.putNextEntry(new ZipEntry(entry.getName()));
            in.transferTo(out);
          }
        }
      }
      return;
    }
    Path root = directory(library);
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = root.relativize(file).toString().replace(File.separatorChar, '/');
        if (isNeeded(library, name)) {
          out.putNextEntry(new ZipEntry(name));
          Files.copy(file, out);
        }
      }
    }
  }

  private static Path directory(Class<?> library) throws IOException {
    try {
      return Path.of(library.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  /**
   * Of Rollcast, the engine and the executor's code go, with their resources. The service stays
   * behind, and so do its settings, into which someone may have built a password.
   */
  private static boolean isNeeded(Class<?> library, String name) {
    return library == RemoteDatabase.class
        ? OWN_CODE.stream().anyMatch(name::startsWith)
        : name.endsWith(".class") || name.startsWith("META-INF/services/");
  }
}
