package io.rollcast.modelling.models;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.rollcast.engine.Require;
import io.rollcast.platform.Failures;
import io.rollcast.platform.HttpRefusal;
import io.rollcast.platform.StoredJson;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Reads stored versions, and keeps those in use in memory. */
@Component
class StoredVersions {
  /** Of those that were scored with, and as many again of those read for anything else. */
  private static final int IN_MEMORY = 200;

  private final VersionRows versions;
  private final LoadingCache<LoadedModel.Key, LoadedModel> loaded;

  /** Those scored with last, which must outlast an outage whatever else is read. Oldest first. */
  private final Map<LoadedModel.Key, LoadedModel> scored = new LinkedHashMap<>(16, 0.75f, true);

  StoredVersions(VersionRows versions) {
    this.versions = versions;
    loaded = Caffeine.newBuilder().maximumSize(IN_MEMORY).build(this::read);
  }

  LoadedModel get(LoadedModel.Key key) {
    return loaded.get(key);
  }

  LoadedModel keepForScoring(LoadedModel.Key key) {
    synchronized (scored) {
      LoadedModel kept = scored.get(key);
      if (kept != null) {
        return kept;
      }
    }
    LoadedModel found = get(key);
    synchronized (scored) {
      scored.put(key, found);
      if (scored.size() > IN_MEMORY) {
        scored.remove(scored.keySet().iterator().next());
      }
    }
    return found;
  }

  /** Drops a model's versions from memory, up to a number. */
  void forget(String model, int lastVersion) {
    Predicate<LoadedModel.Key> gone =
        key -> key.model().equals(model) && key.version() <= lastVersion;
    loaded.asMap().keySet().removeIf(gone);
    synchronized (scored) {
      scored.keySet().removeIf(gone);
    }
  }

  /** Another instance may have deleted a model that this one holds. */
  @Scheduled(fixedDelay = 2000)
  void forgetDeleted() {
    Failures.unlessDatabaseIsAway(
        () ->
            versions.findDeletedNames().stream()
                .filter(modelsInMemory()::contains)
                .forEach(model -> forget(model, versions.lastDeleted(model))));
  }

  private Set<String> modelsInMemory() {
    synchronized (scored) {
      return Stream.concat(loaded.asMap().keySet().stream(), scored.keySet().stream())
          .map(LoadedModel.Key::model)
          .collect(Collectors.toSet());
    }
  }

  /** Refuses a model that does not exist. */
  int latestVersion(String model) {
    int latest = versions.latestVersion(Require.name("model", model));
    if (latest == 0) {
      throw HttpRefusal.notFound(
          "model", "There is no model named " + model + ". GET /models lists them.");
    }
    return latest;
  }

  void requireUndeleted(LoadedModel.Key key) {
    if (key.version() > 0 && key.version() <= versions.lastDeleted(key.model())) {
      throw HttpRefusal.notFound(
          "version",
          "The version " + key.pinned() + " has been deleted. GET /models lists the models.");
    }
  }

  /** From the database, whatever is in memory. */
  LoadedModel read(LoadedModel.Key key) {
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

  static LoadedModel open(VersionRow row) {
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
