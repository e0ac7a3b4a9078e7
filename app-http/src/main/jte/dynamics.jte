@import io.torsio.documents.drawing.DynamicsChart
@import io.torsio.i18n.Texts
@import io.torsio.services.view.selection.SelectionWords
@param SelectionWords words
@param Texts t
!{var response = words.response().orElse(null); var cycle = words.cycle().orElse(null);}
<section class="card" id="dynamics">
  <h2>${t.get("chart.dynamics")}</h2>
  <div class="plots">
    @if(response != null)
      <div id="response">
        <h3>${t.get("chart.response")}${words.plottedCase()}</h3>
        $unsafe{DynamicsChart.response(response, t)}
      </div>
      <div>
        <p><b>${response.spring()}</b></p>
        @for(var curve : response.curves())<p>${curve.figures()}</p>@endfor
        <p class="muted">${response.caption()}</p>
      </div>
    @endif
    @if(cycle != null)
      <div id="cycle">
        <h3>${t.get("chart.cycle")}${words.plottedCase()}</h3>
        $unsafe{DynamicsChart.cycle(cycle, t)}
      </div>
      <p>${cycle.caption()}</p>
    @endif
  </div>
  @if(response == null)<p class="muted">${t.get("chart.needs-inertias")}</p>@endif
</section>
