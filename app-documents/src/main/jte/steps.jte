@import io.torsio.documents.drawing.Markup
@import io.torsio.selection.axis.Step
@import io.torsio.services.wording.ResultWords
@import java.util.List
@param List<Step> steps
@param ResultWords words
<table class="lined">
  @for(var step : steps)
    <tr><td style="width: 27%">${words.label(step)}</td><td>$unsafe{Markup.formula(words.formula(step))}</td></tr>
  @endfor
</table>
