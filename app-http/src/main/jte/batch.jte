@import io.torsio.documents.machine.MachineView
@import io.torsio.http.page.Frame
@param Frame frame
@param MachineView machine
!{var t = frame.texts(); var exists = !machine.packed().isEmpty(); var read = !machine.counts().isEmpty();}
@template.layout(frame = frame, title = t.get("page.nav.batch"), content = @`
  <div id="answer" class="machine" data-live>
    <form id="machine" method="post" action="${frame.link("batch")}" enctype="multipart/form-data" autocomplete="off">
      <%-- Enter presses the first button. --%>
      <button id="apply" name="do" value="apply" class="skip" tabindex="-1">${t.get("page.apply")}</button>
      <input type="hidden" name="machine" value="${machine.packed()}">
      <input type="hidden" name="before" value="${machine.before()}">
      <section class="card">
        <h1>${t.get("page.nav.batch")}@if(!machine.fileName().isEmpty()) <small>${machine.fileName()}</small>@endif</h1>
        @if(!machine.notices().isEmpty())
          <p class="notice" id="changed" role="status" tabindex="-1">
            ${String.join(" ", machine.notices())}
            @if(!machine.before().isEmpty())<button id="undo" name="do" value="undo">${t.get("page.undo")}</button>@endif
          </p>
        @endif
        @if(exists)
          <p class="muted scripted-only" id="kept">${t.get("page.kept")}</p>
          <p class="notice unscripted" id="not-kept">${t.get("page.not-kept")}</p>
        @else
          <p>${t.get("page.batch-text")} <a href="${frame.link("batch-template.xlsx")}" download>${t.get("page.template")}</a></p>
        @endif
        <p class="actions">
          @if(read)
            <button id="result" class="primary" name="do" value="result" data-download>${t.get("page.download-result")}</button>
            <button id="parts" name="do" value="parts" data-download>${t.get("page.download-parts")}</button>
            <button id="dossier" name="do" value="dossier" data-download>${t.get("page.download-dossier")}</button>
          @endif
          <a id="add-axis" class="button scripted-only" href="${frame.link(Frame.HOME)}">${t.get("page.add-axis")}</a>
          @if(exists)<button id="clear" class="plain" name="do" value="clear">${t.get("page.clear")}</button>@endif
        </p>
      </section>
      @template.faults(faults = machine.faults(), t = t)
      @if(exists)@template.reading(machine = machine, t = t)@endif
      @if(read)
        @template.axes(machine = machine, frame = frame)
        <section class="card">
          <h2>${t.get("sheet.order-list")}</h2>
          @for(var axes : machine.order().leftOut())<p class="notice">⚠ ${axes.sentence(t)}</p>@endfor
          @if(!machine.order().lines().isEmpty())
            <table id="order" class="stacked">
              <thead><tr><th scope="col">${t.get("result.order-code")}</th><th scope="col">${t.get("batch.quantity")}</th><th scope="col">${t.get("result.parts")}</th><th scope="col">${t.get("sheet.axes")}</th></tr></thead>
              @for(var line : machine.order().lines())
                <tr><td class="whole"><b>${line.code()}</b></td><td class="whole">${line.quantity()} ×</td><td class="wide">${line.description()}</td><td class="wide muted">${line.axes()}</td></tr>
              @endfor
            </table>
          @endif
        </section>
      @endif
    </form>
    @template.open(frame = frame, label = t.get(exists ? "page.other-list" : "page.drop"), small = exists)
  </div>
`)
