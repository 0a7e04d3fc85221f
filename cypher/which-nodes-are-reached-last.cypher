// Which nodes are reached last, after releases at the strongest one?
// This stores a run: `perNode` keeps each node's mean time of arrival.
WITH 'towns' AS network
CALL spread.simulate.write(network, {
  control: {type: 'constant', rate: 1.0, strategy: 'strength', count: 1},
  perNode: true, replicates: 50, randomSeed: 1
})
YIELD runId, meanTime
MATCH (:SpreadRun {id: runId})-[reached:REACHED]->(node)
RETURN node.id AS id, node.name AS name, reached.meanArrival AS meanArrival, meanTime
ORDER BY meanArrival DESC
LIMIT 10
// Expect: size(rows) = 10 AND meanTime / 2 < meanArrival <= meanTime
