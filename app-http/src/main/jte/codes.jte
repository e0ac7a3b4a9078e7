@import io.torsio.documents.drawing.Sketch
@import io.torsio.http.page.Frame
@import io.torsio.http.page.CatalogPages
@import io.torsio.message.Finding
@import java.util.List
@param Frame frame
@param List<Finding> faults
@param CatalogPages.CodePage view
!{var t = frame.texts();}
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
      @if(view != null)
        <section class="card lead">
          <div>
            <h2 class="code">${view.code().code()}</h2>
            <p>${view.code().meaning()}</p>
            @template.parts(parts = view.code().parts())
            @if(!view.code().toConfirm().isEmpty())<p class="notice">${view.code().toConfirm()}</p>@endif
            <p><a href="${frame.link("catalog", "family", view.code().family())}">${view.code().familyTitle()}</a></p>
          </div>
          <div>
            $unsafe{Sketch.of(view.code().outline(), t)}
            @if(view.code().isCoupling())@template.drawings(frame = frame, outline = view.code().outline())@endif
          </div>
        </section>
        @if(view.equivalents() != null)@template.equivalents(frame = frame, found = view.equivalents(), needsShafts = view.code().motorBore() == null)@endif
      @endif
    </div>
  </div>
`)
