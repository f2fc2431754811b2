package io.rollcast.models;

import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface VersionRows extends JpaRepository<VersionRow, Long> {
  Optional<VersionRow> findByModelAndVersion(String model, int version);

  Page<VersionRow> findByModel(String model, Pageable page);

  /** 0 for a model that does not exist. */
  @Query("select coalesce(max(version), 0) from ModelVersion where model = :model")
  int latestVersion(String model);

  @Query("select distinct model from ModelVersion order by model")
  List<String> findModelNames();

  @Query(
      "select concat(model, '/', cast(version as String)) from ModelVersion where datasetId ="
          + " :datasetId order by model, version")
  List<String> findTrainedOn(int datasetId);
}
