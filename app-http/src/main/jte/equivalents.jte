@import io.torsio.http.page.Frame
@import io.torsio.services.request.EquivalentRequest
@import io.torsio.services.view.catalog.EquivalentsView
@param Frame frame
@param EquivalentsView found
@param boolean needsShafts
!{var t = frame.texts(); var all = found.all();}
<section class="card" id="equivalents">
  <h2>${t.get("equivalent.title")}</h2>
  <p>${found.lead()}</p>
  @for(var warning : found.warnings())<p class="notice">${warning.message()}</p>@endfor
  @if(needsShafts)
    <form action="codes#equivalents" autocomplete="off">
      @template.settings(t = t)
      <input type="hidden" name="code" value="${found.code()}">
      <div class="fields">
        @for(String key : EquivalentRequest.FIELDS)
          <div class="field"><label for="${key}">${t.get("field." + key)}</label><div class="entry"><input id="${key}" name="${key}" placeholder="mm" value="${frame.query().get(key).orElse("")}"></div></div>
        @endfor
      </div>
      <p><button>${t.get("equivalent.title")}</button></p>
    </form>
  @endif
  @if(!all.isEmpty())
    <div class="scroll" tabindex="0">
      <table class="side-by-side">
        <tr><td></td><th scope="col" class="number">${found.coupling()}</th>@for(var each : all)<th scope="col" class="number">${each.coupling()}</th>@endfor</tr>
        @for(int at = 0; at < found.lines().size(); at++)
          !{var line = found.lines().get(at);}
          <tr>
            <th scope="row">${line.label()} <small>${line.unit()}</small></th><td class="number"><b>${line.original()}</b></td>
            @for(var each : all)
              !{var cell = each.cells().get(at);}
              <td class="number ${cell.status().equals("pass") ? "" : "status " + cell.status()}">${cell.text()}</td>
            @endfor
          </tr>
        @endfor
      </table>
    </div>
    <p class="muted">${t.get("equivalent.legend", "✕", "?")}</p>
    @for(var group : java.util.List.of(found.candidates(), found.sameFamily()))
      @if(!group.isEmpty())
        <h3>${t.get(group.equals(found.candidates()) ? "equivalent.other-families" : "equivalent.same-family")}</h3>
        <ol>@for(var each : group)<li><a href="${frame.link("codes", "code", each.code())}"><b>${each.code()}</b></a>, ${each.maker()}, ${each.edition()}<br><small>${each.inWords()}</small></li>@endfor</ol>
      @endif
    @endfor
    <p>${t.get("equivalent.check")}</p>
  @endif
</section>
