package org.fastspread.plugin.store;

import java.util.Locale;
import org.neo4j.graphdb.Label;

/** The two kinds of stored work. They share their ids, statuses and life cycle. */
public enum JobType {
  RUN,
  STUDY;

  public Label label() {
    return this == RUN ? Schema.RUN : Schema.STUDY;
  }

  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }
}
