@import io.torsio.http.page.Frame
@import io.torsio.services.view.selection.ReliefView
@param ReliefView relief
@param Frame frame
<p class="notice" id="otherwise"><b>${relief.message()}</b> <a href="${frame.with(relief.field(), relief.value())}#answer">${frame.texts().get("page.show-it")}</a></p>
