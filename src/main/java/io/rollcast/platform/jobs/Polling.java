package io.rollcast.platform.jobs;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.boot.config.DbSchedulerStarter;
import io.rollcast.platform.Instance;
import io.rollcast.platform.database.DatabaseWatch;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Decides when this instance looks for jobs. It takes the place of db-scheduler's own starter. */
@Component
class Polling implements DbSchedulerStarter {
  private final Scheduler scheduler;
  private final Instance instance;
  private final LeftJobs left;

  Polling(Scheduler scheduler, Instance instance, LeftJobs left) {
    this.left = left;
    this.scheduler = scheduler;
    this.instance = instance;
  }

  /** Late, so that an instance that refuses to start has taken no job. */
  @Override
  @EventListener(ApplicationStartedEvent.class)
  public void doStart() {
    if (instance.runsJobs()) {
      left.settle();
      scheduler.start();
    }
  }

  /** Each poll in an outage would log a stack trace. */
  @EventListener
  void restDuringOutage(DatabaseWatch.Change database) {
    if (database.away()) {
      scheduler.pause();
    } else {
      scheduler.resume();
    }
  }
}
