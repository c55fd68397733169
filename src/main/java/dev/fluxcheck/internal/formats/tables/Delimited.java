package dev.fluxcheck.internal.formats.tables;

import dev.fluxcheck.internal.formats.arrays.Column;
import dev.fluxcheck.internal.model.expression.Numbers;
import dev.fluxcheck.internal.support.Deadline;
import dev.fluxcheck.internal.support.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table as people and programs save it: any usual separator, decimal mark or title. */
final class Delimited implements Sheet {
  private static final int TITLE_LINES = 300;

  /** What a spreadsheet writes for a formula that failed, in any language: #DIV/0!, #NV, ####. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#[¡¿]?\\p{Lu}[\\p{Lu}/\\d_.]*[!?]?|#{3,}");

  private static final Pattern RULE = Pattern.compile("[-|:=+ `]{3,}");

  /** The lines of a table in turn; null after the last. */
  interface Lines {
    @Nullable String next() throws IOException;
  }

  private final Lines lines;
  private final List<String> head = new ArrayList<>();
  private final Preamble preamble;
  private final List<String> firstRow;
  private final boolean mayBeShort;
  private final Cells numbers = new Cells();

  /** If rows may be short, the cells that they lack at the end count as empty. */
  Delimited(Lines lines, Predicate<List<String>> isHeader, boolean mayBeShort) throws IOException {
    this.lines = lines;
    this.mayBeShort = mayBeShort;
    for (String line = lines.next();
        line != null;
        line = head.size() < TITLE_LINES ? lines.next() : null) {
      head.add(line);
    }
    if (head.stream().allMatch(String::isBlank)) {
      throw new Text.Fault(1, "the file is empty");
    }
    this.preamble = Preamble.of(head, isHeader);
    this.firstRow =
        head.stream()
            .skip(preamble.first())
            .map(this::row)
            .filter(cells -> !cells.isEmpty())
            .findFirst()
            .orElse(List.of());
  }

  @Override
  public List<String> headings() {
    return preamble.headings();
  }

  /** The number of the header's last line. */
  int headerLine() {
    return preamble.first();
  }

  @Override
  public boolean isText(int column) {
    return column >= firstRow.size()
        || firstRow.get(column).isEmpty()
        || !(Cells.isNumber(firstRow.get(column)) || Cells.isMissing(firstRow.get(column)));
  }

  @Override
  public boolean isTruth(int column) {
    return column < firstRow.size() && Cells.isTruth(firstRow.get(column));
  }

  @Override
  public boolean masksByZeros() {
    return preamble.masksByZeros();
  }

  /** The cells of a line; none if it is blank, a comment, a rule or the header again. */
  private List<String> row(String line) {
    List<String> cells = Cells.split(line, preamble.separator());
    if (!cells.isEmpty()
        && !cells.get(0).isEmpty()
        && Character.isDigit(cells.get(0).charAt(cells.get(0).length() - 1))
        && "#%".indexOf(cells.get(0).charAt(0)) < 0
        && !cells.get(0).equals(headings().get(0))) {
      return cells;
    }
    List<String> filled = Cells.trimmed(cells);
    return filled.isEmpty()
            || isComment(filled)
            || filled.equals(headings())
            || RULE.matcher(line).matches()
        ? List.of()
        : cells;
  }

  /**
   * A row that starts with a spreadsheet's error, and has more cells like it or numbers, is data.
   */
  private static boolean isComment(List<String> cells) {
    boolean failedFormula =
        SPREADSHEET_ERROR.matcher(cells.get(0)).matches()
            && cells.stream()
                .skip(1)
                .anyMatch(
                    cell -> Cells.isNumber(cell) || SPREADSHEET_ERROR.matcher(cell).matches());
    return (cells.get(0).startsWith("#") && !failedFormula) || cells.get(0).startsWith("%");
  }

  @Override
  public List<Column> read(List<Integer> wanted, int positions) throws IOException {
    int[] places = wanted.stream().mapToInt(column -> column).toArray();
    Growing[] columns = Stream.generate(Growing::new).limit(places.length).toArray(Growing[]::new);
    int least =
        preamble.separator() == ' '
            ? headings().size()
            : IntStream.range(0, mayBeShort ? 0 : headings().size())
                    .filter(column -> wanted.contains(column) || !isText(column))
                    .max()
                    .orElse(-1)
                + 1;
    int number = preamble.first();
    for (String line = line(number); line != null; line = line(number)) {
      number++;
      List<String> cells = row(line);
      if (!cells.isEmpty()) {
        requireWidth(cells, least, number);
        for (int i = 0; i < places.length; i++) {
          add(
              places[i] < cells.size() ? cells.get(places[i]) : "",
              headings().get(places[i]),
              number,
              columns[i],
              i < positions);
        }
      }
    }
    numbers.requireOneMark(preamble.separator());
    if (columns[0].size() < Math.max(1, preamble.promised())) {
      throw new Text.Fault(
          number,
          columns[0].size() == 0
              ? "there are no rows under the header"
              : "the file ends after "
                  + columns[0].size()
                  + " of the "
                  + preamble.promised()
                  + " rows that its header states");
    }
    return Arrays.stream(columns).map(Growing::done).toList();
  }

  private @Nullable String line(int index) throws IOException {
    return index < head.size() ? head.get(index) : lines.next();
  }

  private void requireWidth(List<String> cells, int least, int line) {
    int width = headings().size();
    int filled = Cells.trimmed(cells).size();
    if (filled > width || cells.size() < least) {
      throw new Text.Fault(
          line,
          "the row has "
              + Numbers.count(filled, "cell")
              + ", but the header has "
              + width
              + (filled > width && preamble.separator() == ','
                  ? "; numbers with a decimal comma need quotes, or ; between them"
                  : ""));
    }
  }

  private void add(String cell, String heading, int line, Growing column, boolean position) {
    char last = cell.isEmpty() ? ' ' : cell.charAt(cell.length() - 1);
    Optional<List<String>> parts =
        !position && (last == 'i' || last == 'j' || last == ')')
            ? Cells.parts(cell)
            : Optional.empty();
    double value = numbers.number(parts.isPresent() ? parts.get().get(0) : cell, heading, line);
    if (position && Double.isNaN(value)) {
      throw new Text.Fault(line, "a coordinate is missing");
    }
    column.add(value);
    if (parts.isPresent()) {
      column.imagine(numbers.number(parts.get().get(1), heading, line));
    }
  }

  /**
   * About the least number of rows that a file has, from its bytes alone, so that one with too many
   * is refused before they fill the memory. It counts the lines with a digit that are no comments.
   */
  static long leastRows(Path path) throws IOException {
    long rows = -TITLE_LINES;
    boolean open = true;
    byte[] buffer = new byte[1 << Short.SIZE];
    try (InputStream in = Files.newInputStream(path)) {
      for (int count = in.read(buffer);
          count >= 0 && rows <= Limits.DATA_ROWS;
          count = in.read(buffer)) {
        Deadline.check();
        for (int i = 0; i < count; i++) {
          byte next = buffer[i];
          boolean digit = next >= '0' && next <= '9';
          rows += open && digit ? 1 : 0;
          open = next == '\n' || next == '\r' || (open && !digit && next != '#' && next != '%');
        }
      }
    }
    return rows;
  }
}
