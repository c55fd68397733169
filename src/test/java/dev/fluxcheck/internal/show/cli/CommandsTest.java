package dev.fluxcheck.internal.show.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.fluxcheck.internal.testing.operators.ShellWords;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class CommandsTest {
  @TempDir Path folder;
  private StringWriter out;
  private StringWriter err;

  private int run(String... args) {
    out = new StringWriter();
    err = new StringWriter();
    return Main.run(new PrintWriter(out), new PrintWriter(err), args);
  }

  private int type(String line) {
    return run(ShellWords.split(line).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "d '-y dx' --at -1,2 | 0 | Dω there     1 dx^dy",
        "d 'H(x) dy' --at 0,0 | 1 | the formula does not apply",
        "d 'log(x)' --at -1 | 3 | inconclusive",
        "d 'x y dx' --claim '-x dx^dy' | 0 | holds (exact)",
        "d 'sin(acot(x))' --claim '-x/(x^2+1)^(3/2) dx' --block -2..-1 | 1 | wrong sign",
        "identity 'asin(1 - 1e-20) = pi/2' | 1 | the left side is asin(0.99999999999999999999) and the right side is pi/2; the residual is -1.41421e-10",
        "identity 'sin(1)^2 + cos(1)^2 = 1' | 0 | the two numbers are equal",
        "curl '0, H(x)' --at 0,1 | 1 | the formula does not apply",
        "d 'acsch(exp(x))' --at 1 | 0 | -0.3452577617",
        "d 'x sqrt((pi - 3.14159265358979323846)^2)' --claim '(3.14159265358979323846 - pi) dx' | 1 | fails",
        "d 'x^2/2' --claim 'sqrt(x)^2 dx' | 1 | where the claim is not defined",
        "d 'x^3' --at 1 --method stencil --step 0.01 | 0 | 2 samples",
        "integrate 'x^2 dx' --block -1..1/2 | 0 | 3/8 = 0.375",
        "integrate 'dx/x' --block 0..1 | 1 | diverges near (0)",
        "stokes 'x dy' --block 0..1,0..2*pi --parameters r,t --map 'r*cos(t), r*sin(t)' | 0 | 3.14159265358",
        "continuity 'H(x) dy' --block -1..1,-1..1 | 1 | a face meets x = 0",
        "mean-value 'x^3' --block 0..3 | 0 | ξ = (1.7320508)",
        "grad 'r^2 cos(theta)' --system spherical --at 1,pi/2,0 | 0 | (0, -1, 0)",
        "curl '-y, x, 0' | 0 | (0, 0, 2)",
        "curl '-y, x' --claim 2 | 0 | holds",
        "curl '0, rho, 0' --system cylindrical --claim '0, 0, 1' | 1 | scale factors missing",
        "div 'r, 0, 0' --system spherical --claim 3 | 0 | holds (exact)",
        "grad 'r^2 sin(phi)' --system cylindrical --claim '2 r sin(phi), r^2 cos(phi), 0' | 1 | division by the scale factor r",
        "div 'r, 0, 0' --system spherical --at 0,1,1 | 3 | on the axis",
        "samples proofs-checks/examples/example-4.csv | 0 | 1 dx^dy^dz"
      })
  void eachCommandPrintsItsAnswerAndExitStatus(String line, int status, String text)
      throws IOException {
    assertThat(type(line)).as("%s%s", out, err).isEqualTo(status);
    assertThat(out.toString()).contains(text);
    assertThat(type(line + " --json")).isEqualTo(status);
    assertThat(out.toString().lines()).hasSize(1);
    assertThat(new ObjectMapper().readTree(out.toString()).get("format").asInt()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d",
        "integrate",
        "stokes",
        "continuity",
        "mean-value",
        "grad",
        "curl",
        "div",
        "samples"
      })
  void theExamplesInTheHelpRun(String command) {
    assertThat(run(command, "--help")).isZero();
    List<String> examples =
        out.toString().split("Example:\\R")[1].replaceAll("\\\\\\R", "").lines().toList();
    assertThat(examples)
        .isNotEmpty()
        .allSatisfy(
            line -> assertThat(type(line.replaceFirst(" *fluxcheck", ""))).as(line).isIn(0, 1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "stoke x | did you mean 'stokes'",
        "d x --att 1 | did you mean '--at'",
        "d x dy | in quotes",
        "d 'x dy' --at 1 | the point has 1 coordinate",
        "stokes 'x dy' --block 0..1 | needs one for each of x, y",
        "integrate dx --block 1..1 | side 1",
        "integrate dx --block 0,1,2 | like 0..1",
        "d x --coordinates x,x | twice",
        "curl x | a vector is needed",
        "check nowhere.yaml | no such file",
        "d 'x dy' --claim 'x dx' | is a 2-form",
        "mean-value 'x' --block 0..1,0..1 | needs a 1-form",
        "d 'x dy' --at 1/0,1 | --at"
      })
  void badInputGetsExitTwoAndItsCause(String line, String message) {
    assertThat(type(line)).isEqualTo(2);
    assertThat(err.toString()).contains(message).doesNotContain("Exception");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void inputPastALimitIsRefusedBriefly() {
    String forty =
        String.join("^", IntStream.rangeClosed(1, 40).mapToObj(i -> "dx" + 2 * i).toList());
    String sixteen =
        String.join("^", IntStream.rangeClosed(1, 16).mapToObj(i -> "dx" + 2 * i).toList());
    for (String text :
        List.of(
            "sin(".repeat(20_000) + "x" + ")".repeat(20_000),
            "(".repeat(20_000),
            "9^9^9^9",
            forty,
            sixteen,
            "x+".repeat(5_000) + "x")) {
      assertThat(run("d", text)).isEqualTo(2);
      assertThat(err.toString()).hasSizeLessThan(300).doesNotContain("internal error", "memory");
    }
  }

  @Test
  void aCaseThatSpendsItsTimeIsInconclusiveAndTheOthersRun() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.yaml"),
            """
        cases:
          - {check: integral, form: 'H(1 - x^2 - y^2 - z^2 - w^2) dx dy dz dw', block: '0..1, 0..1, 0..1, 0..1'}
          - {check: integral, form: sin(x) dx, block: '0..1'}
        """);
    assertThat(run("check", file.toString(), "--timeout", "200ms", "--json")).isEqualTo(3);
    assertThat(new ObjectMapper().readTree(out.toString()).findValuesAsText("verdict"))
        .containsExactly("inconclusive", "holds");
  }

  @Test
  void twoThreadsGiveTheBitsOfOne() {
    assertThat(type("check proofs-checks/examples --json --threads 1")).isZero();
    String serial = out.toString();
    type("check proofs-checks/examples --json --threads 2");
    assertThat(out.toString()).isEqualTo(serial);
  }

  @Test
  void namesStayTextInJunitXml() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.yaml"),
            "cases: [{name: \"<a b='c'>&\\x01\", check: derivative, form: x, at: [1], expect: {value: 2}}]");
    assertThat(run("check", file.toString(), "--junit", folder.resolve("a.xml").toString()))
        .isEqualTo(1);
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("a.xml").toFile())
            .getDocumentElement();
    assertThat(((Element) suite.getElementsByTagName("testcase").item(0)).getAttribute("name"))
        .startsWith("<a b='c'>&");
    assertThat(suite.getElementsByTagName("failure").item(0).getTextContent())
        .contains("expected dx = 2");
  }

  @Test
  void junitXmlHasTimesAndDottedClassNames() throws Exception {
    Path xml = folder.resolve("a.xml");
    assertThat(type("check ./proofs-checks/examples/example-3.yaml --junit " + xml)).isZero();
    assertThat(Files.readString(xml))
        .containsPattern("<testsuite [^>]* time=\"\\d+\\.\\d{3}\"")
        .containsPattern(
            "classname=\"proofs-checks.examples.example-3\" [^>]* time=\"\\d+\\.\\d{3}\" file=\"./proofs");
  }

  @Test
  void earlierMapsOfAMergeWinAndOwnKeysOverAll() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("a.yaml"),
            """
        cases:
          - &a {check: integral, form: x dx, block: 0..2, expect: {value: 2}}
          - &b {check: integral, form: dx, block: 0..5, expect: {value: 5}, coordinates: [x]}
          - {<<: [*a, *b], block: 0..4, expect: {value: 8}}
        """);
    assertThat(run("check", file.toString())).isZero();
  }
}
