@import io.torsio.documents.drawing.Chart
@import io.torsio.http.page.Frame
@import io.torsio.message.Finding
@import io.torsio.services.request.RecordingRequest
@import io.torsio.services.view.drive.DutyView
@import io.torsio.services.view.drive.TraceView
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
      @template.drop(t = t, more = ",.xml,.gz,.dat,.log")
      <div class="fields three">
        @for(String option : RecordingRequest.OPTIONS)
          <div class="field">
            <label for="${option}">${t.get("page.input." + option)}</label>
            <div class="entry"><input id="${option}" name="${option}" list="${option.endsWith("Channel") ? "channels" : null}"></div>
          </div>
        @endfor
        <div class="field">
          <label for="ratedTorque">${t.get("page.rated-for-percent")}</label>
          <div class="entry"><input id="ratedTorque" name="ratedTorque"><span class="unit">Nm</span></div>
        </div>
        <div class="field">
          <label for="lead">${t.get("page.lead-for-speed")}</label>
          <div class="entry"><input id="lead" name="lead"><span class="unit">mm</span></div>
        </div>
        <div class="field">
          <label for="sheet">${t.get("page.input.sheet")}</label>
          <div class="entry"><input id="sheet" name="sheet"></div>
        </div>
      </div>
      <button class="primary">${t.get("page.read")}</button>
    </form>
    <div id="answer" aria-live="polite" data-live>
      @template.faults(faults = faults, t = t)
      @if(view != null)
        <datalist id="channels">@for(var channel : view.channels())<option value="${channel.name()}"></option>@endfor</datalist>
        <section class="card">
          @if(view instanceof DutyView duty)
            <h2>${t.get("page.torque-over-time")}: ${duty.shown().channel()}</h2>
            @for(var warning : duty.warnings())<p class="notice">⚠ ${warning.message()}</p>@endfor
            <div class="scroll" tabindex="0">$unsafe{Chart.torque(duty, t)}</div>
            <dl class="figures">
              @for(var figure : duty.shown().figures().entrySet())<div><dt>${figure.getKey()}</dt><dd>${figure.getValue()}</dd></div>@endfor
            </dl>
            <p class="actions"><a class="button primary" href="${frame.link(Frame.HOME, duty.shown().fields())}">${t.get("page.use-duty")}</a></p>
            <p class="muted">${t.get("page.duty-caveat")}</p>
          @else
            <h2>${t.get("page.which-channel")}</h2>
            <p class="examples">
              @for(var channel : view.channels())<button type="button" data-fill="${RecordingRequest.TORQUE_CHANNEL}" value="${channel.name()}">${channel.name()}${channel.unit() == null ? "" : " [" + channel.unit() + "]"}</button>@endfor
            </p>
          @endif
        </section>
      @endif
    </div>
  </div>
`)
