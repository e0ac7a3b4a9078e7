@import io.torsio.documents.drawing.Chart
@import io.torsio.documents.drawing.Markup
@import io.torsio.documents.drawing.CatalogSketch
@import io.torsio.http.page.Frame
@import io.torsio.message.Finding
@import io.torsio.services.usecase.Vocabulary
@import io.torsio.services.view.catalog.FamiliesView
@import io.torsio.services.view.catalog.FamilyView
@import io.torsio.services.view.catalog.OrderCodeView
@import java.util.List
@param Frame frame
@param FamiliesView all
@param FamilyView family
@param OrderCodeView order
@param List<Finding> faults
!{var t = frame.texts(); var words = family.words(); var chart = Chart.hubTorques(family, t);}
!{var single = family.sizes().size() == 1; var names = words.whole().designations(); var links = words.whole().links();}
!{var title = single ? words.designations().get(0) + ", " + family.title() : family.title();}
@template.layout(frame = frame, title = title, content = @`
  <link rel="stylesheet" href="assets/catalog.css?v=${Vocabulary.version()}">
  <div class="column catalog">
    <nav class="choices" aria-label="${t.get("page.nav.catalog")}">
      @for(var each : all.families())
        <a href="${frame.link("catalog", "family", each.code())}" aria-current="${each.code().equals(family.code()) ? (single ? "true" : "page") : null}"><b>${each.code()}</b> <span>${each.title().startsWith(each.code()) ? each.title().substring(each.code().length()) : each.title()}</span></a>
      @endfor
    </nav>
    <section class="card pictured">
      <div>
        <h1>${title}</h1>
        <p class="muted">${words.source()}</p>
        <nav class="choices" id="sizes" aria-label="${t.get("catalog.size")}">
          <b>${t.get("catalog.size")}</b>
          @for(int at = 0; at < names.size(); at++)
            <a href="${frame.link("catalog", links.get(at))}" aria-current="${single && words.designations().contains(names.get(at)) ? "page" : null}" title="${names.get(at)}">${links.get(at).get("size")}</a>
          @endfor
        </nav>
        @if(!single)<p>${t.get("catalog.choose")}</p>@endif
      </div>
      <div id="drawing">$unsafe{CatalogSketch.ofTable(words, t)}</div>
    </section>
    @if(single)
      <section class="card builder">
        <form action="catalog" autocomplete="off" data-live-form>
          <h2>${t.get("catalog.builder")}</h2>
          @template.settings(t = t)
          @for(var key : words.links().get(0).entrySet())<input type="hidden" name="${key.getKey()}" value="${key.getValue()}">@endfor
          @template.shafts(frame = frame)
          <button>${t.get("catalog.build")}</button>
        </form>
        <div id="answer" data-live>
          @template.faults(faults = faults, t = t)
          @if(order != null)
            @template.order(frame = frame, code = order)
            <p><a href="${frame.link("codes", order.outline().toCheck())}#equivalents">${t.get("equivalent.title")}</a></p>
          @endif
        </div>
      </section>
    @endif
    <div class="${single ? "halves" : null}">
      <section class="card" id="figures">
        <h2>${t.get("catalog.figures")}</h2>
        @template.sizes(frame = frame, words = words, rows = words.table())
        <ul class="muted">@for(String note : words.notes())<li>${note}</li>@endfor</ul>
      </section>
      @if(!chart.isEmpty())
        <section class="card" id="hubs">
          <h2>${t.get("catalog.hubTorques")}</h2>
          @if(single)
            @template.sizes(frame = frame, words = words, rows = words.hubTable())
          @else
            <div class="scroll" tabindex="0">$unsafe{chart}</div>
            <details><summary>${t.get("catalog.as-table")}</summary>@template.sizes(frame = frame, words = words, rows = words.hubTable())</details>
          @endif
        </section>
      @endif
    </div>
    <section class="card" id="code-key">
      <h2>${t.get("code.key")}</h2>
      <dl class="terms">@for(var form : words.codeKey().entrySet())<dt><b>${form.getKey()}</b></dt><dd>${form.getValue()}</dd>@endfor</dl>
    </section>
    <section class="card" id="procedure">
      <h2>${t.get("catalog.procedure")}</h2>
      <dl class="terms">
        @for(var fact : words.facts().entrySet())<dt>$unsafe{Markup.formula(fact.getKey())}</dt><dd>${fact.getValue()}</dd>@endfor
      </dl>
      <ol>@for(String step : words.procedure())<li>$unsafe{Markup.formula(step)}</li>@endfor</ol>
      @for(String advice : words.advice())<p>${advice}</p>@endfor
    </section>
    <section class="card topics">
      @for(var topic : words.guidance().entrySet())
        <div><h2>${topic.getKey()}</h2><ul>@for(String sentence : topic.getValue())<li>${sentence}</li>@endfor</ul></div>
      @endfor
    </section>
  </div>
`)
