package org.fastspread.core.formats.places;

import java.util.ArrayList;
import java.util.List;
import org.fastspread.core.formats.draft.NetworkDraft;
import org.fastspread.core.formats.input.Input;
import org.locationtech.jts.geom.Dimension;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.IntersectionMatrix;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.relateng.RelateNG;

/** Finds the polygons that share a stretch of border. A shared corner is not enough. */
final class Borders {
  private Borders() {}

  static List<PlacePair> of(
      Input input, NetworkDraft draft, List<Geometry> shapes, SpatialIndex centroids) {
    STRtree boxes = new STRtree();
    for (int i = 0; i < shapes.size(); i++) {
      boxes.insert(shapes.get(i).getEnvelopeInternal(), i);
    }
    List<PlacePair> pairs = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      RelateNG own = RelateNG.prepare(shapes.get(i));
      for (Object near : boxes.query(shapes.get(i).getEnvelopeInternal())) {
        input.monitor().checkCancelled();
        int other = (Integer) near;
        if (other > i && meet(own.evaluate(shapes.get(other)))) {
          draft.reserve(40, 0);
          pairs.add(centroids.pair(i, other));
        }
      }
    }
    return pairs;
  }

  /** Borders that were drawn or simplified one by one overlap in slivers, which counts too. */
  private static boolean meet(IntersectionMatrix relation) {
    return relation.get(Location.BOUNDARY, Location.BOUNDARY) == Dimension.L
        || relation.get(Location.INTERIOR, Location.INTERIOR) != Dimension.FALSE;
  }
}
