@import io.torsio.documents.drawing.Markup
@import io.torsio.http.page.Frame
@import io.torsio.services.view.form.ComparisonView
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
  @for(var line : comparison.lines())@template.candidate(frame = frame, line = line, best = best)@endfor
  @if(!comparison.folded().isEmpty())
    <details id="folded">
      <summary>${t.get("page.folded", comparison.folded().size())}</summary>
      @for(var line : comparison.folded())@template.candidate(frame = frame, line = line, best = best)@endfor
    </details>
  @endif
  @if(!comparison.byReason().isEmpty())<h3>${t.get("page.unsuitable-by-reason")}</h3>@endif
  @for(var reason : comparison.byReason().entrySet())
    <details class="reason" id="reason-${reason.getValue().get(0).brief().governingCheck()}">
      <summary>${reason.getKey()} <small>(${reason.getValue().size()})</small></summary>
      @for(var line : reason.getValue())@template.candidate(frame = frame, line = line, best = best)@endfor
    </details>
  @endfor
</section>
