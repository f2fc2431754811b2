package io.rollcast.apps.demo;

import io.rollcast.allowance.ReserveJob;
import io.rollcast.allowance.ReserveRequest;
import io.rollcast.allowance.changes.ChangeJob;
import io.rollcast.allowance.changes.ChangeRequest;
import io.rollcast.data.datasets.Datasets;
import io.rollcast.data.datasets.ImportRequest;
import io.rollcast.data.datasets.Importer;
import io.rollcast.data.macro.MacroImporter;
import io.rollcast.data.macro.ScenarioDefinition;
import io.rollcast.data.macro.Scenarios;
import io.rollcast.engine.Refusal;
import io.rollcast.forecasting.projections.ProjectionRequest;
import io.rollcast.forecasting.scoring.ScoringRequest;
import io.rollcast.modelling.models.ModelRegistry;
import io.rollcast.modelling.models.TrainingRequest;
import io.rollcast.modelling.severities.SeverityJob;
import io.rollcast.modelling.severities.SeverityRequest;
import io.rollcast.modelling.training.TrainingJob;
import io.rollcast.modelling.validations.ValidationRequest;
import io.rollcast.platform.DatabaseUse;
import io.rollcast.platform.Scratch;
import io.rollcast.platform.Settings;
import io.rollcast.platform.StoredJson;
import io.rollcast.platform.WorkContext;
import io.rollcast.platform.jobs.Job;
import io.rollcast.platform.jobs.JobKind;
import io.rollcast.platform.jobs.JobStatus;
import io.rollcast.platform.jobs.Jobs;
import io.rollcast.platform.jobs.uploads.Received;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.ApplicationRunner;
import org.springframework.stereotype.Component;

/**
 * Sets up the demo through the jobs that users run, before the service reports itself ready or on
 * request. Each job has a fixed key, so an interrupted start carries on where it stopped, and the
 * ids in Swagger UI's examples exist.
 */
@Component
class Demo implements ApplicationRunner {
  private static final Logger LOG = LoggerFactory.getLogger(Demo.class);
  private static final String NAME = "demo";
  private static final String ECONOMY = "simulated";
  private static final String LAST_STEP = "demo-validation";
  private static final String READY =
      "The demo is ready; the console is at / and Swagger UI at /swagger-ui.html";
  private static final long LOAN_MONTHS = 300_000;
  private static final long SEED = 1;
  private static final int WAIT_SECONDS = 600;

  private final boolean atStart;
  private final Jobs jobs;
  private final Scratch scratch;
  private final MacroImporter macro;
  private final Scenarios scenarios;
  private final Datasets datasets;
  private final Importer imports;
  private final TrainingJob training;
  private final ModelRegistry registry;
  private final SeverityJob severityJob;
  private final ReserveJob reserveJob;
  private final ChangeJob changeJob;
  private final JobKind<ProjectionRequest, ?> projections;
  private final JobKind<ValidationRequest, ?> validations;
  private final JobKind<ScoringRequest, ?> scorings;

  Demo(
      Settings settings,
      Jobs jobs,
      Scratch scratch,
      MacroImporter macro,
      Scenarios scenarios,
      Datasets datasets,
      Importer imports,
      TrainingJob training,
      ModelRegistry registry,
      JobKind<ProjectionRequest, ?> projections,
      JobKind<ValidationRequest, ?> validations,
      JobKind<ScoringRequest, ?> scorings,
      SeverityJob severityJob,
      ReserveJob reserveJob,
      ChangeJob changeJob) {
    atStart = settings.demo();
    this.severityJob = severityJob;
    this.reserveJob = reserveJob;
    this.changeJob = changeJob;
    this.scorings = scorings;
    this.jobs = jobs;
    this.scratch = scratch;
    this.macro = macro;
    this.scenarios = scenarios;
    this.datasets = datasets;
    this.imports = imports;
    this.training = training;
    this.registry = registry;
    this.projections = projections;
    this.validations = validations;
  }

  @Override
  public void run(ApplicationArguments arguments) throws IOException {
    if (atStart) {
      try {
        setUpAsService();
      } catch (Refusal refusal) {
        LOG.warn("The demo was not set up: {}", refusal.detail());
      }
    }
  }

  /** The jobs' ids are fixed only for the service's own keys. */
  void setUpAsService() throws IOException {
    WorkContext work = WorkContext.ofService(DatabaseUse.CHORE);
    try (work) {
      setUp();
    }
  }

  boolean isSetUp() {
    return datasets.exists(NAME)
        && datasets.revision(NAME, null).simulated()
        && registry.exists(NAME);
  }

  private void setUp() throws IOException {
    if (jobs.hasRun(Jobs.idFor(LAST_STEP))) {
      if (isSetUp()) {
        LOG.info(READY);
      }
      return;
    }
    if (!jobs.exists(Jobs.idFor("demo-economy"))
        && (datasets.exists(NAME) || registry.exists(NAME))) {
      LOG.info("Not setting up the demo: a dataset or model of yours is named demo");
      return;
    }
    LOG.info("Setting up the demo: simulated loans, a simulated economy and a model");
    try (Scratch.Directory directory = scratch.open()) {
      SimulatedFiles files =
          SimulatedFiles.write(directory.path(), SimulatedFiles.Layout.TWO_FILE, LOAN_MONTHS, SEED);
      finish(
          jobs.submit(
              macro,
              new MacroImporter.Request(ECONOMY, Received.of(List.of(files.economyFile()))),
              "demo-economy"));
      finish(
          jobs.submit(
              imports,
              new ImportRequest(
                  NAME,
                  Received.of(files.loanFiles()),
                  new ImportRequest.Options(null, false, ECONOMY, true, null, null)),
              "demo-import"));
      scenarios.put(
          "demo-bust",
          StoredJson.read(
              """
              {"description": "House prices fall 25% and unemployment rises 5 points",
               "shocks": {"hpi": {"change": -25, "overMonths": 30}, "unemployment": {"change": 5, "overMonths": 24}}}\
              """,
              ScenarioDefinition.class));
      finish(
          jobs.submit(
              training,
              new TrainingJob.Request(
                  NAME,
                  StoredJson.read(
                      """
                      {"dataset": "demo", "credibility": "none", "note": "Trained on simulated loans"}\
                      """,
                      TrainingRequest.class)),
              "demo-training"));
      LOG.info("The demo model can score; its projections, reserves and validation follow");
      project(null, "demo-projection");
      project("demo-bust", "demo-projection-bust");
      finish(
          jobs.submit(
              scorings,
              StoredJson.read(
                  """
                  {"model": "demo", "dataset": "demo", "horizonMonths": 6, "reach": "D90"}\
                  """,
                  ScoringRequest.class),
              "demo-scoring"));
      scenarios.put(
          "demo-calm",
          StoredJson.read(
              """
              {"description": "House prices rise 7% in two years", "shocks": {"hpi": {"change": 7, "overMonths": 24}}}\
              """,
              ScenarioDefinition.class));
      finish(
          jobs.submit(
              severityJob,
              new SeverityJob.Order(
                  NAME, new SeverityRequest(NAME, null, null, null, null, null, "none", null)),
              "demo-severity"));
      finish(
          jobs.submit(
              changeJob,
              new ChangeRequest(reserve("2019-09"), reserve("2019-12"), null, null),
              "demo-change"));
      finish(
          jobs.submit(
              validations,
              StoredJson.read(
                  """
                  {"model": "demo", "dataset": "demo"}\
                  """,
                  ValidationRequest.class),
              LAST_STEP));
      LOG.info(READY);
    }
  }

  private void project(@Nullable String scenario, String key) {
    Map<String, Object> request =
        new HashMap<>(Map.of("model", NAME, "dataset", NAME, "months", 60));
    request.put("scenario", scenario);
    finish(
        jobs.submit(
            projections, StoredJson.read(StoredJson.write(request), ProjectionRequest.class), key));
  }

  private UUID reserve(String asOf) {
    Job job =
        jobs.submit(
            reserveJob,
            StoredJson.read(
                """
                {"model": "demo", "dataset": "demo", "asOf": "%s", "severity": {"model": "demo"},
                 "scenarios": [{"name": "demo-calm", "weight": 1}], "groupBy": ["creditScore"]}\
                """
                    .formatted(asOf),
                ReserveRequest.class),
            "demo-reserve-" + asOf);
    finish(job);
    return job.id();
  }

  private void finish(Job job) {
    Job ended = jobs.await(job, WAIT_SECONDS);
    if (ended.status() != JobStatus.SUCCEEDED) {
      throw new Refusal(
          "demo-incomplete",
          "The demo's " + ended.kind() + " job, " + ended.id() + ", is " + ended.status() + ".");
    }
  }
}
