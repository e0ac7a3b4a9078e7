@import io.torsio.http.page.BatchView
@import io.torsio.http.page.Frame
@import io.torsio.message.Finding
@import java.util.List
@param Frame frame
@param List<Finding> faults
@param BatchView view
!{var t = frame.texts();}
@template.layout(frame = frame, title = t.get("page.nav.batch"), content = @`
  <div class="column">
    <form class="card" method="post" action="${frame.link("batch")}" enctype="multipart/form-data" data-upload-form>
      <h1>${t.get("page.nav.batch")}</h1>
      <p>${t.get("page.batch-text")} <a href="${frame.link("batch-template.xlsx")}" download>${t.get("page.template")}</a></p>
      @template.drop(t = t)
      <details>
        <summary>${t.get("cli.options")}</summary>
        <div class="fields">
          <div class="field"><label for="map">${t.get("page.input.map")}</label><textarea id="map" name="map" rows="2" placeholder="${t.get("page.map-example")}"></textarea></div>
          <div class="field"><label for="sheet">${t.get("page.input.sheet")}</label><div class="entry"><input id="sheet" name="sheet"></div></div>
        </div>
      </details>
      <button class="primary">${t.get("page.run")}</button>
    </form>
    <div id="answer" aria-live="polite" data-live>
      @template.faults(faults = faults, t = t)
      @if(view != null)
        <section class="card">
          <h2>${t.get("page.tally", view.tally().ok(), view.tally().none(), view.tally().errors())}</h2>
          @for(Finding warning : view.warnings())<p class="notice">⚠ ${t.get(warning.message())}</p>@endfor
          <p class="actions">
            <a class="button primary" download="${view.result().name()}" href="data:${view.result().data()}">${t.get("page.download-result")}</a>
            <a class="button" download="${view.parts().name()}" href="data:${view.parts().data()}">${t.get("page.download-parts")}</a>
          </p>
          <div class="scroll" tabindex="0">
            <table id="preview">
              @for(List<String> row : view.preview())
                <tr><th scope="row">${row.get(0)}</th><td class="status ${row.get(1)}">${t.get("page.row." + row.get(1))}</td><td class="whole"><b>${row.get(2)}</b></td><td>${row.get(3)}</td></tr>
              @endfor
            </table>
          </div>
          @if(view.preview().size() < view.tally().rows())<p class="muted">${t.get("page.first-rows", view.preview().size())}</p>@endif
          <h3>${t.get("page.columns")}</h3>
          <ul class="guidance">@for(var line : view.understanding())<li>${t.get(line)}</li>@endfor</ul>
        </section>
      @endif
    </div>
  </div>
`)
