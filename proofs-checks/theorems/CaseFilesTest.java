package theorems;

import dev.fluxcheck.kit.CaseTests;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every case in every case file under proofs-checks, so a file dropped there is a test. */
class CaseFilesTest {
  @TestFactory
  Stream<DynamicTest> cases() {
    return CaseTests.in(Path.of("proofs-checks"));
  }
}
