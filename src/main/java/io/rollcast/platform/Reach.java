package io.rollcast.platform;

import io.rollcast.engine.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * The datasets and models that a caller may use. A count table counts as a dataset, and a severity
 * model as a model. Whatever looks a stored thing up by name calls {@link #use(Named)}, which also
 * tells a job that is being planned what its result will rest on.
 *
 * @param datasets null for all
 * @param models null for all
 */
public record Reach(@Nullable List<String> datasets, @Nullable List<String> models) {
  public static final Reach ALL = new Reach(null, null);

  /** For what a job says of other work, since its readers may be more limited than its sender. */
  public static final Reach NONE = new Reach(List.of(), List.of());

  /**
   * Holds for a row of job or report that the caller may see. It takes {@link #parameters}, and is
   * {@link #use(Sources)} in SQL.
   */
  public static final String SQL =
      "datasets <@ coalesce(string_to_array(cast(? as text), ','), datasets) and models <@"
          + " coalesce(string_to_array(cast(? as text), ','), models)";

  /**
   * What a job, and so its result, rests on.
   *
   * @param datasets with {@code models}, what a key must reach to see it
   * @param restsOn the {@link Named#key} of each thing that it looked up itself
   */
  public record Sources(List<String> datasets, List<String> models, List<String> restsOn) {
    /** Without the mark that stands for loans given in a request. */
    public List<String> namedDatasets() {
      return datasets.stream().filter(name -> !name.startsWith("@")).toList();
    }

    public List<String> scenarios() {
      String kind = new Named(Named.SCENARIO, "").key();
      return restsOn.stream()
          .filter(key -> key.startsWith(kind))
          .map(key -> key.substring(kind.length()))
          .toList();
    }
  }

  /** A job's work order, and what making it used. */
  public record Planned<T>(T work, Sources sources) {}

  record Used(Set<String> datasets, Set<String> models, Set<String> restsOn) {
    Used() {
      this(new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
    }
  }

  public boolean isLimited() {
    return datasets != null || models != null;
  }

  /** Throws on a thread that works for nobody, where an empty list would pass for an answer. */
  public static Reach present() {
    return Objects.requireNonNull(WorkContext.required().reach, "The caller is not identified");
  }

  public boolean hasDataset(String name) {
    return datasets == null || datasets.contains(name) || name.equals(givenLoans());
  }

  public boolean hasModel(String name) {
    return models == null || models.contains(name);
  }

  /** Refuses a name outside the caller's reach, whether or not there is such a thing. */
  public static String use(Named named) {
    Reach reach = present();
    Used used = used();
    String name = named.name();
    switch (named.kind()) {
      case Named.DATASET, Named.COUNT_TABLE -> {
        if (!reach.hasDataset(name)) {
          throw refusal("the dataset " + Refusal.quote(name));
        }
        used.datasets.add(name);
      }
      case Named.MODEL, Named.SEVERITY -> {
        if (!reach.hasModel(name)) {
          throw refusal("the model " + Refusal.quote(name));
        }
        used.models.add(name);
      }
      default -> {}
    }
    used.restsOn.add(named.key());
    return name;
  }

  public static String useDataset(String name) {
    return use(new Named(Named.DATASET, name));
  }

  public static String useModel(String name) {
    return use(new Named(Named.MODEL, name));
  }

  /**
   * Refuses a job or result unless all that it rests on is in reach, and does not say what is not.
   */
  public static void use(Sources sources) {
    Reach reach = present();
    if (!sources.datasets.stream().allMatch(reach::hasDataset)
        || !sources.models.stream().allMatch(reach::hasModel)) {
      throw refusal("a job or result that rests on other loans or models, as this call would");
    }
    used().datasets.addAll(sources.datasets);
    used().models.addAll(sources.models);
  }

  public static <T> Planned<T> plan(Supplier<T> planning) {
    Used used = new Used();
    T work = as(present(), used, planning);
    if (used.datasets.isEmpty()) {
      used.datasets.add(present().givenLoans());
    }
    return new Planned<>(
        work,
        new Sources(
            List.copyOf(used.datasets), List.copyOf(used.models), List.copyOf(used.restsOn)));
  }

  /**
   * Looks up what a model was made from, which comes with the model: its priors, and its data's
   * imports.
   */
  public static <T> T behindModel(Supplier<T> lookUp) {
    return as(ALL, null, lookUp);
  }

  /** For {@link #SQL}. No name holds a comma. */
  public List<@Nullable String> parameters() {
    return Arrays.asList(
        datasets == null
            ? null
            : Stream.concat(datasets.stream(), Stream.of(givenLoans()))
                .collect(Collectors.joining(",")),
        models == null ? null : String.join(",", models));
  }

  public static Refusal refusal(String what) {
    return new HttpRefusal(
        HttpStatus.FORBIDDEN,
        "key-limited",
        "The key "
            + Caller.name()
            + " is limited to the datasets and models that GET /me lists, and may not use "
            + what
            + ". Ask an admin.");
  }

  /**
   * Stands for the dataset of a job that has none, such as one on loans given in its request, so
   * that a key limited to some datasets sees only its own. Only a key is limited, and no two have
   * one name.
   */
  private String givenLoans() {
    return "@" + (isLimited() ? Caller.name() : "");
  }

  /** Outside a plan, one that nobody reads. */
  private static Used used() {
    return Objects.requireNonNullElseGet(WorkContext.required().used, Used::new);
  }

  private static <T> T as(Reach reach, @Nullable Used used, Supplier<T> work) {
    try (WorkContext part = WorkContext.part()) {
      part.reach = reach;
      part.used = used;
      return work.get();
    }
  }
}
