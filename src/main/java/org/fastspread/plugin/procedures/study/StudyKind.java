package org.fastspread.plugin.procedures.study;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.procedures.fit.FitStudy;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.jobs.StoredFit;
import org.fastspread.plugin.store.jobs.StudyOutcome;
import org.fastspread.plugin.store.networks.OpenNetwork;

/**
 * A kind of study. A new one is one entry in {@link #ALL}.
 *
 * @param read reads and checks every key, quickly, and gives the work that is left. Given back the
 *     echo of the call's configuration, it must describe the same study.
 */
public record StudyKind(
    List<String> keys, BiFunction<Call, OpenNetwork, Supplier<StudyOutcome>> read) {

  private static final SortedMap<String, StudyKind> ALL =
      new TreeMap<>(
          Map.of(
              "compare",
              CompareStudy.STUDY.queued(),
              "sweep",
              SweepStudy.STUDY.queued(),
              "plan",
              PlanStudy.STUDY.queued(),
              StoredFit.KIND,
              new StudyKind(FitStudy.KEYS, FitStudy::queued)));

  public static StudyKind named(String kind) {
    return Config.argument("kind", kind).pick("kind", ALL);
  }
}
