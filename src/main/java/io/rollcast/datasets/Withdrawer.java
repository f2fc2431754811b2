package io.rollcast.datasets;

import io.rollcast.datasets.quality.ExitInference;
import io.rollcast.datasets.quality.Survey;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.jobs.JobRun;
import io.rollcast.jobs.OldJobKind;
import java.util.List;
import org.springframework.stereotype.Component;

/** The job that takes an import out of a dataset, as a new revision. Earlier revisions keep it. */
@Component
class Withdrawer implements OldJobKind<Withdrawer.Order> {
  record Order(String dataset, int withdrawn) {}

  private final Revisions revisions;
  private final Surveyor surveyor;

  Withdrawer(Revisions revisions, Surveyor surveyor) {
    this.surveyor = surveyor;
    this.revisions = revisions;
  }

  @Override
  public String kind() {
    return "withdrawal";
  }

  @Override
  public Class<Order> workType() {
    return Order.class;
  }

  @Override
  public void run(Order order, JobRun run) {
    run.succeed(
        () -> {
          Revisions.Draft draft = revisions.draftWithdrawal(order.dataset(), order.withdrawn());
          ExitInference inference = surveyor.inference(draft, List.of(), null);
          TapeRules expected = inference.expected();
          Survey first =
              surveyor.survey(draft, expected, run.part(0, 0.9), (loan, earlier, added) -> {});
          revisions.publish(
              draft,
              surveyor.settle(draft, inference, expected, first, run.part(0.9, 1)),
              RevisionChange.withdrawal(order.withdrawn()));
          return new JobRun.Result(Revisions.url(order.dataset(), draft.number()));
        });
  }
}
