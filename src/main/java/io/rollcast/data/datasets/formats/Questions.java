package io.rollcast.data.datasets.formats;

import io.rollcast.engine.Refusal;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.files.BadRow;
import io.rollcast.platform.files.OpenQuestions;
import io.rollcast.platform.files.Question;
import io.rollcast.platform.files.Table;
import io.rollcast.platform.files.cells.Doubt;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.node.ObjectNode;

/** Gathers all that an import's files leave open, each thing once. */
public final class Questions {
  public static final int MOST_CHOICES = 200;
  private static final int MOST_QUESTIONS = 100;
  private static final int LONGEST_QUOTED_MAPPING = 1_500;
  private static final Set<String> CODE_LISTS = Set.of("statusCodes", "exitCodes");

  private final Map<List<@Nullable String>, Question> open = new LinkedHashMap<>();

  /** Asks for one of the choices, the first of which goes into the mapping to start from. */
  public void ask(
      Table table, @Nullable String column, String setting, List<String> choices, Doubt doubt) {
    add(
        new Question(
            doubt.code(),
            table.name(),
            null,
            column,
            setting,
            choices,
            doubt.detail(),
            doubt.withoutRemedy()));
  }

  /** Asks what words mean. Those of several files make one question. */
  public void askMeanings(BadRow first, String setting, Collection<String> words) {
    Question earlier = open.get(Arrays.asList(setting, first.column()));
    List<String> all =
        Stream.concat(earlier == null ? Stream.empty() : earlier.choices().stream(), words.stream())
            .distinct()
            .limit(MOST_CHOICES)
            .toList();
    String file = earlier == null ? first.file() : earlier.file();
    long line = earlier == null ? first.line() : Objects.requireNonNull(earlier.line());
    String reason =
        all.stream().map(Refusal::quote).collect(Collectors.joining(", ")) + " " + first.reason();
    open.put(
        Arrays.asList(setting, first.column()),
        new Question(
            first.code(),
            file,
            line,
            first.column(),
            setting,
            all,
            new BadRow(file, line, first.column(), reason, "").detail(),
            null));
  }

  public void add(Question question) {
    if (open.size() < MOST_QUESTIONS) {
      open.putIfAbsent(Arrays.asList(question.setting(), question.column()), question);
    }
  }

  /** Words that are not known come last, since they only make rows bad. */
  public List<Question> list() {
    return open.values().stream().sorted(Comparator.comparing(Questions::asksMeanings)).toList();
  }

  /** Whether the files cannot be read, or not without leaving rows out. */
  public boolean stop(boolean skipBadRows) {
    return open.values().stream().anyMatch(question -> !skipBadRows || !asksMeanings(question));
  }

  public OpenQuestions refusal(Mapping used, List<FileReading> files) {
    List<Question> questions = list();
    StringBuilder detail =
        new StringBuilder(questions.size() == 1 ? "" : questions.size() + " things need settling.");
    for (int i = 0; i < questions.size(); i++) {
      detail
          .append(questions.size() == 1 ? "" : " (" + (i + 1) + ") ")
          .append(questions.get(i).detail());
    }
    Mapping start = mapping(used);
    String json = StoredJson.write(start);
    if (!start.equals(used) && json.length() <= LONGEST_QUOTED_MAPPING) {
      detail.append(" A mapping to start from, whose answers you must check: ").append(json);
    }
    return new OpenQuestions(detail.toString(), questions, start, files);
  }

  /** The mapping used, with a first answer to each question that has one. */
  public Mapping mapping(Mapping used) {
    Mapping mapping = used;
    for (Question question : list()) {
      ObjectNode answer = StoredJson.JSON.createObjectNode();
      List<String> path = List.of(question.setting().split("\\.", 2));
      if (asksMeanings(question)) {
        String nothing = question.setting().equals("exitCodes") ? "none" : "unknown";
        question
            .choices()
            .forEach(word -> answer.withObjectProperty(question.setting()).put(word, nothing));
      } else if (!question.choices().isEmpty()) {
        (path.size() == 1 ? answer : answer.withObjectProperty(path.get(0)))
            .put(path.get(path.size() - 1), question.choices().get(0));
      }
      mapping = withAnswer(mapping, answer);
    }
    return mapping;
  }

  /** Two questions may offer one column first, and then the second is left unanswered. */
  private static Mapping withAnswer(Mapping mapping, ObjectNode answer) {
    try {
      return StoredJson.JSON.treeToValue(mapping.patched(answer), Mapping.class);
    } catch (JacksonException clash) {
      return mapping;
    }
  }

  private static boolean asksMeanings(Question question) {
    return CODE_LISTS.contains(question.setting());
  }
}
