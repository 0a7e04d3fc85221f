// Where are the bottlenecks, and how long can each hold up the spread?
// Each is shown by the heaviest of the links that cross it.
WITH 'towns' AS network
CALL spread.diagnose(network, {beta: 0.8, count: 5})
YIELD bottlenecks
UNWIND bottlenecks AS bottleneck
MATCH (near:SpreadNode {network: network, id: bottleneck.links[0].target})
MATCH (far:SpreadNode {network: network, id: bottleneck.links[0].source})
RETURN bottleneck.rank AS rank, near.name AS near, far.name AS far, bottleneck.linkCount AS links,
       bottleneck.size AS nodesBehind, bottleneck.delay AS leastMeanWait
ORDER BY rank
// Expect: near <> far AND links >= 1 AND nodesBehind <= 145 AND leastMeanWait > 0
