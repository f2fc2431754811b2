package io.rollcast.admin.access;

import io.rollcast.modelling.models.BuiltInModel;
import io.rollcast.platform.Reach;
import java.util.List;
import java.util.Set;
import org.springframework.http.server.PathContainer;

/**
 * What a {@link Reach limited key} may call, by the path alone, so that an upload is refused before
 * it is read. A new family of routes is closed to such keys until it is listed here.
 */
final class LimitedRoutes {
  /**
   * Their lists are filtered, and the names in their bodies and the ids in their paths are checked.
   */
  private static final Set<String> CHECKED =
      Set.of(
          "me",
          "covariates",
          "model-versions",
          "score",
          "matrix",
          "sensitivity",
          "jobs",
          "scorings",
          "projections",
          "validations",
          "reserves",
          "reserve-changes");

  private static final Set<String> OF_DATASETS = Set.of("datasets", "count-tables");
  private static final Set<String> OF_MODELS = Set.of("models", "severities");

  /** They hold nothing of a dataset or model, but a change would alter every caller's results. */
  private static final Set<String> SHARED = Set.of("macro", "scenarios", "protected-attributes");

  private LimitedRoutes() {}

  static void check(String method, PathContainer path) {
    // Decoded, and without matrix variables, as Spring MVC reads them.
    List<String> steps =
        path.elements().stream()
            .filter(PathContainer.PathSegment.class::isInstance)
            .map(step -> ((PathContainer.PathSegment) step).valueToMatch())
            .toList();
    String family = steps.isEmpty() ? "" : steps.get(0);
    if (OF_DATASETS.contains(family)) {
      steps.stream().skip(1).findFirst().ifPresent(Reach::useDataset);
    } else if (OF_MODELS.contains(family)) {
      // Only the registry knows whether that name is the built-in model's or a user's.
      steps.stream()
          .skip(1)
          .findFirst()
          .filter(
              name ->
                  !(Rule.reads(method)
                      && (name.equals(BuiltInModel.NAME) || name.equals(BuiltInModel.OWN_NAME))))
          .ifPresent(Reach::useModel);
    } else if (!CHECKED.contains(family) && !(SHARED.contains(family) && Rule.reads(method))) {
      throw Reach.refusal("this route");
    }
  }
}
