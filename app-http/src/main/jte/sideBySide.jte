@import io.torsio.http.page.Frame
@import io.torsio.services.view.form.SideBySideView
@param SideBySideView view
@param Frame frame
@param String best
!{var t = frame.texts();}
<details class="card" id="side-by-side" open="${view.chosen()}">
  <summary>${t.get("page.side-by-side")}</summary>
  <div class="places">
    !{int column = 0;}
    @for(var place : view.places())
      <div>
        <label for="${place.key()}">${t.get("page.column", ++column)}</label>
        <select id="${place.key()}" name="${place.key()}" form="axis">
          <option value="">${place.usual()}</option>
          @for(var option : place.options())<option value="${option.id()}" selected="${option.chosen()}">${option.label()}</option>@endfor
        </select>
      </div>
    @endfor
    <button form="axis" class="unscripted">${t.get("page.compare")}</button>
  </div>
  <div class="scroll" tabindex="0" role="region" aria-label="${t.get("page.side-by-side")}">
    <table class="side-by-side">
      <tr><td></td>@for(var coupling : view.couplings())<th scope="col">${coupling.coupling()}<br><span class="status ${coupling.verdict()}">${coupling.words().verdict()}</span>@if(coupling.suitable() && !coupling.coupling().equals(best))<br><a href="${frame.taking(coupling.coupling())}">${t.get("page.take", coupling.coupling())}</a>@endif</th>@endfor</tr>
      @for(var row : view.rows())
        <tr><th scope="row">${row.label()}</th>@for(String cell : row.cells())<td>${cell}</td>@endfor</tr>
      @endfor
    </table>
  </div>
</details>
