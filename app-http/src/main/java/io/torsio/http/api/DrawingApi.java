package io.torsio.http.api;

import io.torsio.documents.drawing.DrawingFormat;
import io.torsio.documents.drawing.DrawingRequest;
import io.torsio.documents.drawing.DrawingView;
import io.torsio.documents.drawing.Drawings;
import io.torsio.http.exchange.Call;
import io.torsio.http.exchange.Query;
import io.torsio.http.exchange.Reply;
import io.torsio.http.exchange.Route;
import io.torsio.http.exchange.Routes;
import io.torsio.i18n.Texts;
import io.torsio.message.Finding;
import io.torsio.services.request.AxisRequest;
import io.torsio.services.request.Ids;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A coupling with its bores, as a file for a CAD system. */
public record DrawingApi(Drawings drawings) implements Routes {
  private static final List<String> TYPES = DrawingFormat.mediaTypes();

  @Inject
  public DrawingApi {}

  @Override
  public List<Route> routes() {
    return List.of(new Route("GET", "/api/v1/drawings/{code}", false, TYPES, this::drawing));
  }

  /** A link cannot set {@code Accept}, so {@code ?format=} wins over it. */
  private Reply drawing(Call call) throws IOException {
    Query query = call.query();
    Texts texts = call.texts();
    List<Finding> faults = new ArrayList<>();
    DrawingFormat accepted = DrawingFormat.ofMediaType(call.type()).orElseThrow();
    DrawingFormat format = Ids.choose("format", query.get("format").orElse(null), accepted, faults);
    String diameter = query.get("diameter").orElse(null);
    AxisRequest shafts = query.asFields(DrawingRequest.FIELDS).and(faults);
    DrawingView drawing =
        drawings.draw(new DrawingRequest(call.rest(), shafts, diameter, format, texts));
    Reply reply =
        Reply.of(format.mediaType(), drawing.content())
            .header("Content-Disposition", "attachment; filename=\"" + drawing.fileName() + "\"");
    return DocumentApi.warn(reply, drawing.warnings(), texts);
  }
}
