package io.rollcast.modelling.models;

import io.rollcast.platform.Reach;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.data.domain.Sort;
import org.springframework.stereotype.Component;

/** Lists the models and their versions, the built-in one among them. */
@Component
class ModelLists {
  private final VersionRows versions;
  private final StoredVersions stored;
  private final Aliases aliases;

  ModelLists(VersionRows versions, StoredVersions stored, Aliases aliases) {
    this.versions = versions;
    this.stored = stored;
    this.aliases = aliases;
  }

  Model describe(String model) {
    return aliases.usesBuiltIn(model, Aliases.From.DATABASE)
        ? new Model(
            BuiltInModel.NAME,
            BuiltInModel.VERSIONS.size(),
            Map.of(Aliases.CHAMPION, BuiltInModel.CHAMPION))
        : new Model(model, stored.latestVersion(model), aliases.targets(model));
  }

  Paged<Model> list(Paging paging) {
    // The built-in one comes last, so that a list which held only a user's models starts as it did.
    Paged<String> names =
        paging.of(
            Stream.concat(versions.findModelNames().stream(), Stream.of(BuiltInModel.NAME))
                .distinct()
                .filter(
                    name ->
                        Reach.present().hasModel(name)
                            || aliases.isBuiltIn(name, Aliases.From.DATABASE))
                .toList());
    return new Paged<>(
        names.items().stream().map(this::describe).toList(),
        names.page(),
        names.size(),
        names.total());
  }

  /** Read past the cache, so that a long list does not push out the versions in use. */
  Paged<LoadedModel> versions(String model, Paging paging) {
    if (aliases.usesBuiltIn(model, Aliases.From.DATABASE)) {
      return paging.of(BuiltInModel.VERSIONS);
    }
    stored.latestVersion(model);
    return paging.of(
        versions.findByModel(model, paging.sortedBy(Sort.by("version"))).map(StoredVersions::open));
  }
}
