package io.rollcast.modelling.inputs;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.macro.Economies;
import io.rollcast.modelling.models.LoadedModel;
import org.jspecify.annotations.Nullable;

/** Inputs by version and revision, which give the same figures whenever they are loaded. */
public record PinnedInputs(
    LoadedModel.@Nullable Key version, @Nullable Revision dataset, Economies.Pin economy) {}
