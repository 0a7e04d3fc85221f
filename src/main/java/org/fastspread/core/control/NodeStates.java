package org.fastspread.core.control;

/** The current state of a replicate, as a target rule sees it. */
public interface NodeStates {
  boolean isNovel(int node);

  int novelCount();
}
