// Which sites come first, and what if one cannot be used?
// Stores a campaign, and reads the first round of its site sheet.
WITH 'towns' AS network
CALL spread.plan.write(network, {budget: 12, rounds: 2, effort: 0.05, replicates: 30})
YIELD recommended, studyId
WHERE recommended
CALL spread.study.sites(studyId)
YIELD round, label, latitude, longitude, loss, standInLabel
WHERE round = 0
RETURN label AS site, latitude, longitude, loss AS timeLostWithout, standInLabel AS standIn, studyId
ORDER BY timeLostWithout DESC
// Expect: size(rows) <= 12 AND latitude IS NOT NULL AND standIn <> site
