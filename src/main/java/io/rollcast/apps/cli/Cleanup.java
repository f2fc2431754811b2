package io.rollcast.apps.cli;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Closes what a command has opened, the last first, whether it ends or is stopped by Ctrl-C. */
final class Cleanup implements AutoCloseable {
  interface Work<T> {
    T run() throws IOException;
  }

  private final Deque<Closeable> open = new ArrayDeque<>();
  private final Terminal terminal;
  private final Thread hook = new Thread(this::stop, "cleanup");
  private volatile boolean stopped;

  Cleanup(Terminal terminal) {
    this.terminal = terminal;
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Whether the process has been told to end. */
  boolean stopped() {
    return stopped;
  }

  synchronized <T extends Closeable> T open(Work<T> opening) throws IOException {
    T opened = whole(opening);
    open.push(opened);
    return opened;
  }

  /** Does work that a stop must wait for. */
  synchronized <T> T whole(Work<T> work) throws IOException {
    if (stopped) {
      throw new Failure("stopped", "The command was stopped.");
    }
    return work.run();
  }

  private void stop() {
    stopped = true;
    terminal.aside("rollcast: Stopping, and clearing up.");
    closeAll();
  }

  private synchronized void closeAll() {
    while (!open.isEmpty()) {
      try {
        open.pop().close();
      } catch (IOException | RuntimeException e) {
        terminal.aside("rollcast: Not everything could be cleared up: " + e.getMessage());
      }
    }
    terminal.clear();
  }

  @Override
  public void close() {
    closeAll();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      stopped = true;
    }
  }
}
