package io.rollcast.inputs;

import io.rollcast.datasets.revision.Revision;
import io.rollcast.macro.Economies;
import io.rollcast.models.LoadedModel;
import org.jspecify.annotations.Nullable;

/** Inputs by version and revision, which give the same figures whenever they are loaded. */
public record PinnedInputs(
    LoadedModel.@Nullable Key version, @Nullable Revision dataset, Economies.Pin economy) {}
