package io.rollcast.modelling.models;

import io.rollcast.platform.Caller;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

@Entity(name = "AliasMove")
@Immutable
class AliasMoveRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String model;
  String alias;
  int version;
  @Nullable String reason;
  String movedBy = Caller.LOCAL;
  Instant movedAt = Instant.now();
  boolean removed;

  AliasMoveRow() {}

  AliasMoveRow(String model, String alias, int version, @Nullable String reason) {
    this.model = model;
    this.alias = alias;
    this.version = version;
    this.reason = reason;
    movedBy = Caller.name();
  }

  AliasMove view() {
    return new AliasMove(model, alias, version, reason, movedBy, movedAt);
  }
}
