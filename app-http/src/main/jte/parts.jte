@import io.torsio.services.view.catalog.PartView
@import java.util.List
@param List<PartView> parts
<ul class="parts">
  @for(PartView part : parts)
    <li><b>${part.quantity()} × ${part.code()}</b> <span>${part.description()}</span></li>
  @endfor
</ul>
