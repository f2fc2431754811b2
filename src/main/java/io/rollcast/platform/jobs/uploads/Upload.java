package io.rollcast.platform.jobs.uploads;

/** A file that waits in the database for its job. */
public record Upload(String name, long bytes, String sha256) {}
