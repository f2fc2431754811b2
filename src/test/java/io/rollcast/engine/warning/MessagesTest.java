package io.rollcast.engine.warning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps every warning traceable to its kind, as raised today and as earlier releases stored it. */
class MessagesTest {
  private static final Path EVER_SAID = Path.of("src/test/resources/warnings-ever-said.txt");
  private static final Pattern TEXT =
      Pattern.compile("\"\"\"[\\s\\S]*?\"\"\"|\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])'");

  /** Their results have no ranked warnings. */
  private static final List<String> UNRANKED =
      List.of(
          "/counts/",
          "/datasets/analysis/",
          "/validations/comparisons/",
          "RollingOrigin.java",
          "LoanAnalysis.java",
          "Scorer.java");

  private static String sample(String template) {
    return template.replaceAll("\\{\\w+}", "7");
  }

  @Test
  void everyMessageIsTracedBackWhateverStandsBeforeIt() {
    for (Message message : Message.all()) {
      String text = sample(message.template());
      for (String framed :
          List.of(
              text,
              Frame.OWING.say("2 loans", "1,000.00", "For severity: " + text),
              Frame.COUNTED.say("1 transition", text),
              Frame.IN_POOLS.say("'First: liens', 'Other'", text),
              Frame.MORE_FILES.say("tape.csv: " + text, 11))) {
        assertThat(Reading.of(framed).message()).as(framed).isEqualTo(message);
      }
    }
  }

  /**
   * The list only grows. If this fails for a reworded message, copy its old words to FormerMessage.
   */
  @Test
  void everyWordingEverStoredKeepsItsCode() throws IOException {
    Set<String> today = new TreeSet<>();
    Message.all()
        .forEach(message -> today.add(message.kind().code() + " " + sample(message.template())));
    if (Boolean.getBoolean("rollcast.write-contract")) {
      today.addAll(Files.exists(EVER_SAID) ? Files.readAllLines(EVER_SAID) : List.of());
      Files.write(EVER_SAID, today);
    }
    List<String> ever = Files.readAllLines(EVER_SAID);
    assertThat(ever).containsAll(today);
    for (String line : ever) {
      String[] parts = line.split(" ", 2);
      assertThat(Reading.of(parts[1]).kind().code()).as(line).isEqualTo(parts[0]);
    }
  }

  @Test
  void noWarningIsWordedWhereItIsRaised() throws IOException {
    Pattern raised =
        Pattern.compile(
            "(?:(?:[wW]arnings|caveats|cautions|assumed)(?:\\(\\))?\\s*\\.add|(?<!LOG\\.|void"
                + " )\\bwarn(?:\\.accept)?)\\(([^;]*)");
    List<String> loose = new ArrayList<>();
    sources()
        .forEach(
            (file, code) ->
                raised
                    .matcher(code)
                    .results()
                    .filter(call -> call.group(1).contains("SENTENCE"))
                    .filter(call -> !call.group(1).matches("(?s).*\\.(say|warning)\\(.*"))
                    .filter(call -> UNRANKED.stream().noneMatch(file::contains))
                    .forEach(call -> loose.add(file + ": " + call.group())));
    assertThat(loose).isEmpty();
  }

  @Test
  void everyMessageIsRaisedWithAValueForEachSlot() throws IOException {
    String code = String.join("\n", sources().values());
    Map<String, Set<Integer>> given = new HashMap<>();
    Matcher use =
        Pattern.compile("\\b([A-Z]\\w+Message\\.[A-Z_0-9]+)(\\s*\\.say\\()?").matcher(code);
    while (use.find()) {
      Set<Integer> counts = given.computeIfAbsent(use.group(1), absent -> new HashSet<>());
      if (use.group(2) != null) {
        counts.add(arguments(code, use.end()));
      }
    }
    for (Message message : Message.all()) {
      if (!(message instanceof FormerMessage)) {
        String name = message.getClass().getSimpleName() + "." + message;
        assertThat(given.get(name)).as(name).isSubsetOf(Template.of(message).slots().size());
      }
    }
  }

  @Test
  void aLoanCountsOnceForEachKind() {
    String price = LoanMessage.EXTRAPOLATES.say("hpi", "D30", 1, 2);
    String age = LoanMessage.EXTRAPOLATES.say("loanAge", "D60", 1, 2);
    WarningTally one = new WarningTally();
    one.add(List.of(price, age, LoanMessage.NO_CAPS.say()), 100);
    one.add(List.of(), 1000);
    WarningTally other = new WarningTally();
    other.add(List.of(age), 20);
    other.add(List.of(price), Double.NaN);
    one.merge(other);
    assertThat(one.byKind())
        .isEqualTo(
            Map.of(
                Kind.OUTSIDE_TRAINING_RANGE,
                new Touched(3, 120),
                Kind.CONTRACT_TERMS_ASSUMED,
                new Touched(1, 100)));
  }

  private static int arguments(String code, int start) {
    int commas = 0;
    int depth = 1;
    int at = start;
    for (; depth > 0; at++) {
      char c = code.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      commas += c == ',' && depth == 1 ? 1 : 0;
    }
    return at == start + 1 ? 0 : commas + 1;
  }

  /** By file, with no comments, and a word in place of each text. */
  private static Map<String, String> sources() throws IOException {
    Map<String, String> all = new TreeMap<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".java")).toList()) {
        String code = Files.readString(file).replaceAll("(?m)^ *(/?\\*|//).*", "");
        all.put(
            file.toString().replace('\\', '/'),
            TEXT.matcher(code)
                .replaceAll(text -> text.group().split(" ", -1).length > 3 ? "SENTENCE" : "TEXT"));
      }
    }
    return all;
  }
}
