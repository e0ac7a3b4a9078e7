@import io.torsio.documents.drawing.Sketch
@import io.torsio.http.page.Examples
@import io.torsio.http.page.Frame
@import io.torsio.services.view.form.FormView
@import io.torsio.services.view.catalog.Outline
@import java.util.List
@import java.util.Map
@param Frame frame
@param FormView form
@param Map<String, String> motors
@param Outline sample
@param String code
@param List<String> notices
@param Map<String, String> sideBySide
!{var t = frame.texts(); var answer = form.answer(); var cases = Math.max(0, form.tabs().size() - 1);}
@template.layout(frame = frame, title = t.get("page.nav.select"), content = @`
  <div class="workbench">
    <div>
    <form class="card axis" id="axis" action="./#answer" autocomplete="off">
      <h1>${t.get("page.your-axis")}</h1>
      @if(frame.row().isEmpty())
      <p class="examples">
        <span>${t.get("page.examples")}:</span>
        @for(var example : Examples.links(frame).entrySet())<a href="${example.getValue()}">${t.get(example.getKey())}</a>@endfor
      </p>
      @else
        <input type="hidden" name="row" value="${frame.row()}">
      @endif
      @template.settings(t = t)
      @if(!frame.sort().isEmpty())<input type="hidden" name="sort" value="${frame.sort()}">@endif
      @for(var hidden : form.hidden().entrySet())<input type="hidden" name="${hidden.getKey()}" value="${hidden.getValue()}">@endfor
      @for(var tab : form.tabs())@if(tab.chosen() && tab.number() > 0)<input type="hidden" name="tab" value="${tab.number()}">@endif@endfor
      <nav id="cases" class="tabs" aria-label="${t.get("page.cases")}" data-live>
        @for(var tab : form.tabs())
          <a id="tab-${tab.number()}" href="${frame.with("tab", Integer.toString(tab.number()))}" aria-current="${tab.chosen() ? "true" : null}">${tab.faulty() ? "✕ " : ""}${tab.name()}</a>
        @endfor
        <a id="add-case" class="plain" href="${frame.withNewCase(cases)}">+ ${t.get("page.add-case")}</a>
        @for(var tab : form.tabs())
          @if(tab.chosen() && tab.number() > 0)
            <a id="remove-case" class="plain" href="${frame.withoutCase(tab.number())}">${t.get("page.remove-case")}</a>
            <p class="aside">${t.get("page.case-text")}</p>
          @endif
        @endfor
      </nav>
      <div class="fields leading">
        @for(var entry : form.lead())
          @template.field(entry = entry)
          @if(entry.completes())<p class="aside">${t.get("page.or-by-hand")}</p>@endif
        @endfor
      </div>
      @for(var group : form.groups())@if(group.usual())@template.group(group = group, t = t)@endif@endfor
      <details class="more" open="${form.groups().stream().anyMatch(group -> group.open() && !group.usual())}">
        <summary>${t.get("page.more-fields")}</summary>
        @for(var group : form.groups())@if(!group.usual())@template.group(group = group, t = t)@endif@endfor
      </details>
      <details open="${form.narrowed() || !code.isEmpty()}">
        <summary>${t.get("page.choice")}</summary>
        <div class="fields">
          <fieldset>
            <legend>${t.get("page.makers")}</legend>
            @for(var maker : form.makers())
              <label><input type="checkbox" name="maker" value="${maker.id()}" checked="${maker.chosen()}" data-usual="${form.usualMakers() && maker.chosen() ? "yes" : null}"> ${maker.label()}</label>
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
    @template.open(frame = frame, label = t.get("page.open-file"))
    </div>

    <div id="answer" data-live>
      @for(var notice : notices)<p class="notice opened">${notice}</p>@endfor
      @template.faults(faults = form.faults(), t = t)
      @if(answer == null)
        @for(var place : sideBySide.entrySet())<input type="hidden" form="axis" name="${place.getKey()}" value="${place.getValue()}">@endfor
      @endif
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
  <div class="glance">
    <p id="hint" aria-hidden="true"></p>
    <div role="status"><a id="glance" href="#answer" class="${answer == null ? "" : answer.selection().subject().verdict()}" data-live>
      @if(answer != null)
        ${answer.selection().subject().suitable() ? "✓ " + answer.selection().subject().code() : "✕ " + (code.isEmpty() && answer.selection().fitted() == null ? t.get("result.none") : answer.selection().subject().coupling() + ", " + answer.selection().subject().words().verdict())}
        !{var governing = answer.selection().subject().governing().words();}
        <small>${governing.label()} ${governing.utilisation()}</small>
      @elseif(!form.faults().isEmpty())
        ${t.get("page.check-input")}
      @else
        ${t.get("page.start")}
      @endif
    </a></div>
  </div>
`)
