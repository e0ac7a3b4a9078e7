@import io.torsio.documents.drawing.Bars
@import io.torsio.documents.drawing.Markup
@import io.torsio.documents.drawing.Sketch
@import io.torsio.http.page.Frame
@import io.torsio.services.view.selection.SelectionView
@import io.torsio.services.view.form.SideBySideView
@param Frame frame
@param SelectionView selection
@param SideBySideView sideBySide
@param boolean named
!{var t = frame.texts(); var best = selection.subject(); var words = best.words(); var suitable = best.suitable(); var code = best.code();}
!{var limit = words.driveLimit();}
<section class="card verdict ${best.verdict()}">
  <div class="lead">
    <div>
      <p class="eyebrow">
        ${(suitable ? "✓ " : "✕ ") + t.get(named ? "page.named-coupling" : selection.fitted() != null ? "field.fitted" : suitable ? "result.recommended" : "result.none")}
        <span id="axis-name">${selection.id()}</span>
      </p>
      !{var ask = suitable || selection.ask() == null || (named && !selection.ask().coupling().equals(best.coupling())) ? null : selection.ask();}
      @if(ask != null && ask.leads())@template.ask(ask = ask, frame = frame, named = named)@endif
      @if(suitable)
        <h2 id="order-code" class="code">${code}</h2>
      @else
        <h2>${named || selection.fitted() != null ? "" : t.get("result.nearest") + ": "}${selection.fitted() == null ? best.coupling() : code}, ${words.verdict()}</h2>
      @endif
      <p><a href="${frame.link("catalog", "family", best.family())}">${words.family().title()}</a>, ${words.family().maker()}</p>
      @if(!words.whoseMethod().isEmpty())<p class="notice">${words.whoseMethod()}</p>@endif
      @if(selection.drive() != null)<p id="chain">${selection.drive().before()}<b>${selection.drive().coupling()}</b>${selection.drive().after()}</p>@endif
      @if(!words.governingCase().isEmpty())<p id="governing-case">${words.governingCase()}</p>@endif
      !{var relief = selection.otherwise();}
      @if(relief != null && relief.leads())@template.relief(relief = relief, frame = frame)@endif
      @if(suitable)
        @template.parts(parts = best.parts())
        @if(!words.toConfirm().isEmpty())<p class="notice" id="to-confirm">${words.toConfirm()}</p>@endif
        @if(words.lacksShafts())<p class="notice">${t.get("result.no-code")}</p>@endif
        @if(!limit.isEmpty())<p class="${words.torqueLimit().isEmpty() ? null : "notice"}" id="drive-limit">${limit}</p>@endif
        @if(!words.screws().isEmpty())
          <p><small>${t.get("catalog.tighteningTorque")}: ${String.join(" · ", words.screws())}</small></p>
        @endif
      @else
        <ul>@for(String objection : words.objections())<li>${objection}</li>@endfor</ul>
        @if(selection.fitted() != null && !selection.fitted().remedy().isEmpty())<p class="notice" id="instead"><b>${selection.fitted().remedy()}</b></p>@endif
        !{var remedies = selection.words().changes();}
        @if(!remedies.isEmpty())<p class="notice">${t.get("result.would-need")}: <b>${remedies}</b></p>@endif
        !{var staysOpen = selection.words().staysOpen();}
        @if(!staysOpen.isEmpty())<p class="notice" id="stays-open">${staysOpen}</p>@endif
      @endif
      @if(ask != null && !ask.leads())@template.ask(ask = ask, frame = frame, named = named)@endif
      @if(relief != null && !relief.leads())@template.relief(relief = relief, frame = frame)@endif
      @if(selection.elsewhere() != null)
        <p class="notice" id="elsewhere">${selection.elsewhere().message()} <a href="${frame.with("maker", selection.elsewhere().maker())}#answer">${t.get("page.show-it")}</a></p>
      @endif
      @for(var warning : selection.warnings())@if(!suitable || !warning.message().equals(limit))<p class="notice">⚠ ${warning.message()}</p>@endif@endfor
    </div>
    <div>
      $unsafe{Sketch.of(words.outline(), t)}
      @if(suitable)@template.drawings(frame = frame, outline = words.outline())@endif
    </div>
  </div>
  !{var next = words.nextFields();}
  @if(suitable && !next.isEmpty())
    <p class="examples" id="next">
      <span>${t.get("page.next")}:</span>
      @for(var topic : next.entrySet())<a href="#field-${topic.getValue()}">${t.get("page.next." + topic.getKey())}</a>@endfor
    </p>
  @endif
  <p class="actions">
    @if(suitable)<button type="button" class="primary" id="copy" data-copy="${words.codeWithBores()}" data-done="${t.get("page.copied")}">${t.get("page.copy")}</button>@endif
    <a class="button" id="sheet" href="${frame.sheet("")}">${t.get("page.sheet")}</a>
    @if(suitable)<a class="button" id="card" href="${frame.sheet("")}&amp;pages=card">${t.get("page.card")}</a>@endif
    <button type="button" id="save" class="scripted-only" data-save="${frame.link("batch")}" data-axis="${frame.axis()}" data-row="${frame.row()}">${t.get(frame.row().isEmpty() ? "page.add-to-machine" : "page.save-to-machine")}</button>
    @if(named)<a id="any-coupling" href="${frame.taking("")}">${t.get("page.let-torsio-choose")}</a>@endif
  </p>
</section>

@template.sideBySide(view = sideBySide, frame = frame, best = best.coupling())

<section class="card">
  <h2>${t.get("result.checks")}: ${best.coupling()}</h2>
  @if(selection.cases() != null)
    @template.cases(table = words.checksByCase(), t = t)
  @else
  <ul class="checks">
    @for(var check : best.checks())
      @if(check.made())
        <li>
          <span>${check.words().label()}@if(!check.byMaker()) <small>${check.whoseRule()}</small>@endif</span>
          <span class="muted number">${check.words().demand()}@if(!check.words().allowed().isEmpty()) / ${check.words().allowed()}@endif</span>
          <span class="meter">$unsafe{Bars.utilisation(check)}<b>${check.words().utilisation()}</b></span>
          <span class="status ${check.status()}">${check.words().status()}</span>
          @if(!check.words().note().isEmpty())<small class="note">${check.words().note()}</small>@endif
        </li>
      @endif
    @endfor
  </ul>
  @endif
  !{var shares = words.shares();}
  @if(!shares.isEmpty())
    <h3>${t.get("page.budget")}</h3>
    $unsafe{Bars.budget(shares)}
    <p class="legend">
      !{int index = 0;}
      @for(var share : shares)
        <span>$unsafe{Bars.swatch(index++)} ${share.label()} <b>${share.shown()}</b></span>
      @endfor
    </p>
  @endif
  <div class="open-points">
    !{var assumed = selection.words().assumptions();}
    <div id="assumed">
      @if(!assumed.decisive().isEmpty())
        <h3>${t.get("result.decisive")}</h3><ul id="decisive">@for(var assumption : assumed.decisive())<li>${assumption.message()}</li>@endfor</ul>
      @endif
      @if(!assumed.others().isEmpty())
        <h3>${t.get("result.assumed")}</h3><ul>@for(var assumption : assumed.others())<li>${assumption.message()}</li>@endfor</ul>
      @endif
    </div>
    @if(!words.notChecked().isEmpty())
      <div><h3>${t.get("result.not-checked")}</h3><p>${words.notChecked()}.</p></div>
    @endif
  </div>
</section>

<section class="card">
  <h2>${t.get("result.figures")}</h2>
  <dl class="figures">
    @for(var figure : words.figures())<div><dt>${figure.label()}</dt><dd>${figure.shown()}</dd></div>@endfor
  </dl>
  @if(selection.drive() != null)
    @if(!selection.drive().supplied().isEmpty())<p id="from-motor"><b>${selection.drive().motor()}:</b> ${selection.drive().supplied()}</p>@endif
    @if(!selection.drive().steps().isEmpty())
      <details id="drive">
        <summary>${t.get("result.drive")}</summary>
        <dl class="working">
          @for(var step : selection.drive().steps())<dt>${step.label()}</dt><dd>$unsafe{Markup.formula(step.formula())}</dd>@endfor
        </dl>
      </details>
    @endif
  @endif
  @if(selection.load() != null)
    <details id="loads">
      <summary>${t.get("sheet.derived-loads")}</summary>
      <dl class="working">
        @for(var step : selection.load().steps())<dt>${step.label()}</dt><dd>$unsafe{Markup.formula(step.formula())}</dd>@endfor
      </dl>
    </details>
  @endif
  @for(var each : selection.allCases())
    @if(each.load() != null)
      <details id="loads-${selection.allCases().indexOf(each)}">
        <summary>${t.get("sheet.derived-loads")}: ${each.name()}</summary>
        <dl class="working">
          @for(var step : each.load().steps())<dt>${step.label()}</dt><dd>$unsafe{Markup.formula(step.formula())}</dd>@endfor
        </dl>
      </details>
    @endif
  @endfor
</section>

@template.dynamics(words = selection.words(), t = t)
