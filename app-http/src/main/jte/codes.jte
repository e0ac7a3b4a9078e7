@import io.torsio.documents.drawing.CatalogSketch
@import io.torsio.http.page.CatalogPages
@import io.torsio.http.page.Frame
@import io.torsio.message.Finding
@import io.torsio.services.usecase.Vocabulary
@import java.util.List
@param Frame frame
@param List<Finding> faults
@param CatalogPages.CodePage view
!{var t = frame.texts();}
@template.layout(frame = frame, title = t.get("page.nav.codes"), content = @`
  <link rel="stylesheet" href="assets/catalog.css?v=${Vocabulary.version()}">
  <div class="column catalog">
    <form class="card" action="codes" autocomplete="off" data-live-form>
      <h1>${t.get("page.nav.codes")}</h1>
      <p>${t.get("code.intro")}</p>
      @template.settings(t = t)
      <div class="typed">
        <div class="field">
          <label for="code">${t.get("result.order-code")}</label>
          <div class="entry"><input id="code" name="code" value="${frame.query().get("code").orElse("")}" spellcheck="false"></div>
        </div>
        @template.shafts(frame = frame)
      </div>
      <button class="primary">${t.get("code.decode")}</button>
    </form>
    <div id="answer" data-live>
      @template.faults(faults = faults, t = t)
      @if(view != null)
        !{var code = view.code();}
        <section class="card pictured">
          <div>
            @template.order(frame = frame, code = code)
            <p><a id="in-catalog" href="${frame.link("catalog", code.words().links().get(0))}">${t.get("code.in-catalog", code.coupling())}</a></p>
          </div>
          <div>$unsafe{CatalogSketch.ofCode(code, t)}</div>
        </section>
        @if(!code.replacement().isEmpty())
          <section class="card" id="replacement">
            @for(var topic : code.replacement().entrySet())
              <h2>${topic.getKey()}</h2><ol>@for(String step : topic.getValue())<li>${step}</li>@endfor</ol>
            @endfor
            @template.sizes(frame = frame, words = code.words(), rows = code.words().screws())
          </section>
        @endif
        @if(view.equivalents() != null)@template.equivalents(frame = frame, found = view.equivalents())@endif
      @endif
    </div>
  </div>
`)
