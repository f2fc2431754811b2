package io.rollcast.modelling.validations;

import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.data.macro.Economies;
import io.rollcast.modelling.cluster.ComputeBackend;
import io.rollcast.modelling.cluster.ComputeBackends;
import io.rollcast.modelling.inputs.InputResolver;
import io.rollcast.modelling.inputs.PinnedInputs;
import io.rollcast.platform.jobs.JobRun;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The datasets that one validation reads, on the engine that it names: the scored one, and any that
 * a version or its priors learnt from. Each is opened once, when first asked for.
 */
final class Sources implements AutoCloseable {
  private record Key(String dataset, int revision, Economies.Pin economy) {}

  private final InputResolver resolver;
  private final ComputeBackends backends;
  private final @Nullable String engine;
  private final JobRun run;
  private final Map<Key, ComputeBackend> open = new HashMap<>();

  Sources(InputResolver resolver, ComputeBackends backends, @Nullable String engine, JobRun run) {
    this.resolver = resolver;
    this.backends = backends;
    this.engine = engine;
    this.run = run;
  }

  ComputeBackend of(Revision dataset, Economies.Pin economy) {
    return open.computeIfAbsent(
        new Key(dataset.name(), dataset.number(), economy),
        absent ->
            backends.open(
                engine,
                dataset,
                resolver.load(new PinnedInputs(null, dataset, economy)).economy().series(),
                run));
  }

  /** The loans that are scored. */
  ComputeBackend of(ValidationOrder order) {
    return of(order.dataset(), order.economy());
  }

  @Override
  public void close() {
    open.values().forEach(ComputeBackend::close);
  }
}
