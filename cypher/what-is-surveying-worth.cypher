// What is surveying worth?
// A campaign beside a calendar fixed in advance and the other rivals, all with the same budget.
WITH 'towns' AS network
CALL spread.plan.stream(network, {budget: 20, rounds: 4, effort: 0.05, replicates: 30})
YIELD label, role, medianTime, p90Time, failureChance, needsWatch, surveyWorth
WHERE role <> 'frontier'
RETURN label, medianTime, p90Time, failureChance, needsWatch, surveyWorth AS timeSavedBySurveys
// Expect: size(rows) >= 4 AND rows[0].timeSavedBySurveys > 0
