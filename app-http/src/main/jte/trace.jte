@import io.torsio.documents.drawing.Chart
@import io.torsio.documents.drawing.Sparkline
@import io.torsio.documents.recording.RecordingView
@import io.torsio.http.page.Frame
@import io.torsio.message.Finding
@import io.torsio.services.request.RecordingRequest
@import java.util.List
@import java.util.stream.Stream
@param Frame frame
@param List<Finding> faults
@param RecordingView view
!{var t = frame.texts(); var duty = view == null ? null : view.duty(); var wrong = view == null ? faults : view.faults();}
@template.layout(frame = frame, title = t.get("page.nav.trace"), content = @`
  <div class="column">
    <form class="card" id="recording" method="post" action="${frame.link("trace")}" enctype="multipart/form-data" autocomplete="off">
      <h1>${t.get("page.nav.trace")}</h1>
      <p>${t.get("page.trace-text")}</p>
      @template.drop(t = t, label = t.get("page.drop"), small = false)
      <div id="channels" data-live>
        @if(view != null)
          <h2>${view.file()}</h2>
          <input type="hidden" name="picked" value="yes">
          <div class="choices">
            @for(String option : List.of(RecordingRequest.TORQUE_CHANNEL, RecordingRequest.SPEED_CHANNEL, RecordingRequest.TIME_CHANNEL))
              !{var time = option.equals(RecordingRequest.TIME_CHANNEL); var names = view.channels().stream().map(RecordingView.Shape::name);}
              <div>
                <label for="${option}">${t.get("page.input." + option)}</label>
                <select id="${option}" name="${option}">
                  <option value="">${time && duty != null && duty.timeChannel() != null ? t.get("page.as-found", duty.timeChannel()) : "–"}</option>
                  @for(var name : Stream.concat(time ? view.times().stream() : Stream.<String>empty(), names).distinct().toList())
                    <option value="${name}" selected="${name.equals(view.chosen().get(option))}">${name}</option>
                  @endfor
                </select>
              </div>
            @endfor
          </div>
          <p class="muted scripted-only">${t.get("page.channels-text")}</p>
          <div class="shapes">
            @for(var channel : view.channels())
              @if(!channel.curve().isEmpty())
                <button type="button" data-channel value="${channel.name()}" aria-pressed="${channel.name().equals(view.chosen().get(RecordingRequest.TORQUE_CHANNEL)) ? "true" : "false"}">$unsafe{Sparkline.of(channel.curve())}${channel.name()}</button>
              @endif
            @endfor
          </div>
        @endif
      </div>
      <details id="options" open="${!wrong.isEmpty()}">
        <summary>${t.get("page.what-the-file-lacks")}</summary>
        <div class="fields three">
          @for(String option : RecordingRequest.OPTIONS.stream().filter(name -> !name.endsWith("Channel")).toList())
            <div class="field">
              <label for="${option}">${t.get("page.input." + option)}</label>
              <div class="entry"><input id="${option}" name="${option}"></div>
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
      </details>
      <button id="read" class="primary">${t.get("page.read")}</button>
    </form>
    <div id="answer" aria-live="polite" data-live>
      @template.faults(faults = wrong, t = t)
      @if(duty != null)
        <section class="card">
          <h2>${t.get("page.torque-over-time")}: ${duty.shown().channel()}</h2>
          @for(var warning : duty.warnings())<p class="notice">⚠ ${warning.message()}</p>@endfor
          <div class="scroll" tabindex="0">$unsafe{Chart.torque(duty, t)}</div>
          <dl class="figures">
            @for(var figure : duty.shown().figures().entrySet())<div><dt>${figure.getKey()}</dt><dd>${figure.getValue()}</dd></div>@endfor
          </dl>
          <p class="actions"><a id="use-duty" class="button primary" href="${frame.link(Frame.HOME, duty.shown().fields())}">${t.get("page.use-duty")}</a></p>
          <p class="muted">${t.get("page.duty-caveat")}</p>
        </section>
      @elseif(view != null && wrong.isEmpty())
        <p class="notice">${t.get("page.which-channel")}</p>
      @endif
    </div>
  </div>
`)
