@import io.torsio.documents.sheet.Brand
@import io.torsio.documents.sheet.Overview
@import io.torsio.i18n.Texts
@import io.torsio.services.Torsio
@param Brand brand
@param Overview overview
@param Texts t
@param String date
@param String css
<!DOCTYPE html>
<html lang="${t.language().tag()}">
<head>
  <meta charset="utf-8"/>
  <title>${t.get("sheet.machine")}</title>
  <style>$unsafe{css}</style>
</head>
<body>
<div class="footer">${brand.footer()}Torsio ${Torsio.version()}</div>
<h1>@template.brand(brand = brand)${t.get("sheet.machine")}</h1>
<p class="muted">@if(!overview.project().isEmpty())${overview.project()} · @endif${date}</p>
@if(!overview.leftOut().isEmpty())
  <div class="verdict unsuitable">@for(var sentence : overview.leftOut())<p><b>${sentence}</b></p>@endfor</div>
@endif

<h2>${t.get("sheet.axes")}</h2>
<table class="lined" style="-fs-table-paginate: paginate">
  <thead>
    <tr>
      <th style="width: 25%">${t.get("field.id")}</th><th class="number" style="width: 9%">${t.get("batch.quantity")}</th>
      <th style="width: 22%">${t.get("result.order-code")}</th><th>${t.get("page.governing")}</th>
    </tr>
  </thead>
  @for(var axis : overview.axes())
    <tr>
      <td><b>${axis.name()}</b><br/><span class="muted">${String.join(", ", axis.cases())}</span></td>
      <td class="number">${axis.quantity()}</td>
      <td><b>${axis.code()}</b>@if(!axis.status().equals("ok"))<div class="fail">${t.get("page.row." + axis.status())}</div>@endif</td>
      <td>${axis.governing()}<div class="muted">${axis.message()}</div></td>
    </tr>
  @endfor
</table>

<h2>${t.get("sheet.order-list")}</h2>
<table class="lined" style="-fs-table-paginate: paginate">
  <thead>
    <tr>
      <th style="width: 25%">${t.get("result.order-code")}</th><th class="number" style="width: 9%">${t.get("batch.quantity")}</th>
      <th style="width: 38%"></th><th>${t.get("sheet.axes")}</th>
    </tr>
  </thead>
  @for(var part : overview.order())
    <tr><td><b>${part.code()}</b></td><td class="number">${part.quantity()}</td><td>${part.description()}</td><td>${part.axes()}</td></tr>
  @endfor
</table>
<p class="muted">${t.get("sheet.machine-contents")}</p>
</body>
</html>
