package dev.fluxcheck.internal.casefile;

import dev.fluxcheck.algebra.MultiIndex;
import dev.fluxcheck.internal.casefile.Node.Fault;
import dev.fluxcheck.internal.check.SamplesCheck.Table;
import dev.fluxcheck.internal.limits.BadInput;
import dev.fluxcheck.internal.notation.Suggestions;
import dev.fluxcheck.internal.numeric.CloudFit.Sample;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reads a table of samples as people save it: any usual separator, decimal mark or title. */
public final class TableReader {
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');
  private static final int TITLE_LINES = 100;
  private static final int MOST_COLUMNS = 2_000;
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");
  private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private final char separator;
  private final TableHeader header;
  private final int width;
  private int lineWithPoint;
  private int lineWithComma;
  private int lineWithGroup;
  private String group = "";

  private TableReader(char separator, List<String> headings, List<String> chosen) {
    this.separator = separator;
    this.header = TableHeader.of(headings, chosen);
    this.width = headings.size();
  }

  /** Reads a file; if coordinates are chosen, they are taken in that order. */
  public static Table read(Path path, List<String> chosen, Consumer<String> notes) {
    return parse(TextFiles.read(path, notes), path.toString(), chosen);
  }

  public static Table parse(String text, String name, List<String> chosen) {
    List<String> lines = text.lines().toList();
    int found = -1;
    char separator = ',';
    // A title may look like a header too, so the last one before the numbers counts.
    for (int i = 0;
        i < Math.min(TITLE_LINES, lines.size())
            && !(found >= 0 && lines.get(i).matches("[\\s\"|;,]*[-+−.\\d].*"));
        i++) {
      for (char candidate : SEPARATORS) {
        if (found < i
            && lines.get(i).length() < 20 * MOST_COLUMNS
            && TableHeader.looksLikeOne(cells(lines.get(i), candidate))) {
          found = i;
          separator = candidate;
        }
      }
    }
    if (found < 0) {
      throw new BadInput(
          name
              + ": no header was found; it names the coordinates and then the components, as in x,y,z,dy^dz or x,y,f");
    }
    try {
      return new TableReader(separator, cells(lines.get(found), separator), chosen)
          .rows(lines, found + 1);
    } catch (BadInput e) {
      throw new BadInput(
          name + ":" + (e instanceof Fault fault ? fault.line : found + 1) + ": " + e.getMessage());
    }
  }

  /** The cells of one line, without padding or empty cells at the end. */
  private static List<String> cells(String line, char separator) {
    String plain = line.replace('\u00a0', ' ').replace('\u202f', ' ').replace("\u200b", "");
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    List<String> cells = new ArrayList<>();
    try (CSVParser parser =
        CSVParser.parse(
            separator == ' '
                ? plain.strip().replaceFirst("^# ", "").replaceAll("\\s+", " ")
                : plain,
            format)) {
      parser.forEach(row -> row.forEach(cell -> cells.add(cell.strip())));
    } catch (IOException | UncheckedIOException e) {
      return List.of(line);
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells.size() > MOST_COLUMNS ? List.of(line) : cells;
  }

  private Table rows(List<String> lines, int first) {
    List<double[]> points = new ArrayList<>();
    Map<MultiIndex, List<Sample>> columns = new LinkedHashMap<>();
    header.components().forEach(component -> columns.put(component.index(), new ArrayList<>()));
    List<String> headings = cells(lines.get(first - 1), separator);
    for (int i = first; i < lines.size(); i++) {
      List<String> cells = cells(lines.get(i), separator);
      if (cells.isEmpty()
          || cells.get(0).startsWith("#")
          || cells.equals(headings)
          || lines.get(i).matches("[-|:=+ ]{3,}")) {
        continue;
      }
      int line = i + 1;
      if (cells.size() > width || (separator == ' ' && cells.size() < width)) {
        String advice =
            separator == ',' ? "; numbers with a decimal comma need quotes, or ; between them" : "";
        throw new Fault(
            line, "the row has " + cells.size() + " cells, but the header has " + width + advice);
      }
      double[] point =
          header.positions().stream()
              .mapToDouble(position -> number(cells, position, line, headings))
              .toArray();
      if (Arrays.stream(point).anyMatch(Double::isNaN)) {
        throw new Fault(line, "a coordinate is missing");
      }
      points.add(point);
      for (TableHeader.Component component : header.components()) {
        double value = number(cells, component.position(), line, headings);
        if (!Double.isNaN(value)) {
          columns
              .computeIfAbsent(component.index(), index -> new ArrayList<>())
              .add(new Sample(point, component.sign() * value));
        }
      }
    }
    requireOneMark();
    if (points.isEmpty() || columns.values().stream().anyMatch(List::isEmpty)) {
      throw new BadInput(
          points.isEmpty()
              ? "there are no rows under the header"
              : "a component's column has no values; leave it out if it is zero");
    }
    return new Table(header.coordinates(), header.degree(), points, columns);
  }

  /** The number in a cell; NaN if it is empty. */
  private double number(List<String> cells, int position, int line, List<String> headings) {
    String cell =
        position < cells.size() ? cells.get(position).replace('−', '-').replace('–', '-') : "";
    if (MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
      return Double.NaN;
    }
    double number =
        cell.length() < 500 && NUMBER.matcher(cell).matches()
            ? Double.parseDouble(cell.replace(',', '.'))
            : Double.NaN;
    if (!(Math.abs(number) < 1e150)) {
      throw new Fault(
          line,
          Suggestions.quote(cell)
              + " under "
              + Suggestions.quote(headings.get(position))
              + (Double.isNaN(number) ? " is not a plain number" : " is too large"));
    }
    if (GROUPED.matcher(cell).matches()) {
      lineWithGroup = line;
      group = cell;
    } else {
      lineWithPoint = cell.contains(".") ? line : lineWithPoint;
      lineWithComma = cell.contains(",") ? line : lineWithComma;
    }
    return number;
  }

  /** 1,234 is a decimal only if another cell, or the separator, shows that commas are decimal. */
  private void requireOneMark() {
    int comma = Math.max(lineWithComma, lineWithGroup);
    if (lineWithPoint > 0 && comma > 0) {
      throw new Fault(
          comma,
          "a number here has a comma, and one on line "
              + lineWithPoint
              + " a point; use one decimal mark, and no thousands separator");
    }
    if (lineWithGroup > 0 && lineWithComma == 0 && separator != ';') {
      throw new Fault(
          lineWithGroup,
          "'"
              + group
              + "' may have a decimal comma or a thousands separator; write it with a point, or without the comma");
    }
  }
}
