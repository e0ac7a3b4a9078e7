@import io.torsio.documents.machine.MachineView
@import io.torsio.http.page.Frame
@param MachineView machine
@param Frame frame
!{var t = frame.texts();}
<section class="card">
  <h2>${t.get("sheet.axes")}</h2>
  <input type="hidden" name="show" value="${machine.filter()}">
  <input type="hidden" name="page" value="${machine.page()}">
  <p class="tabs">
    @for(var count : machine.counts().entrySet())
      !{var chosen = count.getKey().equals(machine.filter());}
      @if(chosen || count.getValue() > 0 || count.getKey().equals("all"))
        <button id="show-${count.getKey()}" name="do" value="show:${count.getKey()}" aria-pressed="${chosen ? "true" : "false"}">${t.get("page.show." + count.getKey())} (${count.getValue()})</button>
      @endif
    @endfor
  </p>
  @if(!machine.axes().isEmpty())
    <table id="axes" class="stacked">
      <thead>
        <tr>
          <th scope="col">${t.get("field.id")}</th><th scope="col">${t.get("batch.quantity")}</th><th scope="col">${t.get("result.coupling")}</th>
          <th scope="col">${t.get("result.utilisation")}</th><th scope="col">${t.get("page.what-is-open")}</th><th scope="col">${t.get("page.actions")}</th>
        </tr>
      </thead>
      @for(var axis : machine.axes())
        <tr id="axis-${axis.row()}" class="${axis.status()}${axis.changed() ? " changed" : ""}">
          <th scope="row">
            @if(axis.link().isEmpty())<b>${axis.name()}</b>@else<a id="open-${axis.row()}" href="${frame.link(Frame.HOME, axis.link())}"><b>${axis.name()}</b></a>@endif
            <br><small>${String.join(", ", axis.cases())}</small>
          </th>
          <td><div class="entry"><input id="quantity-${axis.row()}" name="${axis.quantity().name()}" value="${axis.quantity().value()}" aria-label="${axis.quantity().label()}" inputmode="numeric"></div></td>
          <td class="whole">@if(!axis.code().isEmpty())<b>${axis.code()}</b><br>@endif<span class="status">${t.get("page.row." + axis.status())}</span></td>
          <td><b class="whole">${axis.utilisation()}</b><br><small>${axis.governing()}</small></td>
          <td class="wide">
            ${axis.message()}
            @if(!axis.notChecked().isEmpty())<span class="muted">${t.get("result.not-checked")}: ${axis.notChecked()}</span>@endif
            @for(var cell : axis.corrections())
              <label>${cell.label()} <span class="entry"><input id="${cell.name().substring(0, cell.name().lastIndexOf('.'))}" name="${cell.name()}" value="${cell.value()}" aria-invalid="true"></span></label>
            @endfor
          </td>
          <td class="whole">
            @if(!axis.link().isEmpty())<button id="copy-${axis.row()}" class="plain" name="do" value="copy:${axis.row()}" aria-label="${t.get("page.copy-axis")}: ${axis.name()}">${t.get("page.copy-axis")}</button>@endif
            <button id="remove-${axis.row()}" class="plain" name="do" value="remove:${axis.row()}" aria-label="${t.get("page.remove-axis")}: ${axis.name()}">${t.get("page.remove-axis")}</button>
          </td>
        </tr>
      @endfor
    </table>
  @endif
  <p class="actions">
    <button class="unscripted" name="do" value="apply">${t.get("page.apply")}</button>
    @if(machine.pages() > 1)
      <span>${t.get("page.page-of", machine.page(), machine.pages())}</span>
      @if(machine.page() > 1)<button id="previous-page" name="do" value="page:${machine.page() - 1}">${t.get("page.previous-page")}</button>@endif
      @if(machine.page() < machine.pages())<button id="next-page" name="do" value="page:${machine.page() + 1}">${t.get("page.next-page")}</button>@endif
    @endif
  </p>
</section>
