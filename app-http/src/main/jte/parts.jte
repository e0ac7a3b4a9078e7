@import io.torsio.codes.Part
@import io.torsio.i18n.Texts
@import io.torsio.services.wording.CatalogWords
@import java.util.List
@param List<Part> parts
@param Texts t
<ul class="parts">
  @for(Part part : parts)
    <li><b>${part.quantity()} × ${part.code().text()}</b> <span>${new CatalogWords(t).meaning(part.code())}</span></li>
  @endfor
</ul>
