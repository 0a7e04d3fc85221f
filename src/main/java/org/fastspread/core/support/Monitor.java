package org.fastspread.core.support;

import java.util.Optional;
import org.fastspread.core.batch.Cluster;

/**
 * Cancellation and progress for long work.
 *
 * <p>A transaction belongs to one thread, so only the thread that was handed the monitor may call
 * it. Work that fans out polls from that thread, and stops its workers when a call throws.
 */
public interface Monitor {
  /** Never cancels, and reports to nobody. */
  Monitor NONE = () -> {};

  /** Throws if the work has been cancelled. Cheap; call it at least ten times a second. */
  void checkCancelled();

  /** Reports the share done, from 0 to 1. */
  default void progress(double share) {}

  /** Names the step now under way, in a few words for a person. */
  default void phase(String name) {}

  /** Where this work may send large batches. A monitor that wraps another passes it on. */
  default Optional<Cluster> cluster() {
    return Optional.empty();
  }

  /** A monitor for a step whose progress is no part of the whole. */
  default Monitor silent() {
    Monitor whole = this;
    return new Monitor() {
      @Override
      public void checkCancelled() {
        whole.checkCancelled();
      }

      @Override
      public Optional<Cluster> cluster() {
        return whole.cluster();
      }
    };
  }

  /** A monitor for a step that takes the whole work from one share to another. */
  default Monitor slice(double from, double to) {
    Monitor whole = this;
    return new Monitor() {
      @Override
      public void checkCancelled() {
        whole.checkCancelled();
      }

      @Override
      public void progress(double share) {
        whole.progress(from + (to - from) * share);
      }

      @Override
      public void phase(String name) {
        whole.phase(name);
      }

      @Override
      public Optional<Cluster> cluster() {
        return whole.cluster();
      }
    };
  }
}
