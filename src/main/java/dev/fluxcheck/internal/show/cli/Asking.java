package dev.fluxcheck.internal.show.cli;

import dev.fluxcheck.internal.check.Answers;
import dev.fluxcheck.internal.check.Question;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.formats.cases.Answered;
import dev.fluxcheck.internal.formats.cases.Expectation;
import dev.fluxcheck.internal.formats.cases.Json;
import dev.fluxcheck.internal.language.bind.Constants;
import dev.fluxcheck.internal.language.bind.Formulas;
import dev.fluxcheck.internal.language.bind.Scope;
import dev.fluxcheck.internal.language.pose.Poser;
import dev.fluxcheck.internal.language.print.MathMl;
import dev.fluxcheck.internal.language.print.Printer;
import dev.fluxcheck.internal.language.print.Trees;
import dev.fluxcheck.internal.model.expression.Complex;
import dev.fluxcheck.internal.model.expression.Expr;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.model.problem.Node;
import dev.fluxcheck.internal.model.problem.Posed;
import dev.fluxcheck.internal.model.space.Operand;
import dev.fluxcheck.internal.show.report.Pictures;
import dev.fluxcheck.internal.support.BadInput;
import dev.fluxcheck.internal.support.Budget;
import dev.fluxcheck.internal.support.Deadline;
import dev.fluxcheck.internal.support.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * A command that asks about one form. It gathers lines and verdicts, and prints them at the end.
 */
abstract class Asking extends Verb {
  @Option(
      names = "--coordinates",
      paramLabel = "NAMES",
      order = 90,
      description = "The coordinates, such as x,y,z. Inferred if not given.")
  @Nullable String coordinates;

  @Option(
      names = "--constants",
      paramLabel = "LIST",
      order = 88,
      description = "Names that are not coordinates, such as a=2,b=-1..1,c,m=whole.")
  @Nullable String constants;

  @Option(
      names = "--let",
      paramLabel = "DEFINITION",
      order = 87,
      description =
          "Defines a name, a function or a macro, such as \"u = k x - t\". May be repeated.")
  @Nullable List<String> definitions;

  @Option(
      names = "--imaginary",
      paramLabel = "NAME",
      order = 87,
      description = "The name of the imaginary unit, such as I.")
  @Nullable String imaginary;

  @Option(
      names = "--time",
      paramLabel = "NAME",
      order = 87,
      description = "The name of the time, if it is not t.")
  @Nullable String timeName;

  @Option(names = "--json", order = 91, description = "Print JSON and nothing else.")
  boolean json;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      order = 92,
      description = "Give up after this long (default: 60s of processor time).")
  @Nullable String timeout;

  @Option(names = "--prove", order = 89, description = "Accept only an exact or a proved verdict.")
  boolean prove;

  /**
   * For the Python package: the JSON also has the result as a tree and typeset, and perhaps
   * pictures.
   */
  @Option(names = "--trees", hidden = true)
  boolean trees;

  @Option(names = "--pictures", hidden = true)
  boolean pictures;

  private final List<String> lines = new ArrayList<>();
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final List<Answered> answers = new ArrayList<>();

  /** Reads the options, and adds the lines and the verdicts. */
  abstract void work();

  @Override
  public Integer call() {
    Deadline.within(
        time(),
        () -> {
          work();
          return 0;
        });
    if (json) {
      out().println(Json.results(fields, answers));
    } else {
      lines.forEach(out()::println);
    }
    return Answered.Standing.exitStatus(answers.stream().map(Answered::standing).toList());
  }

  /** Prints the coordinates, and whether they were inferred. */
  void inferred(List<String> names) {
    coordinates(names);
    line("coordinates", String.join(", ", names) + (coordinates == null ? "  (inferred)" : ""));
  }

  /** Coordinates that the JSON has, and that other lines make plain. */
  void coordinates(List<String> names) {
    fields.put("coordinates", names);
  }

  /** The time that the whole command may take. */
  Budget time() {
    return caseTime(timeout);
  }

  /** Measured data take time in proportion to their size, and get more of it. */
  Budget timeForData() {
    return timeout == null ? Limits.DATA_TIME : caseTime(timeout);
  }

  /**
   * The keys of a problem: some keys and their texts in turn, beside the options that all commands
   * have.
   */
  Node.Fields keys(@Nullable Object... keysAndTexts) {
    Map<String, @Nullable Object> options = new LinkedHashMap<>();
    options.put("coordinates", coordinates);
    options.put("constants", constants);
    options.put("let", definitions);
    options.put("imaginary", imaginary);
    options.put("time", timeName);
    for (int i = 0; i < keysAndTexts.length; i += 2) {
      options.put(String.valueOf(keysAndTexts[i]), keysAndTexts[i + 1]);
    }
    return Node.Fields.options(options);
  }

  /** Reads a problem, and prints how its names were taken. */
  Posed pose(String kind, Node.Fields keys) {
    Posed posed = Poser.pose(kind, keys);
    inferred(posed.coordinates());
    if (!posed.constants().isEmpty()) {
      fact("constants", "constants", Printer.constants(posed.constants()), "");
    }
    remarks(posed);
    return posed;
  }

  void remarks(Posed posed) {
    posed.notes().forEach(remark -> line("note", remark));
    fields.put("notes", posed.notes());
  }

  void line(String label, String text) {
    lines.add("%-12s %s".formatted(label, text));
  }

  /** A line that is also a field of the JSON. */
  void fact(String label, String key, String text, String remark) {
    inJson(key, text);
    line(label, text + (remark.isEmpty() ? "" : "  (" + remark + ")"));
  }

  /** Some text that is printed in place of all the lines, and is a field of the JSON. */
  void only(String key, String text) {
    lines.clear();
    lines.add(text);
    fields.put(key, text);
  }

  /** A formula that was worked out. */
  void result(String label, String key, Operand value, List<String> names, String remark) {
    fact(label, key, Printer.operand(value, names), remark);
    tree(() -> value, names);
  }

  void tree(Supplier<Operand> formula, List<String> names) {
    if (trees) {
      Operand value = formula.get();
      field("tree", Trees.of(value, names));
      field("typeset", MathMl.operand(value, names));
    }
  }

  /** A formula that a check has printed. */
  void tree(String text, Posed posed) {
    try {
      tree(
          () ->
              new Operand.Differential(
                  Formulas.form(
                      text,
                      Scope.of(
                              posed.coordinates(),
                              Constants.of(
                                      posed.constants().stream()
                                          .map(Expr.Named::name)
                                          .collect(Collectors.joining(",")))
                                  .asSymbols())
                          .taking(Optional.of(Complex.Part.WHOLE)))),
          posed.coordinates());
    } catch (BadInput e) {
      field("treeless", String.valueOf(e.getMessage()));
    }
  }

  void field(String key, Object value) {
    fields.put(key, value);
  }

  Result pictured(Question question, Result result) {
    if (pictures) {
      field("pictures", Pictures.html(question, result));
    }
    return result;
  }

  Result ask(Question question) {
    return pictured(question, ask(question.check(), prove ? question::prove : question::answer));
  }

  Result ask(String check, Supplier<Result> answer) {
    Result result = Answers.within(time(), answer);
    answers.add(new Answered("", check, check, result, Expectation.HOLDS, Duration.ZERO));
    return result;
  }

  void verdict(Result result) {
    lines.add(Phrases.verdict(result));
  }

  /** Prints a result's number under a label, if it has that one. */
  void value(String label, String name, Result result) {
    if (result.value() instanceof Result.Scalar one) {
      line(label, number(one.number(), result));
    } else if (result.value() instanceof Result.Named named
        && named.numbers().containsKey(name + "_im")) {
      line(
          label,
          Phrases.complex(named, name, part -> Numbers.within(part, result.error()))
              + Phrases.plusMinus(result.error()));
    } else if (result.value() instanceof Result.Named named) {
      line(label, number(named.numbers().getOrDefault(name, Double.NaN), result));
    }
  }

  private static String number(double value, Result result) {
    Object exact = result.witness().get("exact");
    if (exact != null) {
      return exact + (exact.toString().contains("/") ? " = " + Numbers.show(value, 15) : "");
    }
    return Phrases.estimate(value, result.error());
  }

  void inJson(String key, String text) {
    fields.put(key, text);
  }
}
