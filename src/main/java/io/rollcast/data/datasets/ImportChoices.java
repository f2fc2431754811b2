package io.rollcast.data.datasets;

import io.rollcast.data.datasets.formats.Mapping;
import org.jspecify.annotations.Nullable;

/** What an assumptions file may say about the import of its tapes. */
public record ImportChoices(@Nullable Mapping mapping, @Nullable Boolean simulated) {}
