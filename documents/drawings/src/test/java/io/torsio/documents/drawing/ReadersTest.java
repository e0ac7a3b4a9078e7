package io.torsio.documents.drawing;

import static io.torsio.documents.drawing.Drafting.BUNDLED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.torsio.catalog.Coupling;
import io.torsio.catalog.Figure;
import io.torsio.quantity.Length;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/**
 * Has OpenCASCADE and ezdxf read every bundled coupling. Without them that is skipped, unless
 * {@code -Dreaders=required} is given. The files stay in {@code target/drawings}.
 */
class ReadersTest {
  private static final String PYTHON = "/usr/bin/python3";
  private static final Path FOLDER = Path.of("target", "drawings");

  @Test
  void everyBundledCouplingOpensWithItsCataloguesFigures() throws Exception {
    Files.createDirectories(FOLDER);
    List<Map<String, Object>> expected = new ArrayList<>();
    for (Coupling coupling : BUNDLED.couplings()) {
      expected.add(draw(coupling));
    }
    new ObjectMapper().writeValue(FOLDER.resolve("expected.json").toFile(), expected);
    assertThat(expected.stream().map(each -> each.get("file"))).doesNotHaveDuplicates();
    assertThat(BUNDLED.couplings().stream().map(each -> each.family().code()))
        .contains("GSP", "GSM", "GSMC", "TOOLFLEX", "RADEX-NC", "SFC");

    boolean found =
        Files.isExecutable(Path.of(PYTHON))
            && python("-c", "import gmsh, ezdxf; print('found')").contains("found");
    if (!found) {
      assertThat(System.getProperty("readers"))
          .as("python3-gmsh and python3-ezdxf are not installed")
          .isNotEqualTo("required");
      System.err.println("Drawings not read: python3-gmsh and python3-ezdxf are not installed.");
    }
    assumeTrue(found, "no readers");

    assertThat(python("src/test/python/read_drawings.py", FOLDER.toString()))
        .containsExactly(expected.size() + " couplings read");
  }

  /** With its smallest and its largest bore. Returns what the readers must find. */
  private static Map<String, Object> draw(Coupling coupling) throws IOException {
    double motor = coupling.size().bores().upper().value();
    double load = coupling.size().bores().smallest().value();
    Map<String, String> shafts = Map.of("motorShaft", motor + " mm", "loadShaft", load + " mm");
    double diameter = coupling.get(Figure.HUB_DIAMETER).map(Length::value).orElse(2 * motor);
    String given = coupling.get(Figure.HUB_DIAMETER).isPresent() ? null : diameter + " mm";
    Map<String, Object> expected = new HashMap<>();
    for (DrawingFormat format : DrawingFormat.values()) {
      DrawingView drawing = BUNDLED.draw(coupling.designation(), shafts, given, format);
      Files.writeString(FOLDER.resolve(drawing.fileName()), drawing.content());
      expected.put("file", drawing.fileName().replaceFirst("\\.\\w+$", ""));
      expected.put("code", drawing.code());
    }
    expected.putAll(Map.of("motorBore", motor, "loadBore", load, "diameter", diameter));
    expected.put("length", coupling.get(Figure.LENGTH).orElseThrow().value());
    // Only TOOLFLEX 55 Al M has none: (125 − 45) / 2.
    expected.put("hubLength", coupling.get(Figure.HUB_LENGTH).map(Length::value).orElse(40.0));
    coupling.get(Figure.SWING_DIAMETER).ifPresent(swing -> expected.put("swing", swing.value()));
    return expected;
  }

  /** The lines that it prints, errors included. */
  private static List<String> python(String first, String second) throws Exception {
    Path log = FOLDER.resolve("readers.log");
    Process process =
        new ProcessBuilder(PYTHON, first, second)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the readers finish").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(log);
  }
}
