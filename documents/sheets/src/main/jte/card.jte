@import io.torsio.documents.drawing.Sketch
@import io.torsio.documents.sheet.Brand
@import io.torsio.documents.sheet.SheetContent
@param Brand brand
@param SheetContent sheet
!{var t = sheet.texts(); var subject = sheet.subject(); var words = subject.words();}
<h1>@template.brand(brand = brand)${t.get("sheet.for-the-fitter", subject.coupling())}</h1>
<table>
  <tr>
    <td>
      <p class="muted">${sheet.heading()}</p>
      <p class="code">${subject.code()}</p>
      <p class="muted">${words.family().title()}, ${words.family().maker()}</p>
      @if(!subject.suitable())<p class="fail">${t.get("sheet." + subject.verdict(), subject.coupling())}. ${subject.governing().message()} ${t.get("note.do-not-fit")}</p>@endif
      <p><b>${words.driveLimit()}</b></p>
      @for(var warning : sheet.fittersWarnings())<p>⚠ ${warning}</p>@endfor
    </td>
    <td style="width: 91mm; padding: 0">$unsafe{Sketch.of(words.outline(), t)}</td>
  </tr>
</table>
<table class="boxes">
  <tr><th style="width: 28%"></th><th>${t.get("sheet.card.required")}</th><th style="width: 22%">${t.get("sheet.card.measured")}</th></tr>
  @for(var line : words.forTheFitter().lines())<tr><td>${line.label()}</td><td><b>${line.required()}</b></td><td></td></tr>@endfor
  @for(var screw : words.screws())<tr><td>${t.get("catalog.tighteningTorque")}</td><td><b>${screw}</b></td><td></td></tr>@endfor
</table>
@for(var topic : words.family().guidanceForTheFitter().entrySet())
  <h3>${topic.getKey()}</h3>
  <ol>@for(var sentence : topic.getValue())<li>${sentence}</li>@endfor</ol>
@endfor
<table class="boxes signature">
  <tr><th>${t.get("sheet.card.fitted-by")}</th><th>${t.get("sheet.date")}</th><th>${t.get("sheet.card.signature")}</th></tr>
  <tr><td></td><td></td><td></td></tr>
</table>
