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
WITH network, graph.graphName AS projection
CALL gds.leiden.mutate(projection, {
  mutateProperty: 'community', relationshipWeightProperty: 'weight', randomSeed: 0, concurrency: 1
}) YIELD communityCount
MATCH (node:SpreadNode {network: network})
OPTIONAL MATCH (node)-[link:LINK]-(other:SpreadNode)
WITH projection, node, link,
  gds.util.nodeProperty(projection, node, 'community') AS community,
  CASE WHEN other IS NOT NULL THEN gds.util.nodeProperty(projection, other, 'community') END AS across
WITH projection, community, collect(DISTINCT node.id) AS ids, sum(link.weight) AS strength,
  sum(CASE WHEN across <> community THEN link.weight ELSE 0.0 END) AS boundary
WITH projection, sum(strength) AS total,
  collect({ids: ids, strength: strength, boundary: boundary}) AS communities
CALL gds.graph.drop(projection) YIELD graphName
UNWIND communities AS community
WITH community.ids AS ids, community.boundary AS boundary,
  CASE WHEN 2 * community.strength < total
    THEN community.strength ELSE total - community.strength END AS lighter
RETURN size(ids) AS size, boundary,
  CASE WHEN boundary > 0 THEN boundary / lighter ELSE 0.0 END AS conductance, ids
ORDER BY conductance, size DESC
// Expect: size > 0 AND boundary > 0 AND conductance < 1 AND size(rows) > 1
