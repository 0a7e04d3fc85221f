package org.fastspread.plugin.procedures;

import org.fastspread.plugin.store.StudyRow;

/** A row of a study, before it takes the form of one mode or another. */
interface StudyResult {
  PolicyColumns.Outcome outcome();

  PolicyColumns columns();

  default StudyRow stored() {
    return columns().stored(outcome());
  }
}
