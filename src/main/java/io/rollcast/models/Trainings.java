package io.rollcast.models;

import io.rollcast.engine.Require;
import io.rollcast.jobs.Job;
import io.rollcast.jobs.Jobs;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Checks and queues training. */
@Service
public class Trainings {
  private final Jobs jobs;
  private final TrainingJob job;
  private final Training training;

  Trainings(Jobs jobs, TrainingJob job, Training training) {
    this.jobs = jobs;
    this.job = job;
    this.training = training;
  }

  public Job submit(String model, TrainingRequest specification, @Nullable String idempotencyKey) {
    return jobs.submit(
        new Jobs.Ask(
            job, ModelRegistry.lane(Require.name("model", model)), specification, idempotencyKey),
        id -> new TrainingJob.Order(model, training.plan(specification)));
  }
}
