@import io.torsio.documents.drawing.Markup
@import io.torsio.services.view.StepView
@import java.util.List
@param List<StepView> steps
<table class="lined">
  @for(var step : steps)
    <tr><td style="width: 27%">${step.label()}</td><td>$unsafe{Markup.formula(step.formula())}</td></tr>
  @endfor
</table>
