@import io.torsio.http.page.Frame
@param Frame frame
@param String label
@param boolean small = true
<form method="post" action="${frame.link("batch")}" enctype="multipart/form-data">
  @template.drop(t = frame.texts(), label = label, small = small)
  <button class="unscripted">${frame.texts().get("page.open")}</button>
</form>
