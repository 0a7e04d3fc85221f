package org.fastspread.plugin.runtime;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The calls that are under way in one database, by job id. */
public final class Activities {
  private final Map<String, Activity> active = new ConcurrentHashMap<>();

  /** False if the id is in use. */
  boolean begin(String jobId, Activity activity) {
    return active.putIfAbsent(jobId, activity) == null;
  }

  void end(String jobId) {
    active.remove(jobId);
  }

  public Optional<Activity> find(String jobId) {
    return jobId == null ? Optional.empty() : Optional.ofNullable(active.get(jobId));
  }

  /** Stops the call, if it is under way, at its next check. */
  public void stop(String jobId) {
    find(jobId).ifPresent(Activity::stop);
  }
}
