// What does it cost to reach four in five people by a date?
// The cheapest campaign that is on time nine times in ten, on the towns whose populations are known.
CALL spread.network.load('populations', 'datasets/east-africa-populations.csv', {replace: true});

CALL spread.plan.stream('populations', {
  sizeProperty: 'population', coverage: 0.8, timeUnit: 'month', start: '2027-03-01', speed: 0.2,
  rounds: ['2027-03-01', '2027-06-01'], deadline: '2027-12-01', confidence: 0.9, effort: 0.05, replicates: 50
})
YIELD recommended, budget, onTimeChance, medianDate, sites
WHERE recommended
RETURN budget, onTimeChance, medianDate, [site IN sites | site.name] AS firstSites
// Expect: 0 < budget < 110 AND onTimeChance > 0.75 AND medianDate < '2027-12-01'
