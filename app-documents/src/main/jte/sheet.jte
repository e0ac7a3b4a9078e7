@import io.torsio.documents.drawing.Bars
@import io.torsio.documents.drawing.Markup
@import io.torsio.documents.sheet.SheetContent
@import io.torsio.selection.Verdict
@import io.torsio.selection.axis.Fields
@import io.torsio.services.Orders
@import io.torsio.services.Torsio
@import io.torsio.services.wording.CatalogWords
@import io.torsio.services.wording.Ids
@import io.torsio.services.wording.ResultWords
@param SheetContent sheet
!{var t = sheet.texts(); var words = new ResultWords(t); var catalog = new CatalogWords(t); var subject = sheet.subject();}
<!DOCTYPE html>
<html lang="${t.language().tag()}">
<head>
  <meta charset="utf-8"/>
  <meta name="viewport" content="width=device-width, initial-scale=1"/>
  <title>${t.get("sheet.title")}: ${subject.coupling().designation()}</title>
  <style>$unsafe{sheet.css()}</style>
</head>
<body>
<div class="footer">Torsio ${Torsio.version()} · ${catalog.source(sheet.family())}</div>
<h1><span>Torsio</span>${t.get("sheet.title")}</h1>
<table>
  <tr>
    <th>${words.label(Fields.PROJECT)}</th><th>${words.label(Fields.ID)}</th><th>${words.label(Fields.AUTHOR)}</th>
    <th style="width: 14%">${t.get("sheet.date")}</th>
  </tr>
  <tr>
    <td>${sheet.name(Fields.PROJECT)}</td><td>${sheet.name(Fields.ID)}</td><td>${sheet.name(Fields.AUTHOR)}</td>
    <td>${sheet.style().date().toString()}</td>
  </tr>
</table>

<div class="verdict ${Ids.of(subject.verdict())}">
  <strong>${t.get("sheet." + Ids.of(subject.verdict()), subject.coupling().designation())}</strong>
  @if(subject.verdict() != Verdict.SUITABLE)
    <p>${t.get("sheet.do-not-order")} ${words.message(subject.governing())}</p>
    !{var remedies = words.remedies(subject);}
    @if(remedies.isPresent())<p>${t.get("result.would-need")}: ${remedies.get()}.</p>@endif
  @endif
  !{var limit = words.torqueLimit(subject);}
  @if(limit.isPresent())<p><b>${limit.get()}</b></p>@endif
  @for(var warning : words.sentences(sheet.axis().warnings()))<p>⚠ ${warning}</p>@endfor
</div>

<table>
  <tr>
    <td>
      <h2>${t.get("result.order-code")}</h2>
      <p class="code">${Orders.completeCode(subject).orElse(subject.coupling().designation())}</p>
      <p class="muted">${catalog.title(sheet.family())}, ${sheet.family().maker()}</p>
      @if(words.lacksShafts(subject))<p>${t.get("result.no-code")}</p>@endif
      @for(var part : Orders.parts(subject))
        <p><b>${part.quantity()} × ${part.code().text()}</b><br/>${catalog.meaning(part.code())}</p>
      @endfor
      @if(!catalog.screws(subject.coupling()).isEmpty())<h3>${t.get("catalog.tighteningTorque")}</h3>@endif
      @for(var screw : catalog.screws(subject.coupling()))<div>${screw}</div>@endfor
    </td>
    <td style="width: 91mm; padding: 3mm 0 0">$unsafe{sheet.sketch()}</td>
  </tr>
</table>

<h2>${t.get("result.checks")}</h2>
<table class="lined checks">
  <tr>
    <th style="width: 24%">${t.get("result.check")}</th>
    <th class="number">${t.get("result.demand")}</th><th class="number" style="width: 19%">${t.get("result.limit")}</th>
    <th class="number" style="width: 10%">${t.get("result.utilisation")}</th><th style="width: 30mm"></th>
    <th style="width: 15%">${t.get("result.status")}</th>
  </tr>
  @for(var check : sheet.checksMade())
    <tr>
      <td>${words.label(check)}</td>
      <td class="number">${words.demand(check)}</td><td class="number">${words.allowed(check)}</td>
      <td class="number">${words.utilisation(check)}</td><td>$unsafe{Bars.utilisation(check)}</td>
      <td class="${Ids.of(check.status())}">${words.status(check)}</td>
    </tr>
  @endfor
</table>
@if(!sheet.checksNotMade().isEmpty())
  <p><b>${t.get("result.not-checked")}:</b> ${String.join(", ", words.notChecked(subject))}.</p>
@endif

<div class="details">@template.details(sheet = sheet)</div>
</body>
</html>
