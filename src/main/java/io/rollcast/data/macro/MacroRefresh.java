package io.rollcast.data.macro;

import io.rollcast.data.macro.downloads.Downloads;
import io.rollcast.data.macro.formats.MacroContent;
import io.rollcast.platform.Memory;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobRun;
import java.io.IOException;
import java.util.UUID;
import org.springframework.stereotype.Component;

/** The job that downloads the usual series, and imports them as one revision or not at all. */
@Component
class MacroRefresh implements JobKind<MacroRefresh.Order, MacroRefresh.Order> {
  /** The addresses are no part of it: they are the worker's settings. */
  record Order(String economy) {}

  private final Downloads downloads;
  private final MacroImporter importer;
  private final Scratch scratch;

  MacroRefresh(Downloads downloads, MacroImporter importer, Scratch scratch) {
    this.downloads = downloads;
    this.importer = importer;
    this.scratch = scratch;
  }

  @Override
  public String kind() {
    return "macro-refresh";
  }

  @Override
  public Class<Order> workType() {
    return Order.class;
  }

  @Override
  public String lane(Order request) {
    return MacroImporter.lane(request.economy());
  }

  @Override
  public Order plan(UUID id, Order request) {
    downloads.check();
    return request;
  }

  @Override
  public void run(Order order, JobRun run) throws IOException {
    Memory.allow(MacroImporter.MOST_READ_BYTES);
    MacroContent content;
    try (Scratch.Directory directory = scratch.open()) {
      content = downloads.fetch(directory.path(), run.part(0, 0.8));
    }
    importer.finish(order.economy(), content, run);
  }
}
