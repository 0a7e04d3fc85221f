package org.fastspread.core.history;

import java.util.Locale;

/** A release, or what a survey found. */
public enum HistoryEvent {
  RELEASE,
  NOVEL,
  ORIGINAL;

  /** The value of {@code event} in a list. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
