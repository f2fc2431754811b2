package io.rollcast.admin.deletions;

import io.rollcast.data.datasets.DatasetColumn;
import io.rollcast.data.datasets.DatasetColumns;
import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.Jobs;
import io.rollcast.platform.web.Paged;
import io.rollcast.platform.web.Paging;
import io.rollcast.platform.web.Waiting;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/datasets/{name}/columns")
@Tag(name = "Datasets")
class ColumnController {
  private final DatasetColumns columns;
  private final ColumnEraser eraser;
  private final Jobs jobs;

  ColumnController(DatasetColumns columns, ColumnEraser eraser, Jobs jobs) {
    this.columns = columns;
    this.eraser = eraser;
    this.jobs = jobs;
  }

  @GetMapping
  @Operation(summary = "List the columns of a dataset's tapes, and which hold personal data")
  Paged<DatasetColumn> listColumns(
      @PathVariable @Parameter(example = "demo") String name, Paging paging) {
    return paging.of(columns.list(name));
  }

  @DeleteMapping
  @Operation(
      summary = "Erase columns from every revision and stored result, for good",
      description =
          "Booked runs lose them too, and keep their figures. Later imports leave them out. Refused"
              + " while a figure rests on one. Backups that were made earlier still hold them.")
  ResponseEntity<Job> eraseColumns(
      @PathVariable @Parameter(example = "example") String name,
      @RequestParam @Parameter(example = "branch") List<String> column,
      HttpServletRequest request,
      Waiting waiting) {
    // Spring cuts a lone value at its commas, and a header may have one.
    List<String> asked =
        request.getParameterValues("column").length == 1
            ? List.of(request.getParameter("column"))
            : column;
    return jobs.answer(eraser, ColumnEraser.order(name, asked), waiting);
  }
}
