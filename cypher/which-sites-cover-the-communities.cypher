// Which five fixed sites cover the communities?
// A ranking needs no simulation. Other strategies include 'bridge', 'betweenness' and 'farApart'.
WITH 'towns' AS network
CALL spread.targets.stream(network, {strategy: 'community', count: 5})
YIELD rank, id, communityId
MATCH (node:SpreadNode {network: network, id: id})
RETURN rank, id, node.name AS name, communityId
ORDER BY rank
// Expect: size(rows) = 5 AND single(other IN rows WHERE other.communityId = communityId)
