// What does more budget buy?
// The time-cost frontier of feedback: `frontier` marks the thresholds that no other beats on both.
WITH 'towns' AS network
CALL spread.sweep.stream(network, {
  control: {type: 'feedback', threshold: 1.0, target: 'random'},
  parameter: 'threshold', values: [1, 4, 16, 64],
  replicates: 50, randomSeed: 1
})
YIELD value, meanTime, meanCost, frontier
RETURN value AS threshold, meanCost, meanTime, frontier
ORDER BY threshold
// Expect: frontier AND rows[3].meanTime < rows[0].meanTime AND rows[3].meanCost > rows[0].meanCost
