@import io.torsio.documents.machine.MachineView
@import io.torsio.i18n.Texts
@import java.util.List
@param MachineView machine
@param Texts t
!{var settings = machine.settings(); var troubled = !machine.faults().isEmpty() || !machine.warnings().isEmpty();}
<input type="hidden" name="settings" value="yes">
@if(!machine.fileName().isEmpty())
  <details class="card" id="reading" open="${troubled}">
    <summary>${t.get("page.columns")}@if(!machine.warnings().isEmpty()) <small>⚠ ${t.get("page.warnings", machine.warnings().size())}</small>@endif</summary>
    @for(var warning : machine.warnings())<p class="notice">⚠ ${t.get(warning.message())}</p>@endfor
    <div class="choices">
      @if(!settings.sheets().isEmpty())
        <div>
          <label for="sheet">${t.get("page.input.sheet")}</label>
          <select id="sheet" name="sheet">@for(var sheet : settings.sheets())<option value="${sheet.id()}" selected="${sheet.chosen()}">${sheet.label()}</option>@endfor</select>
        </div>
      @endif
      <div>
        <label for="encoding">${t.get("page.input.encoding")}</label>
        <div class="entry"><input id="encoding" name="encoding" value="${settings.encoding()}" list="encodings"></div>
        <datalist id="encodings">@for(var name : List.of("UTF-8", "UTF-16", "windows-1252", "windows-1250", "windows-1251", "Shift_JIS", "GBK"))<option value="${name}"></option>@endfor</datalist>
      </div>
      <div>
        <label for="decimalMark">${t.get("page.input.decimalMark")}</label>
        <select id="decimalMark" name="decimalMark">
          <option value="">${t.get("page.as-found", settings.shownMark())}</option>
          <option value="." selected="${settings.decimalMark().equals(".")}">${t.get("page.point")} (7.16)</option>
          <option value="," selected="${settings.decimalMark().equals(",")}">${t.get("page.comma")} (7,16)</option>
        </select>
      </div>
    </div>
    <h2>${t.get("page.input.map")}</h2>
    <div class="choices">
      @for(var column : settings.columns())
        <div>
          <label for="column-${column.index()}"><b>${column.name()}</b> <small>${column.sample()}</small></label>
          <select id="column-${column.index()}" name="column.${column.index()}">
            <option value="">${t.get("page.as-found", column.chosen().isEmpty() ? column.meaning() : "–")}</option>
            <option value="-" selected="${column.chosen().equals("-")}">${t.get("page.not-used")}</option>
            <option value="quantity" selected="${column.chosen().equals("quantity")}">${t.get("batch.quantity")}</option>
            @template.fieldOptions(fields = settings.fields(), chosen = column.chosen())
          </select>
          @if(column.chosen().length() > 1 && !column.chosen().equals("quantity"))
            <div class="entry"><input id="unit-${column.index()}" name="unit.${column.index()}" value="${column.unit()}" aria-label="${t.get("page.unit")}: ${column.name()}" placeholder="${t.get("page.unit")}"></div>
            <small>${column.meaning()}</small>
          @endif
        </div>
      @endfor
    </div>
    <button class="unscripted" name="do" value="apply">${t.get("page.apply")}</button>
  </details>
@endif
<details class="card" id="for-all" open="${!settings.values().isEmpty() || !settings.motors().isEmpty()}">
  <summary>${t.get("page.for-all-axes")}</summary>
  <div class="choices">
    <fieldset>
      <legend>${t.get("page.makers")}</legend>
      @for(var maker : settings.makers())
        <label><input type="checkbox" id="maker-${maker.id()}" name="maker.${maker.id()}" checked="${maker.chosen()}"> ${maker.label()}</label>
      @endfor
    </fieldset>
    <div>
      <label for="motors">${t.get("page.input.motors")}</label>
      <input type="file" id="motors" name="motors" accept=".csv,.tsv,.txt,.xlsx,.xlsm,.ods,.jsonl">
      @if(!settings.motors().isEmpty())<button id="forget-motors" class="plain" name="do" value="forget-motors">${t.get("page.forget-motors", settings.motors())}</button>@endif
    </div>
  </div>
  <p class="muted">${t.get("page.for-all-text")}</p>
  <div class="choices">
    @for(var value : settings.values().entrySet())
      <div>
        <label for="value-${value.getKey()}">${t.find("field." + value.getKey()).orElse(value.getKey())}</label>
        <div class="entry"><input id="value-${value.getKey()}" name="value.${value.getKey()}" value="${value.getValue()}"></div>
      </div>
    @endfor
    <div>
      <label for="newField">${t.get("page.new-field")}</label>
      <select id="newField" name="newField"><option value="">–</option>@template.fieldOptions(fields = settings.fields(), chosen = "")</select>
    </div>
    <div>
      <label for="newValue">${t.get("page.value")}</label>
      <div class="entry"><input id="newValue" name="newValue"></div>
    </div>
  </div>
  <button class="unscripted" name="do" value="apply">${t.get("page.apply")}</button>
</details>
