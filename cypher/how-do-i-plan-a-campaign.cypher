// How do I spend 20 releases in four rounds, and how long will it take?
// When to survey and release, and what to keep for each round. Leave out `effort` and `replicates` for the
// full search.
WITH 'towns' AS network
CALL spread.plan.stream(network, {budget: 20, rounds: 4, effort: 0.05, replicates: 30})
YIELD recommended, rounds, medianTime, p90Time, failureChance
WHERE recommended
UNWIND rounds AS round
RETURN round.round AS round, round.surveyTime AS surveyAt, round.time AS releaseAt, round.budget AS budget,
  medianTime, p90Time, failureChance
// Expect: size(rows) = 4 AND reduce(sum = 0.0, row IN rows | sum + row.budget) <= 20 AND medianTime <= p90Time
