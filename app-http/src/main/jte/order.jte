@import io.torsio.http.page.Frame
@import io.torsio.services.view.catalog.OrderCodeView
@param Frame frame
@param OrderCodeView code
!{var t = frame.texts();}
<h2 class="code" id="order-code">${code.orderLine()}</h2>
<p>${code.meaning()}</p>
@if(code.parts().size() > 1)@template.parts(parts = code.parts())@endif
@if(!code.toConfirm().isEmpty())<p class="notice">${code.toConfirm()}</p>@endif
@if(!code.note().isEmpty())<p class="notice">${code.note()}</p>@endif
<p class="onward">
  <a class="button primary" id="check" href="${frame.link(Frame.HOME, code.outline().toCheck())}">${t.get("code.check")}</a>
  <%-- A coupling's line that lacks a bore would order the wrong hubs. --%>
  @if(!code.isCoupling() || (code.motorBore() != null && code.loadBore() != null))
    <button type="button" data-copy="${code.orderLine()}" data-done="${t.get("page.copied")}">${t.get("page.copy")}</button>
  @endif
</p>
@if(code.isCoupling())@template.drawings(frame = frame, outline = code.outline())@endif
