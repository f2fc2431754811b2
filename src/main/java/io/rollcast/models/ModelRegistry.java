package io.rollcast.models;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.rollcast.database.Locks;
import io.rollcast.database.Pointers;
import io.rollcast.datasets.Datasets;
import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.platform.Failures;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Reach;
import io.rollcast.platform.StoredJson;
import io.rollcast.web.Paged;
import io.rollcast.web.Paging;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.data.domain.Sort;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Stores versions, moves aliases, and keeps the models in use in memory. */
@Service
public class ModelRegistry {
  static final String CHAMPION = "champion";

  private static final Pattern REFERENCE = Pattern.compile("([^@/]*)(?:@(.*)|/([0-9]{1,9}))?");
  private static final int VERSIONS_IN_MEMORY = 200;

  private record Alias(String model, String alias) {}

  /** Points to the latest version of a user's own model named reference, or to 0. */
  private static final Alias OWN_REFERENCE = new Alias(BuiltInModel.NAME, "");

  private final VersionRows versions;
  private final AliasMoveRows moves;

  private final Locks locks;
  private final Pointers<Alias> aliases;
  private final LoadingCache<LoadedModel.Key, LoadedModel> loaded;

  ModelRegistry(VersionRows versions, AliasMoveRows moves, Locks locks) {
    this.versions = versions;
    this.moves = moves;

    this.locks = locks;
    aliases = new Pointers<>(this::lookUp, this::preload);
    loaded = Caffeine.newBuilder().maximumSize(VERSIONS_IN_MEMORY).build(this::read);
  }

  /** The version that {@code agency}, {@code agency@challenger} or {@code agency/3} names now. */
  public LoadedModel resolve(@Nullable String reference) {
    LoadedModel found = resolve(reference, this::lookUp);
    if (!found.builtIn() && locks.keep("model", found.key().model())) {
      requireUndeleted(found.key());
    }
    return found;
  }

  /** As {@link #resolve}, with no database call once the name has been used. */
  public LoadedModel inMemory(@Nullable String reference) {
    return resolve(reference, aliases::get);
  }

  public LoadedModel get(LoadedModel.Key key) {
    return key.builtIn() == null ? loaded.get(key) : builtIn(key.version());
  }

  /** The version that a name and a number mean now. */
  public LoadedModel get(String model, int version) {
    return usesBuiltIn(model, this::lookUp)
        ? builtIn(version)
        : get(new LoadedModel.Key(model, version));
  }

  public boolean exists(String model) {
    return versions.latestVersion(model) > 0;
  }

  /**
   * Adds the next version in the caller's transaction. The first that converged becomes champion.
   */
  public ModelVersion add(
      String model,
      IntFunction<ModelVersion> describe,
      TransitionModel parameters,
      @Nullable Integer datasetId) {
    locks.hold(lane(model));
    ModelVersion description =
        describe.apply(Math.max(versions.latestVersion(model), versions.lastDeleted(model)) + 1);
    versions.save(new VersionRow(description, parameters, datasetId));
    if (model.equals(BuiltInModel.NAME)) {
      aliases.forgetOnCommit(OWN_REFERENCE);
    }
    if (description.converged()
        && moves.findFirstByModelAndAliasOrderByIdDesc(model, CHAMPION).isEmpty()) {
      moves.save(
          new AliasMoveRow(
              model, CHAMPION, description.version(), "The model's first sound version"));
    }
    return description;
  }

  @Transactional
  AliasMove move(String model, String alias, int version, @Nullable String reason) {
    if (usesBuiltIn(model, this::lookUp)) {
      throw HttpRefusal.conflict(
          "built-in-model",
          "The reference model comes with Rollcast, and its aliases do not move. Export it, and"
              + " import it under a name of your own.");
    }
    locks.hold(lane(Require.name("model", model)));
    read(new LoadedModel.Key(model, version));
    aliases.forgetOnCommit(new Alias(model, Require.name("alias", alias)));
    return moves
        .save(new AliasMoveRow(model, alias, version, Require.text("reason", reason, 2000)))
        .view();
  }

  /** Takes an alias away. Its moves stay in the versions' lineage. */
  @Transactional
  void removeAlias(String model, String alias) {
    locks.hold(lane(Require.name("model", model)));
    resolve(model + "@" + Require.name("alias", alias), this::lookUp);
    if (alias.equals(CHAMPION)) {
      throw HttpRefusal.conflict(
          "champion-required",
          "The champion is what the name " + model + " means, so it can be moved but not removed.");
    }
    moves.markRemoved(model, alias);
    aliases.forgetOnCommit(new Alias(model, alias));
  }

  /** Deletes every version and alias, in the caller's transaction, which holds the model's lane. */
  public void delete(String model) {
    if (isBuiltIn(model, this::lookUp)) {
      throw HttpRefusal.conflict(
          "built-in-model", "The reference model comes with Rollcast, and cannot be deleted.");
    }
    versions.recordDeletion(model, latestVersion(model));
    moves
        .findByModelOrderById(model)
        .forEach(move -> aliases.forgetOnCommit(new Alias(model, move.alias)));
    aliases.forgetOnCommit(OWN_REFERENCE);
    moves.deleteOf(model);
    versions.deleteOf(model);
    TransactionSynchronizationManager.registerSynchronization(
        new TransactionSynchronization() {
          @Override
          public void afterCommit() {
            loaded.asMap().keySet().removeIf(key -> key.model().equals(model));
          }
        });
  }

  Model describe(String model) {
    if (usesBuiltIn(model, this::lookUp)) {
      return new Model(
          BuiltInModel.NAME, BuiltInModel.VERSION, Map.of(CHAMPION, BuiltInModel.VERSION));
    }
    int latest = latestVersion(model);
    Map<String, Integer> targets = new TreeMap<>();
    moves
        .findByModelOrderById(model)
        .forEach(
            move ->
                targets.compute(move.alias, (alias, before) -> move.removed ? null : move.version));
    return new Model(model, latest, targets);
  }

  Paged<Model> list(Paging paging) {
    // The built-in one comes last, so that a list which held only a user's models starts as it did.
    Paged<String> names =
        paging.of(
            Stream.concat(versions.findModelNames().stream(), Stream.of(BuiltInModel.NAME))
                .distinct()
                .filter(name -> Reach.present().hasModel(name) || isBuiltIn(name, this::lookUp))
                .toList());
    return new Paged<>(
        names.items().stream().map(this::describe).toList(),
        names.page(),
        names.size(),
        names.total());
  }

  /** Every move of an alias to or away from a version, oldest first. */
  public List<AliasMove> movesOf(LoadedModel.Key key) {
    List<AliasMove> found = new ArrayList<>();
    Set<String> held = new HashSet<>();
    for (AliasMoveRow move :
        key.builtIn() == null ? moves.findByModelOrderById(key.model()) : List.<AliasMoveRow>of()) {
      if (move.version == key.version()) {
        held.add(move.alias);
        found.add(move.view());
      } else if (held.remove(move.alias)) {
        found.add(move.view());
      }
    }
    return found;
  }

  /** Read past the cache, so that a long list does not push out the models that are scoring. */
  Paged<LoadedModel> versions(String model, Paging paging) {
    if (usesBuiltIn(model, this::lookUp)) {
      return paging.of(List.of(BuiltInModel.LOADED));
    }
    latestVersion(model);
    return paging.of(
        versions.findByModel(model, paging.sortedBy(Sort.by("version"))).map(this::open));
  }

  List<AliasMove> history(String model, String alias) {
    if (usesBuiltIn(model, this::lookUp)) {
      resolve(model + "@" + alias); // refuses any but champion
      return List.of();
    }
    lookUp(new Alias(Require.name("model", model), Require.name("alias", alias)));
    return moves.findByModelOrderById(model).stream()
        .filter(move -> move.alias.equals(alias))
        .map(AliasMoveRow::view)
        .toList();
  }

  /** Changes to one model are made in order, under this name. */
  public static String lane(String model) {
    return "model " + model;
  }

  @Scheduled(fixedDelay = 2000)
  void refresh() {
    aliases.refresh();
    // Another instance may have deleted a model that this one holds.
    Failures.unlessDatabaseIsAway(
        () -> {
          for (String model : versions.findDeletedNames()) {
            if (loaded.asMap().keySet().stream().anyMatch(key -> key.model().equals(model))) {
              int last = versions.lastDeleted(model);
              loaded
                  .asMap()
                  .keySet()
                  .removeIf(key -> key.model().equals(model) && key.version() <= last);
            }
          }
        });
  }

  @EventListener
  void refuseIfTrainedOn(Datasets.Deleting dataset) {
    List<String> dependent = versions.findTrainedOn(dataset.datasetId());
    if (!dependent.isEmpty()) {
      throw HttpRefusal.conflict(
          "dataset-in-use",
          "The dataset "
              + dataset.name()
              + " cannot be deleted, because these versions could not then be reproduced: "
              + String.join(", ", dependent)
              + ". Delete those models first, or withdraw an import instead.");
    }
  }

  private LoadedModel resolve(@Nullable String reference, Function<Alias, Integer> target) {
    String text = Require.required("model", reference);
    Matcher parts = REFERENCE.matcher(text);
    if (!parts.matches()) {
      throw new Refusal(
          "invalid-name",
          "model is "
              + Refusal.quote(text)
              + ". Write a name, name@alias or name/version, such as agency/3.");
    }
    if (usesBuiltIn(parts.group(1), target)) {
      if (parts.group(2) != null && !parts.group(2).equals(CHAMPION)) {
        throw HttpRefusal.notFound(
            "alias", "The built-in reference model has no alias but champion.");
      }
      return builtIn(
          parts.group(3) == null ? BuiltInModel.VERSION : Integer.parseInt(parts.group(3)));
    }
    String model = Require.name("model", parts.group(1));
    int version =
        parts.group(3) != null
            ? Integer.parseInt(parts.group(3))
            : target.apply(
                new Alias(
                    model,
                    parts.group(2) == null ? CHAMPION : Require.name("alias", parts.group(2))));
    return get(new LoadedModel.Key(model, version));
  }

  /** Every caller's use of a name starts here. Any but the built-in model must be in its reach. */
  private static boolean usesBuiltIn(String model, Function<Alias, Integer> target) {
    if (isBuiltIn(model, target)) {
      return true;
    }
    Reach.useModel(Require.name("model", model));
    return false;
  }

  private static boolean isBuiltIn(String model, Function<Alias, Integer> target) {
    return model.equals(BuiltInModel.OWN_NAME)
        || (model.equals(BuiltInModel.NAME) && target.apply(OWN_REFERENCE) == 0);
  }

  private static LoadedModel builtIn(int version) {
    if (version != BuiltInModel.VERSION) {
      throw HttpRefusal.notFound(
          "version",
          "The built-in reference model has version "
              + BuiltInModel.VERSION
              + ", and no "
              + version
              + ".");
    }
    return BuiltInModel.LOADED;
  }

  private void preload(Alias name, int version) {
    if (!name.equals(OWN_REFERENCE)) {
      get(new LoadedModel.Key(name.model(), version));
    }
  }

  private int lookUp(Alias name) {
    if (name.equals(OWN_REFERENCE)) {
      return versions.latestVersion(name.model());
    }
    return moves
        .findFirstByModelAndAliasOrderByIdDesc(name.model(), name.alias())
        .filter(move -> !move.removed)
        .orElseThrow(
            () ->
                HttpRefusal.notFound(
                    "alias",
                    "The model "
                        + name.model()
                        + " has no "
                        + name.alias()
                        + ". Name a version, up to "
                        + name.model()
                        + "/"
                        + latestVersion(name.model())
                        + ", or PUT /models/"
                        + name.model()
                        + "/aliases/"
                        + name.alias()
                        + "."))
        .version;
  }

  /** Refuses a model that does not exist. */
  private int latestVersion(String model) {
    int latest = versions.latestVersion(Require.name("model", model));
    if (latest == 0) {
      throw HttpRefusal.notFound(
          "model", "There is no model named " + model + ". GET /models lists them.");
    }
    return latest;
  }

  private void requireUndeleted(LoadedModel.Key key) {
    if (key.version() > 0 && key.version() <= versions.lastDeleted(key.model())) {
      throw HttpRefusal.notFound(
          "version",
          "The version " + key.pinned() + " has been deleted. GET /models lists the models.");
    }
  }

  private LoadedModel read(LoadedModel.Key key) {
    Require.name("model", key.model());
    requireUndeleted(key);
    return open(
        versions
            .findByModelAndVersion(key.model(), key.version())
            .orElseThrow(
                () ->
                    HttpRefusal.notFound(
                        "version",
                        "The model "
                            + key.model()
                            + " has versions "
                            + (versions.lastDeleted(key.model()) + 1)
                            + " to "
                            + latestVersion(key.model())
                            + ", and no "
                            + key.version()
                            + ".")));
  }

  private LoadedModel open(VersionRow row) {
    if (row.formatVersion > ModelFormats.VERSION) {
      throw HttpRefusal.conflict(
          "newer-format",
          row.model
              + "/"
              + row.version
              + " was stored by a newer Rollcast. Upgrade this instance.");
    }
    return new LoadedModel(
        StoredJson.read(row.description, ModelVersion.class),
        ModelFormats.read(row.family, row.parameters));
  }
}
