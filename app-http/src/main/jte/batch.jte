@import io.torsio.http.page.Frame
@import io.torsio.http.page.UploadPages
@import io.torsio.message.Finding
@import io.torsio.services.request.Ids
@import java.util.List
@param Frame frame
@param List<Finding> faults
@param UploadPages.BatchPage view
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
          <div class="field"><label for="encoding">${t.get("page.input.encoding")}</label><div class="entry"><input id="encoding" name="encoding" placeholder="windows-1250"></div></div>
        </div>
      </details>
      <button class="primary">${t.get("page.run")}</button>
    </form>
    <div id="answer" aria-live="polite" data-live>
      @template.faults(faults = faults, t = t)
      @if(view != null)
        !{var batch = view.batch();}
        <section class="card">
          <h2>${t.get("page.tally", batch.tally().ok(), batch.tally().none(), batch.tally().errors())}</h2>
          @if(!batch.warnings().isEmpty())<p class="notice">⚠ <a href="#reading">${t.get("page.see-warnings", batch.warnings().size())}</a></p>@endif
          @for(var axes : batch.order().leftOut())<p class="notice">⚠ ${axes.sentence(t)}</p>@endfor
          <p class="actions">
            <a class="button primary" download="torsio-result.${batch.format()}" href="data:${batch.mediaType()};base64,${view.result()}">${t.get("page.download-result")}</a>
            <a class="button" download="torsio-parts.${batch.format()}" href="data:${batch.mediaType()};base64,${view.parts()}">${t.get("page.download-parts")}</a>
          </p>
          <div class="scroll" tabindex="0">
            <table id="preview">
              @for(var row : batch.firstRows())
                <tr><th scope="row">${row.name()}</th><td class="status ${Ids.of(row.status())}">${t.get("page.row." + Ids.of(row.status()))}</td><td class="whole"><b>${row.orderCode().isEmpty() ? row.coupling() : row.orderCode()}</b></td><td>${row.message()}@if(!row.notChecked().isEmpty()) <span class="muted">${t.get("result.not-checked")}: ${row.skipped(t)}</span>@endif</td></tr>
              @endfor
            </table>
          </div>
          @if(batch.hasMoreRows())<p class="muted">${t.get("page.first-rows", batch.firstRows().size())}</p>@endif
          <h3 id="reading">${t.get("page.columns")}</h3>
          @for(Finding warning : batch.warnings())<p class="notice">⚠ ${t.get(warning.message())}</p>@endfor
          <ul class="guidance">@for(var line : batch.understanding())<li>${t.get(line)}</li>@endfor</ul>
        </section>
      @endif
    </div>
  </div>
`)
