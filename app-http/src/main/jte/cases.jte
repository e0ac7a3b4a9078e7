@import io.torsio.i18n.Texts
@import io.torsio.services.view.check.CaseTable
@param CaseTable table
@param Texts t
<div class="scroll" tabindex="0" role="region" aria-label="${t.get("result.checks")}">
  <table id="by-case">
    <tr>
      <th scope="col">${t.get("result.check")}</th>
      @for(var name : table.cases())<th scope="col" class="number">${name}</th>@endfor
      <th scope="col" class="number">${t.get("result.demand")}</th><th scope="col" class="number">${t.get("result.limit")}</th>
    </tr>
    @for(var line : table.lines())
      <tr>
        <th scope="row">${line.check().words().label()}</th>
        @for(var each : line.outcomes())
          <td class="number${each.status().equals("pass") ? "" : " status " + each.status()}">@if(each.governs())<b>${each.shown()}</b>@else${each.shown()}@endif</td>
        @endfor
        <td class="number muted">${line.check().words().demand()}</td><td class="number muted">${line.check().words().allowed()}</td>
      </tr>
    @endfor
  </table>
</div>
<p class="muted">${t.get("case.table-note")}</p>
