// Does the network forecast?
// Fits releases and surveys, and backtests the fit against the same model without links. This
// history is simulated: put your own in the import directory. spread.fit.write also gives a fitId.
WITH 'towns' AS network
CALL spread.fit.stream(network, {
  history: 'datasets/east-africa-simulated-surveys.csv', timeUnit: 'week',
  effort: 0.03 // For a quick look. Leave it out before you rely on the intervals.
})
YIELD beta, betaInterval, speed, speedInterval, skill, verdict, warnings
RETURN verdict, skill, beta, betaInterval, speed, speedInterval, warnings
// Expect: verdict STARTS WITH 'The network helped' AND abs(beta - 0.8) < 0.1 AND abs(speed - 0.05) < 0.02
