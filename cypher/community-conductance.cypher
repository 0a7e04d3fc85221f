// Which communities are hardest to enter, by their size, boundary and conductance?
// GDS finds the communities, and Cypher measures them. Conductance is the boundary over the
// summed strengths of the lighter side; gds.conductance divides by the community's own.
WITH 'towns' AS network
MATCH (source:SpreadNode {network: network})
OPTIONAL MATCH (source)-[link:LINK]->(target:SpreadNode)
WITH network, source, link, target
ORDER BY source.id, target.id
WITH network, gds.graph.project(
  'conductance-' + randomUUID(), source, target,
  {relationshipProperties: link {.weight}},
  {undirectedRelationshipTypes: ['*'], readConcurrency: 1}
) AS graph
