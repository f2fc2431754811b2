package io.rollcast.modelling.models;

import io.rollcast.data.datasets.Datasets;
import io.rollcast.platform.HttpRefusal;
import java.util.List;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** Deletes a model, and keeps a dataset from being deleted under one. */
@Component
public class ModelDeleter {
  /** Published in the transaction that deletes a model. */
  public record Deleted(String model) {}

  private final ApplicationEventPublisher events;
  private final VersionRows versions;
  private final StoredVersions stored;
  private final Aliases aliases;

  ModelDeleter(
      VersionRows versions,
      StoredVersions stored,
      Aliases aliases,
      ApplicationEventPublisher events) {
    this.events = events;
    this.versions = versions;
    this.stored = stored;
    this.aliases = aliases;
  }

  /** Deletes every version and alias, in the caller's transaction, which holds the model's lane. */
  public void delete(String model) {
    if (aliases.isBuiltIn(model, Aliases.From.DATABASE)) {
      throw HttpRefusal.conflict(
          "built-in-model", "The reference model comes with Rollcast, and cannot be deleted.");
    }
    int last = stored.latestVersion(model);
    versions.recordDeletion(model, last);
    aliases.deleteOf(model);
    versions.deleteOf(model);
    events.publishEvent(new Deleted(model));
    TransactionSynchronizationManager.registerSynchronization(
        new TransactionSynchronization() {
          @Override
          public void afterCommit() {
            stored.forget(model, last);
          }
        });
  }

  /** Before the results, so that the refusal says what can be done. */
  @Order(0)
  @EventListener
  void refuseIfTrainedOn(Datasets.Deleting dataset) {
    List<String> dependent = versions.findTrainedOn(dataset.datasetId());
    if (!dependent.isEmpty()) {
      throw HttpRefusal.conflict(
          "dataset-in-use",
          "The dataset "
              + dataset.name()
              + " cannot be deleted, because these versions could not then be reproduced: "
              + String.join(", ", dependent)
              + ". Delete those models first, or withdraw an import instead.");
    }
  }
}
