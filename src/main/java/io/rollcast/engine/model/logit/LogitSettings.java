package io.rollcast.engine.model.logit;

import io.rollcast.engine.model.fit.Regression;
import io.rollcast.engine.state.StateScheme;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A checked {@code LogitSpec}, for the trainers that lie below its package. */
public record LogitSettings(
    StateScheme scheme,
    boolean adjacent,
    boolean pooled,
    Regression regression,
    Map<String, List<String>> termsByState,
    boolean autoShape,
    Estimation estimation,
    @Nullable Anchor anchor) {}
