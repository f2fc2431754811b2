package io.rollcast.allowance.evidence;

import io.rollcast.allowance.ReservePoint;
import io.rollcast.allowance.Reserves;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.web.Cost;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Reserves")
class EvidenceController {
  private static final String ZIP = "application/zip";

  private interface Writer {
    void write(Path file) throws IOException;
  }

  private final EvidencePacks packs;
  private final Reserves reserves;
  private final Scratch scratch;
  private final EvidenceGatherer gatherer;
  private final Datasets datasets;

  EvidenceController(
      EvidencePacks packs,
      Reserves reserves,
      Scratch scratch,
      EvidenceGatherer gatherer,
      Datasets datasets) {
    this.gatherer = gatherer;
    this.datasets = datasets;
    this.packs = packs;
    this.reserves = reserves;
    this.scratch = scratch;
  }

  @GetMapping(path = "/reserves/{id}/evidence", produces = ZIP)
  @Cost(Cost.Kind.PASS)
  @Operation(
      summary = "Download the evidence pack, as one zip",
      description =
          "It holds the memo, the workbook, the table of loans, the disclosures, the model cards"
              + " and their checksums.")
  void getEvidencePack(
      @PathVariable @Parameter(example = Reserves.EXAMPLE) UUID id,
      @RequestParam(required = false) @Nullable UUID from,
      @RequestParam(required = false) @Nullable List<String> loanId,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    send(id, ZIP, ".zip", file -> packs.writePack(id, choices(from, request), file), response);
  }

  @GetMapping(path = "/reserves/{id}/workbook", produces = Workbooks.TYPE)
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "Download the run and its disclosures as an Excel workbook")
  void getWorkbook(
      @PathVariable @Parameter(example = Reserves.EXAMPLE) UUID id,
      @RequestParam(required = false) @Nullable UUID from,
      @RequestParam(required = false) @Nullable List<String> loanId,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    send(
        id,
        Workbooks.TYPE,
        ".xlsx",
        file -> packs.writeWorkbook(id, choices(from, request), file),
        response);
  }

  @GetMapping(path = "/reserves/{id}/memo", produces = MediaType.TEXT_HTML_VALUE)
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "Read the memo, as one HTML page to print")
  void getMemo(
      @PathVariable @Parameter(example = Reserves.EXAMPLE) UUID id,
      @RequestParam(required = false) @Nullable UUID from,
      HttpServletResponse response)
      throws IOException {
    String page = packs.memo(id, from);
    response.setContentType("text/html;charset=UTF-8");
    response.setHeader("Content-Security-Policy", Document.POLICY + "; frame-ancestors 'none'");
    response.getOutputStream().write(page.getBytes(StandardCharsets.UTF_8));
  }

  @GetMapping("/reserves/{id}/review")
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "Read the controls, warnings and provision that the memo shows")
  RunReview getReview(@PathVariable @Parameter(example = Reserves.EXAMPLE) UUID id) {
    Evidence evidence = gatherer.forReview(id);
    String dataset = evidence.run().dataset();
    return RunReview.of(
        evidence,
        dataset != null && Boolean.TRUE.equals(datasets.policy(dataset).requireWaivers()));
  }

  @GetMapping(path = Reserves.LATEST + "/evidence", produces = ZIP)
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "Download the evidence pack of a dataset's latest booked run")
  void getLatestEvidencePack(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam(required = false) @Nullable UUID from,
      @RequestParam(required = false) @Nullable List<String> loanId,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    getEvidencePack(reserves.latestBooked(name), from, loanId, request, response);
  }

  @GetMapping(path = Reserves.LATEST + "/workbook", produces = Workbooks.TYPE)
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "Download the workbook of a dataset's latest booked run")
  void getLatestWorkbook(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam(required = false) @Nullable UUID from,
      @RequestParam(required = false) @Nullable List<String> loanId,
      HttpServletRequest request,
      HttpServletResponse response)
      throws IOException {
    getWorkbook(reserves.latestBooked(name), from, loanId, request, response);
  }

  @GetMapping(path = Reserves.LATEST + "/memo", produces = MediaType.TEXT_HTML_VALUE)
  @Cost(Cost.Kind.PASS)
  @Operation(summary = "Read the memo of a dataset's latest booked run")
  void getLatestMemo(
      @PathVariable @Parameter(example = "demo") String name,
      @RequestParam(required = false) @Nullable UUID from,
      HttpServletResponse response)
      throws IOException {
    getMemo(reserves.latestBooked(name), from, response);
  }

  /**
   * The ids are read from the request itself, since Spring would split a single one at its commas.
   */
  private static EvidencePacks.Choices choices(@Nullable UUID from, HttpServletRequest request) {
    String[] ids = request.getParameterValues("loanId");
    return new EvidencePacks.Choices(from, ids == null ? List.of() : List.of(ids));
  }

  /** The file is whole before its first byte is sent, so a refusal is still a problem. */
  private void send(
      UUID id, String type, String extension, Writer writer, HttpServletResponse response)
      throws IOException {
    ReservePoint run = reserves.point(id);
    try (Scratch.Directory directory = scratch.open()) {
      Path file = directory.path().resolve("evidence");
      writer.write(file);
      directory.reserve(Files.size(file));
      response.setContentType(type);
      response.setContentLengthLong(Files.size(file));
      response.setHeader(
          HttpHeaders.CONTENT_DISPOSITION,
          "attachment; filename=\"reserve-" + run.asOf() + extension + "\"");
      Files.copy(file, response.getOutputStream());
    }
  }
}
