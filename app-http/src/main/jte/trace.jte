@import io.torsio.documents.trace.TraceFile
@import io.torsio.http.page.Chart
@import io.torsio.http.page.Frame
@import io.torsio.http.page.TraceView
@import io.torsio.message.Finding
@import io.torsio.services.wording.ResultWords
@import java.util.List
@param Frame frame
@param List<Finding> faults
@param TraceView view
!{var t = frame.texts();}
@template.layout(frame = frame, title = t.get("page.nav.trace"), content = @`
  <div class="column">
    <form class="card" method="post" action="${frame.link("trace")}" enctype="multipart/form-data" autocomplete="off" data-upload-form>
      <h1>${t.get("page.nav.trace")}</h1>
      <p>${t.get("page.trace-text")}</p>
      @template.drop(t = t)
      <div class="fields three">
        @for(String option : TraceFile.OPTIONS)
          <div class="field">
            <label for="${option}">${t.get("page.input." + option)}</label>
            <div class="entry"><input id="${option}" name="${option}" list="${option.endsWith("Channel") ? "channels" : null}"></div>
          </div>
        @endfor
        <div class="field">
          <label for="ratedTorque">${t.get("page.rated-for-percent")}</label>
          <div class="entry"><input id="ratedTorque" name="ratedTorque"><span class="unit">Nm</span></div>
        </div>
      </div>
      <button class="primary">${t.get("page.read")}</button>
    </form>
    <div id="answer" aria-live="polite" data-live>
      @template.faults(faults = faults, t = t)
      @if(view != null)
        <datalist id="channels">@for(var channel : view.channels())<option value="${channel.name()}"></option>@endfor</datalist>
        <section class="card">
          @if(view.trace().isPresent())
            !{var trace = view.trace().get();}
            <h2>${t.get("page.torque-over-time")}: ${view.options().get(TraceFile.TORQUE_CHANNEL)}</h2>
            @for(Finding warning : trace.warnings())<p class="notice">⚠ ${t.get(warning.message())}</p>@endfor
            <div class="scroll">$unsafe{Chart.torque(trace, t)}</div>
            <dl class="figures">
              @for(var figure : new ResultWords(t).duty(trace.recording()).entrySet())<div><dt>${figure.getKey()}</dt><dd>${figure.getValue()}</dd></div>@endfor
            </dl>
            <p class="actions"><a class="button primary" href="${view.selectionLink(frame)}">${t.get("page.use-duty")}</a></p>
            <p class="muted">${t.get("page.duty-caveat")}</p>
          @else
            <h2>${t.get("page.which-channel")}</h2>
            <p class="examples">
              @for(var channel : view.channels())<button type="button" data-fill="${TraceFile.TORQUE_CHANNEL}" value="${channel.name()}">${channel.toString()}</button>@endfor
            </p>
          @endif
        </section>
      @endif
    </div>
  </div>
`)
