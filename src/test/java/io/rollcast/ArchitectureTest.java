package io.rollcast;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.rollcast.engine.book.Placement;
import io.rollcast.engine.compute.Partitions;
import io.rollcast.engine.model.TransitionModel;
import io.rollcast.engine.model.fit.TrainedModel;
import io.rollcast.engine.projection.block.BlockProjection;
import io.rollcast.engine.projection.block.BlockRun;
import io.rollcast.engine.reserve.method.PortfolioReserve;
import io.rollcast.engine.reserve.method.PreparedMethod;
import io.rollcast.engine.warning.ReleasedText;
import io.rollcast.platform.warnings.WarningJson;
import jakarta.persistence.Entity;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.web.bind.annotation.RestController;

class ArchitectureTest {
  private static final String ENGINE = "io.rollcast.engine..";
  private static final String EXECUTOR = "io.rollcast.platform.executor..";
  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .importUrl(Rollcast.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void theEngineIsPlainJava() {
    classes()
        .that()
        .resideInAPackage("io.rollcast.engine..")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(
                    "io.rollcast.engine..",
                    "java.lang..",
                    "java.util..",
                    "java.math",
                    "java.nio",
                    "java.nio.charset",
                    "java.time..",
                    "org.apache.commons.math3..",
                    "org.jspecify..",
                    "jdk.incubator.vector",
                    "com.sun.management",
                    "")
                .or(equivalentTo(Serializable.class)))
        .check(SOURCE);
  }

  /** These libraries are all that ExecutorJars sends, and all that it can count on. */
  @Test
  void anExecutorNeedsNoPartOfTheService() {
    classes()
        .that()
        .resideInAPackage(EXECUTOR)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            EXECUTOR,
            ENGINE,
            "java..",
            "org.jspecify..",
            "org.postgresql..",
            "tools.jackson.core..",
            "de.siegmar.fastcsv..",
            "org.apache.spark..",
            "scala..",
            "")
        .check(SOURCE);
  }

  /** A task is sent as its class, or as the class in which its lambda is written. */
  @Test
  void theServiceWritesNothingThatCouldBeSentToAnExecutor() {
    assertThat(
            SOURCE.stream()
                .filter(resideOutsideOfPackages(ENGINE, EXECUTOR))
                .filter(
                    type ->
                        type.getMethods().stream()
                                .anyMatch(method -> method.getName().equals("$deserializeLambda$"))
                            || type.getAllRawInterfaces().stream()
                                .filter(resideInAnyPackage(ENGINE, EXECUTOR))
                                .anyMatch(own -> own.isAssignableTo(Serializable.class)))
                .map(JavaClass::getSimpleName))
        .as("those whose work never leaves the service")
        .containsExactlyInAnyOrder("LocalLoanTable", "ScoringJob");
  }

  @Test
  void onlyTheSparkPackagesNeedSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.rollcast..spark")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.rollcast..spark", "org.apache.spark..", "scala..")
        .check(SOURCE);
  }

  /** The table of wings lists every package, and each may use only those that come before it. */
  @Test
  void packagesAreLaidOutAsTheDocsShow() throws IOException {
    List<String> order = new ArrayList<>();
    Matcher wing =
        Pattern.compile("(?m)^\\| `([a-z]+)` \\| ([a-z.`, ]+) \\|$")
            .matcher(Files.readString(Path.of("docs/development.md")));
    while (wing.find()) {
      for (String name : wing.group(2).split(", ", -1)) {
        order.add("io.rollcast." + wing.group(1) + (name.equals("`.`") ? "" : "." + name));
      }
    }
    order.add("io.rollcast");

    Set<String> faults = new TreeSet<>();
    for (JavaClass type : SOURCE) {
      int place = order.indexOf(type.getPackageName());
      if (place < 0 && !type.getSimpleName().equals("package-info")) {
        faults.add(type.getPackageName() + " is not in the table");
      }
      type.getDirectDependenciesFromSelf().stream()
          .map(dependency -> dependency.getTargetClass().getPackageName())
          .filter(used -> order.indexOf(used) > place)
          .forEach(used -> faults.add(type.getName() + " uses " + used));
    }
    assertThat(faults).isEmpty();
  }

  @Test
  void theMathKnowsNoLoans() {
    classes()
        .that()
        .resideInAnyPackage("io.rollcast.engine.math..", "io.rollcast.engine.series..")
        .should()
        .onlyDependOnClassesThat(
            resideOutsideOfPackage("io.rollcast.engine.*..")
                .or(resideInAnyPackage("..engine.compute", "..engine.math..", "..engine.series..")))
        .check(SOURCE);
  }

  @Test
  void onlyTrainingAndTheStoredFormatsKnowTheFamilies() {
    String[] families =
        Stream.of("logit", "hazard", "matrix", "curves", "varying")
            .map(family -> "io.rollcast.engine.model." + family + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideOutsideOfPackages(families)
        .and()
        .resideOutsideOfPackages(
            "io.rollcast.engine.training",
            "io.rollcast.modelling.models",
            "io.rollcast.modelling.training..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(families)
        .check(SOURCE);
  }

  /** A request goes down once: the service neither steps loans itself nor is called back to. */
  @Test
  void onlyTheEngineProjectsAndMeasuresLoans() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "io.rollcast.allowance..",
            "io.rollcast.forecasting.projections",
            "io.rollcast.forecasting.scoring")
        .should()
        .dependOnClassesThat(
            belongToAnyOf(
                Partitions.Task.class,
                Placement.class,
                BlockProjection.class,
                BlockRun.class,
                PreparedMethod.class,
                PortfolioReserve.class))
        .check(SOURCE);
  }

  @Test
  void fileReadersNeedNoDatabaseOrServer() {
    noClasses()
        .that()
        .resideInAnyPackage("io.rollcast.platform.files..", "..formats..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.springframework..", "java.sql..", "jakarta..")
        .check(SOURCE);
  }

  /** Stored JSON with no values, and the two places where the Java API takes a warning's text. */
  @Test
  void aWarningIsReadFromTextOnlyWhereItHasNoValues() {
    noClasses()
        .that(
            not(
                belongToAnyOf(
                    ReleasedText.class,
                    WarningJson.class,
                    TrainedModel.class,
                    TransitionModel.class)))
        .should()
        .dependOnClassesThat(belongToAnyOf(ReleasedText.class))
        .orShould()
        .callMethod(TrainedModel.class, "given", TransitionModel.class, List.class)
        .orShould()
        .callMethod(TrainedModel.class, "warning", List.class)
        .check(SOURCE);
    noClasses()
        .that(belongToAnyOf(ReleasedText.class))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.\\w+Message")
        .check(SOURCE);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.rollcast.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void aFeaturesFormatsAreItsOwn() {
    for (String feature : List.of("data.datasets", "data.macro")) {
      noClasses()
          .that()
          .resideOutsideOfPackage("io.rollcast." + feature + "..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("io.rollcast." + feature + ".formats..")
          .check(SOURCE);
    }
  }

  @Test
  void controllersAndTablesArePrivateToTheirFeature() {
    classes()
        .that()
        .areAnnotatedWith(RestController.class)
        .or()
        .areAnnotatedWith(Entity.class)
        .or()
        .areAssignableTo(JpaRepository.class)
        .should()
        .bePackagePrivate()
        .check(SOURCE);
  }
}
