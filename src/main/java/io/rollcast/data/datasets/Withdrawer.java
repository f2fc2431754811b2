package io.rollcast.data.datasets;

import io.rollcast.data.datasets.quality.ExitInference;
import io.rollcast.data.datasets.quality.Survey;
import io.rollcast.data.datasets.revision.Revision;
import io.rollcast.engine.Require;
import io.rollcast.engine.loan.TapeRules;
import io.rollcast.platform.Reach;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import java.util.List;
import java.util.UUID;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** The job that takes an import out of a dataset, as a new revision. Earlier revisions keep it. */
@Component
class Withdrawer implements JobKind<Withdrawer.Order, Withdrawer.Order> {
  record Order(String dataset, int withdrawn) {}

  private final Datasets catalogue;
  private final Revisions revisions;
  private final Surveyor surveyor;
  private final ApplicationEventPublisher events;

  Withdrawer(
      Datasets catalogue,
      Revisions revisions,
      Surveyor surveyor,
      ApplicationEventPublisher events) {
    this.events = events;
    this.catalogue = catalogue;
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
  public String lane(Order request) {
    return Datasets.lane(Require.name("dataset", request.dataset()));
  }

  @Override
  public Object identity(Order request) {
    return request.withdrawn();
  }

  @Override
  public Order plan(UUID id, Order request) {
    Revision latest = catalogue.revision(request.dataset(), null);
    Revisions.without(latest, request.withdrawn());
    events.publishEvent(
        new Datasets.Withdrawing(
            latest.datasetId(), latest.name(), request.withdrawn(), Reach.present()));
    return request;
  }

  @Override
  public void run(Order order, JobRun run) {
    run.succeed(
        () -> {
          Revisions.Draft draft = revisions.draftWithdrawal(order.dataset(), order.withdrawn());
          ExitInference inference = surveyor.inference(draft, List.of(), null);
          TapeRules expected = inference.expected();
          Survey first = surveyor.survey(draft, expected, null, run.part(0, 0.9), loan -> {});
          revisions.publish(
              draft,
              surveyor.settle(draft, inference, expected, first, run.part(0.9, 1)),
              RevisionChange.withdrawal(order.withdrawn()));
          // Last, so that a listener's lock is held only for the commit.
          events.publishEvent(
              new Datasets.Withdrawing(
                  draft.dataset().id, order.dataset(), order.withdrawn(), Reach.NONE));
          return new JobRun.Result(Revisions.url(order.dataset(), draft.number()));
        });
  }
}
