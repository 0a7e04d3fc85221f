// How do policies compare at the same cost?
// With `budget`, each policy's rate is first tuned to that expected cost.
WITH 'towns' AS network
CALL spread.compare.stream(network, {
  budget: 20, replicates: 50, randomSeed: 1,
  policies: [
    {label: 'one site', control: {type: 'constant', rate: 1.0, strategy: 'strength', count: 1}},
    {label: 'feedback', control: {type: 'feedback', threshold: 1.0, target: 'random'}}
  ]
})
YIELD label, best, meanTime, timeInterval, meanCost, difference, differenceInterval
RETURN label, best, meanTime, timeInterval, meanCost, difference, differenceInterval
ORDER BY meanTime
// Expect: size(rows) = 2 AND best = (label = 'feedback') AND 14 < meanCost < 26
