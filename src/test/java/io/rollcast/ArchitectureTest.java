package io.rollcast;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.persistence.Entity;
import java.io.Serializable;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.web.bind.annotation.RestController;

class ArchitectureTest {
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
                    "java.time..",
                    "org.apache.commons.math3..",
                    "org.jspecify..",
                    "jdk.incubator.vector",
                    "com.sun.management",
                    "")
                .or(equivalentTo(Serializable.class)))
        .check(SOURCE);
  }

  @Test
  void onlyTheSparkPackageNeedsSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.rollcast.spark")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.rollcast.spark", "org.apache.spark..", "scala..")
        .check(SOURCE);
  }

  @Test
  void theMathKnowsNoLoans() {
    noClasses()
        .that()
        .resideInAPackage("io.rollcast.engine.math")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "..engine.loan", "..engine.economy", "..engine.covariate", "..engine.model..")
        .check(SOURCE);
  }

  @Test
  void onlyTheRegistryKnowsTheFamilies() {
    noClasses()
        .that()
        .resideOutsideOfPackages("io.rollcast.engine.model.*", "io.rollcast.models")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("io.rollcast.engine.model.*")
        .check(SOURCE);
  }

  @Test
  void fileReadersNeedNoDatabaseOrServer() {
    noClasses()
        .that()
        .resideInAnyPackage("io.rollcast.files..", "..formats..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.springframework..", "java.sql..", "jakarta..")
        .check(SOURCE);
  }

  @Test
  void featuresAndEnginePackagesFormNoCycle() {
    slices().matching("io.rollcast.(*)..").should().beFreeOfCycles().check(SOURCE);
    slices().matching("io.rollcast.engine.(*)..").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void aFeaturesFormatsAreItsOwn() {
    for (String feature : List.of("datasets", "macro")) {
      noClasses()
          .that()
          .resideOutsideOfPackage("io.rollcast." + feature + "..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("io.rollcast." + feature + ".*..")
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
