package io.rollcast.modelling.models;

import io.rollcast.engine.Require;
import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Reach;
import io.rollcast.platform.WorkContext;
import io.rollcast.platform.database.Locks;
import io.rollcast.platform.database.Pointers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Where names point: each alias to its version, and reference to the built-in model or a user's.
 */
@Component
class Aliases {
  static final String CHAMPION = "champion";

  /** Where an answer comes from. */
  enum From {
    DATABASE,
    /** With no database call once the name has been used. */
    MEMORY
  }

  private record Alias(String model, String alias) {}

  /** Points to the latest version of a user's own model named reference, or to 0. */
  private static final Alias OWN_REFERENCE = new Alias(BuiltInModel.NAME, "");

  private final VersionRows versions;
  private final StoredVersions stored;
  private final AliasMoveRows moves;
  private final Locks locks;
  private final Pointers<Alias> pointers;

  Aliases(VersionRows versions, StoredVersions stored, AliasMoveRows moves, Locks locks) {
    this.versions = versions;
    this.stored = stored;
    this.moves = moves;
    this.locks = locks;
    pointers = new Pointers<>(this::lookUp, this::preload);
  }

  /** Every caller's use of a name starts here. Any but the built-in model must be in its reach. */
  boolean usesBuiltIn(String model, From from) {
    if (isBuiltIn(model, from)) {
      return true;
    }
    Reach.useModel(Require.name("model", model));
    return false;
  }

  boolean isBuiltIn(String model, From from) {
    return model.equals(BuiltInModel.OWN_NAME)
        || (model.equals(BuiltInModel.NAME) && target(OWN_REFERENCE, from) == 0);
  }

  /** The number of the version that an alias points to. Refuses an alias that there is not. */
  int target(String model, String alias, From from) {
    return usesBuiltIn(model, from)
        ? builtInTarget(alias)
        : target(new Alias(model, Require.name("alias", alias)), from);
  }

  /** Those of a stored model, by name. */
  Map<String, Integer> targets(String model) {
    Map<String, Integer> targets = new TreeMap<>();
    moves
        .findByModelOrderById(model)
        .forEach(
            move ->
                targets.compute(move.alias, (alias, before) -> move.removed ? null : move.version));
    return targets;
  }

  /** Call in the transaction that adds a version. The first that converged becomes champion. */
  void added(ModelVersion version) {
    String model = version.model();
    if (model.equals(BuiltInModel.NAME)) {
      pointers.forgetOnCommit(OWN_REFERENCE);
    }
    if (version.converged()
        && moves.findFirstByModelAndAliasOrderByIdDesc(model, CHAMPION).isEmpty()) {
      moves.save(
          new AliasMoveRow(model, CHAMPION, version.version(), "The model's first sound version"));
    }
  }

  @Transactional
  AliasMove move(String model, String alias, int version, @Nullable String reason) {
    if (usesBuiltIn(model, From.DATABASE)) {
      throw HttpRefusal.conflict(
          "built-in-model",
          "The reference model comes with Rollcast, and its aliases do not move. Export it, and"
              + " import it under a name of your own.");
    }
    locks.hold(ModelRegistry.lane(Require.name("model", model)));
    stored.read(new LoadedModel.Key(model, version));
    pointers.forgetOnCommit(new Alias(model, Require.name("alias", alias)));
    return moves
        .save(new AliasMoveRow(model, alias, version, Require.text("reason", reason, 2000)))
        .view();
  }

  /** Takes an alias away. Its moves stay in the versions' lineage. */
  @Transactional
  void remove(String model, String alias) {
    locks.hold(ModelRegistry.lane(Require.name("model", model)));
    target(model, Require.name("alias", alias), From.DATABASE);
    if (alias.equals(CHAMPION)) {
      throw HttpRefusal.conflict(
          "champion-required",
          "The champion is what the name " + model + " means, so it can be moved but not removed.");
    }
    moves.markRemoved(model, alias);
    pointers.forgetOnCommit(new Alias(model, alias));
  }

  /** Deletes a model's aliases with their moves, in the caller's transaction. */
  void deleteOf(String model) {
    moves
        .findByModelOrderById(model)
        .forEach(move -> pointers.forgetOnCommit(new Alias(model, move.alias)));
    pointers.forgetOnCommit(OWN_REFERENCE);
    moves.deleteOf(model);
  }

  List<AliasMove> history(String model, String alias) {
    target(model, alias, From.DATABASE);
    return moves.findByModelOrderById(model).stream()
        .filter(move -> move.alias.equals(alias))
        .map(AliasMoveRow::view)
        .toList();
  }

  List<AliasMove> movesOf(LoadedModel.Key key) {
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

  @Scheduled(fixedDelay = 2000)
  void refresh() {
    WorkContext.asService(DatabaseUse.CHORE, pointers::refresh);
  }

  private static int builtInTarget(String alias) {
    if (!alias.equals(CHAMPION)) {
      throw HttpRefusal.notFound(
          "alias", "The built-in reference model has no alias but champion.");
    }
    return BuiltInModel.CHAMPION;
  }

  private int target(Alias name, From from) {
    return from == From.MEMORY ? pointers.get(name) : lookUp(name);
  }

  private void preload(Alias name, int version) {
    if (!name.equals(OWN_REFERENCE)) {
      stored.keepForScoring(new LoadedModel.Key(name.model(), version));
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
                        + stored.latestVersion(name.model())
                        + ", or PUT /models/"
                        + name.model()
                        + "/aliases/"
                        + name.alias()
                        + "."))
        .version;
  }
}
