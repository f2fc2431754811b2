/** The choice between this process and a cluster, and a job's loans on either. */
@NullMarked
package io.rollcast.cluster;

import org.jspecify.annotations.NullMarked;
