@import io.torsio.documents.drawing.Bars
@import io.torsio.documents.drawing.Markup
@import io.torsio.http.page.SelectionView
@import io.torsio.selection.Check
@import io.torsio.selection.Selection
@import io.torsio.selection.Verdict
@import io.torsio.services.Orders
@import io.torsio.services.wording.CatalogWords
@import io.torsio.services.wording.Ids
@import io.torsio.services.wording.ResultWords
@import io.torsio.selection.axis.Fields
@param SelectionView view
@param Selection selection
!{var t = view.frame().texts(); var words = new ResultWords(t); var catalog = new CatalogWords(t); var best = selection.best();}
!{var suitable = best.verdict() == Verdict.SUITABLE; var code = Orders.completeCode(best).orElse(best.coupling().designation());}
<section class="card verdict ${Ids.of(best.verdict())}">
  <div class="lead">
    <div>
      <p class="eyebrow">
        ${suitable ? "✓ " + t.get("result.recommended") : "✕ " + t.get("result.none")}
        <span id="axis-name">${selection.application().get(Fields.ID).orElse("")}</span>
      </p>
      @if(suitable)
        <h2 id="order-code" class="code">${code}</h2>
      @else
        <h2>${t.get("result.nearest")}: ${best.coupling().designation()}, ${words.verdict(best.verdict())}</h2>
      @endif
      <p><a href="${view.frame().link("catalog", "family", best.coupling().family().code())}">${catalog.title(best.coupling().family())}</a>, ${best.coupling().family().maker()}</p>
      @if(suitable)
        @template.parts(parts = Orders.parts(best), t = t)
        @if(words.lacksShafts(best))<p class="notice">${t.get("result.no-code")}</p>@endif
        !{var limit = words.torqueLimit(best);}
        @if(limit.isPresent())<p class="notice">${limit.get()}</p>@endif
        @if(!catalog.screws(best.coupling()).isEmpty())
          <p><small>${t.get("catalog.tighteningTorque")}: ${String.join(" · ", catalog.screws(best.coupling()))}</small></p>
        @endif
      @else
        <ul>@for(String objection : words.objections(best))<li>${objection}</li>@endfor</ul>
        !{var remedies = words.remedies(best);}
        @if(remedies.isPresent())<p class="notice">${t.get("result.would-need")}: <b>${remedies.get()}</b></p>@endif
      @endif
      @for(String warning : words.sentences(selection.application().warnings()))<p class="notice">⚠ ${warning}</p>@endfor
      <p class="actions">
        @if(suitable)<button type="button" class="primary" data-copy="${code}" data-done="${t.get("page.copied")}">${t.get("page.copy")}</button>@endif
        <a class="button" id="sheet" href="${view.sheetLink(best)}">${t.get("page.sheet")}</a>
      </p>
    </div>
    $unsafe{view.sketch(best)}
  </div>
</section>

<section class="card">
  <h2>${t.get("result.checks")}: ${best.coupling().designation()}</h2>
  <ul class="checks">
    @for(Check check : best.checks())
      @if(check.status() != Check.Status.SKIPPED)
        <li>
          <span>${words.label(check)}@if(!best.isMakersRule(check)) <small>${t.get("result.own-rule")}</small>@endif</span>
          <span class="muted number">${words.demand(check)}@if(check.limit().isPresent()) / ${words.allowed(check)}@endif</span>
          <span class="meter">$unsafe{Bars.utilisation(check)}<b>${words.utilisation(check)}</b></span>
          <span class="status ${Ids.of(check.status())}">${words.status(check)}</span>
          @if(check.note().isPresent())<small class="note">${t.get(check.note().get())}</small>@endif
        </li>
      @endif
    @endfor
  </ul>
  !{var shares = best.misalignmentShares();}
  @if(!shares.isEmpty())
    <h3>${t.get("page.budget")}</h3>
    $unsafe{Bars.budget(shares.values())}
    <p class="legend">
      !{int index = 0;}
      @for(var share : shares.entrySet())
        <span>$unsafe{Bars.swatch(index++)} ${words.label(share.getKey())} <b>${t.notation().percent(share.getValue().value() / 100)}</b></span>
      @endfor
    </p>
  @endif
  <div class="open-points">
    @if(!selection.assumptions().isEmpty())
      <div><h3>${t.get("result.assumed")}</h3><ul>@for(String assumption : words.sentences(selection.assumptions()))<li>${assumption}</li>@endfor</ul></div>
    @endif
    @if(!words.notChecked(best).isEmpty())
      <div><h3>${t.get("result.not-checked")}</h3><p>${String.join(", ", words.notChecked(best))}.</p></div>
    @endif
  </div>
</section>

<section class="card">
  <h2>${t.get("result.figures")}</h2>
  <dl class="figures">
    @for(var figure : best.figures())<div><dt>${words.label(figure)}</dt><dd>${words.value(figure)}</dd></div>@endfor
  </dl>
  @if(words.softerSpring(best).isPresent())<p>${words.softerSpring(best).get()}</p>@endif
  @if(selection.application().load().isPresent())
    <details id="loads">
      <summary>${t.get("sheet.derived-loads")}</summary>
      <dl class="working">
        @for(var step : selection.application().load().get().steps())<dt>${words.label(step)}</dt><dd>$unsafe{Markup.formula(words.formula(step))}</dd>@endfor
      </dl>
    </details>
  @endif
</section>

@template.comparison(view = view)
