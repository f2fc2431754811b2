package io.rollcast.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;

/** Holds the engine to what docs/api.md shows and docs/reference/java.md promises. */
class JavaApiTest {
  private static final String ENGINE = "io.rollcast.engine.";
  private static final Path PROMISED = Path.of("src/test/resources/java-api.txt");

  /** Callers build these themselves. Other records come from a factory or from Rollcast. */
  private static final Set<String> BUILT_RECORDS =
      Set.of(
          "PublishedSeries",
          "Scenario",
          "Shock",
          "Reversion",
          "Indicator",
          "ExpectedLoss",
          "DiscountedCashFlow",
          "InSegment",
          "CollateralDependent",
          "IndividualAllowance",
          "GivenMatrixSpec",
          "GivenCurvesSpec",
          "MoveFactor",
          "IntervalSpec",
          "BacktestSpec");

  private static String shown() throws IOException {
    Matcher block =
        Pattern.compile("(?s)Example\\.java.*?```text\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/api.md")));
    assertThat(block.find()).isTrue();
    return block.group(1);
  }

  @Test
  void theExampleRunsOnTheEnginesJarAlone() throws Exception {
    Path math = Path.of(Erf.class.getProtectionDomain().getCodeSource().getLocation().toURI());

    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                "target/rollcast-engine.jar" + File.pathSeparator + math,
                "samples/Example.java")
            .redirectErrorStream(true)
            .start();

    assertThat(new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .containsIgnoringNewLines(shown());
    assertThat(run.waitFor()).isZero();
  }

  @Test
  void everyPromisedMemberIsStillThere() throws Exception {
    Set<String> present = members();
    if (Boolean.getBoolean("rollcast.write-contract")) {
      Set<String> all = new TreeSet<>(present);
      all.addAll(Files.exists(PROMISED) ? Files.readAllLines(PROMISED) : List.of());
      Files.write(PROMISED, all);
    }
    assertThat(present).containsExactlyInAnyOrderElementsOf(Files.readAllLines(PROMISED));
  }

  private static Set<String> members() throws Exception {
    String page = Files.readString(Path.of("docs/reference/java.md"));
    Set<Class<?>> types = new HashSet<>();
    Matcher named =
        Pattern.compile("`((?:[a-z]+\\.)*[A-Z]\\w+)`")
            .matcher(page.substring(page.indexOf("## Public API"), page.lastIndexOf('|')));
    while (named.find()) {
      add(Class.forName(ENGINE + named.group(1)), types);
    }
    Set<String> names = types.stream().map(Class::getName).collect(Collectors.toSet());
    Pattern own = Pattern.compile("io\\.rollcast[\\w.$]*?\\.[A-Z][\\w$]*");
    Set<String> members = new TreeSet<>();
    for (Class<?> type : types) {
      Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
          .<Member>flatMap(Stream::of)
          .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
          .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
          .filter(
              member ->
                  !(member instanceof Constructor<?> && type.isRecord())
                      || BUILT_RECORDS.contains(type.getSimpleName()))
          .map(JavaApiTest::signature)
          .filter(
              signature ->
                  own.matcher(signature).results().allMatch(name -> names.contains(name.group())))
          .forEach(
              signature ->
                  members.add(
                      signature.replaceAll(
                          "\\b(?:[a-z]+\\.)+(?=[A-Z])|public |final |abstract |default ", "")));
    }
    return members;
  }

  private static void add(Class<?> type, Set<Class<?>> types) {
    if (Modifier.isPublic(type.getModifiers()) && types.add(type)) {
      Stream.of(type.getDeclaredClasses()).forEach(nested -> add(nested, types));
      Stream.ofNullable(type.getPermittedSubclasses())
          .flatMap(Stream::of)
          .forEach(kind -> add(kind, types));
    }
  }

  private static String signature(Member member) {
    if (member instanceof Method method) {
      return method.toGenericString();
    }
    return member instanceof Constructor<?> constructor
        ? constructor.toGenericString()
        : ((java.lang.reflect.Field) member).toGenericString();
  }
}
