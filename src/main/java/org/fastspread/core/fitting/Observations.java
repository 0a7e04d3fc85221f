package org.fastspread.core.fitting;

import java.util.List;
import org.fastspread.core.history.HistoryEntry;

/** What was done and seen, in a form that can be cut off at any time. */
public sealed interface Observations permits SurveySeries, FirstAdoptions {
  /** The releases and findings that were known at a time, in order. */
  List<HistoryEntry> knownAt(double time);

  /** All releases, and the findings against which forecasts are held, in order. */
  List<HistoryEntry> surveys();

  /** The time of the last finding; 0 if there is none. */
  double end();
}
