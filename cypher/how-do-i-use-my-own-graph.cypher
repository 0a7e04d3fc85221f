// How do I use my own graph?
// `define` names the labels and properties, and copies nothing. The first statement stands for your data.
// `CALL spread.network.drop('villages')` forgets the definition and leaves your graph alone.
CREATE (a:Village {code: 'A'}), (b:Village {code: 'B'}), (c:Village {code: 'C'}),
       (a)-[:ROAD {traffic: 2.0}]->(b), (b)-[:ROAD {traffic: 0.5}]->(c);

CALL spread.network.define('villages', {
  nodeLabel: 'Village', idProperty: 'code',
  relationshipType: 'ROAD', relationshipWeightProperty: 'traffic'
});

CALL spread.exact('villages', {beta: 1.0, control: {type: 'constant', rates: {A: 1.0}}})
YIELD meanTime, meanCost
RETURN meanTime, meanCost
// Expect: abs(meanTime - (1 + 1 / 2.0 + 1 / 0.5)) < 1e-6
