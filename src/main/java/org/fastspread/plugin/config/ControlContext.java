package org.fastspread.plugin.config;

import org.fastspread.core.dynamics.model.Scenario;
import org.fastspread.core.support.Monitor;
import org.fastspread.plugin.store.networks.OpenNetwork;
import org.neo4j.graphdb.GraphDatabaseService;

/**
 * What a control may consult to choose its nodes.
 *
 * @param uncontrolled the scenario, so far without a control
 * @param seed for strategies that draw or simulate
 * @param checkOnly true when a job is validated for the queue and its control will not be used, so
 *     that a slow ranking may be replaced by any other
 */
public record ControlContext(
    GraphDatabaseService database,
    OpenNetwork open,
    Scenario uncontrolled,
    long seed,
    int concurrency,
    Monitor monitor,
    boolean checkOnly) {

  /** Reads a control map, and gives the scenario under it. */
  public Scenario under(Config control) {
    return uncontrolled.withControl(ControlKeys.read(control, this));
  }
}
