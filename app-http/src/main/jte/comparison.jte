@import io.torsio.documents.drawing.Bars
@import io.torsio.documents.drawing.Markup
@import io.torsio.http.page.SelectionView
@import io.torsio.selection.Check
@import io.torsio.selection.Verdict
@import io.torsio.services.Orders
@import io.torsio.services.wording.Ids
@import io.torsio.services.wording.ResultWords
@param SelectionView view
!{var t = view.frame().texts(); var words = new ResultWords(t); var notation = t.notation();}
<section class="card" id="compare">
  <h2>${t.get("page.all-couplings")}</h2>
  <nav class="row head" aria-label="${t.get("page.sort-by")}">
    <span>${t.get("result.coupling")}</span>
    <a href="${view.sortLink("")}">${t.get("result.status")}${view.arrow("")}</a>
    <a href="${view.sortLink("utilisation")}">${t.get("result.utilisation")}${view.arrow("utilisation")}</a>
    @for(var figure : SelectionView.COLUMNS)
      <a class="number" href="${view.sortLink(figure.key())}" title="${t.get("catalog.figure." + figure.key())}">$unsafe{Markup.formula(figure.symbol())}${view.arrow(figure.key())} <small>${notation.unit(figure.dimension())}</small></a>
    @endfor
  </nav>
  @for(var candidate : view.compared())
    <details id="coupling-${candidate.coupling().designation().replace(' ', '-')}">
      <summary class="row">
        <b>${candidate.coupling().designation()}</b>
        <span class="status ${Ids.of(candidate.verdict())}">${words.verdict(candidate.verdict())}</span>
        <span class="meter">$unsafe{Bars.utilisation(candidate.governing())}<b>${words.utilisation(candidate.governing())}</b></span>
        @for(var figure : SelectionView.COLUMNS)
          <span class="number">${candidate.coupling().get(figure).map(value -> notation.number(notation.convert(value), 3)).orElse("–")}</span>
        @endfor
        @if(candidate.verdict() != Verdict.SUITABLE)<small class="note">${words.message(candidate.governing())}</small>@endif
      </summary>
      <dl class="working">
        @if(candidate.verdict() == Verdict.SUITABLE && Orders.completeCode(candidate).isPresent())
          <dt>${t.get("result.order-code")}</dt><dd><b>${Orders.completeCode(candidate).get()}</b></dd>
        @endif
        @for(Check check : candidate.checks())
          @if(check.status() != Check.Status.SKIPPED)
            <dt>${words.label(check)} <span class="status ${Ids.of(check.status())}">${words.status(check)}</span></dt>
            <dd>$unsafe{Markup.formula(words.formula(check))} <small>${check.note().map(t::get).orElse("")} (${words.rule(candidate, check)})</small></dd>
          @endif
        @endfor
        @for(var figure : candidate.figures())<dt>${words.label(figure)}</dt><dd>$unsafe{Markup.formula(words.formula(figure))}</dd>@endfor
      </dl>
      <p><a href="${view.sheetLink(candidate)}">${t.get("page.sheet")}</a></p>
    </details>
  @endfor
</section>
