@import io.torsio.codes.OrderCode
@import io.torsio.documents.drawing.Sketch
@import io.torsio.http.page.Frame
@import io.torsio.message.Finding
@import io.torsio.services.wording.CatalogWords
@import java.util.List
@param Frame frame
@param List<Finding> faults
@param OrderCode code
!{var t = frame.texts(); var words = new CatalogWords(t);}
@template.layout(frame = frame, title = t.get("page.nav.codes"), content = @`
  <div class="column">
    <form class="card" action="codes" autocomplete="off" data-live-form>
      <h1>${t.get("page.nav.codes")}</h1>
      <p>${t.get("page.codes-text")}</p>
      @template.settings(t = t)
      <div class="field">
        <label for="code">${t.get("result.order-code")}</label>
        <div class="entry"><input id="code" name="code" value="${frame.query().get("code").orElse("")}" spellcheck="false"></div>
      </div>
      <button class="primary">${t.get("page.decode")}</button>
    </form>
    <div id="answer" data-live>
      @template.faults(faults = faults, t = t)
      @if(code != null)
        <section class="card lead">
          <div>
            <h2 class="code">${code.text()}</h2>
            <p>${words.meaning(code)}</p>
            @template.parts(parts = code.parts(), t = t)
            <p><a href="${frame.link("catalog", "family", code.coupling().family().code())}">${words.title(code.coupling().family())}</a></p>
          </div>
          $unsafe{Sketch.of(code.coupling(), code.motorBore(), code.loadBore(), t)}
        </section>
      @endif
    </div>
  </div>
`)
