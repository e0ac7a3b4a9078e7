@import io.torsio.http.page.Frame
@import io.torsio.services.view.catalog.EquivalentsView
@param Frame frame
@param EquivalentsView.Equivalent each
!{var shafts = each.outline().toCheck();}
<li>
  <div>
    <a href="${frame.link("codes", shafts)}"><b>${each.code()}</b></a> <small>${each.maker()}, ${each.edition()}</small>
    <p>${each.inWords()}</p>
  </div>
  <a class="check" href="${frame.link(Frame.HOME, shafts)}">${frame.texts().get("code.check")}</a>
</li>
