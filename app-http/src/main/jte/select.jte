@import io.torsio.documents.drawing.Sketch
@import io.torsio.http.page.Examples
@import io.torsio.http.page.Frame
@import io.torsio.services.view.form.FormView
@import io.torsio.services.view.catalog.Outline
@import java.util.Map
@param Frame frame
@param FormView form
@param Map<String, String> motors
@param Outline sample
@param String code
!{var t = frame.texts(); var answer = form.answer();}
@template.layout(frame = frame, title = t.get("page.nav.select"), content = @`
  <div class="workbench">
    <form class="card axis" id="axis" action="./#answer" autocomplete="off" data-live-form>
      <h1>${t.get("page.your-axis")}</h1>
      <p class="examples">
        <span>${t.get("page.examples")}:</span>
        @for(var example : Examples.links(frame).entrySet())<a href="${example.getValue()}">${t.get(example.getKey())}</a>@endfor
      </p>
      @template.settings(t = t)
      @if(!frame.sort().isEmpty())<input type="hidden" name="sort" value="${frame.sort()}">@endif
      @for(var hidden : form.hidden().entrySet())<input type="hidden" name="${hidden.getKey()}" value="${hidden.getValue()}">@endfor
      <div class="fields leading">
        @for(var entry : form.lead())
          @template.field(entry = entry)
          @if(entry.completes())<p class="aside">${t.get("page.or-by-hand")}</p>@endif
        @endfor
      </div>
      @for(var group : form.groups())
        <details open="${group.open() || (group.id().equals("confirmed") && !code.isEmpty())}">
          <summary>${t.find("page.group." + group.id()).orElse(t.get("field.group." + group.id()))}@if(group.id().equals("mechanism")) <small>${t.get("page.instead-of-inertia")}</small>@endif</summary>
          <div class="fields">
            @for(var entry : group.entries())@template.field(entry = entry)@endfor
          </div>
        </details>
      @endfor
      <details open="${form.narrowed() || !code.isEmpty()}">
        <summary>${t.get("page.choice")}</summary>
        <div class="fields">
          <fieldset>
            <legend>${t.get("page.makers")}</legend>
            @for(var maker : form.makers())
              <label><input type="checkbox" name="maker" value="${maker.id()}" checked="${maker.chosen()}"> ${maker.label()}</label>
            @endfor
          </fieldset>
          <fieldset>
            <legend>${t.get("page.only-families")}</legend>
            @for(var family : form.families())
              <label title="${family.label()}"><input type="checkbox" name="family" value="${family.id()}" checked="${family.chosen()}"> ${family.id()}</label>
            @endfor
          </fieldset>
          <div class="field">
            <label for="code">${t.get("page.named-coupling")}</label>
            <div class="entry"><input id="code" name="code" value="${code}"></div>
          </div>
          <div class="field">
            <label for="rank">${t.get("page.prefer")}</label>
            <select id="rank" name="rank">
              @for(var ranking : form.rankings())
                <option value="${ranking.id()}" selected="${ranking.chosen()}">${ranking.label()}</option>
              @endfor
            </select>
          </div>
        </div>
      </details>
      <datalist id="motors">@for(var motor : motors.entrySet())<option value="${motor.getKey()}">${motor.getValue()}</option>@endfor</datalist>
      <button class="primary">${t.get("page.select")}</button>
    </form>

    <div id="answer" data-live>
      @template.faults(faults = form.faults(), t = t)
      @if(answer != null)
        @template.answer(frame = frame, selection = answer.selection(), sideBySide = answer.sideBySide(), named = !code.isEmpty())
        @template.comparison(frame = frame, comparison = answer.comparison(), best = answer.selection().subject().coupling())
      @elseif(form.faults().isEmpty())
        <section class="card welcome">
          <h2>${t.get("page.welcome")}</h2>
          <p>${t.get("page.welcome-text")}</p>
          $unsafe{Sketch.of(sample, t)}
          <p class="muted">${t.get("page.welcome-units")}</p>
        </section>
      @endif
    </div>
  </div>
  <div class="glance" role="status">
    <a id="glance" href="#answer" data-live>
      @if(answer != null)
        ${answer.selection().subject().suitable() ? "✓ " + answer.selection().subject().code() : "✕ " + (code.isEmpty() && answer.selection().fitted() == null ? t.get("result.none") : answer.selection().subject().coupling() + ", " + answer.selection().subject().words().verdict())}
      @elseif(!form.faults().isEmpty())
        ${t.get("page.check-input")}
      @else
        ${t.get("page.start")}
      @endif
    </a>
  </div>
`)
