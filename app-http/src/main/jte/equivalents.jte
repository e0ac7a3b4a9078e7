@import io.torsio.http.page.Frame
@import io.torsio.services.view.catalog.EquivalentsView
@param Frame frame
@param EquivalentsView found
!{var t = frame.texts(); var best = found.best(); var rest = found.rest();}
<section class="card" id="equivalents">
  <h2>${t.get("equivalent.title")}</h2>
  <p>${found.lead()}</p>
  @for(var warning : found.warnings())<p class="notice">${warning.message()}</p>@endfor
  @if(!best.isEmpty())
    <ul class="substitutes" id="best">@for(var each : best)@template.equivalent(frame = frame, each = each)@endfor</ul>
    <div class="scroll" tabindex="0">
      <table class="figures-by-size">
        <tr><td></td><th scope="col" class="number">${found.coupling()}</th>@for(var each : best)<th scope="col" class="number">${each.coupling()}</th>@endfor</tr>
        @for(int at = 0; at < found.lines().size(); at++)
          !{var line = found.lines().get(at);}
          <tr>
            <th scope="row">${line.label()} <small class="whole">[${line.unit()}]</small></th><td class="number"><b>${line.original()}</b></td>
            @for(var each : best)
              !{var cell = each.cells().get(at);}
              <td class="number ${cell.status().equals("pass") ? "" : "status " + cell.status()}">${cell.text()}</td>
            @endfor
          </tr>
        @endfor
      </table>
    </div>
    <p class="muted">${t.get("equivalent.legend", "✕", "?")}</p>
    @if(!rest.isEmpty())
      <details id="more-equivalents">
        <summary>${t.get("equivalent.more", rest.size())}</summary>
        <ul class="substitutes">@for(var each : rest)@template.equivalent(frame = frame, each = each)@endfor</ul>
      </details>
    @endif
    <p>${t.get("equivalent.check")}</p>
  @endif
  @for(String caveat : found.caveats())<p class="notice">${caveat}</p>@endfor
</section>
