package io.rollcast.modelling.models;

import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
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

  /** The last number that a deleted model of this name had; 0 if there was none. */
  @Query(
      nativeQuery = true,
      value = "select coalesce(max(last_version), 0) from deleted_model where model = :model")
  int lastDeleted(String model);

  @Query(nativeQuery = true, value = "select model from deleted_model")
  List<String> findDeletedNames();

  @Modifying
  @Query(
      nativeQuery = true,
      value =
          "insert into deleted_model values (:model, :lastVersion) on conflict (model) do update"
              + " set last_version = excluded.last_version")
  void recordDeletion(String model, int lastVersion);

  @Modifying
  @Query(nativeQuery = true, value = "delete from model_version where model = :model")
  void deleteOf(String model);
}
