@import io.torsio.documents.drawing.Chart
@import io.torsio.documents.drawing.Markup
@import io.torsio.documents.drawing.Sketch
@import io.torsio.http.page.Frame
@import io.torsio.services.view.catalog.FamiliesView
@import io.torsio.services.view.catalog.FamilyView
@param Frame frame
@param FamiliesView all
@param FamilyView family
!{var t = frame.texts(); var words = family.words(); var chart = Chart.hubTorques(family, t);}
@template.layout(frame = frame, title = family.title(), content = @`
  <div class="column">
    <nav class="tabs" aria-label="${t.get("page.nav.catalog")}">
      @for(var each : all.families())
        <a href="${frame.link("catalog", "family", each.code())}" aria-current="${each.code().equals(family.code()) ? "page" : null}"><b>${each.code()}</b> ${each.title().startsWith(each.code()) ? each.title().substring(each.code().length()) : each.title()}</a>
      @endfor
    </nav>
    <section class="card lead">
      <div>
        <h1>${family.title()}</h1>
        <dl class="working">
          @for(var fact : words.facts().entrySet())<dt>$unsafe{Markup.formula(fact.getKey())}</dt><dd>${fact.getValue()}</dd>@endfor
        </dl>
        <p class="muted">${words.source()}</p>
      </div>
      <figure>
        $unsafe{Sketch.of(words.outline(), t)}
        <figcaption>${words.designations().get(0)}</figcaption>
      </figure>
    </section>
    <section class="card">@template.sizes(sizes = words.designations(), rows = words.table())</section>
    @if(!chart.isEmpty())
      <section class="card">
        <h2>${t.get("catalog.hubTorques")}</h2>
        <div class="scroll">$unsafe{chart}</div>
        <details><summary>${t.get("page.as-table")}</summary>@template.sizes(sizes = words.designations(), rows = words.hubTable())</details>
      </section>
    @endif
    <section class="card guidance">
      @for(var topic : words.guidance().entrySet())
        <div><h2>${topic.getKey()}</h2><ul>@for(String sentence : topic.getValue())<li>${sentence}</li>@endfor</ul></div>
      @endfor
    </section>
  </div>
`)
