package io.rollcast.platform;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value that goes to another process as its stored JSON, and is read there when first needed. */
public final class Portable<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Class<? extends T> type;
  private @Nullable String json;
  private transient @Nullable T value;

  @SuppressWarnings("unchecked") // a value's class extends its type
  public Portable(T value) {
    type = (Class<? extends T>) value.getClass();
    this.value = value;
  }

  public synchronized T get() {
    if (value == null) {
      value = StoredJson.read(Objects.requireNonNull(json), type);
    }
    return value;
  }

  private synchronized void writeObject(ObjectOutputStream out) throws IOException {
    json = json != null ? json : StoredJson.write(get());
    out.defaultWriteObject();
  }
}
