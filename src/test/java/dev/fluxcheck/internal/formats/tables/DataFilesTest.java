package dev.fluxcheck.internal.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluxcheck.internal.show.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The field (x y + y², 3 x² − y), whose curl at (2, 1) is 8, as programs export it. */
@Execution(ExecutionMode.CONCURRENT)
class DataFilesTest {
  private static final int NX = 7;
  private static final int NY = 6;

  @TempDir Path folder;

  private String printed = "";

  private static double number(int row, char letter) {
    double x = 1 + 0.5 * (row % NX);
    double y = 0.5 * (row / NX) - 0.5;
    return switch (letter) {
      case 'X' -> x;
      case 'Y' -> y;
      case 'U' -> x * y + y * y;
      case 'V' -> 3 * x * x - y;
      case 'B' -> row == 0 ? 1 : 0;
      case 'G' -> row == 0 ? -1 : 1;
      default -> row == 0 ? 1e6 : x * y + y * y;
    };
  }

  /** X, Y, U and V stand for their values; W is U with a bad first row, which B and G flag. */
  private static String rows(String pattern) {
    return IntStream.range(0, NX * NY)
        .mapToObj(
            row ->
                Pattern.compile("[XYUVWBG]")
                        .matcher(pattern)
                        .replaceAll(found -> String.valueOf(number(row, found.group().charAt(0))))
                    + "\n")
        .collect(Collectors.joining());
  }

  private int run(String... args) {
    StringWriter text = new StringWriter();
    int status = Main.run(new PrintWriter(text), new PrintWriter(text), args);
    printed = text.toString().replaceAll(" +", " ");
    return status;
  }

  private String file(String text) throws IOException {
    return Files.writeString(folder.resolve("f.txt"), text.replace('~', '\n')).toString();
  }

  private void assertCurl(String path, String... more) {
    assertThat(
            run(
                Stream.concat(Stream.of("curl", "--data", path, "--at", "2,1"), Stream.of(more))
                    .toArray(String[]::new)))
        .as(printed)
        .isZero();
    assertThat(printed).contains("from data 8 ±");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      v,remarks,y,u,x                                         | V,ok,Y,U,X
      X;Y;Vx;Vy~m;m;m/s;m/s                                   | X;Y;U;V
      "p","U:0","U:1","U:2","Points:0","Points:1","Points:2"  | 1,U,V,0,X,Y,0.5
      % Nodes: 42~% x   y   spf.u (m/s) @ t=0   spf.v (m/s) @ t=0 | X  Y  U  V
      nodenumber, x-coordinate, y-coordinate, x-velocity, y-velocity | 1, X, Y, U, V
      x [mm];y [mm];Velocity u [m/s];Velocity v [m/s];isValid | X;Y;W;V;G
      run 3, 20 C~~x_mm,y_mm,B_x (T),B_y (T),Bx_std,By_std    | X,Y,U,V,1,1
      X (m),Y (m),Velocity[i] (m/s),Velocity[j] (m/s)         | X,Y,U,V
            "# x","y","u","v"                                       | "X","Y","U","V"
      x （µm）,y （µm）,u （mm/s）,v （mm/s）                 | X,Y,U,V
      x1,x2,u1,u2                                              | X,Y,U,V
      x,z,u,w                                                 | X,Y,U,V
      Node Number\tX Location (m)\tY Location (m)\tB x\tB y   | 7\tX\tY\tU\tV
      Node Label,X,Y,U-U1,U-U2                                | 7,X,Y,U,V
      `# x y u v flags mask`                                  | X Y W V B 0
      `# x y u v`                                             | X,Y,U,V
      `#DaVis 8.1 2D-vector 32 7 6 "position" "mm"`           | X Y U V
      7 6 1 2~1 X [LENGU]~2 Y [LENGU]~3 BX [FLUXU]~4 BY [FLUXU]~0 | X Y U V
      TITLE="a" VARIABLES="X mm", "Y mm", "U m/s", "V m/s", "CHC" ZONE I=7, J=6, F=POINT | X, Y, W, V, G
      variables = x, y,~u, v~zone t="I=2"                     | X Y U V
      """)
  void textIsReadWithNoOption(String header, String row) throws IOException {
    assertCurl(file(header + "~" + rows(row)));
  }

  @Test
  void blocksAndVtkAreRead() throws IOException {
    assertCurl(
        file(
            "VARIABLES = \"X\" \"Y\" \"U\" \"V\"~ZONE N=42, E=1, DATAPACKING=BLOCK~"
                + rows("X")
                + rows("Y")
                + rows("U")
                + rows("V")
                + "1 2 3"));
    String top = "# vtk DataFile Version 3.0~t~ASCII~DATASET ";
    assertCurl(
        file(
            top
                + "STRUCTURED_POINTS~DIMENSIONS 7 6 1~ORIGIN 1 -0.5 0~SPACING 0.5 0.5 1~POINT_DATA 42~SCALARS p float~LOOKUP_TABLE default~"
                + rows("X")
                + "VECTORS flow double~"
                + rows("U V 0")));
    assertCurl(
        file(
            top
                + "STRUCTURED_POINTS~DIMENSIONS 8 7 1~ORIGIN 0.75 -0.75 0~SPACING 0.5 0.5 1~CELL_DATA 42~VECTORS flow double~"
                + rows("U V 0")));
    assertCurl(
        file(
            top
                + "UNSTRUCTURED_GRID~POINTS 42 float~"
                + rows("X Y 0")
                + "CELLS 1 4~3 0 1 7~CELL_TYPES 1~5~POINT_DATA 42~FIELD f 1~U 3 42 float~"
                + rows("U V 0")));
  }

  private String archive(Map<String, byte[]> members) throws IOException {
    Path path = folder.resolve("f.zip");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(path))) {
      for (Map.Entry<String, byte[]> member : members.entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue());
      }
    }
    return path.toString();
  }

  private static byte[] npy(String shape, boolean fortran, IntStream rows, char letter) {
    byte[] header =
        ("{'descr': '<f8', 'fortran_order': "
                + (fortran ? "True" : "False")
                + ", 'shape': ("
                + shape
                + "), }\n")
            .getBytes(StandardCharsets.UTF_8);
    ByteBuffer bytes =
        ByteBuffer.allocate(1_000)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put((byte) 0x93)
            .put("NUMPY\1\0".getBytes(StandardCharsets.UTF_8))
            .putShort((short) header.length)
            .put(header);
    rows.forEach(row -> bytes.putDouble(number(row, letter)));
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"6, 7 | false", "7, 6 | true"})
  void numpysArraysAreReadInEitherOrder(String shape, boolean fortran) throws IOException {
    assertCurl(
        archive(
            Map.of(
                "x.npy", npy("7,", false, IntStream.range(0, NX), 'X'),
                "y.npy", npy("6,", false, IntStream.range(0, NY).map(j -> j * NX), 'Y'),
                "u.npy", npy(shape, fortran, IntStream.range(0, NX * NY), 'U'),
                "v.npy", npy(shape, fortran, IntStream.range(0, NX * NY), 'V'))));
  }

  @Test
  void aWorkbookIsRead() throws IOException {
    String header =
        IntStream.range(0, 4)
            .mapToObj(i -> "<c t='s'><v>" + i + "</v></c>")
            .collect(Collectors.joining("", "<row r='3'>", "</row>"));
    String sheet =
        "<worksheet><sheetData>"
            + header
            + rows(
                "<row><c><v>X</v></c><c><v>Y</v></c><c><f>a1</f><v>U</v></c><c r='D9'><v>V</v></c></row>")
            + "</sheetData></worksheet>";
    String strings =
        "<sst><si><t>x</t></si><si><t>y</t></si><si><r><t>V</t></r><r><t>x</t></r></si><si><t>Vy</t></si></sst>";
    assertCurl(
        archive(
            Map.of(
                "xl/worksheets/sheet1.xml",
                sheet.getBytes(StandardCharsets.UTF_8),
                "xl/sharedStrings.xml",
                strings.getBytes(StandardCharsets.UTF_8))));
  }

  @Test
  void aTableWithTooManyColumnsNamesTheLimit() throws IOException {
    Path path =
        Files.writeString(folder.resolve("wide.csv"), ("1,".repeat(2500) + "1\n").repeat(3));
    assertThat(run("div", "--data", path.toString())).isEqualTo(2);
    assertThat(printed).contains("more than 2000 columns");
  }

  @Test
  void polarPositionsAreRefusedForAVector() throws IOException {
    assertThat(
            run("curl", "--data", file("r,theta,u,v~" + rows("X,Y,U,V")), "--position", "r,theta"))
        .isEqualTo(2);
    assertThat(printed).contains("one position is an angle");
  }

  @Test
  void anArchiveThatWouldUnpackPastTheLimitIsRefused() throws IOException {
    Path path = Path.of(archive(Map.of("x.npy", new byte[100])));
    byte[] bytes = Files.readAllBytes(path);
    int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    bytes[directory + 27] = (byte) 0xF0;
    assertThat(run("div", "--data", Files.write(path, bytes).toString())).isEqualTo(2);
    assertThat(printed).contains("unpacks to more than");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      x,y,u,v         | X,Y,U,V     | 1,2,3      | f.txt:44: the row has 3 cells, but the header has 4
      x,y,u,v         | X,Y,U,V     | 1,2,3,4e   | f.txt:44: '4e' under 'v' is not a plain number
      x,y,Ex,Ey,Bx,By | X,Y,U,V,U,V | ``         | more than one vector; the columns are 1 'x', 2 'y', 3 'Ex'
      ``              | X Y U V     | ``         | have no names. Choose by name or number with --position
      x (mm),y (m),u,v | X,Y,U,V    | ``         | different units
      x,y,u,v         | 1,Y,U,V~2,Y,V,U | ``     | repeat a position
      % Nodes: 50~% x y u v | X Y U V | ``       | ends after 42 of the 50 rows
      VARIABLES = x y u v~ZONE I=7, J=7 | X Y U V | `` | ends after 168 of its 196 numbers
      x,y,u (m/s),v (mm/s) | X,Y,U,V | `` | different units
      x,y,u,v,flags   | X,Y,U,V,1   | ``         | --keep-flagged
      time,step,u,v   | X,Y,U,V     | ``         | 2 'step', 3 'u'
      """)
  void aFaultGetsItsCause(String header, String row, String last, String message)
      throws IOException {
    assertThat(run("curl", "--data", file(header + "~" + rows(row) + last), "--at", "2,1"))
        .isEqualTo(2);
    assertThat(printed).contains(message);
  }

  @Test
  void optionsSettleWhatNamesDoNot() throws IOException {
    assertCurl(file(rows("V Y U X")), "--position", "4,2", "--components", "3,1");
    assertCurl(file("x,y,Ex,Ey,Bx,By~" + rows("X,Y,V,U,U,V")), "--components", "B");
    assertCurl(file("a,b,p,q~" + rows("X,Y,U,V")), "--position", "a,b", "--components", "p,q");
  }

  @Test
  void wordsFillsAndRowLabelsAreNoValues() throws IOException {
    assertCurl(
        file(
            "x,y,u,v,mask~" + rows("X,Y,W,V,mB").replace("m1.0", "True").replace("m0.0", "False")));
    assertCurl(file("x,y,u,v~" + rows("X,Y,W,V").replace("1000000.0", "-9999")));
    assertThat(printed).contains("1 filled with -9999");
    List<String> lines = rows("X Y U V").lines().toList();
    assertCurl(
        file(
            "x y u v~"
                + IntStream.range(0, lines.size())
                    .mapToObj(i -> i + " " + lines.get(i))
                    .collect(Collectors.joining("~"))));
    assertCurl(
        file(rows("X Y U V").replace(".0 ", " ")), "--position", "1,2", "--components", "3,4");
    assertThat(printed).contains("42 samples");
  }

  @Test
  void aComplexFieldHasTwoParts() throws IOException {
    for (String text :
        List.of(
            "x,y,Re(Ex),Im(Ex),Re(Ey),Im(Ey)~" + rows("X,Y,U,0,V,X"),
            "x y Ex Ey~" + rows("X Y U V+Xi"))) {
      assertThat(run("curl", "--data", file(text), "--at", "2,1")).isZero();
      assertThat(printed).contains("from data (8, 1)");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      curl --at 1,-0.5                      | 3 | masked area
      curl --at 9,1                         | 3 | outside the samples
      curl --at 2,1 --prove                 | 3 | not proved
      curl --claim 5x-2y                    | 0 | holds
      curl --claim 5x-2y+0.001              | 1 | off by more than their error
      div --claim abs(y)-1 --block 1..4,0..2 | 0 | holds
      grad --components v --claim 6x,-1     | 0 | holds
      stokes --block 2..3,0..2              | 0 | circulation 21 ±
      stokes --block 2..3,0..1 --as flux    | 0 | outward flux -0.5 ±
      stokes --block 2..5,0..1              | 3 | outside the samples
      """)
  void checksOnDataGiveTheirVerdicts(String command, int status, String text) throws IOException {
    String path = file("x,y,u,v,mask~" + rows("X,Y,W,V,B"));
    assertThat(
            run(
                Stream.concat(Stream.of(command.split(" +")), Stream.of("--data", path))
                    .toArray(String[]::new)))
        .as(printed)
        .isEqualTo(status);
    assertThat(printed).contains(text, "left out: 1 by 'mask'");
  }

  @Test
  void theWholeFieldIsWrittenAndTheInputIsKept() throws IOException {
    Path input =
        Files.writeString(folder.resolve("in.csv"), "x,y,<u>,v,mask\n" + rows("X,Y,W,V,B"));
    for (String name : List.of("out.csv", "out.vtk", "out.html", "./in.csv")) {
      assertThat(
              run(
                  "curl",
                  "--data",
                  input.toString(),
                  "--components",
                  "3,4",
                  "--out",
                  folder.resolve(name).toString()))
          .as(printed)
          .isEqualTo(name.startsWith("out") ? 0 : 2);
    }
    assertThat(Files.readAllLines(folder.resolve("out.csv")))
        .hasSize(43)
        .startsWith("x,y,curl,error", "1.0,-0.5,,");
    assertThat(Files.readString(folder.resolve("out.html")))
        .contains("<svg", "&lt;u&gt;")
        .doesNotContain("<u>");
    for (String name : List.of("out.csv", "out.vtk")) {
      assertThat(
              run(
                  "grad",
                  "--data",
                  folder.resolve(name).toString(),
                  "--components",
                  "curl",
                  "--at",
                  "3,1"))
          .as(printed)
          .isZero();
      assertThat(printed).contains("from data (5, -2)");
    }
    assertThat(folder.toFile().list()).hasSize(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
  void aTextOfVtksIsReadHoweverAnEditorSavedIt(String charset, @TempDir Path elsewhere)
      throws IOException {
    String text =
        "# vtk DataFile Version 3.0\nt\nASCII\nDATASET STRUCTURED_POINTS\nDIMENSIONS 3 3 1\nORIGIN 0 0 0\nSPACING 1 1 1\nPOINT_DATA 9\nVECTORS v float\n"
            + "1 2 0\n3 4 0\n5 6 0\n".repeat(3);
    Path file =
        Files.write(
            elsewhere.resolve("field.vtk"),
            ((charset.equals("UTF-8") ? "\ufeff" : "") + text).getBytes(charset));
    StringWriter out = new StringWriter();
    assertThat(
            Main.run(
                new PrintWriter(out),
                new PrintWriter(out),
                "div",
                "--data",
                file.toString(),
                "--at",
                "1,1",
                "--json"))
        .as("%s", out)
        .isNotEqualTo(2);
    assertThat(out.toString()).containsPattern("\"div\":(2\\.0000|1\\.9999|2\\.0})");
  }

  @Test
  void theRowsOfALongTableAreCountedWithoutItsCommentsAndBlankLines(@TempDir Path elsewhere)
      throws IOException {
    Path file =
        Files.writeString(
            elsewhere.resolve("long.csv"), "x,y\r\n" + "1,2\r\n\n# 3\n%4\na,5\n".repeat(1000));
    assertThat(Delimited.leastRows(file)).isBetween(1500L, 2000L);
  }
}
