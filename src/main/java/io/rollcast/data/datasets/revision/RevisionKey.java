package io.rollcast.data.datasets.revision;

import java.time.Instant;

/**
 * Names a stored revision for good, so that what is kept of it in memory is never stale.
 *
 * @param made when it was stored, since a database that falls back to a standby or a backup may
 *     give its number to another
 * @param erasures how many columns have been erased from its dataset
 */
public record RevisionKey(int datasetId, int revision, Instant made, int erasures) {}
