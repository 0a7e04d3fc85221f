// Which nodes are central?
// Betweenness with GDS, on a projection that is dropped again. GDS reads a weight as the cost of a path
// here, so a strong link must be given as a short one.
WITH 'towns' AS network
MATCH (source:SpreadNode {network: network})-[link:LINK]->(target)
WITH gds.graph.project(randomUUID(), source, target,
       {relationshipProperties: {cost: 1.0 / link.weight}}, {undirectedRelationshipTypes: ['*']}).graphName AS graph
CALL gds.betweenness.stream(graph, {relationshipWeightProperty: 'cost'})
YIELD nodeId, score
WITH graph, gds.util.asNode(nodeId) AS node, score
ORDER BY score DESC
LIMIT 10
WITH graph, collect(node {.id, .name, score}) AS central
CALL gds.graph.drop(graph) YIELD graphName
UNWIND central AS node
RETURN node.id AS id, node.name AS name, node.score AS betweenness
// Expect: size(rows) = 10 AND 290 < betweenness <= rows[0].betweenness
