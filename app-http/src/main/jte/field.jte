@import io.torsio.documents.drawing.Markup
@import io.torsio.services.view.form.EntryView
@param EntryView entry
!{var field = entry.field(); var key = field.key(); var fault = entry.fault();}
<div class="field" data-mechanisms="${entry.mechanisms()}">
  <label for="field-${key}" title="${field.hint()}">${field.label()} <i>$unsafe{Markup.formula(field.symbol())}</i></label>
  @if(field.choices().isEmpty())
    <div class="entry">
      <input id="field-${key}" name="${entry.name()}" value="${entry.value()}" placeholder="${entry.inherited()}" list="${entry.completes() ? "motors" : null}" spellcheck="false" autocapitalize="off"
             aria-describedby="unit-${key} echo-${key} hint-${key}" aria-invalid="${fault.isEmpty() ? null : "true"}">
      <span id="unit-${key}" class="unit">${entry.unit()}</span>
    </div>
  @else
    <select id="field-${key}" name="${entry.name()}" aria-describedby="echo-${key} hint-${key}" aria-invalid="${fault.isEmpty() ? null : "true"}">
      <option value="">${entry.inherited().isEmpty() ? "–" : "(" + entry.inherited() + ")"}</option>
      @for(var option : entry.options())
        <option value="${option.id()}" selected="${option.chosen()}">${option.label()}</option>
      @endfor
    </select>
  @endif
  <p id="echo-${key}" class="echo${fault.isEmpty() ? "" : " fault"}${entry.hasOwnUnit() ? " own-unit" : ""}" data-live>${fault.isEmpty() ? entry.echo() : fault}</p>
  <p id="hint-${key}" hidden>${field.hint()}</p>
</div>
