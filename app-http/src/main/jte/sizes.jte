@import io.torsio.documents.drawing.Markup
@import io.torsio.services.view.catalog.FamilyWords
@import java.util.List
@param List<String> sizes
@param List<FamilyWords.Row> rows
<div class="scroll" tabindex="0">
  <table>
    <tr><td colspan="2"></td>@for(String size : sizes)<th scope="col" class="number">${size}</th>@endfor</tr>
    @for(var row : rows)
      <tr>
        <th scope="row">${row.label()} <i>$unsafe{Markup.formula(row.symbol())}</i></th><td class="muted">${row.unit()}</td>
        @for(String cell : row.cells())<td class="number">${cell}</td>@endfor
      </tr>
    @endfor
  </table>
</div>
