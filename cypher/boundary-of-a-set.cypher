// How much link weight joins a set of nodes to the rest of the network?
// This is the boundary ζ in plain Cypher. spread.boundary gives the same number.
WITH 'towns' AS network, ['kigali', 'kampala', 'bujumbura'] AS ids
OPTIONAL MATCH (inside:SpreadNode {network: network})-[link:LINK]-(outside:SpreadNode)
WHERE inside.id IN ids AND NOT outside.id IN ids
RETURN toFloat(sum(link.weight)) AS boundary, count(link) AS links
// Expect: boundary > 0 AND boundary = links
