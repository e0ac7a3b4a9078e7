@import io.torsio.documents.drawing.Bars
@import io.torsio.documents.drawing.Markup
@import io.torsio.http.page.Frame
@import io.torsio.services.view.form.ComparisonView
@param Frame frame
@param ComparisonView.Line line
@param String best
!{var t = frame.texts(); var brief = line.brief(); var governing = brief.words().governing(); var suitable = brief.verdict().equals("suitable");}
<details id="coupling-${brief.coupling().replace(' ', '-')}">
  <summary class="row">
    <b>${brief.coupling()}</b>
    <span class="status ${brief.verdict()}">${brief.words().verdict()}</span>
    <span class="meter">$unsafe{Bars.utilisation(governing)}<b>${governing.words().utilisation()}</b></span>
    @for(String cell : line.cells())
      <span class="number">${cell}</span>
    @endfor
    @if(!suitable)<small class="note">${governing.message()}</small>@endif
  </summary>
  <dl class="working">
    @if(suitable && brief.orderCode() != null)
      <dt>${t.get("result.order-code")}</dt><dd><b>${brief.orderCode()}</b> ${brief.words().toConfirm()}</dd>
    @endif
    @if(line.candidate() != null)
      @for(var check : line.candidate().checksMade())
        <dt>${check.words().label()} <span class="status ${check.status()}">${check.words().status()}</span></dt>
        <dd>$unsafe{Markup.formula(check.working())} <small>${check.remarks()} (${check.whoseRule()})</small></dd>
      @endfor
      @for(var figure : line.candidate().words().figures())<dt>${figure.label()}</dt><dd>$unsafe{Markup.formula(figure.formula())}</dd>@endfor
    @endif
  </dl>
  !{var whoseMethod = brief.words().whoseMethod();}
  @if(!whoseMethod.isEmpty())<p class="muted">${whoseMethod}</p>@endif
  <p class="actions">
    @if(suitable && !brief.coupling().equals(best))<a class="button" href="${frame.taking(brief.coupling())}">${t.get("page.take", brief.coupling())}</a>@endif
    <a href="${frame.sheet(brief.coupling().equals(best) ? "" : brief.coupling())}">${t.get("page.sheet")}</a>
  </p>
</details>
