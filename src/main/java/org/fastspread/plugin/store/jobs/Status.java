package org.fastspread.plugin.store.jobs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Where a run or study stands. Only the first two can change. */
public enum Status {
  QUEUED,
  RUNNING,
  DONE,
  FAILED,
  CANCELLED,
  INTERRUPTED;

  public static List<String> words() {
    return Arrays.stream(values()).map(Status::word).toList();
  }

  public static Status of(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  /** As it is stored and shown. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean hasEnded() {
    return this != QUEUED && this != RUNNING;
  }
}
