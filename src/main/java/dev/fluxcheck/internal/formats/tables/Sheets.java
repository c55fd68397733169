package dev.fluxcheck.internal.formats.tables;

import dev.fluxcheck.internal.formats.arrays.Archive;
import dev.fluxcheck.internal.formats.arrays.Column;
import dev.fluxcheck.internal.formats.arrays.Hdf5;
import dev.fluxcheck.internal.formats.arrays.Mat;
import dev.fluxcheck.internal.formats.arrays.NetCdf;
import dev.fluxcheck.internal.formats.arrays.Npy;
import dev.fluxcheck.internal.formats.arrays.Variable;
import dev.fluxcheck.internal.support.BadInput;
import dev.fluxcheck.internal.support.Limits;
import dev.fluxcheck.internal.support.TextFiles;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Opens files of measured data in whichever format their first bytes show. */
final class Sheets implements Closeable {
  private static final int HEAD = 1 << 16;
  private static final String HDF = "\u0089HDF\r\n";

  /** What is done with an open file. */
  interface Use<T> {
    T of(Sheet sheet) throws IOException;
  }

  /**
   * What is looked for: a table under some header, whose rows may be short; and in arrays, perhaps
   * a vector.
   */
  record Wanted(Predicate<List<String>> isHeader, boolean mayBeShort, boolean vector) {}

  private final List<Closeable> open = new ArrayList<>();
  private final Wanted wanted;
  private final Hints hints;

  private Sheets(Wanted wanted, Hints hints) {
    this.wanted = wanted;
    this.hints = hints;
  }

  static String name(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(" and "));
  }

  /** Every fault gets the file's name, and its line where there is one. */
  static <T> T read(List<Path> paths, Wanted wanted, Hints hints, Use<T> use) {
    String place = "";
    try (Sheets files = new Sheets(wanted, hints)) {
      List<Sheet> sheets = new ArrayList<>();
      for (Path path : paths) {
        place = path.toString();
        sheets.add(files.sheet(path));
      }
      place = name(paths);
      return use.of(sheets.size() == 1 ? sheets.get(0) : new Joined(sheets, hints.position()));
    } catch (Text.Fault e) {
      throw new BadInput(place + ":" + e.line + ": " + e.getMessage());
    } catch (BadInput e) {
      throw new BadInput(place + ": " + e.getMessage());
    } catch (IOException e) {
      throw new BadInput(place + ": " + TextFiles.describe(e));
    }
  }

  private <T extends Closeable> T kept(T resource) {
    open.add(resource);
    return resource;
  }

  private Sheet sheet(Path path) throws IOException {
    if (!Files.isRegularFile(path) && Files.exists(path)) {
      throw new BadInput("this is not a plain file");
    }
    String head;
    try (InputStream in = Files.newInputStream(path)) {
      head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
    }
    Foreign.refuse(head);
    List<String> skipped = new ArrayList<>();
    Optional<List<Variable>> arrays = arrays(path, head, skipped::add);
    if (head.startsWith("PK\3\4")) {
      Archive archive = kept(new Archive(path));
      if (Xlsx.isWorkbook(archive)) {
        return table(Xlsx.read(archive, wanted.isHeader, hints));
      }
      arrays = Optional.of(Npy.in(archive, skipped::add));
    }
    if (arrays.isPresent()) {
      hints.passOver("as no arrays of numbers", skipped);
      return new Gridded(arrays.get(), wanted.vector, hints);
    }
    if (head.contains("<VTKFile")) {
      return table(VtkXml.read(path, wanted.vector, hints));
    }
    String printed = head.replaceAll("[^\\p{Print}\\s]", "");
    boolean vtk = printed.regionMatches(true, 0, "# vtk", 0, 5);
    // A binary file of VTK's starts with its first line, and an editor may have saved a text in any
    // way.
    boolean bytes = vtk && head.startsWith(printed.substring(0, 2));
    double size = Math.max(1, Files.size(path));
    AtomicLong read = new AtomicLong();
    Text text =
        new Text(
            kept(
                bytes
                    ? Files.newBufferedReader(path, StandardCharsets.ISO_8859_1)
                    : TextFiles.open(path, hints.notes())),
            count -> hints.progress().accept(read.addAndGet(count) / size));
    if (vtk) {
      return table(Vtk.read(text, wanted.vector, hints));
    }
    if (Tecplot.begins(printed)) {
      return table(new Tecplot(text, hints.notes()));
    }
    if (size / head.length() * (double) head.lines().count() > Limits.DATA_ROWS / 2.0) {
      Column.rows((double) Math.max(1, Delimited.leastRows(path)));
    }
    return table(new Delimited(text::line, wanted.isHeader, wanted.mayBeShort));
  }

  private Sheet table(Sheet sheet) {
    if (!hints.step().isEmpty()) {
      throw new BadInput(
          "--step is for arrays that have no positions, and this file is a table or a mesh");
    }
    return sheet;
  }

  private Optional<List<Variable>> arrays(Path path, String head, Consumer<String> skipped)
      throws IOException {
    // HDF5 may follow a block of the user's, whose size is a power of two.
    if (head.startsWith(HDF)
        || IntStream.iterate(512, at -> at < HEAD, at -> 2 * at)
            .anyMatch(at -> head.startsWith(HDF, at))) {
      return Optional.of(kept(new Hdf5(path)).variables(head.startsWith("MATLAB"), skipped));
    }
    if (head.matches("(?s)CDF[\\x01\\x02\\x05].*")) {
      return Optional.of(NetCdf.in(kept(FileChannel.open(path))));
    }
    if (head.matches("(?s).{124}(\\x00\\x01IM|\\x01\\x00MI).*")) {
      return Optional.of(Mat.in(path, skipped));
    }
    return head.startsWith("\u0093NUMPY") ? Optional.of(Npy.in(path)) : Optional.empty();
  }

  @Override
  public void close() throws IOException {
    for (Closeable resource : open) {
      resource.close();
    }
  }
}
