@import io.torsio.documents.drawing.DrawingFormat
@import io.torsio.documents.drawing.Drawings
@import io.torsio.http.page.Frame
@import io.torsio.services.view.catalog.Outline
@import java.util.List
@param Frame frame
@param Outline outline
!{var t = frame.texts(); var offer = Drawings.offer(outline, t);}
<div id="drawings">
  @if(!offer.formats().isEmpty())
    <p class="examples">
      <span>${t.get("page.drawings")}:</span>
      @for(var format : offer.formats())<a href="${frame.drawing(offer, format)}">${format.name()}</a>@endfor
    </p>
  @endif
  @for(var reason : offer.reasons())<p><small>${reason.message()}</small></p>@endfor
  @if(offer.diameters() != null)
    <form class="examples" action="${frame.drawing(offer)}">
      <input type="hidden" name="lang" value="${t.language().tag()}">
      @for(var shaft : offer.shafts().entrySet())<input type="hidden" name="${shaft.getKey()}" value="${shaft.getValue()}">@endfor
      <label for="diameter">${t.get("page.outer-diameter")}</label>
      <span class="entry"><input id="diameter" name="diameter" type="number" step="0.1" min="${offer.diameters().least()}" max="${offer.diameters().most()}" required><span class="unit">mm</span></span>
      @for(var format : List.of(DrawingFormat.STEP, DrawingFormat.DXF))<button name="format" value="${format.id()}">${format.name()}</button>@endfor
    </form>
  @endif
</div>
