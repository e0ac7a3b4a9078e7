package io.torsio.cli.command;

import io.torsio.cli.parse.Action;
import io.torsio.cli.parse.Common;
import io.torsio.cli.parse.Invocation;
import io.torsio.documents.drawing.DrawingFormat;
import io.torsio.documents.drawing.DrawingRequest;
import io.torsio.documents.drawing.DrawingView;
import io.torsio.documents.drawing.Drawings;
import io.torsio.files.InputFile;
import io.torsio.files.WholeFile;
import io.torsio.message.Finding;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a coupling with its bores for a CAD system. */
@Command(
    customSynopsis = "torsio drawing CODE -o OUT",
    footer = {
      "  torsio drawing \"GSP 30 F20 F30\" -o coupling.step",
      "  torsio drawing \"GSM 020\" --motor-shaft 19 --load-shaft 20 --diameter 60 -o coupling.dxf"
    })
public final class DrawingCommand implements Action {
  @Parameters(paramLabel = "CODE")
  List<String> code = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      descriptionKey = "cli.option.drawing-output")
  String output = "";

  @Option(names = "--diameter", paramLabel = "VALUE")
  @Nullable String diameter;

  @Mixin Common.Catalog catalog = new Common.Catalog();
  private final Drawings drawings;

  @Inject
  DrawingCommand(Drawings drawings) {
    this.drawings = drawings;
  }

  @Override
  public boolean takes(String field) {
    return DrawingRequest.FIELDS.contains(field);
  }

  @Override
  public int run(Invocation in) throws IOException {
    Optional<DrawingFormat> format = DrawingFormat.ofFile(output);
    String fault = output.isEmpty() ? "cli.no-drawing-name" : "cli.drawing-name";
    DrawingView drawing =
        drawings.draw(
            new DrawingRequest(
                String.join(" ", code),
                format.isPresent()
                    ? in.axis()
                    : in.axis().and(List.of(Finding.of("output", fault, output))),
                diameter,
                format.orElse(DrawingFormat.SVG),
                in.texts()));
    WholeFile.write(InputFile.path(output), drawing.content().getBytes(StandardCharsets.UTF_8));
    in.messages().warnings(drawing.warnings());
    in.messages().note(output + ": " + drawing.code());
    return DONE;
  }
}
