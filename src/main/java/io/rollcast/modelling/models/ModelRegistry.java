package io.rollcast.modelling.models;

import io.rollcast.engine.Refusal;
import io.rollcast.engine.Require;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.Named;
import io.rollcast.platform.Reach;
import io.rollcast.platform.database.Locks;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Adds versions, and finds the one that a request names. */
@Service
public class ModelRegistry {
  private static final Pattern REFERENCE = Pattern.compile("([^@/]*)(?:@(.*)|/([0-9]{1,9}))?");

  private final VersionRows versions;
  private final StoredVersions stored;
  private final Aliases aliases;
  private final Locks locks;

  ModelRegistry(VersionRows versions, StoredVersions stored, Aliases aliases, Locks locks) {
    this.versions = versions;
    this.stored = stored;
    this.aliases = aliases;
    this.locks = locks;
  }

  /** The version that {@code agency}, {@code agency@challenger} or {@code agency/3} names now. */
  public LoadedModel resolve(@Nullable String reference) {
    LoadedModel.Key key = named(reference, Aliases.From.DATABASE);
    LoadedModel found = get(key);
    if (found.builtIn()) {
      Reach.use(Named.REFERENCE);
    } else if (locks.keep(Named.MODEL, key.model())) {
      stored.requireUndeleted(key);
    }
    return found;
  }

  /** As {@link #resolve}, with no database call once the name has been used. */
  public LoadedModel inMemory(@Nullable String reference) {
    LoadedModel.Key key = named(reference, Aliases.From.MEMORY);
    return key.builtIn() == null ? stored.keepForScoring(key) : builtIn(key.version());
  }

  public LoadedModel get(LoadedModel.Key key) {
    return key.builtIn() == null ? stored.get(key) : builtIn(key.version());
  }

  /** The version that a name and a number mean now. */
  public LoadedModel get(String model, int version) {
    return aliases.usesBuiltIn(model, Aliases.From.DATABASE)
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
      @Nullable Integer datasetId,
      List<String> restsOn) {
    locks.hold(lane(model));
    ModelVersion description = describe.apply(nextVersion(model));
    versions.save(new VersionRow(description, parameters, datasetId, restsOn));
    aliases.added(description);
    return description;
  }

  public int nextVersion(String model) {
    return Math.max(versions.latestVersion(model), versions.lastDeleted(model)) + 1;
  }

  /** A stored model's; null while it has none. */
  public @Nullable LoadedModel champion(String model) {
    Integer version = aliases.targets(model).get(Aliases.CHAMPION);
    return version == null ? null : get(new LoadedModel.Key(model, version));
  }

  /** Oldest first; none for the built-in model. */
  public List<AliasMove> championMoves(String model) {
    return aliases.history(model, Aliases.CHAMPION);
  }

  public void promote(String model, int version, String reason) {
    aliases.move(model, Aliases.CHAMPION, version, reason);
  }

  /** Every move of an alias to or away from a version, oldest first. */
  public List<AliasMove> movesOf(LoadedModel.Key key) {
    return aliases.movesOf(key);
  }

  /** Changes to one model are made in order, under this name. */
  public static String lane(String model) {
    return "model " + model;
  }

  private LoadedModel.Key named(@Nullable String reference, Aliases.From from) {
    String text = Require.required("model", reference);
    Matcher parts = REFERENCE.matcher(text);
    if (!parts.matches()) {
      throw new Refusal(
          "invalid-name",
          "model is "
              + Refusal.quote(text)
              + ". Write a name, name@alias or name/version, such as agency/3.");
    }
    String model = parts.group(1);
    boolean builtIn = aliases.usesBuiltIn(model, from);
    int version =
        parts.group(3) != null
            ? Integer.parseInt(parts.group(3))
            : aliases.target(
                model, Objects.requireNonNullElse(parts.group(2), Aliases.CHAMPION), from);
    return new LoadedModel.Key(model, version, builtIn ? true : null);
  }

  private static LoadedModel builtIn(int version) {
    if (version < 1 || version > BuiltInModel.VERSIONS.size()) {
      throw HttpRefusal.notFound(
          "version",
          "The built-in reference model has versions 1 to "
              + BuiltInModel.VERSIONS.size()
              + ", and no "
              + version
              + ".");
    }
    return BuiltInModel.VERSIONS.get(version - 1);
  }
}
