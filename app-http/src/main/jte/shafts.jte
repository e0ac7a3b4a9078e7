@import io.torsio.http.page.Frame
@import io.torsio.services.request.EquivalentRequest
@param Frame frame
<div class="shafts">
  @for(String key : EquivalentRequest.FIELDS)
    <div class="field">
      <label for="${key}">${frame.texts().get("field." + key)} [mm]</label>
      <div class="entry"><input id="${key}" name="${key}" value="${frame.query().get(key).orElse("")}"></div>
    </div>
  @endfor
</div>
