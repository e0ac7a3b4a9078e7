@import io.torsio.documents.drawing.DynamicsChart
@import io.torsio.documents.drawing.Markup
@import io.torsio.documents.sheet.SheetContent
@param SheetContent sheet
!{var t = sheet.texts(); var selection = sheet.selection(); var subject = sheet.subject(); var words = subject.words();}
@template.input(sheet = sheet, heading = t.get("result.input"), input = selection.input(), drive = selection.cases() == null ? selection.drive() : null, load = selection.load())
@if(selection.drive() != null && selection.drive().source() != null)
  <p class="muted">${selection.drive().motor()}. ${t.get("motor.source", selection.drive().source())}</p>
@endif
@for(var each : selection.allCases())
  @template.input(sheet = sheet, heading = t.get("field.case") + ": " + each.name(), input = each.input(), drive = each.drive(), load = each.load())
@endfor

<div class="together">
  <h2>${t.get("result.working")}</h2>
  <table class="lined">
    @for(var check : subject.checksMade())
      <tr>
        <td style="width: 27%">${check.words().label()}<br/><span class="muted">${check.whoseRule()}@if(check.caseName() != null) · ${sheet.cut(check.caseName())}@endif</span></td>
        <td>
          <div>$unsafe{Markup.formula(check.working())}</div>
          @if(!check.remarks().isEmpty())<div class="muted">$unsafe{Markup.formula(check.remarks())}</div>@endif
        </td>
        <td style="width: 16%" class="${check.status()}">${check.words().status()}</td>
      </tr>
    @endfor
  </table>
</div>

<div class="together">
  <h2>${t.get("result.figures")}</h2>
  @template.steps(steps = words.figures())
</div>

!{var response = selection.words().response().orElse(null); var cycle = selection.words().cycle().orElse(null);}
@if(response != null)
  <div class="together">
    <h2>${t.get("chart.response")}${selection.words().plottedCase()}</h2>
    <table>
      <tr>
        <td style="width: 102mm">$unsafe{DynamicsChart.response(response, t)}</td>
        <td>
          <p><b>${response.spring()}</b></p>
          @for(var curve : response.curves())<p>${curve.figures()}</p>@endfor
          <p class="muted">${response.caption()}</p>
        </td>
      </tr>
    </table>
  </div>
@endif
@if(cycle != null)
  <div class="together">
    <h2>${t.get("chart.cycle")}${selection.words().plottedCase()}</h2>
    <table><tr><td style="width: 102mm">$unsafe{DynamicsChart.cycle(cycle, t)}</td><td><p>${cycle.caption()}</p></td></tr></table>
  </div>
@endif

!{var assumed = selection.words().assumptions();}
@if(!assumed.decisive().isEmpty())
  <div class="together">
    <h2>${t.get("result.decisive")}</h2>
    <ul>@for(var assumption : assumed.decisive())<li>${assumption.message()}</li>@endfor</ul>
  </div>
@endif
@if(!assumed.others().isEmpty())
  <div class="together">
    <h2>${t.get("result.assumed")}</h2>
    <ul>@for(var assumption : assumed.others())<li>${assumption.message()}</li>@endfor</ul>
  </div>
@endif

!{var near = selection.nearestOthers(); var unlisted = selection.folded() + selection.others().size() - near.size();}
@if(!near.isEmpty())
  <div class="together">
    <h2>${t.get("result.others")}</h2>
    <table class="lined">
      @for(var other : near)
        <tr>
          <td style="width: 20%">${other.coupling()}</td>
          <td style="width: 16%">${other.words().verdict()}</td>
          <td>${other.suitable() ? other.words().headroom() : String.join(" ", other.words().objections())}@if(!other.words().whoseMethod().isEmpty() && !other.family().equals(subject.family())) <span class="muted">${other.words().whoseMethod()}</span>@endif</td>
        </tr>
      @endfor
    </table>
    @if(unlisted > 0)<p class="muted">${t.get("sheet.folded", unlisted)}</p>@endif
  </div>
@endif
