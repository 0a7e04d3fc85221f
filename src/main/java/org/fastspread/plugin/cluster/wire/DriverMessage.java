package org.fastspread.plugin.cluster.wire;

import java.io.Serializable;

/** What the database and the Spark driver tell each other. The driver opens no parcel. */
public sealed interface DriverMessage extends Serializable {
  /** To the driver: broadcast a packed batch, or bulky data such as a network. */
  record ShareParcel(long parcel, byte[] bytes) implements DriverMessage {}

  /** To the driver: nothing will use the parcel again. */
  record DropParcel(long parcel) implements DriverMessage {}

  /**
   * To the driver: run a job.
   *
   * @param bulk the parcels of the bulky data that the batch refers to
   * @param bounds task k does the pieces from {@code bounds[k]} up to {@code bounds[k + 1]}
   */
  record StartJob(long job, long batch, long[] bulk, long[] bounds) implements DriverMessage {}

  /** To the driver: stop a job, if it still runs. */
  record CancelJob(long job) implements DriverMessage {}

  /** From the driver, once the master has accepted it, and whenever the number changes. */
  record CoresOffered(int cores) implements DriverMessage {}

  /** From the driver, once for each task, in any order. */
  record TaskDone(long job, int task, byte[] results) implements DriverMessage {}

  /** From the driver: Spark has given a job up. */
  record JobAborted(long job, String cause) implements DriverMessage {}

  /** From the driver, as its last word. */
  record DriverFailed(String cause) implements DriverMessage {}
}
