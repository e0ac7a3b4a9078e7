@import io.torsio.i18n.Texts
@import io.torsio.message.Finding
@import java.util.List
@param List<Finding> faults
@param Texts t
@if(!faults.isEmpty())
  <section class="card verdict unsuitable" role="alert">
    <h2>${t.get("page.check-input")}</h2>
    <ul>
      @for(Finding fault : faults)
        <li><b>${t.find("field." + fault.field().replaceFirst("^cases\\.[0-9]+\\.", "")).or(() -> t.find("page.input." + fault.field())).orElse(fault.field())}:</b> ${t.get(fault.message())}</li>
      @endfor
    </ul>
  </section>
@endif
