package dev.fluxcheck.internal.check.equal;

import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.engine.sampled.estimate.Conflict;
import dev.fluxcheck.internal.engine.sampled.quadrature.Cover;
import dev.fluxcheck.internal.engine.search.Scout;
import dev.fluxcheck.internal.engine.symbolic.SymjaAlgebraist;
import dev.fluxcheck.internal.engine.trusted.Certificate;
import dev.fluxcheck.internal.engine.trusted.Certified;
import dev.fluxcheck.internal.engine.trusted.Difference;
import dev.fluxcheck.internal.engine.trusted.Oracle;
import dev.fluxcheck.internal.engine.trusted.Zeros;
import dev.fluxcheck.internal.engine.trusted.enclosure.Interval;
import dev.fluxcheck.internal.engine.trusted.formula.Enclosing;
import dev.fluxcheck.internal.engine.trusted.formula.Seam;
import dev.fluxcheck.internal.engine.trusted.regularity.End;
import dev.fluxcheck.internal.engine.trusted.regularity.Extent;
import dev.fluxcheck.internal.engine.trusted.regularity.Zone;
import dev.fluxcheck.internal.engine.trusted.series.Algebra;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.model.evaluate.Box;
import dev.fluxcheck.internal.model.evaluate.Program;
import dev.fluxcheck.internal.model.evaluate.Seams;
import dev.fluxcheck.internal.model.expression.Basic;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Exprs;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.model.expression.Special;
import dev.fluxcheck.internal.show.words.Reason;
import dev.fluxcheck.internal.show.words.Why;
import dev.fluxcheck.internal.support.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges whether claimed formulas equal true ones in a box, wherever some further formulas, the
 * domain, are analytic. It looks at a few points, then for a proof, and then at many more points
 * and each branch that the proof left open. It chooses the points; {@link Difference} and {@link
 * Zeros} conclude.
 */
public final class Comparison {
  /** Beyond this, an infinite side is searched only where a seam leads. */
  public static final double FARTHEST = 1e12;

  /** An infinite side is shown, and first searched, this far out. */
  public static final double NEAR = 3;

  /** It is searched this far in turn. */
  private static final double[] REACHES = {NEAR, 100, FARTHEST};

  /** The domain must be met at this many points. */
  public static final int FEWEST = 20;

  private static final int SPREAD_POINTS = 300;
  private static final int NEAR_POINTS = 1_000;

  /**
   * So many of the spread points are first tried with two digits, for a witness that is easy to
   * check.
   */
  private static final int ROUND_POINTS = 6;

  /** So many of the spread points are compared in balls, and of those round the features. */
  private static final int PRECISE_POINTS = 24;

  private static final int PRECISE_NEAR = 24;

  /** Beside a proof, so many are; and without one, so many must be precise enough to tell. */
  private static final int TELLING = 6;

  private static final int BITS = 320;
  private static final int MOST_BITS = 8192;
  private static final int MOST_SEAMS = 48;
  private static final int DIVES_FOR_A_BRANCH = 12;

  /** Doubles show a gap of this share of the values, which makes a witness easy to check. */
  private static final double VISIBLE = 1e-9;

  /** Doubles that differ by this share of the values may be equal. */
  private static final double ROUNDING = 1e-13;

  private static final Oracle SYMJA = new SymjaAlgebraist();

  /** A point where a claim is wrong. */
  public record Witness(List<Expr> place, Difference.Gap gap, Certificate certificate) {
    public double[] point() {
      return place.stream().mapToDouble(Program::valueOf).toArray();
    }
  }

  /**
   * What was found.
   *
   * @param certificate exact if the two were proved equal
   * @param points those at which the two could be compared
   * @param worst the largest gap seen, as a share of the true values
   * @param doubt why samples that agree are not enough, if they are not
   */
  public record Outcome(
      Optional<Witness> witness,
      Certificate certificate,
      List<double[]> points,
      double worst,
      Optional<Reason> doubt) {}

  private final List<String> names;
  private final int count;
  private final int spreadPoints;
  private final long free;
  private final double tolerance;
  private final Zone zone;
  private final Difference difference;
  private final List<Expr> claim;
  private final List<Expr> formulas = new ArrayList<>();
  private final Enclosing all;
  private final Enclosing domain;
  private final Program inDoubles;
  private final Program allInDoubles;
  private final List<double[]> met = new ArrayList<>();
  private Optional<Witness> witness = Optional.empty();
  private Optional<Reason> doubt = Optional.empty();
  private double typical;
  private double worst;
  private int telling;
  private int unsure;
  private int deepened;
  private boolean proved;

  /**
   * Prepares a comparison.
   *
   * @param names those of the variables, for a reason
   * @param free the axes along which a seam does not count, a bit for each
   * @param tolerance the share of the true values by which the claim may be off
   */
  public Comparison(
      List<Expr> domain,
      List<Expr> truth,
      List<Expr> claim,
      Extent extent,
      List<String> names,
      long free,
      double tolerance) {
    this.names = names;
    this.count = truth.size();
    this.free = free;
    this.tolerance = tolerance;
    this.zone = Zone.of(extent).inDomainOf(domain);
    this.difference = new Difference(domain, truth, claim, extent, free);
    this.claim = claim;
    Stream.of(truth, claim, difference.gaps(), domain).forEach(formulas::addAll);
    this.all = Enclosing.of(formulas);
    this.spreadPoints = Special.isIn(formulas) ? SPREAD_POINTS / 5 : SPREAD_POINTS;
    this.domain = Enclosing.of(domain);
    this.inDoubles = Program.of(domain);
    this.allInDoubles = Program.of(Stream.of(truth, claim, domain).flatMap(List::stream).toList());
  }

  public Outcome judge() {
    Block first = Cover.within(difference.extent(), REACHES[0]);
    List<double[]> spread = Cover.spread(first, spreadPoints);
    typical = typical(spread);
    scan(Cover.simple(first));
    scan(
        spread.stream()
            .limit(ROUND_POINTS)
            .map(
                point ->
                    Arrays.stream(point).map(x -> Double.parseDouble(Numbers.show(x, 2))).toArray())
            .filter(Box.of(first)::contains)
            .toList());
    scan(spread.subList(0, PRECISE_POINTS));
    Optional<Certified<List<Zeros.Open>>> tried =
        witness.isPresent()
            ? Optional.empty()
            : Optional.of(Zeros.of(difference.plainGaps(), zone, free, SYMJA));
    proved = tried.filter(found -> found.certificate().isProof()).isPresent();
    scan(spread.subList(PRECISE_POINTS, spread.size()));
    if (witness.isPresent() && !proved) {
      // How closely a claim agrees is said only if that is so near its features too.
      scan(worst < Refutation.SLIGHT ? new Features(formulas, first).near() : List.of());
      return outcome(Certificate.NONE);
    }
    Certified<List<Zeros.Open>> proof = tried.orElseThrow();
    for (int i = 0;
        i < REACHES.length
            && witness.isEmpty()
            && (i == 0 || (!difference.extent().isFinite() && (!proved || met.size() < FEWEST)));
        i++) {
      search(Cover.within(difference.extent(), REACHES[i]), i == 0);
    }
    proof.value().forEach(this::visit);
    if (!proved) {
      lookAtEnds();
    }
    crossSeams(proved ? claim : formulas);
    if (proved && witness.filter(found -> found.gap.claimed().isKnown()).isPresent()) {
      throw new Conflict(
          "two formulas are equal",
          "their enclosures differ at " + Numbers.point(witness.get().point()));
    }
    if (!proved && telling < TELLING) {
      note(Why.TOO_FEW_POINTS.of());
    }
    return outcome(proof.certificate());
  }

  private Outcome outcome(Certificate certificate) {
    return new Outcome(witness, certificate, met, worst, doubt);
  }

  private void note(Reason why) {
    doubt = doubt.or(() -> Optional.of(why));
  }

  private void search(Block block, boolean first) {
    List<double[]> spread = Cover.spread(block, spreadPoints);
    scan(
        first
            ? List.of()
            : spread.subList(0, met.size() < FEWEST ? spreadPoints : spreadPoints / 4));
    List<double[]> precise =
        spread.stream()
            .filter(this::mayCount)
            .limit((proved || !first) && met.size() >= FEWEST ? TELLING : PRECISE_POINTS)
            .toList();
    for (double[] point : precise) {
      if (look(decimals(point)) == Difference.Shows.DOUBT && first && !proved) {
        note(Why.CANNOT_TOLD_BRANCH.of(point));
      }
    }
    if (witness.isEmpty() && ((first && !proved) || met.size() < FEWEST)) {
      Features features = new Features(formulas, block);
      List<double[]> near = features.near().stream().filter(this::mayCount).toList();
      scan(features.branches());
      scan(thinned(near, NEAR_POINTS));
      Stream.concat(
              features.branches().stream().filter(this::mayCount),
              thinned(near, PRECISE_NEAR).stream())
          .forEach(point -> look(decimals(point)));
    }
  }

  /** The points come in pairs, on both sides of a feature, so the stride is odd. */
  private static List<double[]> thinned(List<double[]> points, int count) {
    int stride = points.size() / count | 1;
    return IntStream.range(0, points.size())
        .filter(i -> i % stride == 0)
        .mapToObj(points::get)
        .toList();
  }

  private void visit(Zeros.Open open) {
    Zone part = open.zone();
    if (witness.isPresent() || (part.equals(zone) && open.need() != Zeros.Need.TOO_MANY)) {
      return;
    }
    int before = telling;
    Scout.points(part, open.need() == Zeros.Need.NONE ? 1 : DIVES_FOR_A_BRANCH).forEach(this::look);
    if (open.need() == Zeros.Need.TOO_MANY) {
      note(Why.FORMULAS_HAVE_MORE.of());
    } else if (open.need() == Zeros.Need.VISIT && telling == before) {
      note(Why.ALGEBRA_GAVE_NO.of(describe(part)));
    }
  }

  /** A branch may begin nearer to an end of the region than any search would come. */
  private void lookAtEnds() {
    Extent extent = difference.extent();
    for (int axis = 0; axis < extent.dimension(); axis++) {
      for (End end : List.of(extent.lo()[axis], extent.hi()[axis])) {
        if (end.isFinite()) {
          List<Expr> place = new ArrayList<>(decimals(Extent.somewhere(extent.box(), 0)));
          place.set(axis, end.exact());
          look(place);
        }
      }
    }
  }

  /** The conditions that set a part apart. */
  private String describe(Zone part) {
    Stream<String> pins =
        part.pins().entrySet().stream()
            .map(pin -> names.get(pin.getKey()) + " = " + Printer.scalar(pin.getValue(), names));
    Stream<String> signs =
        part.conditions().stream()
            .filter(each -> !zone.conditions().contains(each) && each.function().variables() != 0)
            .filter(each -> each.values().isZero() || each.values().excludesZero())
            .map(
                each ->
                    Printer.scalar(each.function(), names)
                        + List.of(" < 0", " = 0", " > 0").get(each.values().sign() + 1));
    String all = Stream.concat(pins, signs).distinct().collect(Collectors.joining(" and "));
    return all.length() <= 2 * Residual.LONGEST
        ? all
        : all.substring(0, 2 * Residual.LONGEST) + "…";
  }

  /**
   * Tries each side of a seam that no point has been on, and each seam that the constants decide.
   */
  private void crossSeams(List<Expr> some) {
    if (witness.isPresent() || (proved && Seam.within(some).stream().allMatch(Seam::isBranch))) {
      return;
    }
    List<Expr> functions = new ArrayList<>(Seams.within(some));
    for (Seam seam : Seam.within(some)) {
      Expr argument = seam.user().argument(0);
      boolean stairs = seam.user().op() == Basic.FLOOR || seam.kind() == Seam.Kind.FRACTAL;
      functions.addAll(stairs ? List.of(argument, Exprs.sub(argument, Exprs.ONE)) : List.of());
    }
    functions = functions.stream().distinct().limit(MOST_SEAMS).toList();
    Program values = Program.of(functions);
    List<double[]> seen = met.stream().map(values::at).toList();
    for (int i = 0; i < functions.size() && witness.isEmpty(); i++) {
      int which = i;
      for (int sign : List.of(1, -1)) {
        if (seen.stream().noneMatch(point -> point[which] * sign > 0)) {
          // Terms that cancel would hide a thin side from range bounds.
          Expr plain = Algebra.on(zone.extent().box()).simplify(functions.get(i));
          Scout.points(zone.with(plain, sign), 1).forEach(this::look);
        }
      }
      if ((functions.get(i).variables() & free) == 0) {
        zone.solved(functions.get(i)).ifPresent(on -> Scout.points(on, 1).forEach(this::look));
      }
    }
  }

  private static List<Expr> decimals(double[] point) {
    return Arrays.stream(point).mapToObj(Exprs::decimal).toList();
  }

  private List<Interval> ranges(double[] point) {
    Deadline.check();
    List<Interval> ranges = all.ranges(Interval.box(point));
    // Collecting terms helps where they cancel, and harms where a square is multiplied out.
    for (int i = 0; i < count; i++) {
      ranges.set(
          2 * count + i,
          ranges.get(2 * count + i).intersect(ranges.get(count + i).minus(ranges.get(i))));
    }
    return ranges;
  }

  /** Doubles rule most points outside the domain out for far less than enclosures. */
  private boolean mayCount(double[] point) {
    return Arrays.stream(inDoubles.at(point)).noneMatch(Double::isNaN)
        || (unsure++ < NEAR_POINTS
            && domain.ranges(Interval.box(point)).stream().noneMatch(Interval::isEmpty));
  }

  /** Whether the domain and the truth are certainly defined. */
  private boolean counts(List<Interval> ranges) {
    return Stream.concat(
            ranges.subList(0, count).stream(), ranges.subList(3 * count, ranges.size()).stream())
        .noneMatch(Interval::partial);
  }

  /** The median size of the true values, which only a tolerance or a failure needs. */
  private double typical(List<double[]> spread) {
    double[] sizes =
        spread.stream()
            .limit(tolerance > 0 ? SPREAD_POINTS : PRECISE_POINTS)
            .map(this::ranges)
            .filter(this::counts)
            .mapToDouble(
                ranges ->
                    ranges.subList(0, count).stream()
                        .mapToDouble(Interval::clearance)
                        .max()
                        .orElse(0))
            .sorted()
            .toArray();
    return sizes.length == 0 ? 0 : sizes[sizes.length / 2];
  }

  /** Compares in intervals, and looks closely where those differ, plain differences first. */
  private void scan(List<double[]> points) {
    List<double[]> plain = new ArrayList<>();
    List<double[]> slight = new ArrayList<>();
    for (double[] point : points) {
      if ((proved || witness.isPresent()) && met.size() >= FEWEST && showsNothingNew(point)) {
        met.add(point);
        continue;
      }
      List<Interval> ranges = ranges(point);
      if (counts(ranges)) {
        met.add(point);
        double share =
            IntStream.range(0, count)
                .mapToDouble(
                    i -> share(ranges.get(i), ranges.get(count + i), ranges.get(2 * count + i)))
                .max()
                .orElse(0);
        worst = Math.max(worst, share);
        if (share > tolerance) {
          (share > VISIBLE ? plain : slight).add(point);
        }
      }
    }
    Stream.concat(plain.stream(), slight.stream())
        .takeWhile(point -> witness.isEmpty())
        .forEach(point -> look(decimals(point)));
  }

  /**
   * Whether doubles find all defined, and the gaps no wider than those seen. Once a proof or a
   * witness has decided, and enclosures have met the domain, only the other points are worth
   * theirs.
   */
  private boolean showsNothingNew(double[] point) {
    double[] values = allInDoubles.at(point);
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])
          || (i < count
              && !(Math.abs(values[count + i] - values[i])
                  <= Math.max(worst, ROUNDING) * (Math.abs(values[i]) + typical)))) {
        return false;
      }
    }
    return true;
  }

  /** The least share of the true value by which a claim is off. */
  private double share(Interval actual, Interval claimed, Interval gap) {
    if (claimed.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    return gap.partial() || gap.clearance() == 0
        ? 0
        : gap.clearance() / (actual.magnitude() + typical);
  }

  /** Compares in balls, with more bits if sizes there are far apart. */
  private Difference.Shows look(List<Expr> place) {
    if (witness.isPresent()) {
      return Difference.Shows.NOTHING;
    }
    int bits = BITS;
    Certified<Difference.Look> seen = difference.at(place, bits);
    double wanted = seen.value().bits();
    if (!proved
        && wanted > bits
        && wanted <= MOST_BITS
        && seen.value().shows() == Difference.Shows.EQUAL
        && (telling < TELLING || deepened++ < TELLING)) {
      bits = (int) wanted + BITS;
      seen = difference.at(place, bits);
    }
    Difference.Look look = seen.value();
    double[] point = place.stream().mapToDouble(Program::valueOf).toArray();
    for (Difference.Gap gap : look.gaps()) {
      if (witness.isEmpty()
          && (tolerance == 0
              || !gap.claimed().isKnown()
              || share(gap.actual().range(), gap.claimed().range(), gap.gap().range())
                  > tolerance)) {
        witness = Optional.of(new Witness(place, gap, seen.certificate()));
        worst =
            Math.max(
                worst,
                gap.claimed().isKnown()
                    ? share(gap.actual().range(), gap.claimed().range(), gap.gap().range())
                    : 1);
      }
    }
    if (look.shows() == Difference.Shows.LOST) {
      note(Why.SYMJA_DERIVATIVE_NO.of(point));
    }
    if (look.shows() == Difference.Shows.EQUAL || look.shows() == Difference.Shows.DIFFERENT) {
      telling += look.bits() <= bits || look.shows() == Difference.Shows.DIFFERENT ? 1 : 0;
      if (Arrays.stream(point).allMatch(Double::isFinite) && !counts(ranges(point))) {
        met.add(point);
      }
    }
    return look.shows();
  }
}
