package dev.fluxcheck.internal.formats.cases;

import dev.fluxcheck.internal.check.Answers;
import dev.fluxcheck.internal.check.Question;
import dev.fluxcheck.internal.check.Result;
import dev.fluxcheck.internal.laws.Subject;
import dev.fluxcheck.internal.model.problem.Node;
import dev.fluxcheck.internal.support.BadInput;
import dev.fluxcheck.internal.support.Budget;
import dev.fluxcheck.internal.support.Fault;
import dev.fluxcheck.internal.support.TextFiles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Reads and answers cases one by one, so that a bad or an endless one costs only its own answer.
 */
public record LoneCases(Subject subject, boolean prove, Budget time) {
  /** One line of JSON; paths in it are relative to the working folder. */
  public Answered line(String text, long number) {
    return text.isBlank()
        ? Answered.refused("", "case-" + number, "the line is empty")
        : answer(() -> Document.parse(text, true), "", number);
  }

  /** A job for each case of a file. */
  public List<Supplier<Answered>> file(Path path, Consumer<String> notes) {
    try {
      List<Node> nodes = CaseReader.unread(TextFiles.read(path, notes), path);
      return IntStream.range(0, nodes.size())
          .<Supplier<Answered>>mapToObj(
              i -> () -> answer(() -> nodes.get(i), path.toString(), i + 1L))
          .toList();
    } catch (BadInput e) {
      return List.of(
          () -> Answered.refused(path.toString(), "the file", String.valueOf(e.getMessage())));
    }
  }

  private Answered answer(Supplier<Node> text, String source, long number) {
    long start = System.nanoTime();
    String[] name = {"case-" + number};
    List<CaseFile.Case> read = new ArrayList<>();
    try {
      Result result =
          Answers.within(
              time,
              () ->
                  text.get()
                      .read(
                          "",
                          node -> {
                            name[0] = node.fields().optional("name", Node::text).orElse(name[0]);
                            read.add(
                                CaseReader.oneCase(
                                    name[0],
                                    node.fields(),
                                    subject,
                                    Path.of(source).resolveSibling(""),
                                    true));
                            Question question = read.get(0).inputs().get();
                            return prove ? question.prove() : question.answer();
                          }));
      return new Answered(
          source,
          name[0],
          read.isEmpty() ? "" : read.get(0).check(),
          result,
          read.isEmpty() ? Expectation.HOLDS : read.get(0).expected(),
          Duration.ofNanos(System.nanoTime() - start));
    } catch (RuntimeException e) {
      String place =
          e instanceof Fault fault && !source.isEmpty() ? "line " + fault.line() + ": " : "";
      return Answered.refused(
          source, name[0], e instanceof BadInput ? place + e.getMessage() : "internal error: " + e);
    }
  }
}
