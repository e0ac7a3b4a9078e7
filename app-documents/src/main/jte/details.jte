@import io.torsio.documents.drawing.Markup
@import io.torsio.documents.sheet.SheetContent
@import io.torsio.selection.Verdict
@import io.torsio.services.wording.CatalogWords
@import io.torsio.services.wording.Ids
@import io.torsio.services.wording.ResultWords
@param SheetContent sheet
!{var t = sheet.texts(); var words = new ResultWords(t); var catalog = new CatalogWords(t); var subject = sheet.subject();}
<h2>${t.get("result.input")}</h2>
<table class="lined">
  <tr><th style="width: 32%"></th><th style="width: 9%"></th><th>${t.get("sheet.as-given")}</th><th>${t.get("sheet.as-understood")}</th></tr>
  @for(var input : sheet.inputs())
    <tr><td>${input.label()}</td><td>$unsafe{Markup.formula(input.symbol())}</td><td>${input.given()}</td><td>${input.understood()}</td></tr>
  @endfor
  @for(var derived : sheet.axis().derived())
    <tr>
      <td>${words.label(derived.field())}</td><td>$unsafe{Markup.formula(derived.field().symbol())}</td>
      <td class="muted">${words.source(derived)}</td><td>${words.value(derived.field(), derived.value())}</td>
    </tr>
  @endfor
</table>

@if(sheet.axis().load().isPresent())
  <div class="together">
    <h2>${t.get("sheet.derived-loads")}</h2>
    @template.steps(steps = sheet.axis().load().get().steps(), words = words)
  </div>
@endif

<div class="together">
  <h2>${t.get("result.working")}</h2>
  <table class="lined">
    @for(var check : sheet.checksMade())
      <tr>
        <td style="width: 27%">${words.label(check)}<br/><span class="muted">${words.rule(subject, check)}</span></td>
        <td>
          <div>$unsafe{Markup.formula(words.formula(check))}</div>
          @if(check.note().isPresent())<div class="muted">${t.get(check.note().get())}</div>@endif
        </td>
        <td style="width: 16%" class="${Ids.of(check.status())}">${words.status(check)}</td>
      </tr>
    @endfor
  </table>
</div>

<div class="together">
  <h2>${t.get("result.figures")}</h2>
  @template.steps(steps = subject.figures(), words = words)
  <p>${words.softerSpring(subject).orElse("")}</p>
</div>

@if(!subject.assumptions().isEmpty())
  <div class="together">
    <h2>${t.get("result.assumed")}</h2>
    <ul>@for(var assumption : words.sentences(subject.assumptions()))<li>${assumption}</li>@endfor</ul>
  </div>
@endif
@if(!sheet.checksNotMade().isEmpty())
  <div class="together">
    <h2>${t.get("result.not-checked")}</h2>
    <ul>@for(var check : sheet.checksNotMade())<li>${words.message(check)}</li>@endfor</ul>
  </div>
@endif

@if(!sheet.others().isEmpty())
  <div class="together">
    <h2>${t.get("result.others")}</h2>
    <table class="lined">
      @for(var other : sheet.others())
        <tr>
          <td style="width: 14%">${other.coupling().designation()}</td>
          <td style="width: 16%">${words.verdict(other.verdict())}</td>
          <td>${other.verdict() == Verdict.SUITABLE ? words.headroom(other) : String.join(" ", words.objections(other))}</td>
        </tr>
      @endfor
    </table>
  </div>
@endif

<div class="together">
  <h2>${t.get("sheet.for-the-fitter", subject.coupling().designation())}</h2>
  <ul>@for(var screw : catalog.screws(subject.coupling()))<li><b>${screw}</b></li>@endfor</ul>
  @for(var topic : catalog.guidance(sheet.family(), SheetContent.FOR_THE_FITTER).entrySet())
    <div class="together">
      <h3>${topic.getKey()}</h3>
      <ul>@for(var sentence : topic.getValue())<li>${sentence}</li>@endfor</ul>
    </div>
  @endfor
</div>
