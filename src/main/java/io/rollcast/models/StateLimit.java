package io.rollcast.models;

import io.rollcast.jobs.Jobs;
import io.rollcast.platform.Limits;
import java.util.List;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Refuses to queue the training of a model with too many states. */
@Component
class StateLimit {
  private final int limit;

  StateLimit(Limits limits) {
    limit = limits.states();
  }

  @EventListener
  void check(Jobs.Accepted job) {
    if (job.work() instanceof TrainingJob.Order order) {
      TrainingRequest specification = order.plan().specification();
      List<String> listed = specification.states();
      Limits.check(
          "The number of states",
          listed != null ? listed.size() : specification.stateScheme().size(),
          limit,
          "states");
    }
  }
}
