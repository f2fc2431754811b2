package io.rollcast.apps.console;

import io.rollcast.modelling.models.LoadedModel;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.modelling.validations.Validation;
import io.rollcast.platform.jobs.reports.Reports;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Validations")
class ReportController {
  private final Reports reports;
  private final ModelRegistry registry;
  private final SingletonSupplier<ReportAssets> assets = SingletonSupplier.of(ReportAssets::load);

  ReportController(Reports reports, ModelRegistry registry) {
    this.reports = reports;
    this.registry = registry;
  }

  @GetMapping(path = "/validations/{id}/report", produces = MediaType.TEXT_HTML_VALUE)
  @Operation(
      summary = "Download a validation as one HTML file, to print or to file",
      description = "It holds its charts, verdicts and lineage, and opens with no network.")
  void getPrintableReport(
      @PathVariable @Parameter(example = "0f070fec-36c9-3259-b673-1005f8812f22") UUID id,
      HttpServletResponse response)
      throws IOException {
    Validation validation = reports.read("validation", id, Validation.class);
    ReportAssets inside = assets.obtain();
    String page =
        new ReportPage(
                validation,
                registry.movesOf(new LoadedModel.Key(validation.model(), validation.version())))
            .html(inside);
    response.setContentType("text/html;charset=UTF-8");
    response.setHeader(ConsoleFiles.POLICY_HEADER, inside.policy() + "; frame-ancestors 'none'");
    response.setHeader(
        HttpHeaders.CONTENT_DISPOSITION, "inline; filename=\"validation-" + id + ".html\"");
    response.getOutputStream().write(page.getBytes(StandardCharsets.UTF_8));
  }
}
