// Makes east-africa-simulated-surveys.csv: eight releases, then a survey of every town each four weeks.
CALL spread.network.load('simulated-towns', 'datasets/east-africa-towns.csv', {replace: true}) YIELD name
WITH name, [
  {time: 0, sites: ['kigali', 'kampala', 'gulu', 'mbale', 'mbarara']},
  {time: 6, sites: ['bujumbura', 'arua', 'fort-portal']}
] AS rounds
CALL spread.simulate.trace(name, {
  beta: 0.8, speed: 0.05, maxTime: 24, randomSeed: 1, control: {type: 'rounds', rounds: rounds}
}) YIELD time, id
WITH name, rounds, collect({time: time, id: id}) AS flips
CALL (name, rounds, flips) {
  UNWIND rounds AS round
  UNWIND round.sites AS id
  RETURN id, round.time AS time, 'release' AS event
  UNION ALL
  CALL spread.network.nodes(name) YIELD id
  UNWIND range(4, 24, 4) AS time
  WITH id, time, size([flip IN flips WHERE flip.id = id AND flip.time <= time]) AS changes
  RETURN id, time, CASE changes % 2 WHEN 1 THEN 'novel' ELSE 'original' END AS event
}
RETURN id, time, event ORDER BY time, id
