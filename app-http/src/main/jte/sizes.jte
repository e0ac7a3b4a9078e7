@import io.torsio.documents.drawing.Markup
@import io.torsio.http.page.Frame
@import io.torsio.services.view.catalog.FamilyWords
@import java.util.List
@param Frame frame
@param FamilyWords words
@param List<FamilyWords.Row> rows
!{var names = words.designations(); var links = words.links();}
<div class="scroll" tabindex="0">
  <table class="figures-by-size ${names.size() == 1 ? "single" : ""}">
    <tr><td></td>@for(int at = 0; at < names.size(); at++)<th scope="col" class="number"><a href="${frame.link("catalog", links.get(at))}">${names.get(at)}</a></th>@endfor</tr>
    @for(var row : rows)
      <tr>
        <th scope="row">${row.label()} <i>$unsafe{Markup.formula(row.symbol())}</i> @if(!row.unit().isEmpty())<small class="whole">[${row.unit()}]</small>@endif</th>
        @for(String cell : row.cells())<td class="number">$unsafe{Markup.formula(cell)}</td>@endfor
      </tr>
    @endfor
  </table>
</div>
