// Where should I release, for a budget of 20 releases?
// The planner searches policies, and lists the sites that the winner uses most. Leave out `effort` for
// its full search.
WITH 'towns' AS network
CALL spread.plan.stream(network, {budget: 20, beta: 0.8, effort: 0.05, replicates: 50, randomSeed: 1})
YIELD recommended, sites
WHERE recommended
UNWIND sites AS site
RETURN site.id AS id, site.name AS name, site.introductions AS meanReleases
ORDER BY meanReleases DESC
// Expect: name IS NOT NULL AND meanReleases > 0
