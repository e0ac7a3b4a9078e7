@import io.torsio.services.view.FieldView
@import java.util.List
@import java.util.Map
@param Map<String, List<FieldView>> fields
@param String chosen
@for(var group : fields.entrySet())<optgroup label="${group.getKey()}">@for(var field : group.getValue())<option value="${field.key()}" selected="${field.key().equals(chosen)}">${field.label()}</option>@endfor</optgroup>@endfor
