package io.rollcast.modelling.models;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.covariate.Input;
import io.rollcast.engine.warning.FitMessage;
import io.rollcast.platform.Caller;
import io.rollcast.platform.HttpRefusal;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/**
 * The attributes that fair-lending law keeps out of credit models. Marks are read whenever a
 * version is, so they reach versions that were trained before them.
 */
@Service
public class ProtectedAttributes {
  /** A mark; those that Rollcast starts with have no author. */
  record ProtectedAttribute(String name, @Nullable String markedBy, Instant markedAt) {}

  private static final int MAX_MARKS = 1000;
  private static final int MAX_NAME = 200;
  private static final Pattern WHOSE =
      Pattern.compile("^(?:(?:primary|co)?(?:borrower|applicant)|derived)|[0-9]+$");

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile(
          "[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");
  private static final Pattern PERSON =
      Pattern.compile("primary|co|(?:co)?(?:borrower|applicant)|derived|[0-9]*");

  /** What else has an age. */
  private static final Set<String> THINGS =
      Set.of("loan", "mortgage", "account", "property", "house", "home", "building");

  private final JdbcClient sql;

  ProtectedAttributes(JdbcClient sql) {
    this.sql = sql;
  }

  /** The marked attributes that a version reads, weights by or selects its loans by. */
  public List<String> usedBy(LoadedModel version) {
    TrainingRequest specification = version.description().specification();
    Set<String> marked = list().stream().map(ProtectedAttribute::name).collect(Collectors.toSet());
    return Stream.of(
            version.model().inputs().stream().map(Input::name),
            Stream.ofNullable(specification.filter()).flatMap(filter -> filter.keySet().stream()),
            Stream.ofNullable(specification.weights()))
        .flatMap(names -> names)
        .filter(name -> isMarked(name, marked))
        .distinct()
        .toList();
  }

  /** Whether a name is a mark, or starts with one as race_code and borrower_age_band do. */
  static boolean isMarked(String name, Set<String> marked) {
    List<String> words =
        BETWEEN_WORDS
            .splitAsStream(name)
            .map(ProtectedAttributes::key)
            .dropWhile(PERSON.asMatchPredicate())
            .toList();
    return marked.contains(key(name))
        || marked.contains(WHOSE.matcher(key(name)).replaceAll(""))
        || (Collections.disjoint(words, THINGS)
            && IntStream.rangeClosed(1, words.size())
                .anyMatch(n -> marked.contains(String.join("", words.subList(0, n)))));
  }

  /** A version's description, with a warning for each marked attribute that it uses. */
  public ModelVersion describe(LoadedModel version) {
    return version
        .description()
        .warning(
            usedBy(version).stream()
                .map(name -> FitMessage.PROTECTED_ATTRIBUTE.say(Refusal.quote(name)))
                .toList());
  }

  List<ProtectedAttribute> list() {
    return sql.sql("select name, marked_by, marked_at from protected_attribute order by name")
        .query(
            (row, number) ->
                new ProtectedAttribute(
                    row.getString(1), row.getString(2), row.getTimestamp(3).toInstant()))
        .list();
  }

  ProtectedAttribute mark(String name) {
    String key = checked(name);
    Require.between("The number of protected attributes", list().size() + 1, 0, MAX_MARKS);
    sql.sql(
            "insert into protected_attribute (name, marked_by) values (?, ?) on conflict do"
                + " nothing")
        .params(key, Caller.name())
        .update();
    return list().stream()
        .filter(mark -> mark.name().equals(key))
        .findFirst()
        .orElseThrow(() -> notMarked(name));
  }

  void unmark(String name) {
    if (sql.sql("delete from protected_attribute where name = ?").param(checked(name)).update()
        == 0) {
      throw notMarked(name);
    }
  }

  private static Refusal notMarked(String name) {
    return HttpRefusal.notFound(
        "attribute",
        Refusal.quote(name) + " is not marked. GET /protected-attributes lists those that are.");
  }

  private static String checked(String name) {
    Require.text("The attribute's name", name, MAX_NAME);
    if (key(name).isEmpty()) {
      throw new Refusal("invalid-name", "An attribute's name needs a letter or a digit.");
    }
    return key(name);
  }

  /** So that Marital Status, marital_status and maritalStatus are one name. */
  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }
}
