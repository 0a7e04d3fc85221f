// What is surveying worth?
// A campaign beside a calendar fixed in advance and the other rivals, all with the same budget. Leave
// out `effort` and `replicates` for the full search.
WITH 'towns' AS network
CALL spread.plan.stream(network, {budget: 20, rounds: 4, effort: 0.25, replicates: 200})
YIELD label, role, medianTime, p90Time, failureChance, needsWatch, surveyWorth
WHERE role <> 'frontier'
RETURN label, medianTime, p90Time, failureChance, needsWatch, surveyWorth AS timeSavedBySurveys
// Expect: abs(rows[0].timeSavedBySurveys - (rows[1].medianTime - rows[0].medianTime)) < 1e-9 AND rows[0].medianTime < rows[3].medianTime
