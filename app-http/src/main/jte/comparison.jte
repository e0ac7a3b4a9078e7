@import io.torsio.documents.drawing.Bars
@import io.torsio.documents.drawing.Markup
@import io.torsio.http.page.Frame
@import io.torsio.services.view.ComparisonView
@param Frame frame
@param ComparisonView comparison
@param String best
!{var t = frame.texts();}
<section class="card" id="compare">
  <h2>${t.get("page.all-couplings")}</h2>
  <nav class="row head" aria-label="${t.get("page.sort-by")}">
    <span>${t.get("result.coupling")}</span>
    <a href="${frame.sortedBy("")}">${t.get("result.status")}${frame.arrow("")}</a>
    <a href="${frame.sortedBy("utilisation")}">${t.get("result.utilisation")}${frame.arrow("utilisation")}</a>
    @for(var figure : comparison.columns())
      <a class="number" href="${frame.sortedBy(figure.key())}" title="${figure.label()}">$unsafe{Markup.formula(figure.symbol())}${frame.arrow(figure.key())} <small>${figure.unit()}</small></a>
    @endfor
  </nav>
  @for(var line : comparison.lines())
    !{var candidate = line.candidate();}
    <details id="coupling-${candidate.coupling().replace(' ', '-')}">
      <summary class="row">
        <b>${candidate.coupling()}</b>
        <span class="status ${candidate.verdict()}">${candidate.words().verdict()}</span>
        <span class="meter">$unsafe{Bars.utilisation(candidate.governing())}<b>${candidate.governing().words().utilisation()}</b></span>
        @for(String cell : line.cells())
          <span class="number">${cell}</span>
        @endfor
        @if(!candidate.suitable())<small class="note">${candidate.governing().message()}</small>@endif
      </summary>
      <dl class="working">
        @if(candidate.suitable() && candidate.orderCode() != null)
          <dt>${t.get("result.order-code")}</dt><dd><b>${candidate.orderCode()}</b></dd>
        @endif
        @for(var check : candidate.checks())
          @if(check.made())
            <dt>${check.words().label()} <span class="status ${check.status()}">${check.words().status()}</span></dt>
            <dd>$unsafe{Markup.formula(check.working())} <small>${check.words().note()} (${check.whoseRule()})</small></dd>
          @endif
        @endfor
        @for(var figure : candidate.words().figures())<dt>${figure.label()}</dt><dd>$unsafe{Markup.formula(figure.formula())}</dd>@endfor
      </dl>
      <p><a href="${frame.sheet(candidate.coupling().equals(best) ? "" : candidate.coupling())}">${t.get("page.sheet")}</a></p>
    </details>
  @endfor
</section>
