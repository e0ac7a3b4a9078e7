@import io.torsio.catalog.Family
@import io.torsio.documents.drawing.Markup
@import io.torsio.services.wording.CatalogWords
@import java.util.List
@param Family family
@param List<CatalogWords.Row> rows
<div class="scroll" tabindex="0">
  <table>
    <tr><td colspan="2"></td>@for(var size : family.couplings())<th scope="col" class="number">${size.designation()}</th>@endfor</tr>
    @for(var row : rows)
      <tr>
        <th scope="row">${row.label()} <i>$unsafe{Markup.formula(row.symbol())}</i></th><td class="muted">${row.unit()}</td>
        @for(String cell : row.cells())<td class="number">${cell}</td>@endfor
      </tr>
    @endfor
  </table>
</div>
