@import io.torsio.catalog.Family
@import io.torsio.documents.drawing.Markup
@import io.torsio.documents.drawing.Sketch
@import io.torsio.http.page.Chart
@import io.torsio.http.page.Frame
@import io.torsio.services.wording.CatalogWords
@import java.util.List
@import java.util.Optional
@param Frame frame
@param List<Family> families
@param Family family
!{var t = frame.texts(); var words = new CatalogWords(t); var chart = Chart.hubTorques(family, t);}
@template.layout(frame = frame, title = words.title(family), content = @`
  <div class="column">
    <nav class="tabs" aria-label="${t.get("page.nav.catalog")}">
      @for(Family each : families)
        <a href="${frame.link("catalog", "family", each.code())}" aria-current="${each == family ? "page" : null}"><b>${each.code()}</b> ${words.title(each)}</a>
      @endfor
    </nav>
    <section class="card lead">
      <div>
        <h1>${words.title(family)}</h1>
        <dl class="working">
          @for(var fact : words.facts(family).entrySet())<dt>$unsafe{Markup.formula(fact.getKey())}</dt><dd>${fact.getValue()}</dd>@endfor
        </dl>
        <p class="muted">${words.source(family)}</p>
      </div>
      <figure>
        $unsafe{Sketch.of(family.couplings().get(0), Optional.empty(), Optional.empty(), t)}
        <figcaption>${family.couplings().get(0).designation()}</figcaption>
      </figure>
    </section>
    <section class="card">@template.sizes(family = family, rows = words.table(family.couplings()))</section>
    @if(!chart.isEmpty())
      <section class="card">
        <h2>${t.get("catalog.hubTorques")}</h2>
        <div class="scroll">$unsafe{chart}</div>
        <details><summary>${t.get("page.as-table")}</summary>@template.sizes(family = family, rows = words.hubTable(family.couplings()))</details>
      </section>
    @endif
    <section class="card guidance">
      @for(var topic : words.guidance(family).entrySet())
        <div><h2>${topic.getKey()}</h2><ul>@for(String sentence : topic.getValue())<li>${sentence}</li>@endfor</ul></div>
      @endfor
    </section>
  </div>
`)
