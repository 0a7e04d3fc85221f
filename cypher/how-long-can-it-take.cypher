// How long can it take, at least and at most?
// The bounds are proven for the mean time; the simulation falls between them.
WITH 'towns' AS network, {type: 'feedback', threshold: 4.0, target: 'random'} AS control
CALL spread.bounds(network, {control: control})
YIELD timeLower, timeUpper
CALL spread.simulate.stats(network, {control: control, replicates: 50, randomSeed: 1})
YIELD meanTime
RETURN timeLower, meanTime, timeUpper
// Expect: 0 < timeLower < meanTime < timeUpper
