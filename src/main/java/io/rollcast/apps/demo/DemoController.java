package io.rollcast.apps.demo;

import io.rollcast.platform.HttpRefusal;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Datasets")
class DemoController {
  private final Demo demo;
  private final Semaphore free = new Semaphore(1);

  DemoController(Demo demo) {
    this.demo = demo;
  }

  @PostMapping("/demo")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Operation(
      summary = "Set up the demo, if it is not there",
      description =
          "Adds simulated loans and models named demo, the economy simulated, the scenarios"
              + " demo-calm and demo-bust, and a result of each kind. It answers when they are"
              + " ready, in about a minute.")
  void setUpDemo() throws IOException {
    if (!free.tryAcquire()) {
      throw HttpRefusal.busy("The demo is being set up.");
    }
    try {
      demo.setUpAsService();
    } finally {
      free.release();
    }
    if (!demo.isSetUp()) {
      throw HttpRefusal.conflict(
          "demo-unavailable",
          "The demo cannot be set up here: it was deleted, or a dataset or model of yours is named"
              + " demo. Start a service on another database, with --rollcast.demo=true.");
    }
  }
}
