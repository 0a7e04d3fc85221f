// Which communities does GDS find?
// Leiden on a projection of the stored graph, which is dropped again. It repeats only with a seed and
// one thread. `spread.communities.stream` does all this in one call.
WITH 'towns' AS network
MATCH (source:SpreadNode {network: network})-[link:LINK]->(target)
WITH gds.graph.project(randomUUID(), source, target,
       {relationshipProperties: link {.weight}}, {undirectedRelationshipTypes: ['*']}).graphName AS graph
CALL gds.leiden.stream(graph, {relationshipWeightProperty: 'weight', randomSeed: 1, concurrency: 1})
YIELD nodeId, communityId
WITH graph, communityId, collect(gds.util.asNode(nodeId).name) AS names
WITH graph, collect(names) AS communities
CALL gds.graph.drop(graph) YIELD graphName
UNWIND communities AS names
RETURN size(names) AS nodeCount, names[..5] AS someNames
ORDER BY nodeCount DESC
// Expect: size(rows) > 3 AND reduce(total = 0, row IN rows | total + row.nodeCount) = 291
