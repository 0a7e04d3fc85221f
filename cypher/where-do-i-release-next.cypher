// Where do I release next, after a survey?
// This one made its first releases at Kampala and Gulu, and has since found Uganda converted. For a stored
// plan, give `studyId` in place of `control`; for a file in the import directory, give its name as `survey`.
WITH 'towns' AS network
MATCH (place:SpreadNode {network: network})
WITH network, collect({id: place.id, converted: place.country = 'Uganda'}) AS survey
CALL spread.next(network, {
  control: {type: 'rounds', rounds: [{time: 0, sites: ['kampala', 'gulu']}, {time: 2, budget: 3}]},
  survey: survey
})
YIELD label, latitude, longitude, cost, attributes
RETURN label AS site, attributes.country AS country, latitude, longitude, cost
// Expect: size(rows) = 3 AND country <> 'Uganda'
