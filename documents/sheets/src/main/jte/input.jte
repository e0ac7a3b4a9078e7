@import io.torsio.documents.drawing.Markup
@import io.torsio.documents.sheet.SheetContent
@import io.torsio.services.view.selection.DriveView
@import io.torsio.services.view.selection.InputWords
@import io.torsio.services.view.selection.LoadView
@param SheetContent sheet
@param String heading
@param InputWords input
@param DriveView drive
@param LoadView load
!{var t = sheet.texts();}
<div class="together">
  <h2>${heading}</h2>
  <table class="lined">
    <tr><th style="width: 32%"></th><th style="width: 9%"></th><th>${t.get("sheet.as-given")}</th><th>${t.get("sheet.as-understood")}</th></tr>
    @for(var line : sheet.inputs(input))
      <tr><td>${line.label()}</td><td>$unsafe{Markup.formula(line.symbol())}</td><td>${line.origin()}</td><td>${line.isName() ? "" : line.understood()}</td></tr>
    @endfor
    @for(var line : input.derived())
      <tr><td>${line.label()}</td><td>$unsafe{Markup.formula(line.symbol())}</td><td class="muted">${line.origin()}</td><td>${line.understood()}</td></tr>
    @endfor
  </table>
</div>
@if(drive != null && !drive.steps().isEmpty())
  <div class="together">
    <h3>${t.get("result.drive")}</h3>
    @template.steps(steps = drive.steps())
  </div>
@endif
@if(load != null)
  <div class="together">
    <h3>${t.get("sheet.derived-loads")}</h3>
    @template.steps(steps = load.steps())
  </div>
@endif
