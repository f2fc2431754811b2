package io.rollcast.platform.executor.spark;

import io.rollcast.engine.compute.Notes;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.util.AccumulatorV2;

/** A set, so that a task which runs twice changes nothing. */
public final class SparkNotes extends AccumulatorV2<String, Set<String>> implements Notes {
  private static final long serialVersionUID = 1L;

  private final Set<String> notes = ConcurrentHashMap.newKeySet();

  @Override
  public void add(String note) {
    notes.add(note);
  }

  @Override
  public Set<String> all() {
    return Set.copyOf(notes);
  }

  @Override
  public Set<String> value() {
    return all();
  }

  @Override
  public boolean isZero() {
    return notes.isEmpty();
  }

  @Override
  public SparkNotes copy() {
    SparkNotes copy = new SparkNotes();
    copy.merge(this);
    return copy;
  }

  @Override
  public void reset() {
    notes.clear();
  }

  @Override
  public void merge(AccumulatorV2<String, Set<String>> other) {
    notes.addAll(other.value());
  }
}
