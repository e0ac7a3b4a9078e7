@import io.torsio.documents.drawing.Markup
@import io.torsio.http.page.SelectionView
@import io.torsio.selection.axis.Field
@import io.torsio.services.wording.ResultWords
@param SelectionView view
@param Field<?> field
!{var t = view.frame().texts(); var words = new ResultWords(t); var key = field.key(); var fault = view.fault(field);}
<div class="field" data-mechanisms="${view.mechanisms(field)}">
  <label for="field-${key}">${words.label(field)} <i>$unsafe{Markup.formula(field.symbol())}</i></label>
  @if(field.choices().isEmpty())
    <div class="entry">
      <input id="field-${key}" name="${key}" value="${view.shown(field)}" spellcheck="false" autocapitalize="off"
             aria-describedby="unit-${key} echo-${key} hint-${key}" aria-invalid="${fault.isEmpty() ? null : "true"}">
      <span id="unit-${key}" class="unit">${view.unit(field)}</span>
    </div>
  @else
    !{var chosen = view.chosen(field);}
    <select id="field-${key}" name="${key}" aria-describedby="echo-${key} hint-${key}" aria-invalid="${fault.isEmpty() ? null : "true"}">
      <option value="">–</option>
      @for(Object choice : field.choices())
        <option value="${choice.toString()}" selected="${choice.toString().equals(chosen)}">${words.value(field, choice)}</option>
      @endfor
      @if(!chosen.isEmpty() && field.choices().stream().noneMatch(choice -> choice.toString().equals(chosen)))
        <option selected>${chosen}</option>
      @endif
    </select>
  @endif
  <p id="echo-${key}" class="echo${fault.isEmpty() ? "" : " fault"}${view.hasOwnUnit(field) ? " own-unit" : ""}" data-live>${fault.isEmpty() ? view.echo(field) : fault}</p>
  <p id="hint-${key}" class="hint">${t.find("hint." + key).orElse("")}</p>
</div>
