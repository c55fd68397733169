package dev.fluxcheck.internal.numeric;

import dev.fluxcheck.internal.expression.Range;
import dev.fluxcheck.internal.numeric.Integrand.Bounds;
import dev.fluxcheck.internal.numeric.Integrand.Seam;
import dev.fluxcheck.internal.numeric.Integrand.Terrain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A box that no seam parallel to a coordinate plane passes through, with its terrain.
 *
 * @param settled the seams known not to cross it
 * @param crossing the other seams that may cross it
 * @param blur the share of its volume that rounding of the cuts leaves in doubt
 */
record Piece(Box box, BitSet settled, Terrain terrain, List<Crossing> crossing, double blur) {
  /** A seam with its bounds on the piece. */
  record Crossing(Seam seam, Bounds bounds) {}

  /** A box that is yet to be cut. */
  record Uncut(Box box, BitSet settled, double blur) {}

  /** A cut that was made along a seam: the box, pinned at it. */
  record Wall(int axis, Box box) {}

  /** Cuts a box along its seams that are parallel to coordinate planes. */
  static List<Piece> of(Integrand integrand, Uncut start, List<Wall> walls) {
    List<Piece> pieces = new ArrayList<>();
    List<Uncut> open = new ArrayList<>(List.of(start));
    while (!open.isEmpty()) {
      Piece piece = examine(integrand, open.remove(open.size() - 1), open, walls);
      if (piece != null) {
        pieces.add(piece);
      }
    }
    return pieces;
  }

  static List<Piece> of(Integrand integrand, Box box, BitSet settled) {
    return of(integrand, new Uncut(box, settled, 0), new ArrayList<>());
  }

  /** The pieces of a part of this piece. */
  List<Piece> part(Integrand integrand, Box part, List<Wall> walls) {
    return of(integrand, new Uncut(part, settled, blur), walls);
  }

  /** Whether the integrand may be unbounded here, on account of a pole. */
  boolean isSingular() {
    return terrain.pole() && Double.isInfinite(hidden());
  }

  /** A bound on the variation that a Gauss rule on the whole piece may not see. */
  double hidden() {
    return crossing.isEmpty() && !terrain.pole() ? terrain.wild() : terrain.rough();
  }

  /** Returns the finished piece, or puts what is left to examine on the open list. */
  private static @Nullable Piece examine(
      Integrand integrand, Uncut uncut, List<Uncut> open, List<Wall> walls) {
    Box box = uncut.box;
    Terrain terrain = integrand.terrain(box, uncut.settled);
    List<Crossing> crossing = new ArrayList<>();
    for (Seam seam : terrain.seams()) {
      Bounds bounds = seam.bounds(box);
      int only = onlyAxis(box, bounds);
      boolean clear = seam.isNegligible(box) || (bounds.continuous() && isClear(seam, bounds, box));
      if (!clear && only < 0) {
        crossing.add(new Crossing(seam, bounds));
        continue;
      }
      BitSet settled = (BitSet) uncut.settled.clone();
      settled.set(seam.number());
      double[] point = box.centre();
      double root =
          clear
              ? Double.NaN
              : Roots.between(Roots.along(seam::value, point, only), box.lo[only], box.hi[only]);
      if (clear || !box.canCut(only, root)) {
        open.add(new Uncut(box, settled, uncut.blur));
        return null;
      }
      point[only] = root;
      walls.add(new Wall(only, box.pin(only, root)));
      double doubt = Math.ulp(root) + seam.error(point) / bounds.slope(only).magnitude();
      for (Box part : box.cut(only, root)) {
        open.add(new Uncut(part, settled, uncut.blur + Math.min(1, doubt / part.width(only))));
      }
      return null;
    }
    return new Piece(box, uncut.settled, terrain, crossing, uncut.blur);
  }

  /** The one axis along which a seam varies, if it is monotone there and changes sign; or −1. */
  private static int onlyAxis(Box box, Bounds bounds) {
    int only = -1;
    for (int axis : box.free) {
      if (!bounds.slope(axis).isZero()) {
        if (only >= 0 || !isMonotone(bounds.slope(axis))) {
          return -1;
        }
        only = axis;
      }
    }
    return bounds.continuous() ? only : -1;
  }

  private static boolean isMonotone(Range slope) {
    return slope.lo() >= 0 || slope.hi() <= 0;
  }

  /** Whether a continuous seam keeps one sign: by its extreme corners, or by its mean slopes. */
  private static boolean isClear(Seam seam, Bounds bounds, Box box) {
    double[] lowest = box.centre();
    double[] highest = box.centre();
    double reach = 0;
    for (int axis : box.free) {
      Range slope = bounds.slope(axis);
      if (!isMonotone(slope)) {
        reach += slope.magnitude() * box.width(axis) / 2;
      } else if (!slope.isZero()) {
        lowest[axis] = slope.hi() > 0 ? box.lo[axis] : box.hi[axis];
        highest[axis] = slope.hi() > 0 ? box.hi[axis] : box.lo[axis];
      }
    }
    // Written so that a seam that is undefined here counts as clear: the samples will show it.
    return !(seam.value(lowest) - reach < 0 && seam.value(highest) + reach > 0);
  }
}
