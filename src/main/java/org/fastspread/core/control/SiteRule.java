package org.fastspread.core.control;

/** Chooses the sites of rounds that have a budget. Plain immutable data, shared among threads. */
public interface SiteRule {
  /** A chooser for one thread. Tables that threads can share belong in {@code Network#derived}. */
  SiteChooser chooser(Briefing briefing);
}
