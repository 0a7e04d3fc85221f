package org.fastspread.plugin.procedures.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.plugin.config.Config;
import org.fastspread.plugin.runtime.Call;
import org.fastspread.plugin.store.networks.OpenNetwork;

/** A sweep whose keys have all been read. */
record SweepRequest(StudyRequest study, Sweep sweep, List<SweepPoint> points, boolean perNode) {
  static final List<String> KEYS =
      Config.names(List.of("control", "parameter", "values", "perNode"), StudyRequest.KEYS);

  /** One value of the parameter, with the control map and the scenario that it gives. */
  record SweepPoint(Number value, Map<String, Object> control, Scenario uncontrolled) {}

  static SweepRequest read(Call call, OpenNetwork open) {
    Config config = call.config();
    StudyRequest study = StudyRequest.read(call, open);
    boolean perNode = config.flag("perNode", false);
    Sweep sweep = Sweep.read(config);
    List<SweepPoint> points = new ArrayList<>();
    for (Number value : sweep.values()) {
      Scenario uncontrolled = sweep.scenarioAt(value, study.setting().uncontrolled());
      Config control = Config.argument("control", sweep.controlAt(value)).section("control");
      points.add(new SweepPoint(value, study.checked(control, uncontrolled), uncontrolled));
    }
    study.requireMemory(points.size(), perNode);
    return new SweepRequest(study, sweep, points, perNode);
  }
}
