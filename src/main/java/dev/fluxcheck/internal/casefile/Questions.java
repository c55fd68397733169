package dev.fluxcheck.internal.casefile;

import dev.fluxcheck.geometry.Block;
import dev.fluxcheck.internal.casefile.Node.Fields;
import dev.fluxcheck.internal.check.ClaimCheck;
import dev.fluxcheck.internal.check.ContinuityCheck;
import dev.fluxcheck.internal.check.CoordinateSystem;
import dev.fluxcheck.internal.check.Derivation;
import dev.fluxcheck.internal.check.DerivativeCheck;
import dev.fluxcheck.internal.check.FamiliesCheck;
import dev.fluxcheck.internal.check.IntegralCheck;
import dev.fluxcheck.internal.check.MeanValueCheck;
import dev.fluxcheck.internal.check.Method;
import dev.fluxcheck.internal.check.Question;
import dev.fluxcheck.internal.check.StokesCheck;
import dev.fluxcheck.internal.check.VectorOperator;
import dev.fluxcheck.internal.expression.Expr;
import dev.fluxcheck.internal.expression.Region;
import dev.fluxcheck.internal.expression.TypedForm;
import dev.fluxcheck.internal.expression.TypedMap;
import dev.fluxcheck.internal.laws.Law;
import dev.fluxcheck.internal.laws.LawCheck;
import dev.fluxcheck.internal.laws.Subject;
import dev.fluxcheck.internal.laws.Trial;
import dev.fluxcheck.internal.limits.BadInput;
import dev.fluxcheck.internal.limits.Limits;
import dev.fluxcheck.internal.notation.Coordinates;
import dev.fluxcheck.internal.notation.Parser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Builds the question that one case of a file asks. */
final class Questions {
  private static final List<String> CHECKS =
      List.of(
          "derivative",
          "integral",
          "stokes",
          "flux-continuity",
          "mean-value",
          "flux-limit",
          "claim",
          "law");

  private final Fields fields;

  private Questions(Fields fields) {
    this.fields = fields;
  }

  static Question of(Fields fields, Subject subject) {
    Questions reader = new Questions(fields);
    return switch (fields.required("check", node -> Inputs.choice(node.text(), CHECKS))) {
      case "derivative" -> reader.allow("form", "at", "method", "step").derivative();
      case "integral" ->
          reader
              .allow("form", "block", "chain", "parameters", "map")
              .overRegion(IntegralCheck::new);
      case "stokes" ->
          reader.allow("form", "block", "chain", "parameters", "map").overRegion(StokesCheck::new);
      case "flux-continuity" -> reader.allow("form", "block").onBlock(ContinuityCheck::new);
      case "mean-value" -> reader.allow("form", "block").onBlock(MeanValueCheck::new);
      case "flux-limit" -> reader.allow("form", "families", "sizes").families();
      case "claim" ->
          fields.has("field")
              ? reader.allow("field", "system", "grad", "curl", "div", "block").fieldClaim()
              : reader.allow("form", "d", "block").claim();
      default ->
          reader
              .allow(
                  "law",
                  "form",
                  "second",
                  "points",
                  "parameters",
                  "map",
                  "block",
                  "chain",
                  "factors",
                  "cuts")
              .law(subject);
    };
  }

  private Questions allow(String... keys) {
    List<String> all = new ArrayList<>(List.of("name", "check", "coordinates", "expect"));
    all.addAll(List.of(keys));
    fields.only(all);
    return this;
  }

  private Optional<List<String>> namedCoordinates() {
    return fields.optional("coordinates", node -> Coordinates.valid(Inputs.names(node.joined())));
  }

  /** The form, in the coordinates given, or else in those that it and its companions use. */
  private TypedForm form(int dimension) {
    List<String> coordinates =
        namedCoordinates()
            .orElseGet(
                () ->
                    fields.required(
                        "form",
                        node ->
                            Coordinates.infer(
                                List.of(node.text(), fields.text("d"), fields.text("second")),
                                dimension)));
    return fields.required("form", node -> Parser.form(node.text(), coordinates));
  }

  private Question derivative() {
    double[] at = fields.required("at", node -> Inputs.point(node.joined()));
    Method method =
        fields
            .optional("method", node -> Inputs.choice(node.text(), Method.class))
            .orElse(Method.FLUX);
    Optional<Double> step = fields.optional("step", node -> Inputs.number(node.text()));
    if (step.isPresent() && method != Method.STENCIL) {
      throw new BadInput("'step' belongs to 'method: stencil'; the other methods choose their own");
    }
    return new DerivativeCheck(
        form(at.length), at, method, step.orElse(DerivativeCheck.DEFAULT_STEP));
  }

  private Question onBlock(BiFunction<TypedForm, Block, Question> check) {
    Block block = fields.required("block", node -> Inputs.block(sides(node, List.of())));
    return check.apply(form(block.dimension()), block);
  }

  private Question overRegion(BiFunction<TypedForm, Region, Question> check) {
    TypedForm form = form(space());
    return check.apply(form, region(form.coordinates()));
  }

  /** The dimension of the space that the region lies in, if it tells; or 0. */
  private int space() {
    if (fields.has("coordinates")) {
      return 0;
    }
    Fields cell =
        fields
            .optional(
                "chain", node -> node.items().isEmpty() ? fields : node.items().get(0).fields())
            .orElse(fields);
    return cell.has("map")
        ? map(cell, List.of()).targetDimension()
        : cell.optional("block", node -> sides(node, List.of()).size()).orElse(0);
  }

  private Region region(List<String> coordinates) {
    if (fields.has("block") == fields.has("chain") || (fields.has("chain") && fields.has("map"))) {
      throw new BadInput("give the region as either 'block' or 'chain'");
    }
    if (fields.has("block")) {
      return new Region(List.of(cell(fields, coordinates)));
    }
    List<Node> cells = fields.required("chain", Node::items);
    if (cells.isEmpty() || cells.size() > Limits.CELLS) {
      throw new BadInput("a chain needs from 1 to " + Limits.CELLS + " blocks");
    }
    List<String> keys = List.of("times", "parameters", "block", "map");
    return new Region(
        cells.stream()
            .map(node -> node.read("chain: ", n -> cell(n.fields().only(keys), coordinates)))
            .toList());
  }

  private static Region.Cell cell(Fields cell, List<String> coordinates) {
    long times = cell.optional("times", node -> whole(Inputs.number(node.text()))).orElse(1L);
    List<Region.Side> sides =
        cell.has("map") && !cell.has("block")
            ? List.of()
            : cell.required("block", node -> sides(node, List.of()));
    return new Region.Cell(times, map(cell, coordinates), sides);
  }

  private static long whole(double number) {
    if (number != Math.rint(number) || Math.abs(number) > 1e9) {
      throw new BadInput("a chain's coefficients are whole numbers, up to 1e9");
    }
    return (long) number;
  }

  private static TypedMap map(Fields cell, List<String> coordinates) {
    if (!cell.has("map")) {
      if (cell.has("parameters")) {
        throw new BadInput("'parameters' needs a 'map'");
      }
      return TypedMap.identity(coordinates);
    }
    List<String> parameters =
        cell.optional("parameters", node -> Coordinates.valid(Inputs.names(node.joined())))
            .orElse(List.of());
    if (parameters.isEmpty()
        && cell.optional("block", node -> !node.equals(new Node.Items(node.line(), List.of())))
            .orElse(false)) {
      throw new BadInput("a 'map' on a block needs its 'parameters' named");
    }
    return cell.required(
        "map", node -> new TypedMap(parameters, Parser.scalars(node.joined(), parameters)));
  }

  /** A list of [lower, upper] pairs, or the command line's "0..1, 0..1". */
  private static List<Region.Side> sides(Node node, List<String> variables) {
    if (node instanceof Node.Text) {
      return Inputs.sides(node.text());
    }
    List<Region.Side> sides = new ArrayList<>();
    for (Node side : node.items()) {
      List<Expr> ends = side.read("", n -> Parser.scalars(n.joined(), variables));
      if (ends.size() != 2) {
        throw new Node.Fault(side.line(), "each side needs two ends, as in [[0, 1], [0, 2]]");
      }
      sides.add(new Region.Side(ends.get(0), ends.get(1)));
    }
    if (variables.isEmpty()) {
      Inputs.block(sides);
    }
    return sides;
  }

  private Question families() {
    List<Node> nodes = fields.required("families", Node::items);
    TypedForm form = form(0);
    List<FamiliesCheck.Named> families = new ArrayList<>();
    for (Node node : nodes) {
      families.add(
          node.read(
              "families: ",
              n -> family(n.fields().only(List.of("name", "parameters", "map", "block")), form)));
    }
    if (families.size() < 2
        || families.stream().map(FamiliesCheck.Named::name).distinct().count() < families.size()) {
      throw new BadInput("'families' needs at least two families, with different names");
    }
    double[] sizes =
        fields
            .optional("sizes", node -> Inputs.point(node.joined()))
            .orElse(new double[] {FamiliesCheck.LARGEST, FamiliesCheck.SMALLEST});
    if (sizes.length != 2) {
      throw new BadInput("'sizes' is the largest and the smallest h, as in [0.25, 1e-7]");
    }
    return new FamiliesCheck(form, families, sizes[0], sizes[1]);
  }

  private static FamiliesCheck.Named family(Fields family, TypedForm form) {
    return new FamiliesCheck.Named(
        family.required("name", Node::text),
        map(family, form.coordinates()),
        family.required("block", node -> sides(node, List.of("h"))));
  }

  private Question claim() {
    Optional<Block> block = fields.optional("block", node -> Inputs.block(sides(node, List.of())));
    TypedForm form = form(block.map(Block::dimension).orElse(0));
    Derivation derivation = Derivation.of(form);
    List<Expr> claim =
        fields.required(
            "d", node -> derivation.components(Parser.form(node.text(), form.coordinates())));
    return new ClaimCheck(
        derivation,
        claim,
        block.orElseGet(() -> CoordinateSystem.CARTESIAN.region(form.dimension())));
  }

  private Question fieldClaim() {
    List<VectorOperator> asked =
        Arrays.stream(VectorOperator.values()).filter(op -> fields.has(op.word())).toList();
    if (asked.size() != 1) {
      throw new BadInput("a claim about a field needs exactly one of 'grad', 'curl' and 'div'");
    }
    VectorOperator operator = asked.get(0);
    CoordinateSystem system =
        fields
            .optional("system", node -> Inputs.choice(node.text(), CoordinateSystem.class))
            .orElse(CoordinateSystem.CARTESIAN);
    List<String> texts =
        List.of(
            fields.required("field", Node::joined), fields.required(operator.word(), Node::joined));
    List<String> names =
        namedCoordinates()
            .orElseGet(
                () ->
                    Inputs.coordinates(
                        system,
                        texts,
                        Inputs.length(texts.get(operator == VectorOperator.GRAD ? 1 : 0))));
    Derivation derivation =
        fields.required(
            "field", node -> operator.of(Parser.scalars(node.joined(), names), names, system));
    return new ClaimCheck(
        derivation,
        fields.required(operator.word(), node -> Parser.scalars(node.joined(), names)),
        fields
            .optional("block", node -> Inputs.block(sides(node, List.of())))
            .orElseGet(() -> system.region(names.size())));
  }

  /** Here a 'map' beside 'points' is the law's own φ. */
  private Question law(Subject subject) {
    Law law = fields.required("law", node -> Law.named(node.text()));
    List<double[]> points =
        fields
            .optional(
                "points", node -> node.items().stream().map(p -> Inputs.point(p.joined())).toList())
            .orElse(List.of());
    TypedForm form = form(fields.has("map") || points.isEmpty() ? space() : points.get(0).length);
    boolean hasRegion = fields.has("block") || fields.has("chain");
    Trial trial =
        new Trial(
            form,
            fields
                .optional("second", node -> Parser.form(node.text(), form.coordinates()))
                .orElse(null),
            fields.has("map") && !hasRegion ? map(fields, List.of()) : null,
            points,
            hasRegion ? region(form.coordinates()) : null,
            fields.optional("factors", Questions::numbers).orElse(List.of()),
            fields
                .optional("cuts", node -> node.items().stream().map(Questions::numbers).toList())
                .orElse(List.of()));
    return new LawCheck(law, trial, subject);
  }

  private static List<Double> numbers(Node node) {
    return node.items().stream().map(item -> Inputs.number(item.text())).toList();
  }
}
