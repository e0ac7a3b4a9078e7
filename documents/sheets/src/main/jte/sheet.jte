@import io.torsio.documents.drawing.Bars
@import io.torsio.documents.drawing.Sketch
@import io.torsio.documents.sheet.Brand
@import io.torsio.documents.sheet.SheetContent
@import io.torsio.services.Torsio
@param Brand brand
@param SheetContent sheet
@param String css
@param Boolean calculation
@param Boolean card
!{var t = sheet.texts(); var selection = sheet.selection(); var subject = sheet.subject(); var words = subject.words();}
<!DOCTYPE html>
<html lang="${t.language().tag()}">
<head>
  <meta charset="utf-8"/>
  <meta name="viewport" content="width=device-width, initial-scale=1"/>
  <title>${t.get("sheet.title")}: ${subject.coupling()}</title>
  <style>$unsafe{css}</style>
</head>
<body>
<div class="footer">${sheet.footer()}${brand.footer()}Torsio ${Torsio.version()} · ${words.family().source()}</div>
@if(calculation)
@if(card)<div class="reopens">${t.get("sheet.opens-again")}</div>@endif
<h1>@template.brand(brand = brand)${t.get("sheet.title")}</h1>
<table>
  <tr>
    <th>${t.get("field.project")}</th><th>${t.get("field.id")}</th><th>${t.get("field.author")}</th>
    <th style="width: 14%">${t.get("sheet.date")}</th>
  </tr>
  <tr>
    <td>${sheet.name("project")}</td><td>${sheet.name("id")}</td><td>${sheet.name("author")}</td>
    <td>${sheet.date()}</td>
  </tr>
</table>

<div class="verdict ${subject.verdict()}">
  <strong>${t.get("sheet." + subject.verdict(), subject.coupling())}</strong>
  @if(selection.fitted() != null)<p><b>${t.get("case.fitted." + subject.verdict(), subject.code())} ${selection.fitted().remedy()}</b></p>@endif
  @if(!subject.suitable())
    <p>${t.get("sheet.do-not-order")} ${words.objections().get(0)}</p>
    @if(selection.ask() != null)<p><b>${selection.ask().message()}</b></p>@endif
    !{var remedies = selection.words().changes();}
    @if(!remedies.isEmpty())<p>${t.get("result.would-need")}: ${remedies}. ${selection.words().staysOpen()}</p>@endif
    @if(selection.otherwise() != null)<p>${selection.otherwise().message()}</p>@endif
  @endif
  @if(!words.reply().isEmpty())<p>${words.reply()}</p>@endif
  @if(!words.governingCase().isEmpty())<p>${words.governingCase()}</p>@endif
  @if(selection.previous() != null)<p><b>${selection.previous().message()}</b></p>@endif
  @if(!words.whoseMethod().isEmpty())<p>${words.whoseMethod()}</p>@endif
  @if(selection.elsewhere() != null)<p>${selection.elsewhere().message()}</p>@endif
  !{var limit = words.driveLimit();}
  @for(var warning : selection.warnings())@if(!warning.message().equals(limit))<p>⚠ ${warning.message()}</p>@endif@endfor
</div>

<table>
  <tr>
    <td>
      <h2>${t.get("result.order-code")}</h2>
      <p class="code">${subject.code()}</p>
      @if(!limit.isEmpty())<p><b>${limit}</b></p>@endif
      <p class="muted">${words.family().title()}, ${words.family().maker()}</p>
      @if(selection.drive() != null)<p>${selection.drive().before()}<b>${selection.drive().coupling()}</b>${selection.drive().after()}</p>@endif
      @if(!words.toConfirm().isEmpty())<p><b>${words.toConfirm()}</b></p>@endif
      @if(words.lacksShafts())<p>${t.get("result.no-code")}</p>@endif
      @for(var part : subject.parts())
        <p><b>${part.quantity()} × ${part.code()}</b><br/>${part.description()}</p>
      @endfor
      @if(!words.screws().isEmpty())<h3>${t.get("catalog.tighteningTorque")}</h3>@endif
      @for(var screw : words.screws())<div>${screw}</div>@endfor
    </td>
    <td style="width: 91mm; padding: 3mm 0 0">$unsafe{Sketch.of(words.outline(), t)}</td>
  </tr>
</table>

<h2>${t.get("result.checks")}</h2>
@for(var table : words.checksByCase().split(5))
  <table class="lined checks${selection.allCases().size() > 5 ? " together" : ""}">
    <tr>
      <th style="width: 24%">${t.get("result.check")}</th>
      <th class="number">${t.get("result.demand")}</th><th class="number" style="width: ${table.cases().size() > 3 ? 14 : 19}%">${t.get("result.limit")}</th>
      @if(table.cases().isEmpty())
        <th class="number" style="width: 10%">${t.get("result.utilisation")}</th><th style="width: 30mm"></th>
      @endif
      @for(var name : table.cases())<th class="number">${sheet.cut(name)}</th>@endfor
      @if(table.cases().size() < 4)<th style="width: 15%">${t.get("result.status")}</th>@endif
    </tr>
    @for(var line : table.lines())
      !{var check = line.check();}
      <tr>
        <td class="${table.cases().size() > 3 ? check.status() : null}">${check.words().label()}</td>
        <td class="number">${check.words().demand()}</td><td class="number">${check.words().allowed()}</td>
        @if(table.cases().isEmpty())
          <td class="number">${check.words().utilisation()}</td><td>$unsafe{Bars.utilisation(check)}</td>
        @endif
        @for(var each : line.outcomes())<td class="number ${each.status()}">@if(each.governs())<b>${each.shown()}</b>@else${each.shown()}@endif</td>@endfor
        @if(table.cases().size() < 4)<td class="${check.status()}">${check.words().status()}</td>@endif
      </tr>
    @endfor
  </table>
@endfor
@if(selection.allCases().size() > 1)<p class="muted">${t.get("case.table-note")}</p>@endif
@if(!subject.checksNotMade().isEmpty())
  <p><b>${t.get("result.not-checked")}:</b> ${words.notChecked()}.</p>
@endif

<div class="details">@template.details(sheet = sheet)</div>
@endif
@if(card)<div class="card${calculation ? " details" : ""}">@template.card(sheet = sheet, brand = brand)</div>@endif
</body>
</html>
